foreach name : ['inputs', 'motion', 'program', 'simulator', 'stack-figure', 'trace']
  test(
    name,
    executable('test-' + name, 'test-@0@.c'.format(name), dependencies: [model_dep, figure_dep, support_dep]),
    env: test_env,
    suite: 'debugger',
  )
endforeach
