#include "app/common/nw-examples.h"

#include <gio/gio.h>
#include <glib/gi18n.h>

#include "app/common/nw-resources.h"
#include "nw-example-names.h"

/* After its version, an example has a comment with its title and one with its description. */
static void
read_example (NwExample *example)
{
  g_autofree char *path = g_strconcat (NW_RESOURCE_PATH "/examples/", example->name, NULL);
  g_autoptr (GBytes) bytes = g_resources_lookup_data (path, 0, NULL);
  g_auto (GStrv) lines = g_strsplit (g_bytes_get_data (bytes, NULL), "\n", 4);

  example->uri = g_strconcat ("resource://", path, NULL);
  example->text = g_bytes_get_data (bytes, NULL); /* It lies in the program's own image. */
  example->title = g_strdup (gettext (lines[1] + strlen ("# ")));
  example->description = g_strdup (gettext (lines[2] + strlen ("# ")));
}

const NwExample *
nw_examples_get (void)
{
  static NwExample examples[] = { NW_EXAMPLE_ROWS, { NULL } };

  for (NwExample *example = examples; example->name != NULL; example++)
    if (example->text == NULL)
      read_example (example);

  return examples;
}
