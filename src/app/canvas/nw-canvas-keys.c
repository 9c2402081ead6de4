/* The keyboard on the canvas. */

#include "app/canvas/nw-canvas-private.h"

/* How much more it counts that an item is off to the side than that it is far ahead. */
#define SIDEWAYS_WEIGHT 2.5

static const struct
{
  const char *trigger;
  const char *action;
} shortcuts[] = {
  { "s|Insert", "canvas.add-state" },
  { "t", "canvas.add-transition" },
  { "l", "canvas.add-loop" },
  { "p", "canvas.add-parallel" },
  { "Return|KP_Enter|F2", "canvas.edit" },
  { "<Shift>i", "canvas.initial" },
  { "<Shift>f", "canvas.final" },
  { "<Shift>a", "canvas.arrange" },
  { "Delete|KP_Delete|BackSpace", "canvas.delete" },
  { "<Control>d", "canvas.duplicate" },
  { "<Control>x", "canvas.cut" },
  { "<Control>c", "canvas.copy" },
  { "<Control>v", "canvas.paste" },
  { "<Control>a", "canvas.select-all" },
};

/* Items are the states, followed by the transitions. */
static guint
count_items (const NwSystemLayout *layout)
{
  return layout->system->n_states + layout->system->n_transitions;
}

static NwTag
get_item_tag (const NwSystemLayout *layout, guint item)
{
  const guint n_states = layout->system->n_states;

  return item < n_states ? NW_TAG (NW_TAG_STATE, item)
                         : NW_TAG (NW_TAG_TRANSITION, item - n_states);
}

static NwBox
get_item_box (const NwSystemLayout *layout, guint item)
{
  const NwTag tag = get_item_tag (layout, item);

  return tag.kind == NW_TAG_STATE ? nw_state_shape_get_box (&layout->states[tag.index])
                                  : nw_system_layout_get_label_box (layout, tag.index);
}

static gboolean
is_hidden (const NwSystemLayout *layout, guint item)
{
  return item < layout->system->n_states && layout->states[item].is_hidden;
}

static gboolean
is_selected (NwCanvas *self, guint item)
{
  const NwPart *selection = nw_diagram_get_selection (self->diagram);
  const NwTag tag = get_item_tag (self->base, item);

  return gtk_bitset_contains (tag.kind == NW_TAG_STATE ? selection->states : selection->transitions,
                              tag.index);
}

/* The selected item that lies farthest in @direction, or NW_NONE. */
static guint
find_selected (NwCanvas *self, NwPoint direction)
{
  double farthest = -G_MAXDOUBLE;
  guint found = NW_NONE;

  for (guint item = 0; item < count_items (self->base); item++)
    if (is_selected (self, item))
      {
        const NwPoint centre = nw_box_centre (get_item_box (self->base, item));

        if (centre.x * direction.x + centre.y * direction.y > farthest)
          {
            farthest = centre.x * direction.x + centre.y * direction.y;
            found = item;
          }
      }

  return found;
}

/* Of the first @n_items, the next from @start in @direction; @start if there is none. */
static guint
find_neighbour (const NwSystemLayout *layout, guint n_items, guint start, NwPoint direction)
{
  const NwPoint from = nw_box_centre (get_item_box (layout, start));
  double least_cost = G_MAXDOUBLE;
  guint found = start;

  for (guint item = 0; item < n_items; item++)
    {
      const NwPoint way = nw_point_advance (nw_box_centre (get_item_box (layout, item)), from, -1);
      const double ahead = way.x * direction.x + way.y * direction.y;
      const double aside = fabs (way.x * direction.y - way.y * direction.x);

      if (!is_hidden (layout, item) && ahead > aside / 2 &&
          ahead + SIDEWAYS_WEIGHT * aside < least_cost)
        {
          least_cost = ahead + SIDEWAYS_WEIGHT * aside;
          found = item;
        }
    }

  return found;
}

static void
go_to_item (NwCanvas *self, guint item, gboolean extends)
{
  g_autoptr (NwPart) part = NULL;

  nw_canvas_reveal (self, get_item_box (self->base, item));
  if (self->mode == NW_MODE_CHOOSING)
    {
      self->target = item;
      nw_canvas_update_emphases (self);
      return;
    }

  /* Unlike a click, the keys reach each single transition of a range or a move. */
  part = item < self->base->system->n_states
             ? nw_part_new_state (item)
             : nw_part_new_transition (get_item_tag (self->base, item).index);
  if (extends)
    nw_part_add (part, nw_diagram_get_selection (self->diagram));
  nw_diagram_select (self->diagram, part);
}

static guint
get_first_item (NwCanvas *self)
{
  guint item = self->base->system->initial != NW_NONE ? self->base->system->initial : 0;

  while (is_hidden (self->base, item))
    item++;

  return item;
}

static guint
get_current_item (NwCanvas *self, NwPoint direction)
{
  return self->mode == NW_MODE_CHOOSING ? self->target : find_selected (self, direction);
}

static void
go_towards (NwCanvas *self, NwPoint direction, GdkModifierType modifiers)
{
  const guint start = get_current_item (self, direction);

  /* The arrow keys hop between states; from a label they reach the other labels too. */
  const guint n_items = start < self->base->system->n_states ? self->base->system->n_states
                                                             : count_items (self->base);

  if ((modifiers & GDK_CONTROL_MASK) != 0 && self->mode == NW_MODE_IDLE)
    {
      if ((modifiers & GDK_SHIFT_MASK) != 0)
        nw_diagram_nudge_label (self->diagram, direction);
      else
        nw_diagram_nudge (self->diagram, direction);
      nw_canvas_reveal_selection (self);
    }
  else if (start == NW_NONE)
    go_to_item (self, get_first_item (self), FALSE);
  else
    go_to_item (self, find_neighbour (self->base, n_items, start, direction),
                modifiers == GDK_SHIFT_MASK);
}

/* Each state, followed by the transitions that leave it. While choosing, only the states. */
static GArray *
list_in_reading_order (NwCanvas *self)
{
  const NwSystem *system = self->base->system;
  GArray *items = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint state = 0; state < system->n_states; state++)
    {
      guint n_outgoing = 0;
      const guint *outgoing = nw_system_get_outgoing (system, state, &n_outgoing);

      if (!is_hidden (self->base, state))
        g_array_append_val (items, state);
      for (guint i = 0; i < n_outgoing && self->mode != NW_MODE_CHOOSING; i++)
        g_array_append_vals (items, &(guint){ system->n_states + outgoing[i] }, 1);
    }

  return items;
}

static void
go_in_order (NwCanvas *self, gboolean is_forward, gboolean extends)
{
  g_autoptr (GArray) items = list_in_reading_order (self);
  const guint n_items = items->len;
  guint next = get_first_item (self);

  /* From the last selected item in the direction of travel. */
  for (guint i = 0; i < n_items; i++)
    {
      const guint place = is_forward ? i : n_items - 1 - i;
      const guint item = g_array_index (items, guint, place);

      if (self->mode == NW_MODE_CHOOSING ? item == self->target : is_selected (self, item))
        next = g_array_index (items, guint, (place + (is_forward ? 1 : n_items - 1)) % n_items);
    }

  go_to_item (self, next, extends);
}

static gboolean
navigate (NwCanvas *self, guint key, GdkModifierType modifiers)
{
  static const struct
  {
    guint key;
    NwPoint direction;
  } arrows[] = {
    { GDK_KEY_Left, { -1, 0 } },
    { GDK_KEY_Right, { 1, 0 } },
    { GDK_KEY_Up, { 0, -1 } },
    { GDK_KEY_Down, { 0, 1 } },
  };

  if (self->base->system->n_states == 0 || (modifiers & GDK_ALT_MASK) != 0)
    return FALSE;

  for (guint i = 0; i < G_N_ELEMENTS (arrows); i++)
    if (key == arrows[i].key)
      {
        go_towards (self, arrows[i].direction, modifiers);
        return TRUE;
      }

  if (key == GDK_KEY_Home)
    go_to_item (self, get_first_item (self), FALSE);
  else if (key == GDK_KEY_Page_Down || key == GDK_KEY_Page_Up)
    go_in_order (self, key == GDK_KEY_Page_Down, modifiers == GDK_SHIFT_MASK);
  else
    return FALSE;

  return TRUE;
}

static void
show_menu (NwCanvas *self)
{
  const guint item = find_selected (self, NW_POINT (1, 0));

  nw_canvas_cancel (self);
  nw_canvas_show_menu (self, nw_box_centre (item != NW_NONE
                                                ? get_item_box (self->base, item)
                                                : nw_scene_view_get_viewport (self->view).region));
}

static gboolean
on_key_pressed (NwCanvas *self, guint key, guint code, GdkModifierType state)
{
  const GdkModifierType modifiers = state & gtk_accelerator_get_default_mod_mask ();

  if (self->base == NULL)
    return GDK_EVENT_PROPAGATE;

  if (key == GDK_KEY_Escape && self->mode != NW_MODE_IDLE)
    nw_canvas_cancel (self);
  else if (self->mode != NW_MODE_IDLE && self->mode != NW_MODE_CHOOSING)
    return GDK_EVENT_STOP;
  else if (key == GDK_KEY_Escape)
    nw_diagram_select (self->diagram, NULL);
  else if ((key == GDK_KEY_Return || key == GDK_KEY_KP_Enter) && self->mode == NW_MODE_CHOOSING)
    nw_canvas_add_transition (self, self->subject, self->target, NW_POINT (0, 0));
  else if (key == GDK_KEY_Menu || (key == GDK_KEY_F10 && modifiers == GDK_SHIFT_MASK))
    show_menu (self);
  else
    return navigate (self, key, modifiers);

  return GDK_EVENT_STOP;
}

void
nw_canvas_init_keys (NwCanvas *self)
{
  GtkEventController *bindings = gtk_shortcut_controller_new ();
  GtkEventController *keys = gtk_event_controller_key_new ();

  for (guint i = 0; i < G_N_ELEMENTS (shortcuts); i++)
    gtk_shortcut_controller_add_shortcut (
        GTK_SHORTCUT_CONTROLLER (bindings),
        gtk_shortcut_new (gtk_shortcut_trigger_parse_string (shortcuts[i].trigger),
                          gtk_named_action_new (shortcuts[i].action)));

  /* The controller that is added last sees each key first. */
  g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (on_key_pressed), self);
  gtk_widget_add_controller (GTK_WIDGET (self->view), bindings);
  gtk_widget_add_controller (GTK_WIDGET (self->view), keys);
}
