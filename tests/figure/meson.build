foreach name : ['scene', 'text', 'word-figure', 'camera']
  # The camera is the part of the scene view that needs no GTK.
  extra_sources = name == 'camera' ? files('../../src/app/scene/nw-camera.c') : []
  test(
    name,
    executable(
      'test-' + name,
      'test-@0@.c'.format(name),
      extra_sources,
      dependencies: [figure_dep, support_dep],
    ),
    suite: 'figure',
    env: test_env,
    protocol: 'tap',
    timeout: 120,
  )
endforeach

foreach name : ['formats', 'options', 'tikz']
  test(
    name,
    python,
    args: [files('test_@0@.py'.format(name)), '--verbose'],
    env: test_variables + {
      'NESTWORK_BUILD': meson.project_build_root(),
      'PYTHONDONTWRITEBYTECODE': '1',
      'PYTHONPATH': meson.project_source_root() / 'tests' / 'cli',
    },
    depends: cli_exe,
    suite: name == 'tikz' ? ['figure', 'slow'] : 'figure',
    timeout: 600,
  )
endforeach

subdir('trees')
