#include "app/common/nw-examples.h"

#include <gio/gio.h>
#include <glib/gi18n.h>

#include "app/common/nw-resources.h"
#include "nw-example-names.h"

static void
example_free (gpointer data)
{
  NwExample *example = data;

  g_free (example->uri);
  g_free (example->title);
  g_free (example->description);
  g_free (example);
}

/* The text of @line if it is a comment of a document or of a recursion scheme, or else NULL. */
static char *
read_comment (char *line)
{
  if (line[0] != '#' && line[0] != '/' && line[0] != ' ')
    return NULL;

  if (g_str_has_suffix (line, "*/"))
    line[strlen (line) - 2] = '\0';

  line = g_strstrip (line + strspn (line, "#/* "));

  return line[0] != '\0' ? line : NULL;
}

/* The first two lines of comment in an example are its title and its description. */
static NwExample *
read_example (const char *name)
{
  g_autofree char *path = g_strconcat (NW_RESOURCE_PATH "/examples/", name, NULL);
  g_autoptr (GBytes) bytes = g_resources_lookup_data (path, 0, NULL);
  g_auto (GStrv) lines = g_strsplit (g_bytes_get_data (bytes, NULL), "\n", -1);
  NwExample *example = g_new0 (NwExample, 1);

  example->uri = g_strconcat ("resource://", path, NULL);

  for (guint i = 0; lines[i] != NULL && example->description == NULL; i++)
    {
      const char *comment = read_comment (lines[i]);

      if (comment != NULL && example->title == NULL)
        example->title = g_strdup (gettext (comment));
      else if (comment != NULL)
        example->description = g_strdup (gettext (comment));
    }

  return example;
}

GPtrArray *
nw_examples_list (void)
{
  g_auto (GStrv) names = g_strsplit (NW_EXAMPLE_NAMES, " ", -1);
  GPtrArray *examples = g_ptr_array_new_with_free_func (example_free);

  for (guint i = 0; names[i] != NULL; i++)
    g_ptr_array_add (examples, read_example (names[i]));

  return examples;
}
