#include "app/window/nw-dock.h"

#include "model/nw-observe.h"

#define HANDLE_SIZE 1

struct _NwDock
{
  GtkWidget parent_instance;

  AdwFlap *flap;
  AdwBin *drawer; /* holds the panel while it is folded */
  GtkPaned *paned;
  AdwBin *berth; /* holds it otherwise */

  GtkWidget *content;
  GtkWidget *panel;
  GtkPositionType edge;
  int size;
  gboolean is_folded;
  gboolean is_docked;

  gboolean is_allocating;
  NwNeedFunc get_need;
  gpointer need_data;
};

G_DEFINE_FINAL_TYPE (NwDock, nw_dock, GTK_TYPE_WIDGET)

enum
{
  PROP_CONTENT = 1,
  PROP_PANEL,
  PROP_EDGE,
  PROP_SIZE,
  PROP_DOCKED,
  PROP_REVEALED,
  N_PROPS
};

static GParamSpec *properties[N_PROPS];

/* Turns the panel's size into the position of the handle, and that back into the size. */
static int
mirror (const NwDock *self, int distance, int width, int height)
{
  if (self->edge == GTK_POS_LEFT)
    return distance;

  return MAX ((self->edge == GTK_POS_BOTTOM ? height : width) - HANDLE_SIZE - distance, 0);
}

static void
on_handle_moved (NwDock *self)
{
  GtkWidget *widget = GTK_WIDGET (self);

  if (self->is_allocating || !gtk_widget_get_mapped (GTK_WIDGET (self->berth)) ||
      !gtk_widget_get_mapped (self->content))
    return;

  self->get_need = NULL;
  self->size = mirror (self, gtk_paned_get_position (self->paned), gtk_widget_get_width (widget),
                       gtk_widget_get_height (widget));
  g_object_notify_by_pspec (G_OBJECT (self), properties[PROP_SIZE]);
}

static void
nw_dock_measure (GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum,
                 int *natural, int *minimum_baseline, int *natural_baseline)
{
  gtk_widget_measure (GTK_WIDGET (NW_DOCK (widget)->flap), orientation, -1, minimum, natural, NULL,
                      NULL);
}

static void
nw_dock_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  NwDock *self = NW_DOCK (widget);
  int position = mirror (self, self->size, width, height);

  if (self->get_need != NULL)
    position = MIN (position, self->get_need (self->need_data, width));

  self->is_allocating = TRUE;
  gtk_paned_set_position (self->paned, position);
  gtk_widget_allocate (GTK_WIDGET (self->flap), width, height, -1, NULL);
  self->is_allocating = FALSE;
}

static void
notify_revealed (NwDock *self)
{
  g_object_notify_by_pspec (G_OBJECT (self), properties[PROP_REVEALED]);
}

/* Puts the content and the panel where they now belong. */
static void
arrange (NwDock *self)
{
  const gboolean is_first = self->edge == GTK_POS_LEFT;
  AdwBin *holder = self->is_folded ? self->drawer : self->berth;

  if (self->content == NULL || self->panel == NULL)
    return;

  if (gtk_widget_get_parent (self->content) == NULL)
    {
      gtk_orientable_set_orientation (GTK_ORIENTABLE (self->paned),
                                      self->edge == GTK_POS_BOTTOM ? GTK_ORIENTATION_VERTICAL
                                                                   : GTK_ORIENTATION_HORIZONTAL);
      gtk_paned_set_start_child (self->paned, is_first ? GTK_WIDGET (self->berth) : self->content);
      gtk_paned_set_end_child (self->paned, is_first ? self->content : GTK_WIDGET (self->berth));
      adw_flap_set_flap_position (self->flap, is_first ? GTK_PACK_START : GTK_PACK_END);
    }

  adw_bin_set_child (self->is_folded ? self->berth : self->drawer, NULL);
  if (adw_bin_get_child (holder) == NULL)
    adw_bin_set_child (holder, self->panel);

  gtk_widget_set_visible (GTK_WIDGET (self->berth), self->is_docked && !self->is_folded);
  notify_revealed (self);
}

void
nw_dock_set_folded (NwDock *self, gboolean is_folded)
{
  if (is_folded == self->is_folded)
    return;

  self->is_folded = is_folded;
  nw_dock_uncover (self);
  gtk_widget_set_size_request (GTK_WIDGET (self->drawer), is_folded ? self->size : -1, -1);
  arrange (self);
}

void
nw_dock_set_revealed (NwDock *self, gboolean is_revealed)
{
  if (self->is_folded)
    adw_flap_set_reveal_flap (self->flap, is_revealed);
  else
    g_object_set (self, "docked", is_revealed, NULL);
}

void
nw_dock_uncover (NwDock *self)
{
  adw_flap_set_reveal_flap (self->flap, FALSE);
}

void
nw_dock_lend_spare_height (NwDock *self, NwNeedFunc get_need, gpointer user_data)
{
  self->get_need = get_need;
  self->need_data = user_data;
  gtk_widget_queue_allocate (GTK_WIDGET (self));
}

static void
nw_dock_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  NwDock *self = NW_DOCK (object);

  if (id == PROP_SIZE)
    g_value_set_int (value, self->size);
  else if (id == PROP_REVEALED && self->is_folded)
    g_value_set_boolean (value, adw_flap_get_reveal_flap (self->flap));
  else
    g_value_set_boolean (value, self->is_docked);
}

static void
nw_dock_set_property (GObject *object, guint id, const GValue *value, GParamSpec *pspec)
{
  NwDock *self = NW_DOCK (object);

  if (id == PROP_CONTENT)
    self->content = g_object_ref_sink (g_value_get_object (value));
  else if (id == PROP_PANEL)
    self->panel = g_object_ref_sink (g_value_get_object (value));
  else if (id == PROP_EDGE)
    self->edge = g_value_get_enum (value);
  else if (id == PROP_SIZE)
    self->size = g_value_get_int (value);
  else if (id == PROP_DOCKED)
    self->is_docked = g_value_get_boolean (value);
  else
    nw_dock_set_revealed (self, g_value_get_boolean (value));

  arrange (self);
}

static void
nw_dock_dispose (GObject *object)
{
  NwDock *self = NW_DOCK (object);

  if (self->flap != NULL)
    gtk_widget_unparent (GTK_WIDGET (g_steal_pointer (&self->flap)));
  g_clear_object (&self->berth);
  g_clear_object (&self->content);
  g_clear_object (&self->panel);

  G_OBJECT_CLASS (nw_dock_parent_class)->dispose (object);
}

static void
nw_dock_class_init (NwDockClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);
  const GParamFlags given = G_PARAM_WRITABLE | G_PARAM_STATIC_STRINGS;
  const GParamFlags state = G_PARAM_READWRITE | G_PARAM_STATIC_STRINGS;

  object_class->get_property = nw_dock_get_property;
  object_class->set_property = nw_dock_set_property;
  object_class->dispose = nw_dock_dispose;
  GTK_WIDGET_CLASS (klass)->measure = nw_dock_measure;
  GTK_WIDGET_CLASS (klass)->size_allocate = nw_dock_size_allocate;

  properties[PROP_CONTENT] = g_param_spec_object ("content", NULL, NULL, GTK_TYPE_WIDGET, given);
  properties[PROP_PANEL] = g_param_spec_object ("panel", NULL, NULL, GTK_TYPE_WIDGET, given);
  properties[PROP_EDGE] = g_param_spec_enum ("edge", NULL, NULL, GTK_TYPE_POSITION_TYPE,
                                             GTK_POS_LEFT, given | G_PARAM_CONSTRUCT_ONLY);
  properties[PROP_SIZE] = g_param_spec_int ("size", NULL, NULL, 0, G_MAXINT, 0, state);
  properties[PROP_DOCKED] = g_param_spec_boolean ("docked", NULL, NULL, FALSE, state);
  properties[PROP_REVEALED] = g_param_spec_boolean ("revealed", NULL, NULL, FALSE, state);
  g_object_class_install_properties (object_class, N_PROPS, properties);
}

static void
nw_dock_init (NwDock *self)
{
  self->berth = ADW_BIN (g_object_ref_sink (adw_bin_new ()));
  self->drawer = ADW_BIN (adw_bin_new ());
  self->paned = g_object_new (GTK_TYPE_PANED, "shrink-start-child", FALSE, "shrink-end-child",
                              FALSE, "resize-start-child", FALSE, NULL);
  self->flap = g_object_new (ADW_TYPE_FLAP, "content", self->paned, "flap", self->drawer,
                             "fold-policy", ADW_FLAP_FOLD_POLICY_ALWAYS, "reveal-flap", FALSE,
                             "swipe-to-open", FALSE, "swipe-to-close", FALSE, NULL);

  gtk_widget_add_css_class (GTK_WIDGET (self->drawer), "background");
  gtk_widget_set_hexpand (GTK_WIDGET (self->drawer), FALSE);
  gtk_widget_set_parent (GTK_WIDGET (self->flap), GTK_WIDGET (self));
  nw_observe (self->paned, "notify::position", on_handle_moved, self);
  nw_observe (self->flap, "notify::reveal-flap", notify_revealed, self);
}
