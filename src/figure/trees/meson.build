figure_sources += files(
  'nw-nested-model.c',
  'nw-split-model.c',
  'nw-strip-arcs.c',
  'nw-strip-columns.c',
  'nw-strip.c',
  'nw-stt-model.c',
  'nw-tree-drawing.c',
  'nw-tree-figure.c',
  'nw-tree-layout.c',
  'nw-tree-model.c',
  'nw-tree-outline.c',
  'nw-tree-parts.c',
)
