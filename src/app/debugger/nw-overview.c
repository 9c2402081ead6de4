#include "app/debugger/nw-overview.h"

#include <adwaita.h>

#include "app/debugger/nw-observe.h"

#define PADDING 3.0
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

/* Adds to the path the greatest size of the stack under each pixel. */
static void
trace_profile (cairo_t *cr, const NwWord *word, guint order, guint width, double height)
{
  const guint64 length = nw_word_get_length (word);
  g_autofree guint *peaks = g_new0 (guint, width);
  guint highest = 1;

  for (guint x = 0; x < width; x++)
    {
      const guint first = (guint) (x * length / width);
      const guint end = MAX ((guint) ((x + 1) * length / width), first + 1);

      for (guint position = first; position < end; position++)
        peaks[x] = MAX (peaks[x], measure (word, position, order));
      highest = MAX (highest, peaks[x]);
    }

  for (guint x = 0; x < width; x++)
    cairo_line_to (cr, x + 0.5, height - PADDING - (height - 2 * PADDING) * peaks[x] / highest);
}

static cairo_surface_t *
draw_profiles (NwOverview *self, int width, int height)
{
  const NwWord *word = nw_trace_get_word (self->trace);
  const int scale = gtk_widget_get_scale_factor (GTK_WIDGET (self));
  cairo_surface_t *surface =
      cairo_image_surface_create (CAIRO_FORMAT_ARGB32, width * scale, height * scale);
  cairo_t *cr;

  cairo_surface_set_device_scale (surface, scale, scale);
  cr = cairo_create (surface);

  /* An area and a line, so that the orders differ by more than colour. */
  cairo_move_to (cr, 0, height);
  trace_profile (cr, word, 1, (guint) width, height);
  cairo_line_to (cr, width, height);
  nw_cairo_set_ink (cr, self->palette, NW_INK_ORDER1, 0.35);
  cairo_fill (cr);

  trace_profile (cr, word, 2, (guint) width, height);
  nw_cairo_set_ink (cr, self->palette, NW_INK_ORDER2, 0.9);
  cairo_set_line_width (cr, 1);
  cairo_stroke (cr);

  cairo_destroy (cr);

  return surface;
}

static void
draw_window (NwOverview *self, cairo_t *cr, double pitch, int height)
{
  NwTraceRange range;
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
