/* What each harness defines. tests/fuzz/meson.build tells how to run them. */

#pragma once

#include <stddef.h>
#include <stdint.h>

#include "syntax/import/nw-load.h"

int LLVMFuzzerTestOneInput (const uint8_t *data, size_t size);

/* Loads the bytes as a file with this name, and asserts what must hold of any file. NULL if they
 * are not text. */
NwLoadedFile *load_and_check (const uint8_t *data, size_t size, const char *file_name,
                              NwAcceptance acceptance);
