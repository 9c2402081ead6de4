/* The dialog that exports a figure, with a live preview. */

#pragma once

#include <adwaita.h>

#include "figure/export/nw-figure.h"
#include "model/trace/nw-trace.h"

#define NW_TYPE_EXPORT_DIALOG (nw_export_dialog_get_type ())
G_DECLARE_FINAL_TYPE (NwExportDialog, nw_export_dialog, NW, EXPORT_DIALOG, AdwWindow)

/* Offers @system and the views of the run that @trace shows, starting with @view if there is such
 * a figure. @system and @system_name may be NULL: the run's own system is then offered.
 * @tree_folds, for a tree as @view, are as in NwSubject. The file chooser starts in the optional
 * @folder. With nothing to export, it says so in a toast. */
void nw_export_dialog_show (GtkWindow *parent, NwTrace *trace, const NwSystem *system,
                            const char *system_name, NwView view, GArray *tree_folds,
                            GFile *folder);
