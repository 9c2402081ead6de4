checker_sources += files(
  'nw-exits.c',
  'nw-fragment.c',
  'nw-grammar-cache.c',
  'nw-grammar-draft.c',
  'nw-grammar-verify.c',
  'nw-grammar.c',
  'nw-lengths.c',
  'nw-merge.c',
  'nw-product.c',
  'nw-run-grammar.c',
  'nw-unfold.c',
  'nw-wiring.c',
)
