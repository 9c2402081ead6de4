test_env = environment({
  'G_TEST_SRCDIR': meson.current_source_dir(),
  'G_TEST_BUILDDIR': meson.current_build_dir(),
  'G_DEBUG': 'fatal-warnings',
  'G_SLICE': 'always-malloc',
  'GSETTINGS_BACKEND': 'memory',
  'LC_ALL': 'C.UTF-8',
  'LANGUAGE': '',
})

subdir('support')

subdir('core')
subdir('syntax')
subdir('import')
subdir('logic')
subdir('decompose')
subdir('checker')
subdir('model')
subdir('figure')
subdir('cli')
subdir('gui')
subdir('project')
subdir('fuzz')
subdir('bench')
