model_sources = files()

subdir('trace')

model_deps = [syntax_dep, decompose_dep, checker_dep, gio_dep]
model_dep = declare_dependency(
  link_with: static_library('nw-model', model_sources, dependencies: model_deps),
  dependencies: model_deps,
)
