# To fuzz a reader:
#
#   CC=clang meson setup build-fuzz -Db_sanitize=address,undefined -Db_lundef=false \
#     -Dc_args=-fsanitize=fuzzer-no-link
#   ninja -C build-fuzz tests/fuzz/fuzz-nest
#   mkdir corpus
#   G_SLICE=always-malloc UBSAN_OPTIONS=halt_on_error=1 build-fuzz/tests/fuzz/fuzz-nest \
#     -max_total_time=600 -dict=tests/fuzz/nest.dict corpus data/examples
#
# A long run ends with a report of a few large blocks from g_malloc(). They are GLib's outgrown
# tables of interned strings, which it leaks on purpose.
#
# In any other build a harness only replays the files that it is given.
with_libfuzzer = '-fsanitize=fuzzer-no-link' in get_option('c_args')

fuzzers = {}
foreach format : ['nest', 'hrs', 'jff', 'pomc']
  fuzzers += {
    format: executable(
      'fuzz-' + format,
      ['fuzz-@0@.c'.format(format), 'load.c'] + (with_libfuzzer ? [] : ['replay.c']),
      link_args: with_libfuzzer ? ['-fsanitize=fuzzer'] : [],
      dependencies: syntax_support_dep,
    ),
  }
endforeach

test('replay-nest', fuzzers['nest'], args: example_files, suite: 'syntax', env: test_env, timeout: 120)

foreach format, samples : import_files
  test('replay-' + format, fuzzers[format], args: samples, suite: 'import', env: test_env)
endforeach
