checker_sources += files(
  'nw-label.c',
  'nw-lcpdl-filter.c',
  'nw-live-ports.c',
  'nw-port-automaton.c',
  'nw-port-graph.c',
  'nw-ports.c',
  'nw-summaries.c',
  'nw-tally.c',
  'nw-terms.c',
  'nw-views.c',
  'nw-watch.c',
)
