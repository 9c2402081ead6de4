/* JFLAP automata. */

#include "fuzz.h"

int
LLVMFuzzerTestOneInput (const uint8_t *data, size_t size)
{
  g_autoptr (NwLoadedFile) file = load_and_check (
      data, size, "a.jff", size % 2 == 0 ? NW_ACCEPT_BY_FINAL_STATE : NW_ACCEPT_BY_EMPTY_STACK);

  return 0;
}
