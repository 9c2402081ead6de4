/* Writing a figure as the options ask. */

#pragma once

#include "cli/nw-target.h"
#include "figure/export/nw-figure.h"
#include "figure/export/nw-report.h"

/* Makes sure that this process can draw. This and the two functions that require something may
 * start the command line afresh in another program, so they come before any input or output. */
gboolean nw_drawing_load (GError **error);

extern const GOptionEntry nw_drawing_options[];

/* Whether any of those options was given. */
gboolean nw_drawing_is_wanted (void);

/* Fails unless -o was given and its format is known, which nw_drawing_write() needs. */
gboolean nw_drawing_require_output (GError **error);

/* Draws @target in @default_view, unless --view names another. */
gboolean nw_drawing_write (const NwTarget *target, NwView default_view, GError **error);

/* Fails unless a report can be written to @path, which nw_drawing_write_report() needs. */
gboolean nw_drawing_require_report (const char *path, GError **error);

gboolean nw_drawing_write_report (const char *path, const char *title, const NwSpec *spec,
                                  const NwReportEntry *entries, guint n_entries, GError **error);
