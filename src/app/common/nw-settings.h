/* The application's settings, found wherever the program runs from. */

#pragma once

#include <gio/gio.h>

/* The settings of a schema in data/org.nestwork.Nestwork.gschema.xml. */
GSettings *nw_settings_new (const char *schema_id);

/* Those of the main schema. The caller does not own them. */
GSettings *nw_settings_get_default (void);
