model_sources = files(
  'nw-cancellable.c',
  'nw-check-item.c',
  'nw-check-job.c',
  'nw-check-runner.c',
  'nw-contents.c',
  'nw-delay.c',
  'nw-document-file.c',
  'nw-document.c',
  'nw-draft.c',
  'nw-selection.c',
  'nw-trace-link.c',
  'nw-undo-stack.c',
  'nw-unfinished.c',
  'nw-vocabulary.c',
  'nw-warnings.c',
)

subdir('trace')

model_deps = [syntax_dep, disk_dep, checker_dep, gio_dep]
model_dep = declare_dependency(
  link_with: static_library('nw-model', model_sources, dependencies: model_deps),
  dependencies: model_deps,
)
