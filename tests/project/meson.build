project_env = script_env
project_env.set('PYTHONPATH', meson.current_source_dir() / '../cli', meson.current_source_dir() / '../gui')

foreach name : ['docs', 'install', 'layers', 'locale', 'metadata', 'translations']
  test(
    name,
    python,
    args: files('test_@0@.py'.format(name)),
    env: project_env,
    depends: [cli_exe, probed_exe, probe_module, desktop_file, metainfo_file, mime_file, translations],
    suite: name == 'install' ? ['project', 'slow'] : 'project',
    timeout: name == 'install' ? 1200 : 300,
  )
endforeach

# `./dev races` compiles this by itself. The target only tells clang-tidy how to read it.
static_library('thread-annotations', 'thread-annotations.c', dependencies: glib_dep, build_by_default: false)
