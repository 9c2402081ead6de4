/* The edits of a diagram. Each is one step of the history, and does nothing unless the diagram is
 * editable. Those that name no state or transition are about the selection. */

#pragma once

#include "app/canvas/nw-diagram.h"

void nw_diagram_add_state (NwDiagram *self, NwPoint place);

/* The selected state must be the only one. */
void nw_diagram_set_initial (NwDiagram *self, gboolean is_initial);
void nw_diagram_set_final (NwDiagram *self, gboolean is_final);
gboolean nw_diagram_rename_state (NwDiagram *self, guint state, const char *typed, GError **error);

/* For @author, see nw_diagram_commit(). */
void nw_diagram_set_event (NwDiagram *self, guint transition, const NwEvent *event,
                           gconstpointer author);
void nw_diagram_set_ends (NwDiagram *self, guint transition, guint source, guint target);

/* Moves the selected states one step of the grid in @direction; or, if there are none, bends the
 * selected transition that way. Steps that follow closely are undone together. */
void nw_diagram_nudge (NwDiagram *self, NwPoint direction);

/* The same for the label of the selected transition. */
void nw_diagram_nudge_label (NwDiagram *self, NwPoint direction);

/* Puts the selected states in one row, or in one column. */
void nw_diagram_align (NwDiagram *self, GtkOrientation orientation);

/* Leaves the bends of the selected transitions, or the places of their labels, to the layout. */
void nw_diagram_unbend (NwDiagram *self);
void nw_diagram_reset_labels (NwDiagram *self);

/* Hides each selected state that has one transition in and one out, which become one arrow. */
gboolean nw_diagram_can_fold (NwDiagram *self);
void nw_diagram_fold (NwDiagram *self);

/* Shows, and selects, the states inside the moves of the selected transitions. */
gboolean nw_diagram_can_unfold (NwDiagram *self);
void nw_diagram_unfold (NwDiagram *self);

/* Forgets all places and bends, which leaves them to the automatic layout. */
void nw_diagram_arrange (NwDiagram *self);

void nw_diagram_delete (NwDiagram *self);
void nw_diagram_duplicate (NwDiagram *self);

/* The selection as the declaration of a system. This works on a diagram that is not editable. */
char *nw_diagram_copy (NwDiagram *self);

/* Adds the first system in @text, which may also be just some lines of one. FALSE if it has none.
 */
gboolean nw_diagram_paste (NwDiagram *self, const char *text);

/* The first spot on the grid, from @wish downwards, where a new state has room. */
NwPoint nw_diagram_find_room (NwDiagram *self, NwPoint wish);
