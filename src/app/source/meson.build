app_sources += files(
  'nw-indenter.c',
  'nw-run-marks.c',
  'nw-source-buffer.c',
  'nw-source-page.c',
  'nw-source-search.c',
)
