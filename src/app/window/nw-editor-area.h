/* The centre of the window: the selected declaration, as a diagram, in its editor, or in the
 * source.
 *
 * Property "editing-system" (read-only): whether a selected system's diagram is on show. */

#pragma once

#include "app/canvas/nw-diagram-editor.h"
#include "model/nw-check-runner.h"
#include "model/nw-selection.h"

#define NW_TYPE_EDITOR_AREA (nw_editor_area_get_type ())
G_DECLARE_FINAL_TYPE (NwEditorArea, nw_editor_area, NW, EDITOR_AREA, AdwBin)

NwEditorArea *nw_editor_area_new (NwDocument *document, NwSelection *selection,
                                  NwCheckRunner *runner, NwTrace *trace);

/* The pages, for a switcher. */
GtkStack *nw_editor_area_get_stack (NwEditorArea *self);

NwDiagramEditor *nw_editor_area_get_diagram (NwEditorArea *self);

/* The height that shows all of the form; G_MAXINT while another page is on show. */
int nw_editor_area_get_needed_height (NwEditorArea *self, int width);

/* The system that goes with the selection, or NULL. */
const char *nw_editor_area_get_system_name (NwEditorArea *self);

/* Each of these moves the focus too. "Design" is whichever of the diagram and the editor suits the
 * selection; asked for again, it is the other. */
void nw_editor_area_show_design (NwEditorArea *self);
void nw_editor_area_show_source (NwEditorArea *self);
void nw_editor_area_find (NwEditorArea *self);
