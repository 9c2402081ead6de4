#include "app/common/nw-examples.h"

#include <gio/gio.h>
#include <glib/gi18n.h>

#include "app/common/nw-resources.h"
#include "nw-example-names.h"

static void
example_clear (gpointer data)
{
  NwExample *example = data;

  g_free (example->uri);
  g_free (example->title);
  g_free (example->description);
}

NwExample *
nw_example_ref (const NwExample *self)
{
  return g_atomic_rc_box_acquire ((NwExample *) self);
}

void
nw_example_unref (NwExample *self)
{
  g_atomic_rc_box_release_full (self, example_clear);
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
  NwExample *example = g_atomic_rc_box_new0 (NwExample);

  example->uri = g_strconcat ("resource://", path, NULL);
  example->text = g_bytes_get_data (bytes, NULL); /* It lies in the program's own image. */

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
  static const struct
  {
    const char *name;
    const char *pictured;
    const char *view;
  } rows[] = { NW_EXAMPLE_ROWS };
  GPtrArray *examples = g_ptr_array_new_with_free_func ((GDestroyNotify) nw_example_unref);

  for (guint i = 0; i < G_N_ELEMENTS (rows); i++)
    {
      NwExample *example = read_example (rows[i].name);

      example->pictured = rows[i].pictured;
      example->view = rows[i].view;
      g_ptr_array_add (examples, example);
    }

  return examples;
}
