/* Without libFuzzer: gives a harness each file that is named, cut short at many places. */

#include "fuzz.h"

#define N_CUTS 100

int
main (int argc, char **argv)
{
  for (int i = 1; i < argc; i++)
    {
      g_autofree char *bytes = NULL;
      g_autoptr (GError) error = NULL;
      gsize size = 0;

      g_file_get_contents (argv[i], &bytes, &size, &error);
      g_assert_no_error (error);

      for (gsize cut = 0; cut <= N_CUTS; cut++)
        LLVMFuzzerTestOneInput ((const uint8_t *) bytes, size * cut / N_CUTS);
    }

  return 0;
}
