probe_sources = files('probe/json.c', 'probe/server.c', 'probe/widgets.c', 'probe/windows.c')
probe_deps = [
  json_dep,
  math_dep,
  dependency('libadwaita-1', include_type: 'system'),
  dependency('gtk4-x11', include_type: 'system'),
  dependency('x11'),
]

probed_exe = executable(
  'nestwork-probed',
  probe_sources + files('probe/document.c', 'probe/leaks.c', 'probe/main.c', 'probe/scenes.c'),
  dependencies: [app_dep, probe_deps],
  link_args: '-Wl,--wrap=gtk_source_view_get_completion',
)

probe_module = shared_module('probe', probe_sources + files('probe/preload.c'), dependencies: probe_deps)

# A new file is found when the build is next configured.
scenarios = run_command('sh', '-c', 'cd "$0" && ls test_*.py', meson.current_source_dir(), check: false)

slow_scenarios = ['canvas', 'debugger', 'editors', 'export', 'random_walk']

foreach scenario : scenarios.stdout().split()
  name = scenario.substring(5, -3)
  test(
    name,
    python,
    args: [files(scenario), '--verbose'],
    env: script_env,
    depends: [probed_exe, cli_exe, translations],
    suite: name in slow_scenarios ? ['gui', 'slow'] : 'gui',
    timeout: 600,
    priority: 10,
  )
endforeach
