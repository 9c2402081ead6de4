syntax_sources = files(
  'nw-decode.c',
  'nw-diagnostic.c',
  'nw-keyword.c',
  'nw-kind.c',
  'nw-lexer.c',
  'nw-parse.c',
  'nw-predefined.c',
  'nw-print-document.c',
  'nw-print-formula.c',
  'nw-print.c',
  'nw-spec.c',
  'nw-suggestion.c',
  'nw-version.c',
  'reader/nw-read-check.c',
  'reader/nw-read-document.c',
  'reader/nw-read-event.c',
  'reader/nw-read-formula.c',
  'reader/nw-read-lcpdl.c',
  'reader/nw-read-ltl.c',
  'reader/nw-read-mso.c',
  'reader/nw-read-system.c',
  'reader/nw-read-use.c',
  'reader/nw-reader.c',
  'reader/nw-unknown-names.c',
  'rewrite/nw-match.c',
  'rewrite/nw-patch.c',
  'rewrite/nw-rewrite-names.c',
  'rewrite/nw-rewrite-system.c',
  'rewrite/nw-rewrite.c',
)

subdir('import')

syntax_dep = declare_dependency(
  link_with: static_library('nw-syntax', syntax_sources, dependencies: core_dep),
  dependencies: core_dep,
)
