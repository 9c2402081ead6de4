app_sources += files(
  'nw-about.c',
  'nw-markdown.c',
  'nw-reference-window.c',
)
