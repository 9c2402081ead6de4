#include "app/window/nw-adaptive-bin.h"

#define MIN_WIDTH 640
#define MIN_HEIGHT 480

/* The last two are also the ids of the properties. */
typedef enum
{
  ROOMY,
  NARROW,
  CRAMPED,
  N_LEVELS
} Level;

struct _NwAdaptiveBin
{
  AdwBin parent_instance;

  Level level;
  int needs[N_LEVELS]; /* the child's least width when it was last at each level */
  guint adapt_source;
};

G_DEFINE_FINAL_TYPE (NwAdaptiveBin, nw_adaptive_bin, ADW_TYPE_BIN)

static GParamSpec *properties[N_LEVELS];

static Level
choose_level (const NwAdaptiveBin *self, int width)
{
  static const int comfortable_widths[] = { [ROOMY] = 1100, [NARROW] = 780 };
  Level level = ROOMY;

  while (level < CRAMPED && width < MAX (comfortable_widths[level], self->needs[level]))
    level++;

  return level;
}

static void
adapt (gpointer user_data)
{
  NwAdaptiveBin *self = user_data;

  self->adapt_source = 0;
  self->level = choose_level (self, gtk_widget_get_width (GTK_WIDGET (self)));
  g_object_notify_by_pspec (G_OBJECT (self), properties[NARROW]);
  g_object_notify_by_pspec (G_OBJECT (self), properties[CRAMPED]);
}

static void
nw_adaptive_bin_measure (GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum,
                         int *natural, int *minimum_baseline, int *natural_baseline)
{
  *minimum = *natural = orientation == GTK_ORIENTATION_HORIZONTAL ? MIN_WIDTH : MIN_HEIGHT;
}

static void
nw_adaptive_bin_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  NwAdaptiveBin *self = NW_ADAPTIVE_BIN (widget);
  GtkWidget *child = adw_bin_get_child (ADW_BIN (self));
  int *least_width = &self->needs[self->level];
  int least_height;

  gtk_widget_measure (child, GTK_ORIENTATION_HORIZONTAL, -1, least_width, NULL, NULL, NULL);
  gtk_widget_measure (child, GTK_ORIENTATION_VERTICAL, MAX (width, *least_width), &least_height,
                      NULL, NULL, NULL);
  gtk_widget_allocate (child, MAX (width, *least_width), MAX (height, least_height), -1, NULL);

  /* Widgets must not come and go while they are being placed. */
  if (choose_level (self, width) != self->level && self->adapt_source == 0)
    self->adapt_source = g_idle_add_once (adapt, self);
}

static void
nw_adaptive_bin_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  g_value_set_boolean (value, NW_ADAPTIVE_BIN (object)->level >= id);
}

static void
nw_adaptive_bin_dispose (GObject *object)
{
  g_clear_handle_id (&NW_ADAPTIVE_BIN (object)->adapt_source, g_source_remove);

  G_OBJECT_CLASS (nw_adaptive_bin_parent_class)->dispose (object);
}

static void
nw_adaptive_bin_class_init (NwAdaptiveBinClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);
  const GParamFlags flags = G_PARAM_READABLE | G_PARAM_STATIC_STRINGS;

  object_class->get_property = nw_adaptive_bin_get_property;
  object_class->dispose = nw_adaptive_bin_dispose;
  GTK_WIDGET_CLASS (klass)->measure = nw_adaptive_bin_measure;
  GTK_WIDGET_CLASS (klass)->size_allocate = nw_adaptive_bin_size_allocate;

  properties[NARROW] = g_param_spec_boolean ("narrow", NULL, NULL, FALSE, flags);
  properties[CRAMPED] = g_param_spec_boolean ("cramped", NULL, NULL, FALSE, flags);
  g_object_class_install_properties (object_class, N_LEVELS, properties);
}

static void
nw_adaptive_bin_init (NwAdaptiveBin *self)
{
  gtk_widget_set_layout_manager (GTK_WIDGET (self), NULL);
  gtk_widget_set_overflow (GTK_WIDGET (self), GTK_OVERFLOW_HIDDEN);
}
