canvas_tests = {
  'diagram': app_dep,
  'legibility': figure_dep,
  'placement': figure_dep,
  'system-layout': figure_dep,
}

foreach name, dependency : canvas_tests
  test(
    name,
    executable('test-' + name, 'test-@0@.c'.format(name), dependencies: [dependency, support_dep]),
    env: test_env,
    suite: 'canvas',
    timeout: 180,
  )
endforeach
