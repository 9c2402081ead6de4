syntax_support_dep = declare_dependency(
  link_with: static_library('nw-syntax-support', 'random-edit.c', 'same.c', dependencies: support_dep),
  dependencies: support_dep,
)

syntax_tests = {
  'decode': [],
  'faults': [],
  'limits': [],
  'print': [],
  'random-edits': [model_dep],
  'read': [],
  'rewrite': [],
  'version': [],
}

foreach name, dependencies : syntax_tests
  test(
    name,
    executable('test-' + name, 'test-@0@.c'.format(name), dependencies: [syntax_support_dep, dependencies]),
    suite: 'syntax',
    env: test_env,
    protocol: 'tap',
    timeout: 120,
  )
endforeach

test(
  'examples',
  executable(
    'test-examples',
    'test-examples.c',
    meson.project_source_root() / 'src/app/editors/nw-templates.c',
    dependencies: [checker_dep, support_dep],
  ),
  args: example_files,
  suite: 'syntax',
  env: test_env,
  protocol: 'tap',
  timeout: 600,
)
