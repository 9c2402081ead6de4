/* The panel of figure options. It keeps in the settings those that do not depend on the word.
 *
 * Signal "changed": an option. */

#pragma once

#include <adwaita.h>

#include "app/export/nw-figure-job.h"

#define NW_TYPE_EXPORT_OPTIONS (nw_export_options_get_type ())
G_DECLARE_FINAL_TYPE (NwExportOptions, nw_export_options, NW, EXPORT_OPTIONS, AdwBin)

/* Offers the views that @sources have, and selects @view if it is one. There must be some. */
void nw_export_options_set_sources (NwExportOptions *self, const NwFigureSources *sources,
                                    NwView view);

NwFigureOptions nw_export_options_get (NwExportOptions *self);
