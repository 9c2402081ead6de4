core_sources = files(
  'nw-event.c',
  'nw-formula.c',
  'nw-query.c',
  'nw-source.c',
  'nw-stack.c',
  'nw-system.c',
  'nw-temporal.c',
  'nw-word.c',
  'program/nw-expression.c',
  'program/nw-moment.c',
  'program/nw-program.c',
)

core_deps = [glib_dep, math_dep, declare_dependency(include_directories: source_includes)]
core_dep = declare_dependency(
  link_with: static_library('nw-core', core_sources, dependencies: core_deps),
  dependencies: core_deps,
)
