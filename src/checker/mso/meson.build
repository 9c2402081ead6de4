checker_sources += files(
  'nw-dfa.c',
  'nw-mso-dfa.c',
  'nw-mso-evaluate.c',
  'nw-mso-filter.c',
  'nw-mso-program.c',
  'nw-mso-states.c',
)
