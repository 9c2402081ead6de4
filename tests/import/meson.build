import_support_dep = declare_dependency(
  link_with: static_library(
    'import-support',
    files('imports.c', 'random-scheme.c', 'scheme-families.c'),
    dependencies: [support_dep, checker_dep],
  ),
  sources: files('interned-names.c'),
  link_args: '-Wl,--wrap=g_intern_string',
  dependencies: [support_dep, checker_dep],
)

foreach name : ['jflap', 'load', 'pomc', 'potl', 'rewriting', 'scheme']
  test(
    'import-' + name,
    executable('test-' + name, 'test-@0@.c'.format(name), dependencies: import_support_dep),
    suite: 'import',
    env: test_env,
    timeout: 180,
  )
endforeach

import_files = {
  'hrs': files('files/doors.hrs', 'files/lamp.hrs'),
  'jff': files('files/matched.jff', 'files/numbers.jff', 'files/blocks.jflap'),
  'pomc': files('files/shelf.pomc'),
}
