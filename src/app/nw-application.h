/* The application: its windows, its style and what belongs to no one document. */

#pragma once

#include <adwaita.h>

#define NW_TYPE_APPLICATION (nw_application_get_type ())
G_DECLARE_FINAL_TYPE (NwApplication, nw_application, NW, APPLICATION, AdwApplication)

/* Also sets the locale and the message catalogue. */
GApplication *nw_application_new (void);
