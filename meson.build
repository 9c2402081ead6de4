project(
  'nestwork',
  'c',
  version: '1.1.0',
  license: 'MIT',
  meson_version: '>= 1.0',
  default_options: ['c_std=c11', 'warning_level=2', 'buildtype=debugoptimized'],
)

gnome = import('gnome')
i18n = import('i18n')
cc = meson.get_compiler('c')

app_id = 'org.nestwork.Nestwork'
pkgdatadir = get_option('prefix') / get_option('datadir') / meson.project_name()
libexecdir = get_option('prefix') / get_option('libexecdir') / meson.project_name()

glib_dep = dependency('glib-2.0', version: '>= 2.74')
gio_dep = dependency('gio-2.0')
json_dep = dependency('json-glib-1.0')
math_dep = cc.find_library('m', required: false)

config = configuration_data()
config.set_quoted('NW_APP_ID', app_id)
config.set_quoted('NW_VERSION', meson.project_version())
config.set_quoted('NW_PKGDATADIR', pkgdatadir)
config.set_quoted('NW_LIBEXECDIR', libexecdir)
config.set_quoted('NW_LOCALEDIR', get_option('prefix') / get_option('localedir'))
config.set_quoted('GETTEXT_PACKAGE', meson.project_name())
configure_file(output: 'config.h', configuration: config)

add_project_arguments(
  '-D_POSIX_C_SOURCE=200809L',
  '-DG_LOG_DOMAIN="Nestwork"',
  cc.get_supported_arguments(
    '-Wdouble-promotion',
    '-Wformat=2',
    '-Wmissing-prototypes',
    '-Wshadow',
    '-Wstrict-prototypes',
    '-Wundef',
    '-Wvla',
    '-Wwrite-strings',
    # Callbacks and designated initialisers leave these out on purpose.
    '-Wno-missing-field-initializers',
    '-Wno-unused-parameter',
  ),
  language: 'c',
)

# Newer libraries neither deprecate what the oldest supported ones need, nor offer what they lack.
foreach library, version : {'GLIB': '2_74', 'GDK': '4_8', 'ADW': '1_2', 'GTK_SOURCE': '5_6'}
  foreach limit : ['MIN_REQUIRED', 'MAX_ALLOWED']
    add_project_arguments('-D@0@_VERSION_@1@=@0@_VERSION_@2@'.format(library, limit, version), language: 'c')
  endforeach
endforeach

source_includes = include_directories('.', 'src')

subdir('data')
subdir('src')
subdir('po')
if get_option('tests')
  subdir('tests')
endif

gnome.post_install(
  glib_compile_schemas: true,
  gtk_update_icon_cache: true,
  update_desktop_database: true,
  update_mime_database: true,
)
