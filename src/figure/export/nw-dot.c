#include "figure/export/nw-dot.h"

#include "figure/export/nw-writers.h"
#include "syntax/nw-print.h"

#define START_DISTANCE 70.0

/* Graphviz reads escapes such as \N, and entities such as &lt;, in any label. */
static void
append_label (GString *out, const char *text)
{
  g_string_append (out, "label=\"");
  for (const char *at = text; *at != '\0'; at++)
    if (*at == '"' || *at == '\\')
      g_string_append_printf (out, "\\%c", *at);
    else if (*at == '&')
      g_string_append (out, "&amp;");
    else
      g_string_append_c (out, g_ascii_iscntrl (*at) ? ' ' : *at);
  g_string_append_c (out, '"');
}

/* If @state has a place, gives the node one that lies @distance to the left of it. */
static void
append_place (GString *out, const NwState *state, double distance)
{
  if (!state->is_placed)
    return;

  nw_append_length (g_string_append (out, ", pos=\""), state->x - distance);
  nw_append_length (g_string_append_c (out, ','), -state->y);
  g_string_append_c (out, '"');
}

static void
append_state (GString *out, const NwState *state, guint index)
{
  g_string_append_printf (out, "  s%u [", index);
  append_label (out, state->name);
  if (state->is_final)
    g_string_append (out, ", peripheries=2");
  append_place (out, state, 0);
  g_string_append (out, "];\n");
}

char *
nw_dot_write (const NwSystem *system)
{
  GString *out = g_string_new ("digraph system {\n  rankdir=LR;\n");

  for (guint i = 0; i < system->n_states; i++)
    append_state (out, &system->states[i], i);

  if (system->initial != NW_NONE)
    {
      g_string_append (out, "  start [shape=point, style=invis");
      append_place (out, &system->states[system->initial], START_DISTANCE);
      g_string_append_printf (out, "];\n  start -> s%u;\n", system->initial);
    }

  for (guint i = 0; i < system->n_transitions; i++)
    {
      const NwTransition *transition = &system->transitions[i];
      g_autofree char *event = nw_event_to_string (&transition->event, NW_NOTATION_ASCII);

      g_string_append_printf (out, "  s%u -> s%u [", transition->source, transition->target);
      append_label (out, event);
      g_string_append (out, "];\n");
    }

  return g_string_free (g_string_append (out, "}\n"), FALSE);
}
