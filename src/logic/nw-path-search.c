#include "logic/nw-path-search.h"

#include "syntax/nw-print.h"

typedef struct
{
  guint vertex;
  guint previous; /* an index among the visits, or NW_NONE at the start */
  guint link;
} Visit;

struct _NwPathSearch
{
  const NwPathAutomaton *automaton;
  const NwWord *word;
  GArray *visits;
  NwPositionSet *seen;     /* vertices */
  NwPositionSet *departed; /* the positions from which some step was taken */
  guint arrival;           /* the visit that ends the path found, or NW_NONE */
};

static guint
get_position (const NwPathSearch *self, guint visit)
{
  return g_array_index (self->visits, Visit, visit).vertex / self->automaton->n_states;
}

static guint
get_state (const NwPathSearch *self, guint visit)
{
  return g_array_index (self->visits, Visit, visit).vertex % self->automaton->n_states;
}

/* Follows either the steps that leave a visit, or its other links. */
static void
expand (NwPathSearch *self, guint visit, gboolean by_steps)
{
  NwPathCursor cursor =
      nw_path_automaton_leave (self->automaton, g_array_index (self->visits, Visit, visit).vertex);
  guint next;

  while ((next = nw_path_automaton_advance (self->automaton, self->word, &cursor)) != NW_NONE)
    {
      if (self->automaton->links[cursor.link].is_step != by_steps)
        continue;
      if (by_steps)
        nw_position_set_add (self->departed, cursor.position);
      if (nw_position_set_contains (self->seen, next))
        continue;

      nw_position_set_add (self->seen, next);
      g_array_append_vals (self->visits, &(Visit){ next, visit, cursor.link }, 1);
    }
}

NwPathSearch *
nw_path_search_new (const NwPathAutomaton *automaton, const NwWord *word, guint start,
                    const NwPositionSet *goal)
{
  NwPathSearch *self = g_new (NwPathSearch, 1);
  const Visit origin = { start * automaton->n_states + NW_PATH_INITIAL, NW_NONE, NW_NONE };

  *self = (NwPathSearch){ automaton,
                          word,
                          g_array_new (FALSE, FALSE, sizeof (Visit)),
                          nw_position_set_new (goal->length * automaton->n_states),
                          nw_position_set_new (goal->length),
                          NW_NONE };
  g_array_append_val (self->visits, origin);

  /* Each round takes the visits that need one step more. */
  for (guint first = 0, end = 0; first < self->visits->len; first = end)
    {
      for (; end < self->visits->len; end++)
        {
          if (get_state (self, end) == NW_PATH_FINAL &&
              nw_position_set_contains (goal, get_position (self, end)))
            {
              self->arrival = end;
              return self;
            }
          expand (self, end, FALSE);
        }

      for (guint visit = first; visit < end; visit++)
        expand (self, visit, TRUE);
    }

  return self;
}

void
nw_path_search_free (NwPathSearch *self)
{
  g_array_unref (self->visits);
  nw_position_set_unref (self->seen);
  nw_position_set_unref (self->departed);
  g_free (self);
}

gboolean
nw_path_search_get_path (const NwPathSearch *self, GArray *positions, GArray *steps, GArray *legs,
                         GArray *tests)
{
  g_autoptr (GArray) backwards = g_array_new (FALSE, FALSE, sizeof (guint));

  if (self->arrival == NW_NONE)
    return FALSE;

  for (guint visit = self->arrival; visit != 0;
       visit = g_array_index (self->visits, Visit, visit).previous)
    g_array_append_val (backwards, visit);

  g_array_append_vals (positions, &(guint){ get_position (self, 0) }, 1);
  for (guint i = backwards->len; i-- > 0;)
    {
      const guint visit = g_array_index (backwards, guint, i);
      const guint position = get_position (self, visit);
      const NwPathLink *link =
          &self->automaton->links[g_array_index (self->visits, Visit, visit).link];

      if (link->is_step)
        {
          g_array_append_val (positions, position);
          g_array_append_val (steps, link->step);
        }
      else if (link->test != NULL && !link->is_internal)
        g_array_append_vals (tests, &(NwCase){ link->test, position }, 1);

      if (link->completes != NULL)
        g_array_append_vals (legs, &(NwLeg){ link->completes, position }, 1);
      else if (link->is_step && !link->is_internal)
        g_array_append_vals (
            legs, &(NwLeg){ nw_step_to_string (link->step, NW_NOTATION_ASCII), position }, 1);
    }

  return TRUE;
}

static void
list_failed_tests (const NwPathSearch *self, guint position, GArray *failed_tests)
{
  for (guint i = 0; i < self->automaton->n_links; i++)
    {
      const NwPathLink *link = &self->automaton->links[i];

      if (link->test != NULL && !link->is_internal &&
          !nw_position_set_contains (link->passing, position) &&
          nw_position_set_contains (self->seen,
                                    position * self->automaton->n_states + link->source))
        g_array_append_vals (failed_tests, &(NwCase){ link->test, position }, 1);
    }
}

void
nw_path_search_get_dead_ends (const NwPathSearch *self, GArray *ends, GArray *stuck,
                              GArray *failed_tests)
{
  g_autoptr (NwPositionSet) reached = nw_position_set_new (self->departed->length);

  for (guint visit = 0; visit < self->visits->len; visit++)
    nw_position_set_add (reached, get_position (self, visit));

  for (guint position = nw_position_set_find (reached, 0, TRUE); position != NW_NONE;
       position = nw_position_set_find (reached, position + 1, TRUE))
    if (nw_position_set_contains (self->seen, position * self->automaton->n_states + NW_PATH_FINAL))
      g_array_append_val (ends, position);
    else if (!nw_position_set_contains (self->departed, position))
      {
        g_array_append_val (stuck, position);
        list_failed_tests (self, position, failed_tests);
      }
}
