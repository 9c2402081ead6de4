#include "app/debugger/nw-transport.h"

#include <glib/gi18n.h>

#include "model/nw-observe.h"
#include "model/trace/nw-motion.h"

#define PLAY_INTERVAL_MS 600

struct _NwTransport
{
  GtkBox parent_instance;

  GtkButton *play_button;
  GtkWidget *call_buttons;
  GtkEditable *position_entry;

  NwTrace *trace;
  guint play_source;
};

G_DEFINE_FINAL_TYPE (NwTransport, nw_transport, GTK_TYPE_BOX)

static const char *const motion_actions[NW_N_MOTIONS] = {
  [NW_MOTION_START] = "cursor.start",         [NW_MOTION_END] = "cursor.end",
  [NW_MOTION_BACK] = "cursor.back",           [NW_MOTION_FORWARD] = "cursor.forward",
  [NW_MOTION_ALONG_ARC] = "cursor.along-arc", [NW_MOTION_OVER1] = "cursor.over1",
  [NW_MOTION_OVER2] = "cursor.over2",         [NW_MOTION_OUT1] = "cursor.out1",
  [NW_MOTION_OUT2] = "cursor.out2",
};

/* The menu in the template shows the same keys. */
static const struct
{
  const char *trigger;
  const char *action;
} view_keys[] = {
  { "Home|KP_Home", "cursor.start" },
  { "End|KP_End", "cursor.end" },
  { "Left|KP_Left", "cursor.back" },
  { "Right|KP_Right", "cursor.forward" },
  { "space", "cursor.play" },
  { "a", "cursor.along-arc" },
  { "o", "cursor.over1" },
  { "<Shift>o", "cursor.over2" },
  { "u", "cursor.out1" },
  { "<Shift>u", "cursor.out2" },
  { "z", "cursor.fold" },
  { "<Shift>z", "cursor.unfold-all" },
  { "Escape", "cursor.unselect" },
};

/* Where @motion leads. A single step passes over a fold, which would otherwise open. */
static guint
find_target (NwTransport *self, NwMotion motion)
{
  const guint target = nw_trace_find_target (self->trace, motion);
  guint n_folds;
  const NwRange *folds = nw_trace_get_folds (self->trace, &n_folds);

  for (guint i = 0; i < n_folds; i++)
    {
      const gboolean is_hidden = folds[i].first <= target && target <= folds[i].last;

      if (motion == NW_MOTION_FORWARD && is_hidden)
        return folds[i].last + 1;
      if (motion == NW_MOTION_BACK && is_hidden)
        return folds[i].first - 1;
    }

  return target;
}

static gboolean
can_move (NwTransport *self, NwMotion motion)
{
  return find_target (self, motion) != nw_trace_get_cursor (self->trace);
}

static gboolean
find_arc_to_fold (NwTransport *self, NwRange *arc)
{
  const guint cursor = nw_trace_get_cursor (self->trace);

  if (nw_trace_get_selected_arc (self->trace, arc))
    return arc->last - arc->first > 1;

  return cursor != NW_NONE && nw_word_find_foldable_arc (nw_trace_get_word (self->trace), cursor,
                                                         &arc->first, &arc->last);
}

static void
update (NwTransport *self)
{
  GtkWidget *widget = GTK_WIDGET (self);
  const guint cursor = nw_trace_get_cursor (self->trace);
  const gboolean has_events = cursor != NW_NONE || can_move (self, NW_MOTION_FORWARD);
  g_autofree char *position = cursor != NW_NONE ? g_strdup_printf ("%u", cursor) : g_strdup ("");
  NwRange arc;
  guint n_folds;

  for (NwMotion motion = 0; motion < NW_N_MOTIONS; motion++)
    gtk_widget_action_set_enabled (widget, motion_actions[motion], can_move (self, motion));

  nw_trace_get_folds (self->trace, &n_folds);
  gtk_widget_action_set_enabled (widget, "cursor.play", has_events);
  gtk_widget_action_set_enabled (widget, "cursor.fold", find_arc_to_fold (self, &arc));
  gtk_widget_action_set_enabled (widget, "cursor.unfold-all", n_folds > 0);

  gtk_editable_set_text (self->position_entry, position);
  gtk_widget_set_visible (self->call_buttons, nw_trace_is_in_steps (self->trace));
  gtk_widget_set_sensitive (widget, has_events);
}

static void
show_playing (NwTransport *self, gboolean is_playing)
{
  const char *name = is_playing ? _ ("Pause") : _ ("Play");

  gtk_button_set_icon_name (self->play_button, is_playing ? "media-playback-pause-symbolic"
                                                          : "media-playback-start-symbolic");
  gtk_widget_set_tooltip_text (GTK_WIDGET (self->play_button), name);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->play_button), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  name, -1);
}

static void
stop_playing (NwTransport *self)
{
  g_clear_handle_id (&self->play_source, g_source_remove);
  show_playing (self, FALSE);
}

static gboolean
on_tick (gpointer user_data)
{
  NwTransport *self = user_data;

  nw_trace_set_cursor (self->trace, find_target (self, NW_MOTION_FORWARD));
  if (!can_move (self, NW_MOTION_FORWARD))
    stop_playing (self);

  return G_SOURCE_CONTINUE;
}

static void
play_action (GtkWidget *widget, const char *name, GVariant *parameter)
{
  NwTransport *self = NW_TRANSPORT (widget);

  if (self->play_source != 0)
    {
      stop_playing (self);
      return;
    }

  self->play_source = g_timeout_add (PLAY_INTERVAL_MS, on_tick, self);
  show_playing (self, TRUE);
  if (can_move (self, NW_MOTION_FORWARD))
    on_tick (self);
  else
    nw_trace_set_cursor (self->trace, NW_NONE);
}

static void
move_action (GtkWidget *widget, const char *name, GVariant *parameter)
{
  NwTransport *self = NW_TRANSPORT (widget);

  stop_playing (self);
  for (NwMotion motion = 0; motion < NW_N_MOTIONS; motion++)
    if (g_str_equal (name, motion_actions[motion]))
      nw_trace_set_cursor (self->trace, find_target (self, motion));
}

static void
fold_action (GtkWidget *widget, const char *name, GVariant *parameter)
{
  NwTransport *self = NW_TRANSPORT (widget);
  NwRange arc;

  if (find_arc_to_fold (self, &arc))
    nw_trace_toggle_fold (self->trace, arc.first, arc.last);
}

static void
unfold_all_action (GtkWidget *widget, const char *name, GVariant *parameter)
{
  nw_trace_unfold_all (NW_TRANSPORT (widget)->trace);
}

static void
unselect_action (GtkWidget *widget, const char *name, GVariant *parameter)
{
  nw_trace_unselect (NW_TRANSPORT (widget)->trace);
}

static void
on_position_entered (NwTransport *self)
{
  g_autofree char *text = g_strstrip (g_strdup (gtk_editable_get_text (self->position_entry)));
  guint64 position;

  if (g_ascii_string_to_unsigned (text, 10, 0, G_MAXUINT64, &position, NULL))
    nw_trace_set_cursor (self->trace, (guint) MIN (position, NW_NONE - 1));
  else
    gtk_widget_error_bell (GTK_WIDGET (self));

  update (self);
}

static void
nw_transport_dispose (GObject *object)
{
  NwTransport *self = NW_TRANSPORT (object);

  g_clear_handle_id (&self->play_source, g_source_remove);
  g_clear_object (&self->trace);

  G_OBJECT_CLASS (nw_transport_parent_class)->dispose (object);
}

static void
nw_transport_class_init (NwTransportClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = nw_transport_dispose;

  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/nestwork/Nestwork/debugger/nw-transport.ui");
  gtk_widget_class_bind_template_child (widget_class, NwTransport, play_button);
  gtk_widget_class_bind_template_child (widget_class, NwTransport, call_buttons);
  gtk_widget_class_bind_template_child (widget_class, NwTransport, position_entry);
  gtk_widget_class_bind_template_callback (widget_class, on_position_entered);

  for (NwMotion motion = 0; motion < NW_N_MOTIONS; motion++)
    gtk_widget_class_install_action (widget_class, motion_actions[motion], NULL, move_action);
  gtk_widget_class_install_action (widget_class, "cursor.play", NULL, play_action);
  gtk_widget_class_install_action (widget_class, "cursor.fold", NULL, fold_action);
  gtk_widget_class_install_action (widget_class, "cursor.unfold-all", NULL, unfold_all_action);
  gtk_widget_class_install_action (widget_class, "cursor.unselect", NULL, unselect_action);
}

static void
nw_transport_init (NwTransport *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  show_playing (self, FALSE);
}

/* A key that can do nothing is still taken, or Left at the start would move the focus away. */
static gboolean
on_view_key (GtkWidget *view, GVariant *action, gpointer user_data)
{
  gtk_widget_activate_action (user_data, g_variant_get_string (action, NULL), NULL);

  return TRUE;
}

void
nw_transport_attach (NwTransport *self, NwTrace *trace, GtkWidget *view)
{
  GtkEventController *keys = gtk_shortcut_controller_new ();

  for (guint i = 0; i < G_N_ELEMENTS (view_keys); i++)
    gtk_shortcut_controller_add_shortcut (
        GTK_SHORTCUT_CONTROLLER (keys),
        gtk_shortcut_new_with_arguments (gtk_shortcut_trigger_parse_string (view_keys[i].trigger),
                                         gtk_callback_action_new (on_view_key, self, NULL), "s",
                                         view_keys[i].action));
  gtk_widget_add_controller (view, keys);

  self->trace = g_object_ref (trace);
  nw_observe (trace, "run-changed", stop_playing, self);
  nw_observe (trace, "cursor-changed", update, self);
  nw_observe (trace, "selection-changed", update, self);
  nw_observe (trace, "folds-changed", update, self);
  nw_observe (trace, "machine-changed", update, self);
  update (self);
}
