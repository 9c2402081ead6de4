/* A window with one document, or with the welcome page until it has one.
 *
 * For the widgets in it, it has the actions "win.toast" (s: the text) and "win.select" (s: the name
 * of a declaration). */

#pragma once

#include <adwaita.h>

#include "model/nw-check-runner.h"
#include "model/nw-selection.h"
#include "model/trace/nw-trace.h"

#define NW_TYPE_WINDOW (nw_window_get_type ())
G_DECLARE_FINAL_TYPE (NwWindow, nw_window, NW, WINDOW, AdwApplicationWindow)

NwWindow *nw_window_new (GtkApplication *application);

/* Opens @file in the background: here if this window has no document, or else in a new one. A file
 * that is open already has its window raised. */
void nw_window_open (NwWindow *self, GFile *file);

/* As nw_draft_restore(), in a window without a document. */
gboolean nw_window_restore_draft (NwWindow *self, const char *name);

/* The window owns these, and they are the same for all its life. */
NwDocument *nw_window_get_document (NwWindow *self);
NwSelection *nw_window_get_selection (NwWindow *self);
NwCheckRunner *nw_window_get_runner (NwWindow *self);
NwTrace *nw_window_get_trace (NwWindow *self);
