checker_sources = files(
  'nw-budget.c',
  'nw-describe.c',
)

subdir('unbounded')

checker_deps = [logic_dep, gio_dep]
checker_dep = declare_dependency(
  link_with: static_library('nw-checker', checker_sources, dependencies: checker_deps),
  dependencies: checker_deps,
)
