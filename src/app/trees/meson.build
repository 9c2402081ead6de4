app_sources += files(
  'nw-game-board.c',
  'nw-game-view.c',
  'nw-tree-details.c',
  'nw-tree-pane.c',
  'nw-tree-view.c',
)

app_sources += gnome.compile_resources(
  'nw-trees-resources',
  ui_dir / 'trees/trees.gresource.xml',
  source_dir: ui_dir / 'trees',
  c_name: 'nw_trees',
)
