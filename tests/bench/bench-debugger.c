/* The debugger's two panels on the 24,572-event counterexample of long_run: how long it takes to
 * open, what a frame costs in each view, and how memory grows with the run. Needs a display.
 *
 * Frames are whole ones, from layout to pixels, in processor time of the main thread. */

#include <malloc.h>

#include "app/debugger/nw-trace-panel.h"
#include "app/debugger/nw-trace-sidebar.h"
#include "app/scene/nw-scene-view.h"
#include "model/trace/nw-simulator.h"
#include "support/nw-cases.h"
#include "timing.h"

#define N_FRAMES 100
#define FRAME_TARGET_MS 16.0
#define OPENING_TARGET_MS 1000.0

static const char *const view_names[] = { "word", "timeline", "split-tree", "stt", "nested-tree" };

typedef struct
{
  NwTrace *trace;
  NwTracePanel *panel;
  GtkWidget *window;
  guint n_frames;
  gboolean has_missed_target;
} Bench;

typedef void (*Change) (Bench *self, NwSceneView *view);

static void
count_frame (Bench *self)
{
  self->n_frames++;
}

static void
wait_for_frame (Bench *self)
{
  const guint before = self->n_frames;

  gdk_frame_clock_request_phase (gtk_widget_get_frame_clock (self->window),
                                 GDK_FRAME_CLOCK_PHASE_AFTER_PAINT);
  while (self->n_frames == before)
    g_main_context_iteration (NULL, TRUE);
}

/* The first scene view on show that has something to show, or NULL. */
static NwSceneView *
find_view (GtkWidget *widget)
{
  NwSceneView *view = NULL;

  if (!gtk_widget_get_mapped (widget))
    return NULL;
  if (NW_IS_SCENE_VIEW (widget) && nw_scene_view_get_scene (NW_SCENE_VIEW (widget)) != NULL)
    return NW_SCENE_VIEW (widget);

  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL && view == NULL;
       child = gtk_widget_get_next_sibling (child))
    view = find_view (child);

  return view;
}

static NwSceneView *
open_view (Bench *self, const char *name)
{
  nw_trace_panel_set_view_name (self->panel, name);
  do
    wait_for_frame (self);
  while (find_view (GTK_WIDGET (self->panel)) == NULL);
  wait_for_frame (self);

  return find_view (GTK_WIDGET (self->panel));
}

static void
advance (GtkAdjustment *adjustment, double distance)
{
  const double value = gtk_adjustment_get_value (adjustment) + distance;
  const double end =
      gtk_adjustment_get_upper (adjustment) - gtk_adjustment_get_page_size (adjustment);

  gtk_adjustment_set_value (adjustment,
                            value <= end ? value : gtk_adjustment_get_lower (adjustment));
}

static void
scroll (Bench *self, NwSceneView *view)
{
  advance (gtk_scrollable_get_hadjustment (GTK_SCROLLABLE (view)), 97);
  advance (gtk_scrollable_get_vadjustment (GTK_SCROLLABLE (view)), 13);
  gtk_widget_queue_draw (GTK_WIDGET (view));
}

static void
step (Bench *self, NwSceneView *view)
{
  nw_trace_set_cursor (self->trace, nw_trace_get_time (self->trace));
}

static void
measure_frames (Bench *self, NwSceneView *view, Change change, const char *name, const char *what)
{
  double costs[N_FRAMES];

  for (guint i = 0; i < N_FRAMES; i++)
    {
      const double start = read_thread_ms ();

      change (self, view);
      wait_for_frame (self);
      costs[i] = read_thread_ms () - start;
    }

  qsort (costs, N_FRAMES, sizeof (double), compare_doubles);
  g_print ("%-12s %-22s median %5.1f ms, 95%% %5.1f ms, worst %5.1f ms\n", name, what,
           costs[N_FRAMES / 2], costs[N_FRAMES * 95 / 100], costs[N_FRAMES - 1]);
  self->has_missed_target |= change == scroll && costs[N_FRAMES * 95 / 100] > FRAME_TARGET_MS;
}

static void
measure_view (Bench *self, const char *name)
{
  const double start = read_process_ms ();
  NwSceneView *view = open_view (self, name);
  const double zoom = nw_scene_view_get_zoom (view);

  g_print ("%-12s %-22s %.0f ms\n", name, "turning to it", read_process_ms () - start);
  measure_frames (self, view, scroll, name, "scrolling");
  measure_frames (self, view, step, name, "stepping");
  nw_scene_view_set_zoom (view, zoom / 4);
  measure_frames (self, view, scroll, name, "scrolling at a quarter");
  nw_scene_view_fit (view, 0, 0);
  measure_frames (self, view, scroll, name, "zoomed right out");
  nw_scene_view_set_zoom (view, zoom);
}

static void
measure_opening (Bench *self, const NwDeclaration *check, const NwResult *result)
{
  const double start = read_clock_ms (CLOCK_MONOTONIC);
  double cost;

  nw_trace_show_result (self->trace, check->name, check->check.system_name, check->check.query,
                        result);
  while (nw_findings_get_inquiry (nw_trace_get_findings (self->trace)) == NULL)
    wait_for_frame (self);
  open_view (self, "timeline");

  cost = read_clock_ms (CLOCK_MONOTONIC) - start;
  g_print ("%u events opened, explained and drawn in %.0f ms\n",
           nw_word_get_length (result->witness), cost);
  self->has_missed_target |= cost > OPENING_TARGET_MS;
}

static double
count_allocated_bytes (void)
{
  const struct mallinfo2 info = mallinfo2 ();

  return (double) (info.uordblks + info.hblkhd);
}

static double
measure_prefix (Bench *self, const NwRun *run, guint length)
{
  g_autoptr (NwRun) prefix = nw_simulator_rewind (run, length);

  nw_trace_set_run (self->trace, prefix, 0);
  for (guint i = 0; i < G_N_ELEMENTS (view_names); i++)
    open_view (self, view_names[i]);

  return count_allocated_bytes ();
}

static void
measure_memory (Bench *self)
{
  g_autoptr (NwRun) run = nw_run_ref (nw_trace_get_run (self->trace));
  const guint length = nw_word_get_length (run->word);
  guint n_before = length / 8;
  double bytes_before = measure_prefix (self, run, n_before);

  /* Memory is linear if each doubling costs the same for each event that it adds. */
  for (guint part = 4; part > 0; part /= 2)
    {
      const guint n_events = length / part;
      const double bytes = measure_prefix (self, run, n_events);

      g_print (
          "from %5u to %5u events, with every view opened: %.0f bytes for each further event\n",
          n_before, n_events, (bytes - bytes_before) / (n_events - n_before));
      n_before = n_events;
      bytes_before = bytes;
    }
}

/* The panels have the sizes that they have in a window of 1280×720. */
static void
open_window (Bench *self, NwDocument *document)
{
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 0);
  GtkWidget *panel = nw_trace_panel_new (self->trace, document);
  GtkWidget *sidebar = nw_trace_sidebar_new (self->trace, document);

  gtk_widget_set_size_request (panel, 770, 340);
  gtk_widget_set_valign (panel, GTK_ALIGN_END);
  gtk_widget_set_size_request (sidebar, 300, 670);
  gtk_box_append (GTK_BOX (box), panel);
  gtk_box_append (GTK_BOX (box), sidebar);

  self->panel = NW_TRACE_PANEL (panel);
  self->window = gtk_window_new ();
  gtk_window_set_child (GTK_WINDOW (self->window), box);
  gtk_window_set_default_size (GTK_WINDOW (self->window), 1070, 670);
  gtk_window_present (GTK_WINDOW (self->window));
  g_signal_connect_swapped (gtk_widget_get_frame_clock (self->window), "after-paint",
                            G_CALLBACK (count_frame), self);
  wait_for_frame (self);
}

int
main (void)
{
  g_autoptr (NwSpec) spec = nw_cases_load ("programs.nest");
  const NwDeclaration *check = nw_cases_get (spec, "long_run");
  g_autoptr (NwResult) result = nw_check_run (check->check.query, NULL);
  g_autoptr (NwDocument) document = nw_document_new ();
  g_autoptr (NwTrace) trace = nw_trace_new ();
  Bench bench = { .trace = trace };

  adw_init ();
  nw_document_reset (document, nw_spec_get_text (spec));
  open_window (&bench, document);

  measure_opening (&bench, check, result);
  for (guint i = 0; i < G_N_ELEMENTS (view_names); i++)
    measure_view (&bench, view_names[i]);
  measure_memory (&bench);

  gtk_window_destroy (GTK_WINDOW (bench.window));
  if (bench.has_missed_target)
    g_print ("A target was missed.\n");

  return bench.has_missed_target ? 1 : 0;
}
