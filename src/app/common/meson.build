app_sources += files(
  'nw-check-summary.c',
  'nw-choices.c',
  'nw-clicks.c',
  'nw-examples.c',
  'nw-highlighting.c',
  'nw-job.c',
  'nw-list-box.c',
  'nw-message-dialog.c',
  'nw-popovers.c',
  'nw-recent.c',
  'nw-search-bar.c',
  'nw-settings.c',
  'nw-typeset.c',
)

app_sources += gnome.compile_resources(
  'nw-common-resources',
  ui_dir / 'common/common.gresource.xml',
  source_dir: ui_dir / 'common',
  c_name: 'nw_common',
)
