/* A text that a run came from, read-only, with the place that the run has come to marked.
 *
 * Signals:
 *
 *  - "clicked" (guint offset): at this byte of the text. */

#pragma once

#include <adwaita.h>

#include "core/nw-source.h"

#define NW_TYPE_SOURCE_PANE (nw_source_pane_get_type ())
G_DECLARE_FINAL_TYPE (NwSourcePane, nw_source_pane, NW, SOURCE_PANE, AdwBin)

/* Shows the optional @source, unmarked unless it is the one on show, and coloured as the
 * GtkSourceView language with the id @language. */
void nw_source_pane_show (NwSourcePane *self, const NwSource *source, const char *language);

/* Marks @span and scrolls to it. An empty one marks nothing. */
void nw_source_pane_mark (NwSourcePane *self, NwSpan span);
