/* Saving the PDF report from the window. */

#pragma once

#include <gtk/gtk.h>

#include "model/nw-check-runner.h"

/* Asks for a file, starting in the optional @folder, and writes in the background the report on the
 * results that @runner has for the checks of @spec. @title is the document's name. */
void nw_report_dialog_show (GtkWindow *parent, const char *title, const NwSpec *spec,
                            NwCheckRunner *runner, GFile *folder);
