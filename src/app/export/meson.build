app_sources += files(
  'nw-export-dialog.c',
  'nw-export-options.c',
  'nw-export-prompts.c',
  'nw-figure-job.c',
  'nw-report-dialog.c',
)

app_sources += gnome.compile_resources(
  'nw-export-resources',
  ui_dir / 'export/export.gresource.xml',
  source_dir: ui_dir / 'export',
  c_name: 'nw_export',
)
