/* POMC's programs and formulas. */

#include "fuzz.h"

int
LLVMFuzzerTestOneInput (const uint8_t *data, size_t size)
{
  /* Without a name, the text is in no folder, and so includes none of this machine's files. */
  g_autoptr (NwLoadedFile) file = load_and_check (data, size, NULL, NW_ACCEPT_BY_FINAL_STATE);

  return 0;
}
