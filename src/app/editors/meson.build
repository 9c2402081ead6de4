app_sources += files(
  'nw-body-field.c',
  'nw-check-form.c',
  'nw-completion.c',
  'nw-declaration-editor.c',
  'nw-formula-editor.c',
  'nw-operators.c',
  'nw-result-card.c',
  'nw-snippet.c',
  'nw-template-chooser.c',
  'nw-templates.c',
  'nw-word-editor.c',
)

app_sources += gnome.compile_resources(
  'nw-editors-resources',
  ui_dir / 'editors/editors.gresource.xml',
  source_dir: ui_dir / 'editors',
  c_name: 'nw_editors',
)
