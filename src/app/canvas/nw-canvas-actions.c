/* The commands of the canvas, which its keys, menus, toolbar and inspector share. */

#include "app/canvas/nw-canvas-private.h"

#include <glib/gi18n.h>

#include "model/nw-observe.h"

#define NEW_STATE_DISTANCE 150.0

static const NwPart *
get_selection (NwCanvas *self)
{
  return nw_diagram_get_selection (self->diagram);
}

/* The selected state, or the one at which the selected transition ends; else NW_NONE. */
static guint
get_reached_state (NwCanvas *self)
{
  const guint transition = nw_part_get_only_transition (get_selection (self));

  if (transition != NW_NONE)
    return nw_system_layout_get_edge (self->base, transition)->target;

  return nw_part_get_only_state (get_selection (self));
}

static void
add_state (NwCanvas *self)
{
  const gboolean is_choosing = self->mode == NW_MODE_CHOOSING;
  const guint neighbour = is_choosing ? self->subject : get_reached_state (self);
  NwPoint place = nw_box_centre (nw_scene_view_get_viewport (self->view).region);

  if (neighbour != NW_NONE)
    {
      place = self->base->states[neighbour].centre;
      place.x += self->base->states[neighbour].stretch + NEW_STATE_DISTANCE;
    }
  else if (self->base->system->n_states == 0)
    place.x -= NEW_STATE_DISTANCE;

  place = nw_diagram_find_room (self->diagram, place);
  nw_canvas_reveal (self, nw_box_around (place, 2 * NW_STATE_RADIUS, 2 * NW_STATE_RADIUS));
  if (is_choosing)
    nw_canvas_add_transition (self, self->subject, NW_NONE, place);
  else
    nw_diagram_add_state (self->diagram, place);
}

static void
add_state_here (NwCanvas *self)
{
  nw_diagram_add_state (self->diagram, nw_snap (self->base, self->menu_point, NULL, 0).place);
}

static void
add_transition (NwCanvas *self)
{
  self->subject = self->target = get_reached_state (self);
  nw_canvas_set_mode (self, NW_MODE_CHOOSING);
  gtk_widget_grab_focus (GTK_WIDGET (self->view));
}

static void
add_loop (NwCanvas *self)
{
  const guint state = get_reached_state (self);

  nw_canvas_add_transition (self, state, state, NW_POINT (0, 0));
}

static void
add_parallel (NwCanvas *self)
{
  const NwEdge *model =
      nw_system_layout_get_edge (self->base, nw_bitset_find (get_selection (self)->transitions, 0));

  nw_canvas_add_transition (self, model->source, model->target, NW_POINT (0, 0));
}

static void
edit (NwCanvas *self)
{
  const guint state = nw_part_get_only_state (get_selection (self));

  if (state != NW_NONE)
    nw_canvas_rename (self, state);
  else
    nw_canvas_edit_transition (self, nw_part_get_only_transition (get_selection (self)));
}

static gboolean
is_initial (NwCanvas *self)
{
  const guint state = nw_part_get_only_state (get_selection (self));

  return state != NW_NONE && state == self->base->system->initial;
}

static gboolean
are_final (NwCanvas *self)
{
  const GtkBitset *states = get_selection (self)->states;

  for (guint i = 0; (i = nw_bitset_find (states, i)) != NW_NONE; i++)
    if (!self->base->system->states[i].is_final)
      return FALSE;

  return !gtk_bitset_is_empty (states);
}

static void
toggle_initial (NwCanvas *self)
{
  nw_diagram_set_initial (self->diagram, !is_initial (self));
}

static void
toggle_final (NwCanvas *self)
{
  nw_diagram_set_final (self->diagram, !are_final (self));
}

static void
align_in_row (NwCanvas *self)
{
  nw_diagram_align (self->diagram, GTK_ORIENTATION_HORIZONTAL);
}

static void
align_in_column (NwCanvas *self)
{
  nw_diagram_align (self->diagram, GTK_ORIENTATION_VERTICAL);
}

static void
unbend (NwCanvas *self)
{
  nw_diagram_unbend (self->diagram);
}

static void
reset_labels (NwCanvas *self)
{
  nw_diagram_reset_labels (self->diagram);
}

static void
fold (NwCanvas *self)
{
  nw_diagram_fold (self->diagram);
}

static void
unfold (NwCanvas *self)
{
  nw_diagram_unfold (self->diagram);
  nw_canvas_reveal_selection (self);
}

static void
arrange (NwCanvas *self)
{
  nw_diagram_arrange (self->diagram);
  gtk_widget_grab_focus (GTK_WIDGET (self->view));
}

static void
delete_selection (NwCanvas *self)
{
  nw_diagram_delete (self->diagram);
}

static void
duplicate (NwCanvas *self)
{
  nw_diagram_duplicate (self->diagram);
  nw_canvas_reveal_selection (self);
}

static void
copy (NwCanvas *self)
{
  g_autofree char *text = nw_diagram_copy (self->diagram);

  gdk_clipboard_set_text (gtk_widget_get_clipboard (GTK_WIDGET (self)), text);
}

static void
cut (NwCanvas *self)
{
  copy (self);
  delete_selection (self);
}

static void
on_clipboard_read (GObject *clipboard, GAsyncResult *result, gpointer user_data)
{
  g_autoptr (NwCanvas) self = user_data;
  g_autofree char *text = gdk_clipboard_read_text_finish (GDK_CLIPBOARD (clipboard), result, NULL);

  if (gtk_widget_get_root (GTK_WIDGET (self)) == NULL)
    return;

  if (text != NULL && nw_diagram_paste (self->diagram, text))
    nw_canvas_reveal_selection (self);
  else
    gtk_widget_activate_action (GTK_WIDGET (self), "win.toast", "s",
                                _ ("The clipboard holds no states or transitions"));
}

static void
paste (NwCanvas *self)
{
  gdk_clipboard_read_text_async (gtk_widget_get_clipboard (GTK_WIDGET (self)), NULL,
                                 on_clipboard_read, g_object_ref (self));
}

static void
select_all (NwCanvas *self)
{
  g_autoptr (NwPart) all = nw_part_new ();

  for (guint i = 0; i < self->base->system->n_states; i++)
    if (!self->base->states[i].is_hidden)
      gtk_bitset_add (all->states, i);
  gtk_bitset_add_range (all->transitions, 0, self->base->system->n_transitions);
  nw_diagram_select (self->diagram, all);
}

/* What must be so for a command to be enabled. */
typedef enum
{
  EDITABLE = 1 << 0,
  HAS_STATES = 1 << 1,
  ANY_SELECTED = 1 << 2,
  ONE_SELECTED = 1 << 3,
  STATE_SELECTED = 1 << 4,
  STATES_SELECTED = 1 << 5,
  TRANSITION_SELECTED = 1 << 6,
  BEND_SELECTED = 1 << 7,
  MOVED_LABEL_SELECTED = 1 << 8,
  PASSAGE_SELECTED = 1 << 9,
  FOLD_SELECTED = 1 << 10,
} Needs;

typedef struct
{
  const char *name;
  void (*run) (NwCanvas *self);
  guint needs;
  gboolean (*get_state) (NwCanvas *self); /* for a toggle */
} Command;

static const Command commands[] = {
  { "add-state", add_state, EDITABLE },
  { "add-state-here", add_state_here, EDITABLE },
  { "add-transition", add_transition, EDITABLE | ONE_SELECTED },
  { "add-loop", add_loop, EDITABLE | ONE_SELECTED },
  { "add-parallel", add_parallel, EDITABLE | TRANSITION_SELECTED },
  { "edit", edit, EDITABLE | ONE_SELECTED },
  { "initial", toggle_initial, EDITABLE | ONE_SELECTED | STATE_SELECTED, is_initial },
  { "final", toggle_final, EDITABLE | STATE_SELECTED, are_final },
  { "align-row", align_in_row, EDITABLE | STATES_SELECTED },
  { "align-column", align_in_column, EDITABLE | STATES_SELECTED },
  { "unbend", unbend, EDITABLE | BEND_SELECTED },
  { "reset-label", reset_labels, EDITABLE | MOVED_LABEL_SELECTED },
  { "fold", fold, EDITABLE | PASSAGE_SELECTED },
  { "unfold", unfold, EDITABLE | FOLD_SELECTED },
  { "arrange", arrange, EDITABLE | HAS_STATES },
  { "delete", delete_selection, EDITABLE | ANY_SELECTED },
  { "duplicate", duplicate, EDITABLE | ANY_SELECTED },
  { "cut", cut, EDITABLE | ANY_SELECTED },
  { "copy", copy, ANY_SELECTED },
  { "paste", paste, EDITABLE },
  { "select-all", select_all, HAS_STATES },
};

static guint
find_met_needs (NwCanvas *self)
{
  const NwPart *selection = get_selection (self);
  const guint size = nw_part_get_size (selection);
  const guint64 n_states = gtk_bitset_get_size (selection->states);
  guint met = 0;

  if (self->base == NULL)
    return 0;

  met |= nw_diagram_is_editable (self->diagram) ? EDITABLE : 0;
  met |= self->base->system->n_states > 0 ? HAS_STATES : 0;
  met |= size > 0 ? ANY_SELECTED : 0;
  met |= size == 1 ? ONE_SELECTED : 0;
  met |= n_states > 0 ? STATE_SELECTED : 0;
  met |= n_states > 1 ? STATES_SELECTED : 0;
  met |= size > n_states ? TRANSITION_SELECTED : 0;
  met |= nw_diagram_can_fold (self->diagram) ? PASSAGE_SELECTED : 0;
  met |= nw_diagram_can_unfold (self->diagram) ? FOLD_SELECTED : 0;
  for (guint i = 0; (i = nw_bitset_find (selection->transitions, i)) != NW_NONE; i++)
    {
      met |= self->base->system->transitions[i].is_bent ? BEND_SELECTED : 0;
      met |= nw_system_layout_get_edge (self->base, i)->is_label_moved ? MOVED_LABEL_SELECTED : 0;
    }

  return met;
}

void
nw_canvas_update_actions (NwCanvas *self)
{
  const guint met = find_met_needs (self);

  for (guint i = 0; i < G_N_ELEMENTS (commands); i++)
    {
      GSimpleAction *action = G_SIMPLE_ACTION (
          g_action_map_lookup_action (G_ACTION_MAP (self->actions), commands[i].name));

      g_simple_action_set_enabled (action, (commands[i].needs & ~met) == 0);
      if (commands[i].get_state != NULL)
        g_simple_action_set_state (action, g_variant_new_boolean (commands[i].get_state (self)));
    }
}

static void
on_activate (NwCanvas *self, GVariant *parameter, GAction *action)
{
  for (guint i = 0; i < G_N_ELEMENTS (commands); i++)
    if (g_str_equal (commands[i].name, g_action_get_name (action)))
      {
        /* A new state is also a way to choose the target of a transition. */
        if (self->mode != NW_MODE_CHOOSING || commands[i].run != add_state)
          nw_canvas_cancel (self);
        commands[i].run (self);
      }
}

void
nw_canvas_init_actions (NwCanvas *self)
{
  self->actions = g_simple_action_group_new ();

  for (guint i = 0; i < G_N_ELEMENTS (commands); i++)
    {
      g_autoptr (GSimpleAction) action =
          commands[i].get_state != NULL
              ? g_simple_action_new_stateful (commands[i].name, NULL, g_variant_new_boolean (FALSE))
              : g_simple_action_new (commands[i].name, NULL);

      nw_observe (action, "activate", on_activate, self);
      g_action_map_add_action (G_ACTION_MAP (self->actions), G_ACTION (action));
    }

  gtk_widget_insert_action_group (GTK_WIDGET (self), "canvas", G_ACTION_GROUP (self->actions));
}
