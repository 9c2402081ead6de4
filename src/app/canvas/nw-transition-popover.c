#include "app/canvas/nw-transition-popover.h"

#include <glib/gi18n.h>

/* The popover's arrow, padding and shadow, and room for the form to show an error. */
#define TRIMMINGS 90

struct _NwTransitionPopover
{
  GtkPopover parent_instance;

  NwEventForm *form;
  GtkButton *accept_button;
  gboolean is_wanted; /* whether the user has changed or accepted the event, and not cancelled */
};

G_DEFINE_FINAL_TYPE (NwTransitionPopover, nw_transition_popover, GTK_TYPE_POPOVER)

static guint changed_signal;
static guint finished_signal;

static void
on_changed (NwTransitionPopover *self)
{
  const NwEvent *event = nw_event_form_get_event (self->form);

  self->is_wanted = TRUE;
  if (event != NULL)
    g_signal_emit (self, changed_signal, 0, event);
}

static void
on_accept (NwTransitionPopover *self)
{
  self->is_wanted = TRUE;
  nw_event_form_insist (self->form);
  if (nw_event_form_get_event (self->form) != NULL)
    gtk_popover_popdown (GTK_POPOVER (self));
}

static void
on_cancel (NwTransitionPopover *self)
{
  self->is_wanted = FALSE;
  gtk_popover_popdown (GTK_POPOVER (self));
}

static gboolean
on_key_pressed (NwTransitionPopover *self, guint key)
{
  if (key != GDK_KEY_Escape)
    return GDK_EVENT_PROPAGATE;

  on_cancel (self);

  return GDK_EVENT_STOP;
}

static void
nw_transition_popover_closed (GtkPopover *popover)
{
  NwTransitionPopover *self = NW_TRANSITION_POPOVER (popover);

  g_signal_emit (self, finished_signal, 0,
                 self->is_wanted && nw_event_form_get_event (self->form) != NULL);
}

static void
nw_transition_popover_class_init (NwTransitionPopoverClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  GTK_POPOVER_CLASS (klass)->closed = nw_transition_popover_closed;

  changed_signal = g_signal_new ("changed", NW_TYPE_TRANSITION_POPOVER, G_SIGNAL_RUN_LAST, 0, NULL,
                                 NULL, NULL, G_TYPE_NONE, 1, G_TYPE_POINTER);
  finished_signal = g_signal_new ("finished", NW_TYPE_TRANSITION_POPOVER, G_SIGNAL_RUN_LAST, 0,
                                  NULL, NULL, NULL, G_TYPE_NONE, 1, G_TYPE_BOOLEAN);

  g_type_ensure (NW_TYPE_EVENT_FORM);
  gtk_widget_class_set_template_from_resource (
      widget_class, "/org/nestwork/Nestwork/canvas/nw-transition-popover.ui");
  gtk_widget_class_bind_template_child (widget_class, NwTransitionPopover, form);
  gtk_widget_class_bind_template_child (widget_class, NwTransitionPopover, accept_button);
  gtk_widget_class_bind_template_callback (widget_class, on_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_accept);
  gtk_widget_class_bind_template_callback (widget_class, on_cancel);
  gtk_widget_class_bind_template_callback (widget_class, on_key_pressed);
}

static void
nw_transition_popover_init (NwTransitionPopover *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

/* Below @target if the window has room there, or else above, after or before it. Failing all, it
 * covers @target: GTK would leave it off the screen, or close it. */
static void
place (NwTransitionPopover *self, GdkRectangle target)
{
  static const GtkPositionType others[] = { GTK_POS_TOP, GTK_POS_RIGHT, GTK_POS_LEFT };
  GtkPopover *popover = GTK_POPOVER (self);
  GtkWidget *parent = gtk_widget_get_parent (GTK_WIDGET (self));
  GtkPositionType side = GTK_POS_BOTTOM;
  graphene_rect_t window;
  GtkRequisition size;
  int room[GTK_POS_BOTTOM + 1];

  if (!gtk_widget_compute_bounds (GTK_WIDGET (gtk_widget_get_root (parent)), parent, &window))
    return;

  gtk_widget_get_preferred_size (gtk_popover_get_child (popover), NULL, &size);
  room[GTK_POS_TOP] = target.y - (int) window.origin.y - size.height;
  room[GTK_POS_LEFT] = target.x - (int) window.origin.x - size.width;
  room[GTK_POS_BOTTOM] =
      (int) (window.origin.y + window.size.height) - target.y - target.height - size.height;
  room[GTK_POS_RIGHT] =
      (int) (window.origin.x + window.size.width) - target.x - target.width - size.width;

  for (guint i = 0; i < G_N_ELEMENTS (others) && room[side] < TRIMMINGS; i++)
    side = others[i];

  gtk_popover_set_has_arrow (popover, room[side] >= TRIMMINGS);
  if (room[side] < TRIMMINGS)
    {
      target.y = MAX (target.y + target.height + MIN (room[GTK_POS_BOTTOM] - TRIMMINGS, 0), 0);
      target.height = 1;
      side = GTK_POS_BOTTOM;
    }

  gtk_popover_set_position (popover, side);
  gtk_popover_set_pointing_to (popover, &target);
}

void
nw_transition_popover_open (NwTransitionPopover *self, const GdkRectangle *target,
                            const NwSpec *spec, const NwSystem *system, const NwEvent *event)
{
  nw_event_form_set_scope (self->form, spec, system);
  nw_event_form_set_event (self->form, event);
  gtk_button_set_label (self->accept_button, event != NULL ? _ ("_Apply") : _ ("_Add"));

  self->is_wanted = FALSE;
  place (self, *target);
  gtk_popover_popup (GTK_POPOVER (self));
  gtk_widget_grab_focus (GTK_WIDGET (self->form));
}
