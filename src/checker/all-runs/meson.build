checker_sources += files(
  'nw-closure.c',
  'nw-notes.c',
  'nw-proof.c',
  'nw-tableau-product.c',
  'nw-tableau.c',
  'nw-word-automaton.c',
)
