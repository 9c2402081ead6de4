model_sources += files(
  'nw-findings.c',
  'nw-inquiry.c',
  'nw-motion.c',
  'nw-origins.c',
  'nw-position-search.c',
  'nw-program-simulator.c',
  'nw-rewriting-list.c',
  'nw-run.c',
  'nw-simulator.c',
  'nw-test-input.c',
  'nw-trace.c',
)
