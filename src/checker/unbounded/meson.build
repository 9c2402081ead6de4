checker_sources += files(
  'nw-agenda.c',
  'nw-contexts.c',
  'nw-letters.c',
  'nw-race.c',
  'nw-run-search.c',
  'nw-run-terms.c',
  'nw-saturation.c',
  'nw-summaries.c',
  'nw-unbounded.c',
)
