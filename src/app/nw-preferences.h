/* The preferences window. */

#pragma once

#include <adwaita.h>

#define NW_TYPE_PREFERENCES (nw_preferences_get_type ())
G_DECLARE_FINAL_TYPE (NwPreferences, nw_preferences, NW, PREFERENCES, AdwPreferencesWindow)

void nw_preferences_show (GtkWindow *parent);
