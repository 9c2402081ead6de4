#include "figure/system/nw-unfolding.h"

#include "figure/system/nw-plain-placement.h"

#define LEAST_ARROW_LENGTH 40.0
#define LABEL_MARGIN 14.0
#define LANE_PITCH 90.0
#define MAX_SPREAD 8.0

/* The transitions of an unfolded move, and the distance that each needs between its states. */
typedef struct
{
  const NwEdge *edge;
  const guint *transitions;
  guint length;
  guint lane; /* how many arrows or chains between the same states lie farther in */
  double pitch;
} Chain;

typedef struct
{
  const NwSystemLayout *old;
  NwSystemLayout *new; /* for placement */
} Unfolding;

static const NwTransition *
get_transition (const NwSystemLayout *layout, guint index)
{
  return &layout->system->transitions[index];
}

static void
add_chains (GArray *chains, const NwSystemLayout *layout, const NwEdge *edge, const gboolean *marks)
{
  const guint first_chain = chains->len;
  guint n_unfolded = 0;

  for (guint first = 0, end = 0; first < edge->n_transitions; first = end)
    {
      gboolean is_marked = marks == NULL;

      do
        is_marked = is_marked || marks[edge->transitions[end]];
      while (layout->states[get_transition (layout, edge->transitions[end++])->target].is_hidden);

      if (is_marked && end - first > 1)
        {
          g_array_append_vals (chains, &(Chain){ edge, &edge->transitions[first], end - first }, 1);
          n_unfolded += end - first;
        }
    }

  for (guint i = first_chain; i < chains->len; i++)
    g_array_index (chains, Chain, i).lane =
        i - first_chain + (n_unfolded < edge->n_transitions ? 1 : 0);
}

/* The bend and the label's place of a move mean nothing for its first transition alone. */
static NwSystem *
show_states (const NwSystem *system, const GArray *chains)
{
  g_autoptr (NwSystemBuilder) builder = nw_system_builder_new ();
  g_autofree gboolean *is_shown = g_new0 (gboolean, system->n_states + 1);

  for (guint i = 0; i < chains->len; i++)
    for (guint j = 1; j < g_array_index (chains, Chain, i).length; j++)
      is_shown[system->transitions[g_array_index (chains, Chain, i).transitions[j]].source] = TRUE;

  for (guint i = 0; i < system->n_states; i++)
    nw_system_builder_add_state (builder, is_shown[i] ? &(NwState){ system->states[i].name }
                                                      : &system->states[i]);

  for (guint i = 0; i < system->n_transitions; i++)
    {
      NwTransition transition = system->transitions[i];

      if (is_shown[transition.target])
        transition.is_bent = transition.is_label_moved = FALSE;
      nw_system_builder_add_transition (builder, &transition);
    }

  if (system->initial != NW_NONE)
    nw_system_builder_set_initial (builder, system->initial);

  return nw_system_builder_build (builder);
}

static guint
find_new_state (const Unfolding *self, guint state)
{
  return nw_system_find_state (self->new->system, self->old->system->states[state].name);
}

static NwPoint *
get_centre (const Unfolding *self, guint state)
{
  return &self->new->states[find_new_state (self, state)].centre;
}

static void
measure_chain (const Unfolding *self, Chain *chain)
{
  for (guint i = 0; i < chain->length; i++)
    {
      const NwTransition *transition = get_transition (self->old, chain->transitions[i]);
      const guint source = find_new_state (self, transition->source);
      const guint target = find_new_state (self, transition->target);
      const NwEdge *edge =
          &self->new->edges[nw_system_layout_find_edge (self->new, source, target)];

      chain->pitch = fmax (chain->pitch, 2 * NW_STATE_RADIUS + self->new->states[source].stretch +
                                             self->new->states[target].stretch +
                                             fmax (LEAST_ARROW_LENGTH,
                                                   nw_box_width (edge->label.box) + LABEL_MARGIN));
    }
}

static double
get_needed_spread (const NwSystemLayout *old, const Chain *chain)
{
  const NwPoint source = old->states[chain->edge->source].centre;

  if (nw_edge_is_loop (chain->edge))
    return 1;

  return chain->length * chain->pitch /
         nw_point_distance (source, old->states[chain->edge->target].centre);
}

/* Rings take the two sides of their state in turn, and grow outwards. A stem keeps a wide one clear
 * of the state's other arrows. */
static NwPoint
get_point_on_ring (const Unfolding *self, const Chain *chain, double share)
{
  const guint n_inner_rings = chain->lane / 2;
  const double angle = chain->edge->bend + 180.0 * (chain->lane % 2);
  const double radius =
      chain->pitch / (2 * sin (G_PI / chain->length)) + n_inner_rings * LANE_PITCH / 2;
  const double stem = chain->length > 3 ? chain->pitch : 0;
  const NwPoint middle = nw_point_advance (*get_centre (self, chain->edge->source),
                                           nw_direction_from_angle (angle), radius + stem);

  return nw_point_advance (middle, nw_direction_from_angle (angle + 180 - 360 * share), radius);
}

/* Chains lie in lanes, on the side to which their arrow bent. */
static NwPoint
get_point_in_lane (const Unfolding *self, const Chain *chain, double share)
{
  const NwPoint from = *get_centre (self, chain->edge->source);
  const NwPoint to = *get_centre (self, chain->edge->target);
  const double bend = chain->edge->bend;
  const double arrow_offset = fabs (bend) * nw_point_distance (from, to) / 2;
  const double offset =
      (bend != 0 ? fmax (arrow_offset, LANE_PITCH / 2) : 0) + chain->lane * LANE_PITCH;

  return nw_point_advance (nw_point_between (from, to, share), nw_normal_between (from, to),
                           (bend < 0 ? -offset : offset) * sqrt (4 * share * (1 - share)));
}

static void
place_chain (const Unfolding *self, const Chain *chain)
{
  for (guint i = 1; i < chain->length; i++)
    {
      const double share = (double) i / chain->length;

      *get_centre (self, get_transition (self->old, chain->transitions[i])->source) =
          nw_edge_is_loop (chain->edge) ? get_point_on_ring (self, chain, share)
                                        : get_point_in_lane (self, chain, share);
    }
}

NwSystem *
nw_system_unfold (const NwSystemLayout *layout, const gboolean *marks)
{
  g_autoptr (GArray) chains = g_array_new (FALSE, FALSE, sizeof (Chain));
  g_autoptr (NwSystem) unfolded = NULL;
  g_autoptr (NwSystemLayout) new = NULL;
  Unfolding unfolding;
  double spread = 1;

  for (guint i = 0; i < layout->n_edges; i++)
    add_chains (chains, layout, &layout->edges[i], marks);
  if (chains->len == 0)
    return nw_system_ref (layout->system);

  unfolded = show_states (layout->system, chains);
  new = nw_system_layout_measure (unfolded);
  unfolding = (Unfolding){ layout, new };
  for (guint i = 0; i < chains->len; i++)
    {
      measure_chain (&unfolding, &g_array_index (chains, Chain, i));
      spread =
          CLAMP (get_needed_spread (layout, &g_array_index (chains, Chain, i)), spread, MAX_SPREAD);
    }

  nw_stretch_places (new, NW_POINT (spread, spread));
  for (guint i = 0; i < chains->len; i++)
    place_chain (&unfolding, &g_array_index (chains, Chain, i));
  nw_place_apart (new, NULL);
  nw_stretch_places (new, NW_POINT (1, 1));

  return nw_system_layout_apply_places (new, unfolded);
}
