/* The part of the probe that needs only GTK, to be preloaded into an installed program. */

#include "nw-probe.h"

__attribute__ ((constructor)) static void
start (void)
{
  /* Graphviz must not inherit it. */
  g_unsetenv ("LD_PRELOAD");
  nw_probe_start (NULL);
}
