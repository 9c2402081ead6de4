foreach name : ['brute-force', 'long-runs']
  test(
    'unbounded-' + name,
    executable('test-' + name, 'test-@0@.c'.format(name), dependencies: import_support_dep),
    suite: 'checker',
    env: test_env,
    timeout: 180,
  )
endforeach
