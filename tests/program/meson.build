foreach name : ['interpreter', 'language']
  test(
    'program-' + name,
    python,
    args: files('test_@0@.py'.format(name)),
    env: environment(script_variables + {'PYTHONPATH': meson.project_source_root() / 'tests/cli'}),
    depends: cli_exe,
    suite: 'program',
    timeout: 120,
  )
endforeach
