#include "app/debugger/nw-overview.h"

#include <adwaita.h>

#include "model/nw-observe.h"

#define PADDING 2.0
#define MIN_WINDOW_WIDTH 6.0

/* Shorter runs are quickly scrolled through, and the strip would only take their room. */
#define MIN_LENGTH 40

struct _NwOverview
{
  GtkDrawingArea parent_instance;

  NwTrace *trace;
  NwRunView *view;

  /* The profiles cost time linear in the run, so they are kept while it scrolls. */
  cairo_surface_t *profiles;
  NwPalette palette;
};

G_DEFINE_FINAL_TYPE (NwOverview, nw_overview, GTK_TYPE_DRAWING_AREA)

static guint
measure (const NwWord *word, guint position, guint order)
{
  const NwStack *stack = nw_word_get_stack (word, position + 1);

  return order == 1 ? stack->depth : stack->height - 1;
}

/* The least and the greatest size of the stack under one pixel. */
typedef struct
{
  guint low;
  guint high;
} Span;

static Span
measure_span (const NwWord *word, guint order, guint x, guint width)
{
  const guint64 length = nw_word_get_length (word);
  const guint first = (guint) (x * length / width);
  const guint end = MAX ((guint) ((x + 1) * length / width), first + 1);
  Span span = { G_MAXUINT, 0 };

  for (guint position = first; position < end; position++)
    {
      const guint size = measure (word, position, order);

      span = (Span){ MIN (span.low, size), MAX (span.high, size) };
    }

  return span;
}

/* One order's profile, in a lane of its own: solid up to the least size, and pale up to the
 * greatest. */
static void
draw_profile (NwOverview *self, cairo_t *cr, guint order, guint width, NwBox lane)
{
  const NwWord *word = nw_trace_get_word (self->trace);
  g_autofree Span *spans = g_new0 (Span, width);
  guint highest = 1;

  for (guint x = 0; x < width; x++)
    {
      spans[x] = measure_span (word, order, x, width);
      highest = MAX (highest, spans[x].high);
    }

  nw_cairo_set_ink (cr, self->palette, nw_ink_for_order (order), 0.3);
  for (guint x = 0; x < width; x++)
    {
      cairo_rectangle (cr, x, lane.bottom, 1, -nw_box_height (lane) * spans[x].high / highest);
      cairo_fill (cr);
      cairo_rectangle (cr, x, lane.bottom, 1, -nw_box_height (lane) * spans[x].low / highest);
      cairo_fill (cr);
    }
}

static cairo_surface_t *
draw_profiles (NwOverview *self, int width, int height)
{
  const double divide = round (height * 0.4);
  const int scale = gtk_widget_get_scale_factor (GTK_WIDGET (self));
  cairo_surface_t *surface =
      cairo_image_surface_create (CAIRO_FORMAT_ARGB32, width * scale, height * scale);
  cairo_t *cr;

  cairo_surface_set_device_scale (surface, scale, scale);
  cr = cairo_create (surface);

  draw_profile (self, cr, 2, (guint) width, NW_BOX (0, PADDING, width, divide - 1));
  draw_profile (self, cr, 1, (guint) width, NW_BOX (0, divide, width, height - PADDING));
  cairo_destroy (cr);

  return surface;
}

static void
draw_window (NwOverview *self, cairo_t *cr, double pitch, int height)
{
  NwRange range;
  double width;

  if (!nw_run_view_get_visible_range (self->view, &range))
    return;

  width = MAX ((range.last - range.first + 1) * pitch, MIN_WINDOW_WIDTH);
  cairo_rectangle (cr, round ((range.first + range.last + 1) * pitch / 2 - width / 2) + 0.5, 0.5,
                   round (width) - 1, height - 1);
  nw_cairo_set_ink (cr, self->palette, NW_INK_TEXT, 0.1);
  cairo_fill_preserve (cr);
  nw_cairo_set_ink (cr, self->palette, NW_INK_TEXT, 0.7);
  cairo_set_line_width (cr, 1);
  cairo_stroke (cr);
}

static void
draw (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer user_data)
{
  NwOverview *self = NW_OVERVIEW (area);
  const NwWord *word = nw_trace_get_word (self->trace);
  const NwPalette palette = nw_scene_view_get_palette (NW_SCENE_VIEW (self->view));
  double pitch;

  if (word == NULL || nw_word_get_length (word) == 0)
    return;

  if (self->profiles == NULL || palette != self->palette)
    {
      g_clear_pointer (&self->profiles, cairo_surface_destroy);
      self->palette = palette;
      self->profiles = draw_profiles (self, width, height);
    }
  cairo_set_source_surface (cr, self->profiles, 0, 0);
  cairo_paint (cr);

  pitch = (double) width / nw_word_get_length (word);
  draw_window (self, cr, pitch, height);

  nw_cairo_set_ink (cr, palette, NW_INK_ACCENT, 1);
  cairo_rectangle (cr, CLAMP (nw_trace_get_time (self->trace) * pitch - 1, 0, width - 2), 0, 2,
                   height);
  cairo_fill (cr);
}

static void
forget_profiles (NwOverview *self)
{
  g_clear_pointer (&self->profiles, cairo_surface_destroy);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static void
on_run_changed (NwOverview *self)
{
  const NwWord *word = nw_trace_get_word (self->trace);

  gtk_widget_set_visible (GTK_WIDGET (self),
                          word != NULL && nw_word_get_length (word) >= MIN_LENGTH);
  forget_profiles (self);
}

static void
on_dragged (NwOverview *self, double x, double y, GtkGestureDrag *drag)
{
  const NwWord *word = nw_trace_get_word (self->trace);
  double start;
  double offset;
  double fraction;

  if (word == NULL || nw_word_get_length (word) == 0)
    return;

  gtk_gesture_drag_get_start_point (drag, &start, NULL);
  gtk_gesture_drag_get_offset (drag, &offset, NULL);
  fraction = CLAMP ((start + offset) / gtk_widget_get_width (GTK_WIDGET (self)), 0, 1);
  nw_run_view_centre_on (self->view, (guint) round (fraction * (nw_word_get_length (word) - 1)));
}

static void
nw_overview_dispose (GObject *object)
{
  NwOverview *self = NW_OVERVIEW (object);

  g_clear_pointer (&self->profiles, cairo_surface_destroy);
  g_clear_object (&self->trace);

  G_OBJECT_CLASS (nw_overview_parent_class)->dispose (object);
}

static void
nw_overview_class_init (NwOverviewClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = nw_overview_dispose;
}

static void
nw_overview_init (NwOverview *self)
{
  gtk_widget_set_cursor_from_name (GTK_WIDGET (self), "pointer");
}

void
nw_overview_attach (NwOverview *self, NwTrace *trace, NwRunView *view)
{
  GtkGesture *drag = gtk_gesture_drag_new ();

  self->trace = g_object_ref (trace);
  self->view = view;
  gtk_drawing_area_set_draw_func (GTK_DRAWING_AREA (self), draw, NULL, NULL);
  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (drag));

  nw_observe (drag, "drag-begin", on_dragged, self);
  nw_observe (drag, "drag-update", on_dragged, self);
  nw_observe (self, "resize", forget_profiles, self);
  nw_observe (trace, "run-changed", on_run_changed, self);
  nw_observe (trace, "cursor-changed", gtk_widget_queue_draw, self);
  nw_observe (view, "viewport-changed", gtk_widget_queue_draw, self);
  nw_observe (adw_style_manager_get_default (), "notify::dark", gtk_widget_queue_draw, self);
  on_run_changed (self);
}
