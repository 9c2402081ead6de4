app_sources += files(
  'nw-backdrop.c',
  'nw-canvas-actions.c',
  'nw-canvas-keys.c',
  'nw-canvas-overlay.c',
  'nw-canvas-pointer.c',
  'nw-canvas-popups.c',
  'nw-canvas-texts.c',
  'nw-canvas.c',
  'nw-diagram-editor.c',
  'nw-diagram-edits.c',
  'nw-diagram-inspector.c',
  'nw-diagram.c',
  'nw-event-form.c',
  'nw-hint-button.c',
  'nw-hints.c',
  'nw-operation-button.c',
  'nw-part.c',
  'nw-sketch.c',
  'nw-snap.c',
  'nw-transition-popover.c',
)

app_sources += gnome.compile_resources(
  'nw-canvas-resources',
  ui_dir / 'canvas/canvas.gresource.xml',
  source_dir: ui_dir / 'canvas',
  c_name: 'nw_canvas',
)
