/* The cost of a whole frame, from the pointer's motion to pixels, while a state is dragged; and the
 * longest that the main thread is held while a large system opens. Needs a display. */

#include "app/canvas/nw-canvas.h"
#include "timing.h"

#define N_FRAMES 120
#define FRAME_TARGET_MS 16.0

typedef struct
{
  const char *title;
  guint n_states;
  gboolean is_tangled; /* calls between random states, and one state that all lead to */
  gboolean has_target;
} Case;

static const Case cases[] = {
  { "200 states in a grid", 200, FALSE, TRUE },
  { "200 tangled states", 200, TRUE, TRUE },
  { "5000 tangled states", 5000, TRUE, FALSE },
};

static char *
write_system (const Case *self)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);
  GString *text = g_string_new ("system s {\n  initial q0\n  final q0\n");

  for (guint i = 0; i < self->n_states; i++)
    {
      const guint below = self->is_tangled ? g_rand_int (rand) % self->n_states : i + 20;

      if (!self->is_tangled)
        g_string_append_printf (text, "  state q%u at %u, %u\n", i, i % 20 * 140, i / 20 * 120);
      if (self->is_tangled || i % 20 != 19)
        g_string_append_printf (text, "  q%u -> q%u call: push1(s%u)\n", i,
                                (i + 1) % self->n_states, i);
      if (below < self->n_states)
        g_string_append_printf (text, "  q%u -> q%u ret: top(s%u); pop1\n", i, below, i / 2);
      if (i % 4 == 0)
        g_string_append_printf (text, "  q%u -> q%u push2\n", i, self->is_tangled ? 0 : i);
    }

  return g_string_free (g_string_append (text, "}\n"), FALSE);
}

static void
raise_flag (gboolean *flag)
{
  *flag = TRUE;
}

/* Runs the main loop until a frame has been drawn. Gives the cost of its longest turn. */
static double
draw_frame (GtkWidget *widget)
{
  GdkFrameClock *clock = gtk_widget_get_frame_clock (widget);
  gboolean is_drawn = FALSE;
  double longest = 0;

  g_signal_connect_swapped (clock, "after-paint", G_CALLBACK (raise_flag), &is_drawn);
  gtk_widget_queue_draw (widget);
  while (!is_drawn)
    {
      const double start = read_thread_ms ();

      g_main_context_iteration (NULL, TRUE);
      longest = fmax (longest, read_thread_ms () - start);
    }
  g_signal_handlers_disconnect_by_data (clock, &is_drawn);

  return longest;
}

static GtkEventController *
find_drag (NwSceneView *view)
{
  g_autoptr (GListModel) controllers = gtk_widget_observe_controllers (GTK_WIDGET (view));

  for (guint i = 0;; i++)
    {
      g_autoptr (GtkEventController) controller = g_list_model_get_item (controllers, i);

      if (g_strcmp0 (gtk_event_controller_get_name (controller), "canvas-drag") == 0)
        return controller;
    }
}

static NwPoint
locate_dragged_state (NwDiagram *diagram)
{
  const NwSystemLayout *layout = nw_diagram_get_layout (diagram);

  return layout->states[nw_system_find_state (layout->system, g_intern_string ("q110"))].centre;
}

/* Drags a state round a circle, and gives the cost that 95% of the frames stay under. */
static double
drag (NwDiagram *diagram, NwSceneView *view, double zoom)
{
  const NwPoint before = locate_dragged_state (diagram);
  g_autoptr (GArray) costs = g_array_new (FALSE, FALSE, sizeof (double));
  GtkEventController *gesture = find_drag (view);
  NwPoint press;
  double start;

  nw_scene_view_set_zoom (view, zoom);
  nw_scene_view_centre_on (view, before);
  press = nw_scene_view_to_widget (view, before);
  g_signal_emit_by_name (gesture, "drag-begin", press.x, press.y);

  for (guint i = 0; i < N_FRAMES; i++)
    {
      start = read_thread_ms ();
      g_signal_emit_by_name (gesture, "drag-update", 70 * cos (i / 10.0), 70 * sin (i / 10.0));
      draw_frame (GTK_WIDGET (view));
      g_array_append_vals (costs, &(double){ read_thread_ms () - start }, 1);
    }

  start = read_thread_ms ();
  g_signal_emit_by_name (gesture, "drag-end", 0.0, 0.0);
  g_array_sort (costs, compare_doubles);
  g_print ("  dragging at %3.0f%%: median %5.1f ms, 95%% %5.1f ms; letting go %.0f ms\n",
           zoom * 100, g_array_index (costs, double, N_FRAMES / 2),
           g_array_index (costs, double, N_FRAMES * 95 / 100), read_thread_ms () - start);

  while (!nw_diagram_is_editable (diagram))
    draw_frame (GTK_WIDGET (view));
  if (nw_point_distance (before, locate_dragged_state (diagram)) == 0)
    g_error ("The drag moved nothing");

  return g_array_index (costs, double, N_FRAMES * 95 / 100);
}

static gboolean
measure (const Case *self)
{
  g_autofree char *text = write_system (self);
  g_autoptr (NwDocument) document = nw_document_new ();
  g_autoptr (NwTrace) trace = nw_trace_new ();
  g_autoptr (NwDiagram) diagram = nw_diagram_new (document);
  g_autoptr (NwHints) hints = nw_hints_new (diagram);
  NwCanvas *canvas = nw_canvas_new (diagram, hints, trace);
  GtkWindow *window = GTK_WINDOW (gtk_window_new ());
  const gint64 start = g_get_monotonic_time ();
  double longest = 0;
  double worst;

  /* The canvas of a 1280×720 window whose lower panel is closed. */
  gtk_window_set_default_size (window, 770, 630);
  gtk_window_set_child (window, GTK_WIDGET (canvas));
  gtk_window_present (window);
  nw_document_reset (document, text);
  nw_diagram_set_name (diagram, "s");
  do
    longest = fmax (longest, draw_frame (GTK_WIDGET (canvas)));
  while (!nw_diagram_is_editable (diagram));

  g_print ("%s: shown after %.2f s, holding the main thread for at most %.0f ms\n", self->title,
           (double) (g_get_monotonic_time () - start) / 1e6, longest);
  worst = drag (diagram, nw_canvas_get_view (canvas), 1);
  worst = fmax (worst, drag (diagram, nw_canvas_get_view (canvas), 0.4));
  gtk_window_destroy (window);

  return !self->has_target || worst < FRAME_TARGET_MS;
}

int
main (void)
{
  gboolean is_on_target = TRUE;

  adw_init ();
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    is_on_target = measure (&cases[i]) && is_on_target;

  if (!is_on_target)
    g_print ("A frame took more than %.0f ms.\n", FRAME_TARGET_MS);

  return is_on_target ? 0 : 1;
}
