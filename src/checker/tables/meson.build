checker_sources += files(
  'nw-arena.c',
  'nw-interner.c',
  'nw-memo.c',
  'nw-queue.c',
  'nw-sets.c',
  'nw-vector.c',
)
