foreach name : ['nestify', 'evaluate', 'mso-direct', 'runs', 'explanation', 'collapse', 'pdl-to-mso']
  test(
    name,
    executable('test-' + name, 'test-@0@.c'.format(name), dependencies: [logic_dep, support_dep]),
    suite: 'logic',
    env: test_env,
    protocol: 'tap',
    timeout: 120,
  )
endforeach
