support_sources = files(
  'nw-cases.c',
  'nw-oracle-logic.c',
  'nw-oracle-runs.c',
  'nw-random.c',
)

support_deps = [syntax_dep, declare_dependency(include_directories: include_directories('..'))]
support_dep = declare_dependency(
  link_with: static_library(
    'nw-support',
    support_sources,
    c_args: '-DNW_CASES_DIR="@0@"'.format(meson.project_source_root() / 'tests' / 'cases'),
    dependencies: support_deps,
  ),
  dependencies: support_deps,
)
