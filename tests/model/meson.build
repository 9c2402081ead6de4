foreach name : ['checks', 'document', 'drafts', 'files', 'random-edits']
  test(
    name,
    executable(
      'test-' + name,
      ['test-' + name + '.c', 'nw-file-fixture.c'],
      dependencies: [model_dep, support_dep],
    ),
    env: test_env,
    suite: 'model',
    timeout: 120,
  )
endforeach
