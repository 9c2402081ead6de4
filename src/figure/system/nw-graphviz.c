#include "figure/system/nw-graphviz.h"

#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <string.h>
#include <unistd.h>

#define UNITS_PER_INCH 72.0
#define LABEL_MARGIN 10
#define MAX_LABEL_SIZE 4000.0
#define MAX_COORDINATE 1e7
#define MAX_STATES_FOR_OWN_LENGTHS 12
#define TIGHT_SPRING_SHARE 0.7
#define ROOM_PER_ARROW 10.0

typedef struct
{
  GSubprocess *process;
  GBytes *output;
  GError *error;
  gboolean is_finished;
  gboolean is_late;
} Run;

double
nw_edge_get_natural_length (const NwSystemLayout *layout, const NwEdge *edge)
{
  const double label = fmax (nw_box_width (edge->label.box), nw_box_height (edge->label.box));

  return 2 * NW_STATE_RADIUS + layout->states[edge->source].stretch +
         layout->states[edge->target].stretch + CLAMP (label + 30, 80, 400);
}

static void
append_inches (GString *graph, const char *key, double units)
{
  char number[G_ASCII_DTOSTR_BUF_SIZE];

  g_string_append_printf (graph, " %s=%s", key,
                          g_ascii_formatd (number, sizeof number, "%.3f", units / UNITS_PER_INCH));
}

/* An empty table takes the room of the label, whatever fonts Graphviz has. */
static void
append_label (GString *graph, const NwEdge *edge)
{
  g_string_append_printf (
      graph,
      " label=<<table fixedsize=\"true\" width=\"%d\" height=\"%d\">"
      "<tr><td></td></tr></table>>",
      (int) fmin (nw_box_width (edge->label.box), MAX_LABEL_SIZE) + LABEL_MARGIN,
      (int) fmin (nw_box_height (edge->label.box), MAX_LABEL_SIZE) + LABEL_MARGIN);
}

static void
append_state (GString *graph, const NwSystemLayout *layout, guint state)
{
  g_string_append_printf (graph, "n%u [", state);
  append_inches (graph, "width", nw_box_width (nw_state_shape_get_box (&layout->states[state])));
  append_inches (graph, "height", 2 * NW_STATE_RADIUS);
  g_string_append (graph, "]\n");
}

/* For each state, its arrows to and from other states. */
static guint *
count_arrows (const NwSystemLayout *layout)
{
  guint *counts = g_new0 (guint, layout->system->n_states + 1);

  for (guint i = 0; i < layout->n_edges; i++)
    if (!nw_edge_is_loop (&layout->edges[i]))
      {
        counts[layout->edges[i].source]++;
        counts[layout->edges[i].target]++;
      }

  return counts;
}

/* Springs of different lengths curl a long, regular system; in a small one they save room. */
static double
get_spring_length (const NwSystemLayout *layout, const NwEdge *edge, double mean_length)
{
  return layout->system->n_states <= MAX_STATES_FOR_OWN_LENGTHS
             ? nw_edge_get_natural_length (layout, edge)
             : mean_length;
}

/* Labels need the room where many arrows meet, and hardly any along a chain. */
static double
get_tight_spring_length (const NwSystemLayout *layout, const NwEdge *edge, const guint *n_arrows)
{
  const guint crowd = MAX (n_arrows[edge->source], n_arrows[edge->target]);

  return TIGHT_SPRING_SHARE * nw_edge_get_natural_length (layout, edge) +
         ROOM_PER_ARROW * (MAX (crowd, 2) - 2);
}

static GString *
write_graph (const NwSystemLayout *layout, NwEngine engine)
{
  const NwSystem *system = layout->system;
  GString *graph = g_string_new ("digraph {\n"
                                 "graph [rankdir=LR nodesep=0.5 ranksep=0.5 splines=none "
                                 "overlap=true pack=40]\n"
                                 "node [label=\"\" fixedsize=true]\n");
  g_autofree guint *n_arrows = count_arrows (layout);
  double mean_length = 0;

  for (guint i = 0; i < layout->n_edges; i++)
    mean_length += nw_edge_get_natural_length (layout, &layout->edges[i]) / layout->n_edges;

  /* Cycles are broken by a search from the first node, which so ends up leftmost. */
  if (system->initial != NW_NONE)
    append_state (graph, layout, system->initial);
  for (guint i = 0; i < system->n_states; i++)
    if (i != system->initial)
      append_state (graph, layout, i);

  for (guint i = 0; i < layout->n_edges; i++)
    {
      const NwEdge *edge = &layout->edges[i];

      if (engine != NW_ENGINE_DOT && nw_edge_is_loop (edge))
        continue;

      g_string_append_printf (graph, "n%u -> n%u [", edge->source, edge->target);
      if (engine == NW_ENGINE_DOT)
        append_label (graph, edge);
      else if (engine == NW_ENGINE_NEATO)
        append_inches (graph, "len", get_spring_length (layout, edge, mean_length));
      else if (engine == NW_ENGINE_TIGHT_NEATO)
        append_inches (graph, "len", get_tight_spring_length (layout, edge, n_arrows));
      g_string_append (graph, "]\n");
    }

  return g_string_append (graph, "}\n");
}

/* The input is a file, as writing to the pipe of a program that has failed would raise SIGPIPE. */
static GSubprocess *
spawn (const GString *graph, NwEngine engine, GError **error)
{
  static const char *const options[] = {
    [NW_ENGINE_DOT] = "-Kdot",
    [NW_ENGINE_NEATO] = "-Kneato",
    [NW_ENGINE_TIGHT_NEATO] = "-Kneato",
    [NW_ENGINE_SFDP] = "-Ksfdp",
  };
  g_autoptr (GSubprocessLauncher) launcher = NULL;
  g_autofree char *path = NULL;
  GSubprocess *process = NULL;
  const int input = g_file_open_tmp ("nestwork-XXXXXX.gv", &path, error);

  if (input < 0)
    return NULL;

  close (input);
  launcher = g_subprocess_launcher_new (G_SUBPROCESS_FLAGS_STDOUT_PIPE |
                                        G_SUBPROCESS_FLAGS_STDERR_SILENCE);
  g_subprocess_launcher_set_stdin_file_path (launcher, path);
  if (g_file_set_contents_full (path, graph->str, (gssize) graph->len, G_FILE_SET_CONTENTS_NONE,
                                0600, error))
    process =
        g_subprocess_launcher_spawn (launcher, error, "dot", options[engine], "-Tplain", NULL);
  g_unlink (path);

  return process;
}

static void
on_finished (GObject *source, GAsyncResult *result, gpointer user_data)
{
  Run *run = user_data;

  g_subprocess_communicate_finish (run->process, result, &run->output, NULL, &run->error);
  run->is_finished = TRUE;
}

static gboolean
on_late (gpointer user_data)
{
  Run *run = user_data;

  run->is_late = TRUE;

  return G_SOURCE_REMOVE;
}

/* Only there to end the wait. */
static gboolean
on_cancelled (GCancellable *cancellable, gpointer user_data)
{
  return G_SOURCE_REMOVE;
}

static void
wait_for (Run *run, guint time_limit, GCancellable *cancellable)
{
  g_autoptr (GMainContext) context = g_main_context_new ();
  g_autoptr (GSource) timer = g_timeout_source_new (time_limit);
  g_autoptr (GSource) waker = g_cancellable_source_new (cancellable);
  g_autoptr (GCancellable) reading = g_cancellable_new ();

  g_source_set_callback (timer, on_late, run, NULL);
  g_source_attach (timer, context);
  g_source_set_callback (waker, G_SOURCE_FUNC (on_cancelled), NULL, NULL);
  g_source_attach (waker, context);

  g_main_context_push_thread_default (context);
  g_subprocess_communicate_async (run->process, NULL, reading, on_finished, run);
  while (!run->is_finished && !run->is_late && !g_cancellable_is_cancelled (cancellable))
    g_main_context_iteration (context, TRUE);

  g_subprocess_force_exit (run->process);
  g_cancellable_cancel (reading);
  while (g_main_context_iteration (context, !run->is_finished) || !run->is_finished)
    continue;
  g_main_context_pop_thread_default (context);

  g_source_destroy (timer);
  g_source_destroy (waker);
  g_subprocess_wait (run->process, NULL, NULL);
}

/* Reads the rest of a line "node n12 X Y …". Gives the state, or NW_NONE if the line is wrong. */
static guint
read_node (NwSystemLayout *layout, const char *line)
{
  char *after_name = NULL;
  char *after_x = NULL;
  char *after_y = NULL;
  const guint64 state = g_ascii_strtoull (line, &after_name, 10);
  const double x = g_ascii_strtod (after_name, &after_x) * UNITS_PER_INCH;
  const double y = g_ascii_strtod (after_x, &after_y) * UNITS_PER_INCH;

  if (state >= layout->system->n_states || after_y == after_x ||
      !(fabs (x) < MAX_COORDINATE && fabs (y) < MAX_COORDINATE))
    return NW_NONE;

  layout->states[state].centre = NW_POINT (x, -y);

  return (guint) state;
}

static gboolean
read_places (NwSystemLayout *layout, GBytes *output)
{
  static const char prefix[] = "node n";
  g_autofree char *text = g_strndup (g_bytes_get_data (output, NULL), g_bytes_get_size (output));
  g_auto (GStrv) lines = g_strsplit_set (text != NULL ? text : "", "\n", -1);
  g_autofree gboolean *is_read = g_new0 (gboolean, layout->system->n_states + 1);
  guint n_read = 0;

  for (guint i = 0; lines[i] != NULL; i++)
    if (g_str_has_prefix (lines[i], prefix))
      {
        const guint state = read_node (layout, lines[i] + strlen (prefix));

        if (state == NW_NONE || is_read[state])
          return FALSE;

        is_read[state] = TRUE;
        n_read++;
      }

  return n_read == layout->system->n_states;
}

gboolean
nw_graphviz_place (NwSystemLayout *layout, NwEngine engine, guint time_limit,
                   GCancellable *cancellable, GError **error)
{
  g_autoptr (GString) graph = write_graph (layout, engine);
  g_autoptr (GSubprocess) process = spawn (graph, engine, error);
  g_autoptr (GBytes) output = NULL;
  Run run = { process };

  if (process == NULL)
    return FALSE;

  wait_for (&run, time_limit, cancellable);
  output = run.output;
  g_clear_error (&run.error);

  if (g_cancellable_set_error_if_cancelled (cancellable, error))
    return FALSE;

  if (output == NULL && run.is_late)
    {
      g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_TIMED_OUT, _ ("Graphviz took too long"));
      return FALSE;
    }

  /* The exit status is no guide: built without GTS, sfdp prints a whole layout and then fails. */
  if (output == NULL || !read_places (layout, output))
    {
      g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_FAILED, _ ("Graphviz gave no layout"));
      return FALSE;
    }

  return TRUE;
}
