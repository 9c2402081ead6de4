checker_sources += files(
  'nw-mso-evaluate.c',
  'nw-mso-filter.c',
  'nw-mso-program.c',
  'nw-mso-states.c',
)
