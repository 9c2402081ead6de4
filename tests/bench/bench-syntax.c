/* Reading, writing and editing large documents, in CPU time. */

#include <time.h>

#include "syntax/nw-print.h"
#include "syntax/nw-rewrite.h"

#define N_EVENTS 1000000
#define N_TRANSITIONS 26000
#define N_STATES 4000

static void
report (const char *what, clock_t start)
{
  g_print ("%-44s %7.1f ms\n", what, 1000.0 * (double) (clock () - start) / CLOCKS_PER_SEC);
}

static NwSpec *
read_timed (const char *what, const char *text)
{
  const clock_t start = clock ();
  NwSpec *spec = nw_spec_parse (text);

  report (what, start);
  g_assert_cmpuint (nw_spec_get_n_diagnostics (spec), ==, 0);
  return spec;
}

static void
measure_word (void)
{
  g_autoptr (GString) text = g_string_new ("word w =");
  g_autoptr (NwSpec) spec = NULL;
  g_autofree char *written = NULL;
  clock_t start;

  for (guint i = 0; i < N_EVENTS / 4; i++)
    g_string_append_printf (text, " call:push1(s%u) push2 ret:pop1 pop2\n", i % 100);
  spec = read_timed ("read and nestify a word of 1,000,000 events", text->str);

  start = clock ();
  written = nw_spec_to_string (spec);
  report ("write it", start);
  g_assert_nonnull (written);
}

static NwSystem *
place_all_states (const NwSystem *system)
{
  g_autoptr (NwSystemBuilder) builder = nw_system_builder_new ();

  for (guint i = 0; i < system->n_states; i++)
    nw_system_builder_place_state (
        builder, nw_system_builder_ensure_state (builder, system->states[i].name), i, -1.0 * i);
  for (guint i = 0; i < system->n_transitions; i++)
    nw_system_builder_add_transition (builder, &system->transitions[i]);

  return nw_system_builder_build (builder);
}

static void
measure_system (void)
{
  g_autoptr (GString) text = g_string_new ("system s {\n  initial p0\n");
  g_autoptr (NwSpec) spec = NULL;
  g_autoptr (NwSystem) placed = NULL;
  g_autofree char *edited = NULL;
  clock_t start;

  for (guint i = 0; i < N_TRANSITIONS; i++)
    g_string_append_printf (text, "  p%u -> p%u  return: top(r%u); pop1\n", i % N_STATES,
                            i * 7 % N_STATES, i % 3000);
  spec = read_timed ("read a system of 26,000 transitions", g_string_append (text, "}\n")->str);

  placed = place_all_states (nw_spec_find (spec, "s")->system);
  start = clock ();
  edited = nw_rewrite_system (spec, "s", placed, NULL);
  report ("place its 4,000 states", start);
  g_assert_cmpuint (strlen (edited), >, text->len);
}

int
main (void)
{
  measure_word ();
  measure_system ();

  return 0;
}
