figure_sources += files(
  'nw-annotations.c',
  'nw-arc-levels.c',
  'nw-grid-figure.c',
  'nw-highlights.c',
  'nw-moment-figure.c',
  'nw-run-layout.c',
  'nw-sheet-arcs.c',
  'nw-sheet-axis.c',
  'nw-sheet-notes.c',
  'nw-sheet-profiles.c',
  'nw-sheet-timeline.c',
  'nw-sheet.c',
)
