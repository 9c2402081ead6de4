checker_sources += files(
  'nw-blame.c',
  'nw-execution.c',
  'nw-exploration.c',
  'nw-liveness.c',
  'nw-program-check.c',
  'nw-stepper.c',
  'nw-translation.c',
)
