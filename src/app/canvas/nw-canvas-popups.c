/* What opens over the canvas: the transition's popover, the entry for a name, and the menus. */

#include "app/canvas/nw-canvas-private.h"

#define NAME_ENTRY_WIDTH 110

static gboolean
is_adding (NwCanvas *self)
{
  return self->subject == self->base->system->n_transitions;
}

static void
on_event_changed (NwCanvas *self, const NwEvent *event)
{
  if (self->mode != NW_MODE_EDITING)
    return;

  nw_sketch_get_transition (self->sketch, self->subject)->event = *event;
  nw_canvas_preview (self);
}

static void
on_popover_finished (NwCanvas *self, gboolean is_accepted)
{
  g_autoptr (NwPart) edited = nw_part_new_transition (self->subject);

  if (self->mode != NW_MODE_EDITING)
    return;

  if (is_accepted)
    nw_canvas_commit (self, is_adding (self) ? NW_EDIT_PINS : NW_EDIT_KEEPS_SHAPE, edited);
  else
    nw_canvas_cancel (self);
  gtk_widget_grab_focus (GTK_WIDGET (self->view));
}

/* What the popover should leave in sight: the whole arrow, or of a long one its label. */
static NwBox
get_subject_box (NwCanvas *self)
{
  const NwSystemLayout *layout = self->shown;
  const NwTransition *transition = nw_sketch_get_transition (self->sketch, self->subject);
  const NwBox source = nw_state_shape_get_box (&layout->states[transition->source]);
  const NwBox region = nw_scene_view_get_viewport (self->view).region;
  NwBox label;
  NwBox whole;

  /* A system that is too large to preview does not show a new transition yet. */
  if (self->subject >= layout->system->n_transitions)
    return source;

  label = nw_system_layout_get_label_box (layout, self->subject);
  whole = nw_box_union (nw_box_union (label, source),
                        nw_state_shape_get_box (&layout->states[transition->target]));

  return nw_box_width (whole) < nw_box_width (region) &&
                 nw_box_height (whole) < 0.75 * nw_box_height (region)
             ? whole
             : label;
}

static gboolean
pop_up (gpointer user_data)
{
  NwCanvas *self = user_data;
  GdkRectangle rectangle;

  if (self->mode != NW_MODE_EDITING)
    return G_SOURCE_REMOVE;

  rectangle = nw_canvas_get_rectangle (self, get_subject_box (self));
  nw_transition_popover_open (
      self->popover, &rectangle, nw_document_get_spec (nw_diagram_get_document (self->diagram)),
      self->base->system,
      is_adding (self) ? NULL : &self->base->system->transitions[self->subject].event);

  return G_SOURCE_REMOVE;
}

static void
open_popover (NwCanvas *self, guint transition)
{
  self->subject = transition;
  self->hovered = NW_NONE;
  nw_canvas_set_mode (self, NW_MODE_EDITING);
  nw_canvas_preview (self);
  nw_canvas_reveal (self, get_subject_box (self));

  /* The popover's grab resets all gestures, which the one that led here must not live to see. */
  g_idle_add_full (G_PRIORITY_HIGH, pop_up, g_object_ref (self), g_object_unref);
}

void
nw_canvas_edit_transition (NwCanvas *self, guint transition)
{
  nw_canvas_begin_sketch (self);
  open_popover (self, transition);
}

void
nw_canvas_add_transition (NwCanvas *self, guint source, guint target, NwPoint place)
{
  g_autoptr (NwPart) origin = nw_part_new_state (source);
  NwSketch *sketch;

  /* The inspector must not show another transition beside the new one's popover. */
  nw_diagram_select (self->diagram, origin);
  sketch = nw_canvas_begin_sketch (self);

  if (target == NW_NONE)
    target = nw_sketch_add_state (sketch, place);
  open_popover (self, nw_sketch_add_transition (sketch, source, target, &(NwEvent){ 0 }));
}

void
nw_canvas_rename (NwCanvas *self, guint state)
{
  self->subject = state;
  nw_canvas_set_mode (self, NW_MODE_RENAMING);
  nw_canvas_reveal (self, nw_state_shape_get_box (&self->base->states[state]));

  gtk_editable_set_text (GTK_EDITABLE (self->name_entry), self->base->system->states[state].name);
  gtk_widget_remove_css_class (self->name_entry, "error");
  gtk_widget_show (self->name_entry);
  gtk_widget_grab_focus (self->name_entry);
}

static gboolean
try_to_rename (NwCanvas *self)
{
  g_autofree char *name = g_strdup (gtk_editable_get_text (GTK_EDITABLE (self->name_entry)));
  g_autoptr (GError) error = NULL;

  if (nw_diagram_rename_state (self->diagram, self->subject, name, &error))
    return TRUE;

  gtk_widget_add_css_class (self->name_entry, "error");
  gtk_widget_activate_action (GTK_WIDGET (self), "win.toast", "s", error->message);

  return FALSE;
}

static void
on_name_entered (NwCanvas *self)
{
  if (self->mode == NW_MODE_RENAMING && try_to_rename (self))
    nw_canvas_cancel (self);
}

static gboolean
finish_renaming (gpointer user_data)
{
  NwCanvas *self = user_data;

  if (self->mode == NW_MODE_RENAMING &&
      gtk_widget_get_focus_child (gtk_widget_get_parent (self->name_entry)) != self->name_entry)
    {
      try_to_rename (self);
      nw_canvas_cancel (self);
    }

  return G_SOURCE_REMOVE;
}

/* The entry cannot be hidden while the focus is on its way out of it. */
static void
on_name_left (NwCanvas *self)
{
  if (self->mode == NW_MODE_RENAMING)
    g_idle_add_full (G_PRIORITY_HIGH, finish_renaming, g_object_ref (self), g_object_unref);
}

static gboolean
on_name_key (NwCanvas *self, guint key)
{
  if (key != GDK_KEY_Escape)
    return GDK_EVENT_PROPAGATE;

  nw_canvas_cancel (self);

  return GDK_EVENT_STOP;
}

static gboolean
place_name_entry (NwCanvas *self, GtkWidget *entry, GdkRectangle *allocation)
{
  GdkRectangle state;
  GtkRequisition size;

  if (self->mode != NW_MODE_RENAMING)
    return FALSE;

  state =
      nw_canvas_get_rectangle (self, nw_state_shape_get_box (&self->base->states[self->subject]));
  gtk_widget_get_preferred_size (entry, &size, NULL);
  size.width = MAX (MAX (size.width, NAME_ENTRY_WIDTH), state.width);
  *allocation = (GdkRectangle){ MAX (0, state.x + (state.width - size.width) / 2),
                                MAX (0, state.y + (state.height - size.height) / 2), size.width,
                                size.height };

  return TRUE;
}

static void
on_viewport_changed (NwCanvas *self)
{
  if (self->mode == NW_MODE_RENAMING)
    gtk_widget_queue_allocate (gtk_widget_get_parent (self->name_entry));
}

void
nw_canvas_show_menu (NwCanvas *self, NwPoint point)
{
  const NwPart *selection = nw_diagram_get_selection (self->diagram);
  const GdkRectangle rectangle = nw_canvas_get_rectangle (self, nw_box_around (point, 0, 0));
  GMenuModel *model = self->background_menu;

  if (!gtk_bitset_is_empty (selection->states))
    model = self->state_menu;
  else if (!gtk_bitset_is_empty (selection->transitions))
    model = self->transition_menu;

  self->menu_point = point;
  g_clear_pointer (&self->menu, gtk_widget_unparent);
  self->menu = gtk_popover_menu_new_from_model (model);
  gtk_widget_set_parent (self->menu, GTK_WIDGET (self));
  gtk_widget_set_halign (self->menu, GTK_ALIGN_START);
  gtk_popover_set_has_arrow (GTK_POPOVER (self->menu), FALSE);
  gtk_popover_set_pointing_to (GTK_POPOVER (self->menu), &rectangle);
  g_signal_connect_swapped (self->menu, "closed", G_CALLBACK (gtk_widget_grab_focus), self->view);
  gtk_popover_popup (GTK_POPOVER (self->menu));
}

void
nw_canvas_close_popups (NwCanvas *self)
{
  if (gtk_widget_get_focus_child (gtk_widget_get_parent (self->name_entry)) == self->name_entry)
    gtk_widget_grab_focus (GTK_WIDGET (self->view));

  gtk_widget_hide (self->name_entry);
  gtk_popover_popdown (GTK_POPOVER (self->popover));
}

void
nw_canvas_init_popups (NwCanvas *self)
{
  GtkEventController *focus = gtk_event_controller_focus_new ();
  GtkEventController *keys = gtk_event_controller_key_new ();

  self->popover = g_object_new (NW_TYPE_TRANSITION_POPOVER, NULL);
  gtk_widget_set_parent (GTK_WIDGET (self->popover), GTK_WIDGET (self));
  g_signal_connect_swapped (self->popover, "changed", G_CALLBACK (on_event_changed), self);
  g_signal_connect_swapped (self->popover, "finished", G_CALLBACK (on_popover_finished), self);

  g_signal_connect_swapped (focus, "leave", G_CALLBACK (on_name_left), self);
  g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (on_name_key), self);
  gtk_widget_add_controller (self->name_entry, focus);
  gtk_widget_add_controller (self->name_entry, keys);
  g_signal_connect_swapped (self->name_entry, "activate", G_CALLBACK (on_name_entered), self);
  g_signal_connect_swapped (gtk_widget_get_parent (self->name_entry), "get-child-position",
                            G_CALLBACK (place_name_entry), self);
  g_signal_connect_swapped (self->view, "viewport-changed", G_CALLBACK (on_viewport_changed), self);
}
