#include "checker/program/nw-translation.h"

#include <glib/gi18n.h>

#include "checker/tables/nw-index.h"
#include "syntax/nw-spec.h"

/* An edge of a state, for comparing states. */
typedef struct
{
  guint action;
  guint symbol;
  guint target;
} Arrow;

struct _NwTranslation
{
  NwArena *arena;
  NwBudget *budget;
  NwExploration explored;

  /* The edges of state s are arrows[first_arrows[s]] to before first_arrows[s + 1]. */
  const guint *first_arrows;
  Arrow *arrows;

  guint *twins;       /* for each state, the one that stands for it */
  guint n_states;     /* that have one: a replay numbers more */
  NwIds built;        /* the state for each of the system's */
  const char *blanks; /* a zero byte for each symbol, whose address serves as its name */
};

static guint
get_edge_source (gconstpointer edges, guint edge)
{
  return ((const NwProgramEdge *) edges)[edge].source;
}

static gboolean
index_arrows (NwTranslation *self)
{
  const NwProgramEdge *edges = self->explored.edges.items;
  const guint n_edges = self->explored.edges.length;
  NwIndex by_source;

  self->n_states = self->explored.states.count;
  self->arrows = nw_arena_new0 (self->arena, Arrow, n_edges + 1);
  self->twins = nw_arena_new0 (self->arena, guint, self->n_states);
  if (!nw_index_build (&by_source, self->arena, self->n_states, n_edges, get_edge_source, edges))
    return FALSE;

  self->first_arrows = by_source.starts;
  for (guint i = 0; i < n_edges; i++)
    {
      const NwProgramEdge *edge = &edges[by_source.members[i]];

      self->arrows[i] = (Arrow){ edge->action, edge->symbol, edge->target };
    }

  nw_arena_release (self->arena, by_source.members);
  nw_arena_release (self->arena, g_steal_pointer (&self->explored.edges.items));
  return TRUE;
}

static int
compare_arrows (gconstpointer first, gconstpointer second)
{
  const Arrow *a = first;
  const Arrow *b = second;

  if (a->target != b->target)
    return a->target < b->target ? -1 : 1;
  if (a->action != b->action)
    return a->action < b->action ? -1 : 1;

  return (a->symbol > b->symbol) - (a->symbol < b->symbol);
}

/* Leads the arrows of @state to twins, and sorts them. Gives how many differ, which come first. */
static guint
tidy_arrows (NwTranslation *self, guint state)
{
  Arrow *arrows = self->arrows + self->first_arrows[state];
  const guint count = self->first_arrows[state + 1] - self->first_arrows[state];
  guint n_different = 0;

  nw_budget_spend (self->budget, 4 + 4 * count);
  for (guint i = 0; i < count; i++)
    arrows[i].target = self->twins[arrows[i].target];
  if (count > 1)
    qsort (arrows, count, sizeof (Arrow), compare_arrows);

  for (guint i = 0; i < count; i++)
    if (n_different == 0 || compare_arrows (&arrows[i], &arrows[n_different - 1]) != 0)
      arrows[n_different++] = arrows[i];

  return n_different;
}

/* States with the same arrows are twins. One pass from the last state to the first finds most, such
 * as those that differ in a value which the path ahead happens not to read. */
static void
find_twins (NwTranslation *self)
{
  g_autoptr (NwArena) arena = nw_arena_new (self->budget);
  NwInterner shapes;
  NwIds firsts = { 0 };

  nw_interner_init (&shapes, arena, 0);
  for (guint state = 0; state < self->n_states; state++)
    self->twins[state] = state;

  for (guint state = self->n_states; state-- > 0 && !nw_budget_is_exhausted (self->budget);)
    {
      const guint count = tidy_arrows (self, state);
      guint shape;

      /* Of the states that lead nowhere, the end must stay apart. */
      if (nw_tuple_get_stage (nw_interner_get (&self->explored.states, state)) == NW_STAGE_ENDED)
        continue;

      shape = nw_interner_add (&shapes, &self->arrows[self->first_arrows[state]].action,
                               count * (guint) (sizeof (Arrow) / sizeof (guint)));
      if (shape >= firsts.length)
        nw_vector_append (&firsts, arena, state);
      self->twins[state] = firsts.items[shape];
    }
}

NwTranslation *
nw_translation_new (const NwProgram *program, const GPtrArray *facts, NwBudget *budget)
{
  NwTranslation *self = g_new0 (NwTranslation, 1);

  self->arena = nw_arena_new (budget);
  self->budget = budget;

  nw_budget_begin_phase (budget, "translate", _ ("Translating the program"));
  nw_exploration_init (&self->explored, program, facts, self->arena);
  if (!nw_budget_is_exhausted (budget) && index_arrows (self))
    find_twins (self);

  return self;
}

void
nw_translation_free (NwTranslation *self)
{
  nw_exploration_clear (&self->explored);
  nw_arena_free (self->arena);
  g_free (self);
}

typedef struct
{
  NwTranslation *translation;
  NwSystemBuilder *builder;
  guint *numbers;       /* for each state, 1 + its index in the system, or 0 */
  const char **symbols; /* their names, once they are used */
  GHashTable *uses;     /* name → how often it was given; NULL if nothing is named */
  guint n_names;
  NwControl *control;
} Building;

static const char *
make_name (Building *self, NwTuple tuple)
{
  const NwExploration *explored = &self->translation->explored;
  const char *stem = nw_control_get_name (nw_exploration_unpack (explored, tuple, self->control),
                                          explored->stepper.program);
  const guint count = GPOINTER_TO_UINT (g_hash_table_lookup (self->uses, stem)) + 1;
  g_autofree char *name = g_strdup_printf ("%s'%u", stem, count);

  if (++self->n_names == NW_MAX_NAMES)
    nw_budget_fail (self->translation->budget, NW_CHECK_ERROR_TOO_LARGE,
                    _ ("the system has more states and symbols than a document can name"));

  g_hash_table_insert (self->uses, (gpointer) stem, GUINT_TO_POINTER (count));
  return count == 1 ? stem : g_intern_string (name);
}

static guint
build_state (Building *self, guint state)
{
  NwTranslation *translation = self->translation;
  const NwTuple tuple = nw_interner_get (&translation->explored.states, state);

  if (self->numbers[state] == 0)
    {
      const guint index =
          self->uses != NULL
              ? nw_system_builder_ensure_state (self->builder, make_name (self, tuple))
              : nw_system_builder_append_state (self->builder, "");

      if (nw_tuple_get_stage (tuple) == NW_STAGE_ENDED)
        nw_system_builder_set_final (self->builder, index);
      nw_vector_append (&translation->built, translation->arena, state);
      self->numbers[state] = index + 1;
    }

  return self->numbers[state] - 1;
}

static void
build_transition (Building *self, guint source, const Arrow *arrow)
{
  const NwExploration *explored = &self->translation->explored;
  NwTransition transition = { source, build_state (self, arrow->target),
                              g_array_index (explored->events, NwEvent, arrow->action) };

  if (arrow->symbol != NW_NONE)
    {
      const char **name = &self->symbols[arrow->symbol];

      if (*name == NULL)
        *name = self->uses != NULL
                    ? make_name (self, nw_interner_get (&explored->symbols, arrow->symbol))
                    : self->translation->blanks + arrow->symbol;
      *(transition.event.operation == NW_OP_PUSH1 ? &transition.event.symbol
                                                  : &transition.event.guard) = *name;
    }

  nw_system_builder_add_transition (self->builder, &transition);
}

NwSystem *
nw_translation_build_system (NwTranslation *self, gboolean with_names)
{
  const NwProgram *program = self->explored.stepper.program;
  g_autoptr (NwSystemBuilder) builder = nw_system_builder_new ();
  g_autoptr (GHashTable) uses = with_names ? g_hash_table_new (NULL, NULL) : NULL;
  g_autofree NwControl *control = nw_control_new (program);
  Building building = {
    self,
    builder,
    nw_arena_new0 (self->arena, guint, self->n_states + 1),
    nw_arena_new0 (self->arena, const char *, self->explored.symbols.count + 1),
    uses,
    .control = control,
  };

  self->blanks = nw_arena_new0 (self->arena, char, self->explored.symbols.count + 1);
  if (nw_budget_is_exhausted (self->budget))
    return NULL;

  nw_system_builder_set_source (builder, program->source);
  nw_system_builder_set_initial (builder, build_state (&building, self->twins[0]));
  for (guint source = 0; source < self->built.length; source++)
    {
      const guint state = self->built.items[source];
      const guint count = tidy_arrows (self, state);

      /* The builder and the system each have a copy. */
      if (!nw_budget_claim (self->budget, 2 * (sizeof (NwState) + count * sizeof (NwTransition))))
        return NULL;

      for (guint i = 0; i < count && !nw_budget_is_exhausted (self->budget); i++)
        build_transition (&building, source, &self->arrows[self->first_arrows[state] + i]);
    }

  return nw_budget_is_exhausted (self->budget) ? NULL : nw_system_builder_build (builder);
}

static gboolean
does (NwTranslation *self, const NwProgramMove *move, const NwTransition *wanted)
{
  NwProgramEdge edge;

  if (move->label != wanted->event.label || move->operation != wanted->event.operation)
    return FALSE;

  edge = nw_exploration_number (&self->explored, move);
  return edge.target < self->n_states &&
         self->twins[edge.target] == self->built.items[wanted->target] &&
         g_array_index (self->explored.events, NwEvent, edge.action).moment ==
             wanted->event.moment &&
         (move->pushed == NULL || edge.symbol == (guint) (wanted->event.symbol - self->blanks));
}

static gboolean
imitate (NwTranslation *self, NwExecution *execution, const NwTransition *wanted)
{
  g_autoptr (GPtrArray) stops = nw_execution_find_stops (execution, self->budget);

  for (guint i = 0; i < stops->len; i++)
    {
      const NwControl *stop = g_ptr_array_index (stops, i);
      const guint64 n_choices = nw_stepper_count_choices (&self->explored.stepper, stop);

      for (guint64 choice = 0; choice < n_choices && nw_budget_spend (self->budget, 4); choice++)
        {
          const NwProgramMove move = nw_execution_try (execution, stop, choice);

          if (does (self, &move, wanted))
            {
              nw_execution_commit (execution, &move);
              return TRUE;
            }
        }
    }

  return FALSE;
}

NwExecution *
nw_translation_replay (NwTranslation *self, const NwSystem *system, const guint *transitions,
                       guint length)
{
  const NwStepper *stepper = &self->explored.stepper;
  g_autoptr (NwExecution) execution = nw_execution_new (stepper->program, stepper->live);
  const gsize event_size = 3 * (sizeof (NwTransition) + sizeof (NwMoment) +
                                stepper->program->max_slots * sizeof (gint64));

  nw_budget_begin_phase (self->budget, "execute", _ ("Running the program along the witness"));
  for (guint i = 0; i < length && nw_budget_claim (self->budget, event_size) &&
                    !nw_budget_is_exhausted (self->budget);
       i++)
    if (!imitate (self, execution, &system->transitions[transitions[i]]))
      nw_budget_fail (self->budget, NW_CHECK_ERROR_INTERNAL,
                      _ ("internal error: the program cannot make the run that was found"));

  return nw_budget_is_exhausted (self->budget) ? NULL : g_steal_pointer (&execution);
}

GArray *
nw_translation_list_unreached (const NwTranslation *self)
{
  return nw_program_list_unreached (self->explored.stepper.program,
                                    self->explored.stepper.is_reached);
}

const NwExploration *
nw_translation_get_exploration (const NwTranslation *self)
{
  return &self->explored;
}
