# Keeps each folder to what the table in docs/architecture.md lets it include.
custom_target(
  'layers',
  output: 'layers.stamp',
  depfile: 'layers.d',
  command: [find_program('check-layers.py'), meson.project_source_root(), '@DEPFILE@', '@OUTPUT@'],
  build_by_default: true,
)

subdir('core')
subdir('syntax')
subdir('disk')
subdir('logic')
subdir('decompose')
subdir('checker')
subdir('model')
subdir('figure')
subdir('cli')
subdir('app')
