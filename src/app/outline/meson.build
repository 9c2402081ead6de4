app_sources += files(
  'nw-check-summary.c',
  'nw-outline-actions.c',
  'nw-outline-row.c',
  'nw-outline.c',
)
