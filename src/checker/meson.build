checker_sources = files(
  'nw-budget.c',
  'nw-check.c',
  'nw-claim.c',
  'nw-coverage.c',
  'nw-describe.c',
  'nw-enumerator.c',
  'nw-mso-word.c',
  'nw-race.c',
  'nw-scheduler.c',
  'nw-search.c',
  'nw-searched-system.c',
  'nw-spelling.c',
  'nw-turns.c',
  'nw-vacuity.c',
  'nw-witness.c',
)

subdir('program')
subdir('tables')
subdir('grammar')
subdir('lcpdl')
subdir('mso')
subdir('unbounded')
subdir('all-runs')

checker_deps = [logic_dep, gio_dep]
checker_dep = declare_dependency(
  link_with: static_library('nw-checker', checker_sources, dependencies: checker_deps),
  dependencies: checker_deps,
)
