app_sources += files(
  'nw-highlighting.c',
  'nw-search-bar.c',
  'nw-source-buffer.c',
  'nw-source-page.c',
)
