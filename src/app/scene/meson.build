app_sources += files(
  'nw-camera.c',
  'nw-scene-view-input.c',
  'nw-scene-view-scroll.c',
  'nw-scene-view.c',
  'nw-zoom-controls.c',
)

app_sources += gnome.compile_resources(
  'nw-scene-resources',
  ui_dir / 'scene/scene.gresource.xml',
  source_dir: ui_dir / 'scene',
  c_name: 'nw_scene',
)
