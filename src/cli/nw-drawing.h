/* Writing a figure as the options ask. */

#pragma once

#include "cli/nw-target.h"
#include "figure/export/nw-figure.h"

extern const GOptionEntry nw_drawing_options[];

/* Whether any of those options was given. */
gboolean nw_drawing_is_wanted (void);

/* Fails unless -o was given and its format is known, which nw_drawing_write() needs. */
gboolean nw_drawing_require_output (GError **error);

/* Draws @target in @default_view, unless --view names another. */
gboolean nw_drawing_write (const NwTarget *target, NwView default_view, GError **error);
