figure_sources += files(
  'nw-emphases.c',
  'nw-geometry.c',
  'nw-item-geometry.c',
  'nw-paint-cache.c',
  'nw-paint.c',
  'nw-scene.c',
  'nw-style.c',
  'nw-text-shape.c',
  'nw-text.c',
  'nw-typeface.c',
)
