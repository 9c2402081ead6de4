checker_sources += files(
  'nw-draft.c',
  'nw-exits.c',
  'nw-fragment.c',
  'nw-grammar-cache.c',
  'nw-grammar.c',
  'nw-lengths.c',
  'nw-merge.c',
  'nw-product.c',
  'nw-run-grammar.c',
  'nw-unfold.c',
  'nw-wiring.c',
)
