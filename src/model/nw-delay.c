#include "model/nw-delay.h"

static GSList *sources;

static void
forget (GSource *source)
{
  sources = g_slist_remove (sources, source);
}

guint
nw_delay_add (guint milliseconds, GSourceFunc function, gpointer data)
{
  g_autoptr (GSource) source = g_timeout_source_new (milliseconds);

  sources = g_slist_prepend (sources, source);
  g_source_set_dispose_function (source, forget);
  g_source_set_callback (source, function, data, NULL);

  return g_source_attach (source, NULL);
}

void
nw_delay_skip_all (void)
{
  for (const GSList *link = sources; link != NULL; link = link->next)
    g_source_set_ready_time (link->data, 0);
}
