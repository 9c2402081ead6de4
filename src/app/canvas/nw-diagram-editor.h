/* The editable diagram of one system of a document, with its own toolbar and hints. */

#pragma once

#include <adwaita.h>

#include "model/nw-document.h"
#include "model/trace/nw-trace.h"

G_BEGIN_DECLS

#define NW_TYPE_DIAGRAM_EDITOR (nw_diagram_editor_get_type ())
G_DECLARE_FINAL_TYPE (NwDiagramEditor, nw_diagram_editor, NW, DIAGRAM_EDITOR, AdwBin)

/* The editor follows @document, and lights the state and transition at the cursor of @trace. */
GtkWidget *nw_diagram_editor_new (NwDocument *document, NwTrace *trace);

/* Shows the system with this name, or nothing for NULL. */
void nw_diagram_editor_set_system (NwDiagramEditor *self, const char *name);

/* For a check, the run stands out from the rest of the system. */
void nw_diagram_editor_set_for_a_check (NwDiagramEditor *self, gboolean is_for_a_check);

/* Opens the search bar. */
void nw_diagram_editor_find (NwDiagramEditor *self);

void nw_diagram_editor_unselect (NwDiagramEditor *self);

/* The system or its excerpt as it is shown, with every state placed, or NULL. Exporting this gives
 * what the user sees. The editor owns it. */
const NwSystem *nw_diagram_editor_get_placed_system (NwDiagramEditor *self);

/* A new side panel that shows and edits what is selected in @self. It scrolls by itself. */
GtkWidget *nw_diagram_editor_create_inspector (NwDiagramEditor *self);

G_END_DECLS
