# Make the template with ./dev pot, which also keeps POTFILES.
translations = i18n.gettext(meson.project_name(), preset: 'glib')[0]
