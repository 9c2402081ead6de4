checker_tests = {
  'all-runs': [],
  'cases': [],
  'grammar': [],
  'limits': [],
  'mso-word': [],
  'oracle': ['slow'],
  'results': [],
  'scheduler': ['threads'],
  'tables': [],
  'threads': ['threads'],
  'vacuity': [],
}

foreach name, more_suites : checker_tests
  test(
    'checker-' + name,
    executable('test-checker-' + name, 'test-@0@.c'.format(name), dependencies: [checker_dep, support_dep]),
    env: test_env,
    protocol: 'tap',
    suite: ['checker'] + more_suites,
    timeout: 600,
  )
endforeach

subdir('unbounded')
