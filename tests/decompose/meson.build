foreach name : ['derivation', 'split', 'game', 'stt', 'nested-tree']
  test(
    name,
    executable('test-' + name, 'test-@0@.c'.format(name), dependencies: [decompose_dep, support_dep]),
    suite: 'decompose',
    env: test_env,
    protocol: 'tap',
    timeout: 120,
  )
endforeach
