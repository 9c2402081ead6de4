test(
  'nestify',
  executable('test-nestify', 'test-nestify.c', dependencies: support_dep),
  suite: 'core',
  env: test_env,
  protocol: 'tap',
)
