app_sources += files(
  'nw-outline-actions.c',
  'nw-outline-model.c',
  'nw-outline-row.c',
  'nw-outline.c',
)
