figure_sources = files()

subdir('scene')
subdir('run')
subdir('export')
subdir('stack')
subdir('system')
subdir('trees')

figure_deps = [
  syntax_dep,
  disk_dep,
  decompose_dep,
  checker_dep,
  dependency('pangocairo'),
  dependency('cairo-pdf'),
  dependency('harfbuzz'),
]
figure_dep = declare_dependency(
  link_with: static_library('nw-figure', figure_sources, dependencies: figure_deps),
  dependencies: figure_deps,
)
