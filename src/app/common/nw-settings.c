#include "config.h"

#include "app/common/nw-settings.h"

static GSettingsSchema *
find_in_folder (const char *folder, const char *schema_id)
{
  g_autoptr (GSettingsSchemaSource) source =
      g_settings_schema_source_new_from_directory (folder, NULL, FALSE, NULL);

  return source != NULL ? g_settings_schema_source_lookup (source, schema_id, FALSE) : NULL;
}

/* The build compiles the schemas next to the program. */
static GSettingsSchema *
find_beside_program (const char *schema_id)
{
  g_autofree char *program = g_file_read_link ("/proc/self/exe", NULL);
  g_autofree char *folder = program != NULL ? g_path_get_dirname (program) : NULL;

  return folder != NULL ? find_in_folder (folder, schema_id) : NULL;
}

GSettings *
nw_settings_new (const char *schema_id)
{
  GSettingsSchemaSource *system = g_settings_schema_source_get_default ();
  g_autoptr (GSettingsSchema) schema = find_beside_program (schema_id);

  if (schema == NULL && system != NULL)
    schema = g_settings_schema_source_lookup (system, schema_id, TRUE);

  /* The prefix need not be in XDG_DATA_DIRS. */
  if (schema == NULL)
    schema = find_in_folder (NW_PKGDATADIR "/../glib-2.0/schemas", schema_id);

  if (schema == NULL)
    g_error ("The settings schema %s is not installed", schema_id);

  return g_settings_new_full (schema, NULL, NULL);
}

GSettings *
nw_settings_get_default (void)
{
  static GSettings *settings;

  if (settings == NULL)
    settings = nw_settings_new (NW_APP_ID);

  return settings;
}
