app_deps = [
  model_dep,
  figure_dep,
  dependency('gtk4', version: '>= 4.8', include_type: 'system'),
  dependency('libadwaita-1', version: '>= 1.2', include_type: 'system'),
  dependency('gtksourceview-5', version: '>= 5.6', include_type: 'system'),
  dependency('libcmark-gfm', include_type: 'system'),
]

ui_dir = meson.project_source_root() / 'ui'
data_dir = meson.project_source_root() / 'data'

app_sources = files(
  'nw-application.c',
  'nw-preferences.c',
)

subdir('common')
subdir('scene')
subdir('canvas')
subdir('editors')
subdir('debugger')
subdir('trees')
subdir('export')
subdir('outline')
subdir('source')
subdir('help')
subdir('window')

example_entries = []
foreach name : example_names
  example_entries += '<file>examples/@0@</file>'.format(name)
endforeach

app_sources += gnome.compile_resources(
  'nw-content-resources',
  configure_file(
    input: ui_dir / 'window/content.gresource.xml.in',
    output: 'content.gresource.xml',
    configuration: {'EXAMPLES': ''.join(example_entries)},
  ),
  source_dir: [data_dir, meson.project_source_root()],
  c_name: 'nw_content',
)

configure_file(
  output: 'nw-example-names.h',
  configuration: {'NW_EXAMPLE_ROWS': ', '.join(example_rows)},
)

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

nestwork_exe = executable('nestwork', 'main.c', dependencies: app_dep, install: true)
