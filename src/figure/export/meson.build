figure_sources += files(
  'nw-export.c',
  'nw-figure.c',
  'nw-pages.c',
  'nw-report.c',
  'nw-svg.c',
  'nw-tex-characters.c',
  'nw-tex.c',
  'nw-tikz-styles.c',
  'nw-tikz.c',
  'nw-writers.c',
)
