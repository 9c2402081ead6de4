figure_sources += files(
  'nw-edge-labels.c',
  'nw-edge-routes.c',
  'nw-graphviz.c',
  'nw-obstacles.c',
  'nw-placement.c',
  'nw-plain-placement.c',
  'nw-state-shape.c',
  'nw-system-figure.c',
  'nw-system-layout.c',
  'nw-tidying.c',
)
