checker_sources += files(
  'nw-agenda.c',
  'nw-contexts.c',
  'nw-letters.c',
  'nw-run-search.c',
  'nw-run-terms.c',
  'nw-saturation.c',
  'nw-unbounded.c',
)
