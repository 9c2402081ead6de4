logic_tests = {
  'collapse': logic_dep,
  'evaluate': logic_dep,
  'explanation': logic_dep,
  'mso-direct': logic_dep,
  'pdl-to-mso': logic_dep,
  'runs': logic_dep,
  'temporal': logic_dep,
  'verdicts': checker_dep,
}

foreach name, dep : logic_tests
  test(
    name,
    executable('test-' + name, 'test-@0@.c'.format(name), dependencies: [dep, support_dep]),
    suite: 'logic',
    env: test_env,
    protocol: 'tap',
    timeout: 300,
  )
endforeach
