test(
  'trees',
  executable('test-trees', 'test-trees.c', dependencies: [figure_dep, support_dep]),
  suite: 'figure',
  env: test_env,
  protocol: 'tap',
  timeout: 120,
)
