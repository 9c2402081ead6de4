foreach name : ['check', 'constructions', 'contract', 'export', 'faults', 'jobs']
  test(
    name,
    python,
    args: files('test_@0@.py'.format(name)),
    env: script_env,
    depends: cli_exe,
    suite: name == 'jobs' ? ['cli', 'threads'] : 'cli',
    timeout: 120,
  )
endforeach
