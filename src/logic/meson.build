logic_sources = files(
  'nw-call-stack.c',
  'nw-collapse.c',
  'nw-encoding.c',
  'nw-evaluate.c',
  'nw-evaluator.c',
  'nw-explanation.c',
  'nw-glossary.c',
  'nw-link-guessing.c',
  'nw-loops.c',
  'nw-meter.c',
  'nw-mso-direct.c',
  'nw-path-automaton.c',
  'nw-path-search.c',
  'nw-pdl-to-mso.c',
  'nw-position-set.c',
  'nw-reason-text.c',
  'nw-runs.c',
  'nw-temporal-text.c',
)

logic_deps = [syntax_dep, gio_dep]
logic_dep = declare_dependency(
  link_with: static_library('nw-logic', logic_sources, dependencies: logic_deps),
  dependencies: logic_deps,
)
