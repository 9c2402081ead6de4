app_sources += files(
  'nw-adaptive-bin.c',
  'nw-banner.c',
  'nw-dock.c',
  'nw-editor-area.c',
  'nw-note.c',
  'nw-open-menu.c',
  'nw-presentation.c',
  'nw-thumbnail.c',
  'nw-welcome.c',
  'nw-window-actions.c',
  'nw-window-open.c',
  'nw-window-panels.c',
  'nw-window-save.c',
  'nw-window-status.c',
  'nw-window.c',
)

app_sources += gnome.compile_resources(
  'nw-window-resources',
  ui_dir / 'window/window.gresource.xml',
  source_dir: ui_dir / 'window',
  c_name: 'nw_window',
)
