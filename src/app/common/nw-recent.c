#include "app/common/nw-recent.h"

#include "app/common/nw-settings.h"

#define MAX_RECENT 6

GPtrArray *
nw_recent_list (void)
{
  g_auto (GStrv) uris = g_settings_get_strv (nw_settings_get_default (), NW_RECENT_KEY);
  GPtrArray *files = g_ptr_array_new_with_free_func (g_object_unref);

  for (guint i = 0; uris[i] != NULL; i++)
    g_ptr_array_add (files, g_file_new_for_uri (uris[i]));

  return files;
}

static void
rewrite (GFile *file, gboolean put_first)
{
  GSettings *settings = nw_settings_get_default ();
  g_auto (GStrv) old = g_settings_get_strv (settings, NW_RECENT_KEY);
  g_autofree char *uri = g_file_get_uri (file);
  const char *uris[MAX_RECENT + 1] = { NULL };
  guint count = 0;

  if (put_first)
    uris[count++] = uri;

  for (guint i = 0; old[i] != NULL && count < MAX_RECENT; i++)
    if (!g_str_equal (old[i], uri))
      uris[count++] = old[i];

  g_settings_set_strv (settings, NW_RECENT_KEY, uris);
}

void
nw_recent_add (GFile *file)
{
  rewrite (file, TRUE);
}

void
nw_recent_remove (GFile *file)
{
  rewrite (file, FALSE);
}

char *
nw_file_dup_name (GFile *file)
{
  g_autofree char *name = g_file_get_basename (file);

  return name != NULL ? g_filename_display_name (name) : g_file_get_parse_name (file);
}

char *
nw_file_dup_folder_name (GFile *file)
{
  g_autoptr (GFile) folder = g_file_get_parent (file);
  g_autoptr (GFile) home = g_file_new_for_path (g_get_home_dir ());
  g_autofree char *relative = NULL;
  g_autofree char *shown = NULL;

  if (folder == NULL)
    return g_strdup ("");
  if (g_file_equal (folder, home))
    return g_strdup ("~");

  relative = g_file_get_relative_path (home, folder);
  if (relative == NULL)
    return g_file_get_parse_name (folder);

  shown = g_filename_display_name (relative);

  return g_build_filename ("~", shown, NULL);
}
