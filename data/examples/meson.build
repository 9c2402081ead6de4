# In the order of the welcome page. After `nestwork 1`, each has a comment with its title and a
# comment with a sentence about it.
example_names = [
  'first-steps.nest',
  'exceptions.nest',
  'backtracking.nest',
  'stack-inspection.nest',
  'collapse.nest',
  'callbacks.nest',
  'grids.nest',
  'mso.nest',
  'well-nested.nest',
  'long-run.nest',
]
example_files = files(example_names)

install_data(example_files, 'callbacks.hrs', install_dir: pkgdatadir / 'examples')
