cli_sources = files(
  'commands/accepts.c',
  'commands/check.c',
  'commands/compile.c',
  'commands/derive.c',
  'commands/eliminate-collapse.c',
  'commands/eval.c',
  'commands/export.c',
  'commands/import.c',
  'commands/nested-tree.c',
  'commands/nestify.c',
  'commands/split.c',
  'commands/to-mso.c',
  'main.c',
  'nw-check-pool.c',
  'nw-command.c',
  'nw-input.c',
  'nw-json.c',
  'nw-limits.c',
  'nw-outcome.c',
  'nw-output.c',
  'nw-scheme-outcome.c',
  'nw-steps.c',
  'nw-table.c',
  'nw-target.c',
  'nw-why.c',
)

cli_deps = [syntax_dep, checker_dep, decompose_dep, json_dep, dependency('threads')]
figure_headers_dep = figure_dep.partial_dependency(compile_args: true, includes: true)
cli_lib = static_library('nw-cli', cli_sources, dependencies: [cli_deps, figure_headers_dep])

# nestwork-cli hands over to this one when it has to draw; see nw-handover.c.
drawing_exe = executable(
  'nestwork-cli-draw',
  'nw-drawing.c',
  link_whole: cli_lib,
  dependencies: [cli_deps, figure_dep],
  install: true,
  install_dir: libexecdir,
)

cli_exe = executable(
  'nestwork-cli',
  'nw-handover.c',
  link_whole: cli_lib,
  link_depends: drawing_exe,
  dependencies: [cli_deps, figure_headers_dep],
  install: true,
)
