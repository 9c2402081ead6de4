test_variables = {
  'G_TEST_SRCDIR': meson.current_source_dir(),
  'G_TEST_BUILDDIR': meson.current_build_dir(),
  'G_DEBUG': 'fatal-warnings',
  'G_SLICE': 'always-malloc',
  'GSETTINGS_BACKEND': 'memory',
  'LC_ALL': 'C.UTF-8',
  'LANGUAGE': '',
  'LSAN_OPTIONS': 'print_suppressions=0:suppressions=' + meson.current_source_dir() / 'lsan.supp',
}
test_env = environment(test_variables)

# For the tests that are written in Python, and run the programs as a user does.
python = find_program('python3', required: false, disabler: true)
script_variables = test_variables + {
  'NESTWORK_BUILD': meson.project_build_root(),
  'PYTHONDONTWRITEBYTECODE': '1',
}
script_env = environment(script_variables)

subdir('support')

subdir('core')
subdir('syntax')
subdir('import')
subdir('logic')
subdir('decompose')
subdir('checker')
subdir('model')
subdir('figure')
subdir('canvas')
subdir('debugger')
subdir('cli')
subdir('program')
subdir('gui')
subdir('project')
subdir('fuzz')
subdir('bench')
