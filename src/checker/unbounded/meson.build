checker_sources += files(
  'nw-agenda.c',
  'nw-contexts.c',
  'nw-letters.c',
  'nw-run-search.c',
  'nw-run-terms.c',
  'nw-saturation.c',
  'nw-strategies.c',
  'nw-summaries.c',
  'nw-system-machine.c',
  'nw-unbounded.c',
)
