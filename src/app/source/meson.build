app_sources += files(
  'nw-source-buffer.c',
  'nw-source-page.c',
  'nw-source-search.c',
)
