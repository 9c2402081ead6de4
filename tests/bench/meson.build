benchmark('syntax', executable('bench-syntax', 'bench-syntax.c', dependencies: syntax_dep))

benchmark(
  'random-checks',
  executable('bench-random-checks', 'bench-random-checks.c', dependencies: [checker_dep, support_dep]),
  timeout: 600,
)

benchmark('checks', find_program('python3'), args: [files('bench_checks.py'), cli_exe], timeout: 1800)

benchmark(
  'schemes',
  executable('bench-schemes', 'bench-schemes.c', dependencies: import_support_dep),
  timeout: 600,
)
benchmark('figure', executable('bench-figure', 'bench-figure.c', dependencies: [figure_dep, support_dep]), timeout: 120)
