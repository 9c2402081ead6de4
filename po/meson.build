# Make the template with ./dev pot, which also keeps POTFILES.

# Reading LINGUAS here makes an existing build notice a new language, which i18n alone does not.
import('fs').read('LINGUAS')

translations = i18n.gettext(meson.project_name(), preset: 'glib')[0]
