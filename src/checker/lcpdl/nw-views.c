#include "checker/lcpdl/nw-views.h"

static gboolean
is_modality (const NwTerms *terms, guint term)
{
  const NwTermKind kind = nw_terms_get_kind (terms, term);

  return kind == NW_TERM_DIAMOND || kind == NW_TERM_LOOP;
}

guint
nw_views_find_question (NwViews *self, guint term)
{
  return nw_interner_add (&self->questions, &term, 1);
}

static void
add_tests (NwViews *self, guint term)
{
  if (nw_terms_get_kind (self->terms, term) == NW_TERM_TEST)
    nw_views_find_question (self, nw_terms_get_argument (self->terms, term, 0));

  for (guint i = 0; i < nw_terms_count_parts (self->terms, term); i++)
    add_tests (self, nw_terms_get_argument (self->terms, term, i));
}

static guint
intern_scratch (NwViews *self)
{
  return nw_interner_add (&self->views, self->scratch, self->views.width);
}

void
nw_views_init (NwViews *self, NwTerms *terms, const guint *roots, guint n_roots)
{
  gsize view_size;

  *self = (NwViews){ .arena = terms->arena, .terms = terms, .n_roots = n_roots };

  nw_interner_init (&self->questions, self->arena, 1);
  for (guint i = 0; i < n_roots; i++)
    nw_views_find_question (self, roots[i]);
  for (guint i = 0; i < n_roots; i++)
    add_tests (self, roots[i]);

  nw_interner_init (&self->views, self->arena, self->questions.count + 1);
  view_size = self->views.width * sizeof (guint);
  self->scratch = memset (nw_arena_resize (self->arena, NULL, view_size), 0, view_size);
  self->scratch[self->questions.count] = NW_NONE;
  intern_scratch (self);
}

/* The arguments of the atoms that are true at an event. */
typedef struct
{
  guint operation;
  guint label;
  guint top;
} Atoms;

static guint
replace_atom (const NwTerms *terms, guint term, gpointer data)
{
  const Atoms *atoms = data;
  const guint argument = nw_terms_get_argument (terms, term, 0);

  switch (nw_terms_get_kind (terms, term))
    {
    case NW_TERM_OPERATION:
      return argument == atoms->operation;
    case NW_TERM_LABEL:
      return argument == atoms->label;
    case NW_TERM_TOP:
      return argument == atoms->top;
    default:
      return term;
    }
}

static guint
view_atoms (NwViews *self, Atoms atoms)
{
  for (guint i = 0; i < self->questions.count; i++)
    self->scratch[i] = nw_terms_replace (
        self->terms, nw_interner_get (&self->questions, i).items[0], replace_atom, &atoms);
  self->scratch[self->questions.count] = atoms.operation;

  return intern_scratch (self);
}

NwGrammar *
nw_views_read_atoms (NwViews *self, const NwGrammar *grammar)
{
  NwBudget *budget = nw_arena_get_budget (self->arena);
  g_autoptr (NwArena) arena = nw_arena_new (budget);
  guint *views = nw_arena_new0 (arena, guint, grammar->n_leaves);
  NwIds view_of_atoms = { 0 };
  NwInterner seen;

  nw_interner_init (&seen, arena, 3);
  for (guint i = 0; i < grammar->n_leaves && nw_budget_spend (budget, 2); i++)
    {
      const NwEvent *event = nw_grammar_get_event (grammar, &grammar->leaves[i]);
      Atoms atoms;
      guint id;

      if (event == NULL)
        continue;

      atoms = (Atoms){
        event->operation,
        nw_terms_find_name (self->terms, event->label),
        nw_terms_find_name (self->terms, nw_grammar_get_top (grammar, &grammar->leaves[i])),
      };
      id = nw_interner_add (&seen, (const guint[]){ atoms.operation, atoms.label, atoms.top }, 3);
      if (id >= view_of_atoms.length)
        nw_vector_append (&view_of_atoms, arena, view_atoms (self, atoms));
      views[i] = view_of_atoms.items[id];
    }

  return nw_budget_is_exhausted (budget) ? NULL : nw_grammar_with_views (grammar, views, budget);
}

/* Finds what the roots still depend on. */
typedef struct
{
  NwViews *views;
  NwIds views_in_use;
  guint8 *is_visited; /* by term */
  guint8 *is_needed;  /* by question */
  guint skipped;      /* a modality to leave out */
  guint smallest;
  guint n_modalities;
} Needs;

static void need_term (Needs *self, guint term);

static void
need_question (Needs *self, guint question)
{
  NwBudget *budget = nw_arena_get_budget (self->views->arena);

  if (self->is_needed[question])
    return;

  self->is_needed[question] = TRUE;
  for (guint i = 0; i < self->views_in_use.length && nw_budget_spend (budget, 1); i++)
    need_term (self, nw_views_get_answer (self->views, self->views_in_use.items[i], question));
}

static void
need_term (Needs *self, guint term)
{
  const NwTerms *terms = self->views->terms;

  if (self->is_visited[term] || term == self->skipped)
    return;
  self->is_visited[term] = TRUE;

  if (is_modality (terms, term) &&
      (self->n_modalities++ == 0 ||
       nw_terms_get_size (terms, term) < nw_terms_get_size (terms, self->smallest)))
    self->smallest = term;

  if (nw_terms_get_kind (terms, term) == NW_TERM_TEST)
    need_question (self,
                   nw_views_find_question (self->views, nw_terms_get_argument (terms, term, 0)));
  else
    for (guint i = 0; i < nw_terms_count_parts (terms, term); i++)
      need_term (self, nw_terms_get_argument (terms, term, i));
}

static gboolean
find_needs (Needs *self, NwArena *arena, guint skipped)
{
  self->is_visited = nw_arena_new0 (arena, guint8, self->views->terms->tuples.count);
  self->is_needed = nw_arena_new0 (arena, guint8, self->views->questions.count);
  self->skipped = skipped;
  self->smallest = NW_NONE;
  self->n_modalities = 0;

  for (guint i = 0; i < self->views->n_roots && nw_budget_spend (nw_arena_get_budget (arena), 1);
       i++)
    need_question (self, i);

  return !nw_budget_is_exhausted (nw_arena_get_budget (arena));
}

typedef struct
{
  guint modality;
  gboolean value;
} Outcome;

static guint
replace_modality (const NwTerms *terms, guint term, gpointer data)
{
  const Outcome *outcome = data;

  if (term != outcome->modality)
    return term;

  return outcome->value ? NW_TERM_TRUE : NW_TERM_FALSE;
}

/* Answers that nothing needs any more are forgotten, so that views can fall together. */
static guint
view_outcome (NwViews *self, guint view, Outcome outcome, const guint8 *is_needed)
{
  for (guint i = 0; i < self->questions.count; i++)
    self->scratch[i] = is_needed[i]
                           ? nw_terms_replace (self->terms, nw_views_get_answer (self, view, i),
                                               replace_modality, &outcome)
                           : NW_TERM_FALSE;
  self->scratch[self->questions.count] = nw_views_get_operation (self, view);

  return intern_scratch (self);
}

gboolean
nw_views_plan (NwViews *self, const NwGrammar *grammar, NwArena *arena, NwDecision *decision)
{
  NwBudget *budget = nw_arena_get_budget (arena);
  guint8 *is_in_use = nw_arena_new0 (arena, guint8, self->views.count);
  Needs needs = { .views = self };

  decision->n_views = self->views.count;
  decision->outcomes = nw_arena_alloc0 (arena, decision->n_views * sizeof (guint[2]));

  for (guint i = 0; i < grammar->n_leaves && nw_budget_spend (budget, i % 8 == 0); i++)
    if (!is_in_use[grammar->leaves[i].view])
      {
        is_in_use[grammar->leaves[i].view] = TRUE;
        nw_vector_append (&needs.views_in_use, arena, grammar->leaves[i].view);
      }

  if (!find_needs (&needs, arena, NW_NONE))
    return FALSE;

  decision->modality = needs.smallest;
  decision->is_last = needs.n_modalities == 1;
  if (decision->modality == NW_NONE || !find_needs (&needs, arena, decision->modality))
    return !nw_budget_is_exhausted (budget);

  for (guint i = 0; i < needs.views_in_use.length && nw_budget_spend (budget, self->views.width);
       i++)
    for (gboolean value = FALSE; value <= TRUE; value++)
      decision->outcomes[needs.views_in_use.items[i]][value] =
          view_outcome (self, needs.views_in_use.items[i], (Outcome){ decision->modality, value },
                        needs.is_needed);

  return !nw_budget_is_exhausted (budget);
}
