syntax_sources += files(
  'nw-importer.c',
  'nw-jflap-reader.c',
  'nw-jflap-translate.c',
  'nw-load.c',
  'nw-scheme-automaton.c',
  'nw-scheme-lexer.c',
  'nw-scheme-reader.c',
  'nw-scheme-rules.c',
  'nw-scheme-translate.c',
  'nw-scheme-types.c',
  'nw-scheme.c',
  'nw-simple-types.c',
)
