/* What the canvas says: its guide, its tooltips, and what a screen reader hears. */

#include "app/canvas/nw-canvas-private.h"

#include <glib/gi18n.h>

#include "syntax/nw-print.h"

#define MAX_TOOLTIP_LINES 8U

static const char *
get_idle_guide (NwCanvas *self)
{
  const NwSystem *system = nw_diagram_get_system (self->diagram);
  const NwPart *selection = nw_diagram_get_selection (self->diagram);

  if (system == NULL || system->n_states == 0 || nw_diagram_is_busy (self->diagram))
    return "";

  if (nw_document_get_error (nw_diagram_get_document (self->diagram)) != NULL)
    return _ ("Read-only until the error in the source is fixed");

  if (nw_diagram_can_unfold (self->diagram))
    return _ ("Double-click a folded move to see its steps");

  if (nw_part_get_only_transition (selection) != NW_NONE)
    return _ ("Double-click to edit it; drag the arrow or its label");

  return _ ("Drag from a state’s rim to add a transition");
}

const char *
nw_canvas_get_guide (NwCanvas *self)
{
  switch (self->mode)
    {
    case NW_MODE_MOVING:
      return _ ("Hold Ctrl to move freely");
    case NW_MODE_LINKING:
      return _ ("Release on a state, or on empty space for a new one");
    case NW_MODE_CHOOSING:
      return _ ("Arrow keys and Enter choose the target, S adds one");
    case NW_MODE_EDITING:
      return _ ("Type the event or pick an operation, then press Enter");
    default:
      return get_idle_guide (self);
    }
}

static char *
describe_transition (const NwSystem *system, guint index)
{
  const NwTransition *transition = &system->transitions[index];
  g_autofree char *event = nw_event_to_string (&transition->event, NW_NOTATION_ASCII);

  /* Translators: two states, then an event. */
  return g_strdup_printf (_ ("From %s to %s: %s"), system->states[transition->source].name,
                          system->states[transition->target].name, event);
}

/* A line for each transition of a move or a range. */
static char *
describe_entry (const NwSystemLayout *layout, guint entry)
{
  const NwEdge *edge = nw_system_layout_get_edge (layout, entry);
  GString *text = g_string_new (NULL);
  guint n_lines = 0;

  for (guint i = 0; i < edge->n_transitions && n_lines <= MAX_TOOLTIP_LINES; i++)
    if (layout->entry_of[edge->transitions[i]] == entry)
      {
        g_autofree char *line = describe_transition (layout->system, edge->transitions[i]);

        g_string_append (text, n_lines > 0 ? "\n" : "");
        g_string_append (text, n_lines++ < MAX_TOOLTIP_LINES ? line : "…");
      }

  return g_string_free (text, FALSE);
}

static char *
describe_state (const NwSystem *system, guint index)
{
  const NwState *state = &system->states[index];

  if (system->initial == index)
    return g_strdup_printf (
        state->is_final ? _ ("Initial and final state %s") : _ ("Initial state %s"), state->name);

  return g_strdup_printf (state->is_final ? _ ("Final state %s") : _ ("State %s"), state->name);
}

char *
nw_canvas_describe (NwCanvas *self, const NwTag *tag)
{
  const NwHint *hint = nw_hints_find (self->hints, *tag);

  /* GTK 4.18 asks whenever any tooltip is set, even between an edit and its layout. */
  if (self->mode != NW_MODE_IDLE || self->shown == NULL)
    return NULL;

  if (hint != NULL)
    return nw_hints_describe (self->hints, hint);

  /* The tooltip spells out the arrows of the paper's notation. */
  return tag->kind == NW_TAG_TRANSITION ? describe_entry (self->shown, tag->index) : NULL;
}

void
nw_canvas_announce_selection (NwCanvas *self)
{
  const NwSystem *system = nw_diagram_get_system (self->diagram);
  const NwPart *selection = nw_diagram_get_selection (self->diagram);
  const guint size = nw_part_get_size (selection);
  g_autofree char *text = NULL;

  if (nw_part_get_only_state (selection) != NW_NONE)
    text = describe_state (system, nw_part_get_only_state (selection));
  else if (nw_part_get_only_transition (selection) != NW_NONE)
    text = describe_transition (system, nw_part_get_only_transition (selection));
  else
    text = g_strdup_printf (ngettext ("%u item selected", "%u items selected", size), size);

  gtk_accessible_update_property (GTK_ACCESSIBLE (self->view), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                  text, -1);
}
