app_sources += files(
  'nw-search-bar.c',
  'nw-source-buffer.c',
  'nw-source-page.c',
)
