decompose_sources = files(
  'nw-derivation.c',
)

decompose_dep = declare_dependency(
  link_with: static_library('nw-decompose', decompose_sources, dependencies: logic_dep),
  dependencies: logic_dep,
)
