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

benchmark(
  'debugger',
  find_program('xvfb-run', required: false, disabler: true),
  args: [
    '--auto-servernum',
    '--server-args=-screen 0 1280x720x24',
    executable('bench-debugger', 'bench-debugger.c', dependencies: [app_dep, support_dep]),
  ],
  env: [
    'DBUS_SESSION_BUS_ADDRESS=disabled:',
    'GDK_BACKEND=x11',
    'GDK_DEBUG=gl-disable',
    'GSETTINGS_BACKEND=memory',
    'GSK_RENDERER=cairo',
    'GTK_A11Y=none',
  ],
  timeout: 600,
)

benchmark(
  'words',
  executable('bench-words', 'bench-words.c', dependencies: [figure_dep, support_dep]),
  timeout: 300,
)

benchmark(
  'canvas',
  find_program('xvfb-run', required: false, disabler: true),
  args: [
    '--auto-servernum',
    '--server-args=-screen 0 1280x720x24',
    executable('bench-canvas', 'bench-canvas.c', dependencies: app_dep),
  ],
  env: ['DBUS_SESSION_BUS_ADDRESS=disabled:', 'GDK_BACKEND=x11', 'GDK_DEBUG=gl-disable', 'GSK_RENDERER=cairo', 'GTK_A11Y=none'],
  timeout: 600,
)
