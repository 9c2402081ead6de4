# In the order of the course on the welcome page, each with the declaration and the view that make
# its thumbnail. After its version, each has a comment with its title and one with a sentence on it.
examples = [
  ['first-steps.nest', 'editor', 'system'],
  ['leaked-lock.nest', 'leak', 'word'],
  ['permissions.nest', 'escape', 'word'],
  ['iterator.nest', 'cause', 'word'],
  ['exceptions.nest', 'leaky_locks', 'word'],
  ['backtracking.nest', 'two_exits', 'timeline'],
  ['stack-inspection.nest', 'shallow', 'timeline'],
  ['collapse.nest', 'H1', 'system'],
  ['callbacks.nest', 'locks', 'word'],
  ['grids.nest', 'N2', 'grid'],
  ['mso.nest', 'crossing_2', 'word'],
  ['well-nested.nest', 'H2', 'system'],
  ['long-run.nest', 'long_run', 'word'],
]
example_names = []
example_rows = []
foreach example : examples
  example_names += example[0]
  example_rows += '{ "@0@" }'.format('", "'.join(example))
endforeach
example_files = files(example_names)

install_data(example_files, 'callbacks.hrs', install_dir: pkgdatadir / 'examples')
