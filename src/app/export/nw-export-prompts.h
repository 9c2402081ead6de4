/* What exporting a figure and exporting the report both ask and tell. */

#pragma once

#include <adwaita.h>

#include "figure/export/nw-export.h"

/* @file is NULL if the user declined. */
typedef void (*NwExportFileChosen) (GtkWindow *parent, GFile *file, gpointer user_data);

/* Suggests @stem with the extension of @format, in the optional @folder. */
void nw_export_choose_file (GtkWindow *parent, const char *title, const char *stem, NwFormat format,
                            GFile *folder, NwExportFileChosen callback, gpointer user_data);

/* A toast in the main window @window. */
void nw_export_tell_saved (GtkWindow *window, GFile *file);

void nw_export_tell_failure (GtkWindow *parent, const GError *error);
