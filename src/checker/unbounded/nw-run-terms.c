#include "checker/unbounded/nw-run-terms.h"

static gboolean
is_join (NwRunTerm term)
{
  return term < NW_RUN_TERM_LEAF;
}

static gboolean
is_hole (NwRunTerm term)
{
  return term >= NW_RUN_TERM_HOLE && term != NW_EMPTY_RUN;
}

/* The transition or the hole that a leaf stands for. */
static guint
get_leaf_number (NwRunTerm term)
{
  return term & ~NW_RUN_TERM_HOLE;
}

void
nw_run_terms_init (NwRunTerms *self, NwArena *arena)
{
  *self = (NwRunTerms){ .arena = arena };
  nw_interner_init (&self->filled, arena, 2);
}

NwRunTerm
nw_run_terms_join (NwRunTerms *self, NwRunJoin join)
{
  if (join.second == NW_EMPTY_RUN)
    return join.first;

  nw_vector_append (&self->joins, self->arena, join);
  return self->joins.length - 1;
}

gboolean
nw_run_terms_fill (NwRunTerms *self, guint site, guint hole, NwRunJoin filling)
{
  NwRunTerm term;

  if (nw_interner_add_pair (&self->filled, site, hole) < self->fillings.length)
    return FALSE;

  term = nw_run_terms_join (self, filling);
  nw_vector_append (&self->fillings, self->arena, term);
  return TRUE;
}

static NwRunTerm
get_filling (NwRunTerms *self, guint site, guint hole)
{
  const guint index = nw_interner_add_pair (&self->filled, site, hole);

  g_assert (index < self->fillings.length);
  return self->fillings.items[index];
}

/* Measuring. A term's size is its own events, and how often it uses each open hole. */

typedef struct
{
  guint64 count;
  guint hole;
} Use;

typedef struct
{
  guint64 events;
  guint first_use;
  guint n_uses;
  gboolean is_known;
} Size;

typedef struct
{
  NwRunTerms *terms;
  NwArena *arena;
  Size *sizes; /* of each join */
  NW_VECTOR (Use) uses;
  NwIds pending; /* joins, each above those that wait for it */
} Measurer;

static guint64
saturating_multiply (guint64 a, guint64 b)
{
  guint64 product;

  return g_uint64_checked_mul (&product, a, b) ? product : G_MAXUINT64;
}

/* Whether the size of @term is known. If not, it will be measured next. */
static gboolean
require (Measurer *self, NwRunTerm term)
{
  if (!is_join (term) || self->sizes[term].is_known)
    return TRUE;

  nw_vector_append (&self->pending, self->arena, term);
  return FALSE;
}

static guint64
count_events (const Measurer *self, NwRunTerm term)
{
  if (is_join (term))
    return self->sizes[term].events;

  return term < NW_RUN_TERM_HOLE ? 1 : 0;
}

static guint
count_uses (const Measurer *self, NwRunTerm term)
{
  if (is_join (term))
    return self->sizes[term].n_uses;

  return is_hole (term) ? 1 : 0;
}

static Use
get_use (const Measurer *self, NwRunTerm term, guint index)
{
  if (is_join (term))
    return self->uses.items[self->sizes[term].first_use + index];

  return (Use){ 1, get_leaf_number (term) };
}

static gboolean
require_parts (Measurer *self, NwRunJoin join)
{
  gboolean is_ready = require (self, join.first);

  if (!require (self, join.second))
    return FALSE;

  for (guint i = 0; join.site != NW_NONE && i < count_uses (self, join.second); i++)
    if (!require (self, get_filling (self->terms, join.site, get_use (self, join.second, i).hole)))
      is_ready = FALSE;

  return is_ready;
}

/* Adds @times copies of @term to @size, whose uses are the last ones. */
static void
add_part (Measurer *self, Size *size, NwRunTerm term, guint64 times)
{
  size->events =
      nw_saturating_add (size->events, saturating_multiply (count_events (self, term), times));

  nw_budget_spend (nw_arena_get_budget (self->arena), 1 + count_uses (self, term));
  for (guint i = 0; i < count_uses (self, term); i++)
    {
      Use use = get_use (self, term, i);

      use.count = saturating_multiply (use.count, times);
      nw_vector_append (&self->uses, self->arena, use);
    }
}

static int
compare_uses (const void *first, const void *second)
{
  const Use *a = first;
  const Use *b = second;

  return (a->hole > b->hole) - (a->hole < b->hole);
}

/* Leaves one use of each hole. */
static void
merge_uses (Measurer *self, Size *size)
{
  const guint count = self->uses.length - size->first_use;
  Use *uses;

  if (count == 0)
    return;

  uses = self->uses.items + size->first_use;
  qsort (uses, count, sizeof (Use), compare_uses);
  size->n_uses = 1;
  for (guint i = 1; i < count; i++)
    {
      Use *last = &uses[size->n_uses - 1];

      if (uses[i].hole == last->hole)
        last->count = nw_saturating_add (last->count, uses[i].count);
      else
        uses[size->n_uses++] = uses[i];
    }

  self->uses.length = size->first_use + size->n_uses;
}

static Size
measure_join (Measurer *self, NwRunJoin join)
{
  Size size = { .first_use = self->uses.length, .is_known = TRUE };

  add_part (self, &size, join.first, 1);
  if (join.site == NW_NONE)
    add_part (self, &size, join.second, 1);
  else
    {
      size.events = nw_saturating_add (size.events, count_events (self, join.second));
      for (guint i = 0; i < count_uses (self, join.second); i++)
        {
          const Use use = get_use (self, join.second, i);

          add_part (self, &size, get_filling (self->terms, join.site, use.hole), use.count);
        }
    }

  merge_uses (self, &size);
  return size;
}

guint64
nw_run_terms_measure (NwRunTerms *self, NwRunTerm term)
{
  NwBudget *budget = nw_arena_get_budget (self->arena);
  g_autoptr (NwArena) arena = nw_arena_new (budget);
  Measurer measurer = { self, arena, nw_arena_new0 (arena, Size, self->joins.length + 1) };

  if (measurer.sizes == NULL)
    return 0;

  nw_vector_reserve (&measurer.uses, arena, 1);
  require (&measurer, term);
  while (measurer.pending.length > 0 && nw_budget_spend (budget, 1))
    {
      const NwRunTerm next = measurer.pending.items[measurer.pending.length - 1];

      if (measurer.sizes[next].is_known)
        measurer.pending.length--;
      else if (require_parts (&measurer, self->joins.items[next]))
        measurer.sizes[next] = measure_join (&measurer, self->joins.items[next]);
    }

  return count_events (&measurer, term);
}

/* Unfolding. */

typedef struct
{
  guint site;
  guint outer; /* the scope around it, or NW_NONE */
} Scope;

typedef struct
{
  NwRunTerm term;
  guint scope;
} Task;

GArray *
nw_run_terms_unfold (NwRunTerms *self, NwRunTerm term)
{
  NwBudget *budget = nw_arena_get_budget (self->arena);
  g_autoptr (NwArena) arena = nw_arena_new (budget);
  GArray *transitions = g_array_new (FALSE, FALSE, sizeof (guint));
  NW_VECTOR (Scope) scopes = { 0 };
  NW_VECTOR (Task) tasks = { 0 };

  nw_vector_append (&scopes, arena, (Scope){ NW_NONE, NW_NONE });
  nw_vector_append (&tasks, arena, (Task){ term, 0 });
  while (tasks.length > 0 && nw_budget_spend (budget, 1))
    {
      const Task task = tasks.items[--tasks.length];

      if (is_join (task.term))
        {
          const NwRunJoin join = self->joins.items[task.term];
          const guint inner = join.site == NW_NONE ? task.scope : scopes.length;

          if (join.site != NW_NONE)
            nw_vector_append (&scopes, arena, (Scope){ join.site, task.scope });
          nw_vector_append (&tasks, arena, (Task){ join.second, inner });
          nw_vector_append (&tasks, arena, (Task){ join.first, task.scope });
        }
      else if (is_hole (task.term))
        {
          const Scope scope = scopes.items[task.scope];
          const NwRunTerm filling = get_filling (self, scope.site, get_leaf_number (task.term));

          nw_vector_append (&tasks, arena, (Task){ filling, scope.outer });
        }
      else if (task.term != NW_EMPTY_RUN)
        {
          const guint transition = get_leaf_number (task.term);

          g_array_append_val (transitions, transition);
        }
    }

  return transitions;
}
