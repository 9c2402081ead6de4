model_sources += files(
  'nw-run.c',
  'nw-trace.c',
)
