/* Recursion schemes. */

#include "fuzz.h"

int
LLVMFuzzerTestOneInput (const uint8_t *data, size_t size)
{
  g_autoptr (NwLoadedFile) file = load_and_check (data, size, "a.hrs", NW_ACCEPT_BY_FINAL_STATE);

  return 0;
}
