app_deps = [
  model_dep,
  figure_dep,
  dependency('gtk4', version: '>= 4.8'),
  dependency('libadwaita-1', version: '>= 1.2'),
  dependency('gtksourceview-5', version: '>= 5.6'),
]

ui_dir = meson.project_source_root() / 'ui'
data_dir = meson.project_source_root() / 'data'

app_sources = files(
  'nw-settings.c',
)

subdir('scene')
subdir('canvas')
subdir('editors')
subdir('debugger')
subdir('trees')
subdir('export')

schema = files(data_dir / app_id + '.gschema.xml')
install_data(schema, install_dir: get_option('datadir') / 'glib-2.0' / 'schemas')

# The program looks beside itself first, so it runs from the build folder.
schema_dir = meson.current_build_dir()
compiled_schemas = custom_target(
  input: schema,
  output: 'gschemas.compiled',
  command: [find_program('glib-compile-schemas'), '--strict', '--targetdir=@OUTDIR@', data_dir],
)

# Linked whole, since nothing refers to the resources by symbol.
app_dep = declare_dependency(
  link_whole: static_library('nw-app', app_sources, dependencies: app_deps),
  dependencies: app_deps,
  sources: compiled_schemas,
)
