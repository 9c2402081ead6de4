/* The application, linked with the whole probe. */

#include "nw-probe.h"

#include "app/nw-application.h"

static void
answer (JsonBuilder *json, const char *request, gint64 number)
{
  if (g_str_has_prefix (request, "scene"))
    nw_probe_list_scene_items (json, nw_probe_find_widget (number));
  else if (g_str_has_prefix (request, "document"))
    nw_probe_describe_document (json);
}

int
main (int argc, char **argv)
{
  g_autoptr (GApplication) application = nw_application_new ();

  nw_probe_start (answer);

  return g_application_run (application, argc, argv);
}
