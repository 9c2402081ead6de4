# The window carries its own copy. This one lets other GtkSourceView editors highlight documents.
install_data('nestwork.lang', install_dir: datadir / 'gtksourceview-5' / 'language-specs')
