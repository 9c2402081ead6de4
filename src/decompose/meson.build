decompose_sources = files(
  'nw-coloured-graph.c',
  'nw-derivation.c',
  'nw-nested-tree.c',
  'nw-split-exact.c',
  'nw-split-game.c',
  'nw-split-strategy.c',
  'nw-split-tree.c',
  'nw-split-verify.c',
  'nw-split-word.c',
  'nw-stt-build.c',
  'nw-stt.c',
)

decompose_dep = declare_dependency(
  link_with: static_library('nw-decompose', decompose_sources, dependencies: logic_dep),
  dependencies: logic_dep,
)
