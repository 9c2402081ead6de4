#include "checker/lcpdl/nw-valuations.h"

static gboolean
is_modality (const NwTerms *terms, guint term)
{
  const NwTermKind kind = nw_terms_get_kind (terms, term);

  return kind == NW_TERM_DIAMOND || kind == NW_TERM_LOOP;
}

guint
nw_valuations_find_subformula (NwValuations *self, guint term)
{
  return nw_interner_add (&self->subformulas, &term, 1);
}

static void
add_tests (NwValuations *self, guint term)
{
  if (nw_terms_get_kind (self->terms, term) == NW_TERM_TEST)
    nw_valuations_find_subformula (self, nw_terms_get_argument (self->terms, term, 0));

  for (guint i = 0; i < nw_terms_count_parts (self->terms, term); i++)
    add_tests (self, nw_terms_get_argument (self->terms, term, i));
}

static guint
intern_scratch (NwValuations *self)
{
  return nw_interner_add (&self->valuations, self->scratch, self->valuations.width);
}

void
nw_valuations_init (NwValuations *self, NwTerms *terms, const guint *bodies, guint n_bodies)
{
  gsize valuation_size;

  *self = (NwValuations){ .arena = terms->arena, .terms = terms, .n_bodies = n_bodies };

  nw_interner_init (&self->subformulas, self->arena, 1);
  for (guint i = 0; i < n_bodies; i++)
    nw_valuations_find_subformula (self, bodies[i]);
  g_assert (self->subformulas.count == n_bodies);
  for (guint i = 0; i < n_bodies; i++)
    add_tests (self, bodies[i]);

  nw_interner_init (&self->valuations, self->arena, self->subformulas.count + 1);
  valuation_size = self->valuations.width * sizeof (guint);
  self->scratch = memset (nw_arena_resize (self->arena, NULL, valuation_size), 0, valuation_size);
  self->scratch[self->subformulas.count] = NW_NONE;
  intern_scratch (self);
}

/* The arguments of the atoms that are true at an event. */
typedef struct
{
  guint operation;
  guint label;
  guint top;
  guint moment; /* the same for events with the same moment */
} Atoms;

typedef struct
{
  Atoms atoms;
  const NwEvent *event;
} Reading;

static guint
replace_atom (const NwTerms *terms, guint term, gpointer data)
{
  const Reading *reading = data;
  const Atoms *atoms = &reading->atoms;
  const guint argument = nw_terms_get_argument (terms, term, 0);

  switch (nw_terms_get_kind (terms, term))
    {
    case NW_TERM_OPERATION:
      return nw_term_from_truth (argument == atoms->operation);
    case NW_TERM_LABEL:
      return nw_term_from_truth (argument == atoms->label);
    case NW_TERM_TOP:
      return nw_term_from_truth (argument == atoms->top);
    case NW_TERM_FACT:
      return nw_term_from_truth (nw_formula_atom_holds (
          g_hash_table_lookup (terms->facts, GUINT_TO_POINTER (argument)), reading->event, NULL));
    default:
      return term;
    }
}

static guint
valuate_atoms (NwValuations *self, Reading reading)
{
  for (guint i = 0; i < self->subformulas.count; i++)
    self->scratch[i] = nw_terms_replace (
        self->terms, nw_interner_get_key (&self->subformulas, guint, i), replace_atom, &reading);
  self->scratch[self->subformulas.count] = reading.atoms.operation;

  return intern_scratch (self);
}

NwGrammar *
nw_valuations_read_atoms (NwValuations *self, const NwGrammar *grammar)
{
  NwBudget *budget = nw_arena_get_budget (self->arena);
  g_autoptr (NwArena) arena = nw_arena_new (budget);
  guint *valuations = nw_arena_new0 (arena, guint, grammar->n_leaves);
  NwIds valuation_of_atoms = { 0 };
  NwInterner moments;
  NwInterner seen;

  nw_interner_init (&moments, arena, NW_KEY_WIDTH (const NwMoment *));
  nw_interner_init (&seen, arena, NW_KEY_WIDTH (Atoms));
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
        event->moment != NULL ? nw_interner_add_key (&moments, event->moment) : NW_NONE,
      };
      id = nw_interner_add_key (&seen, atoms);
      if (id >= valuation_of_atoms.length)
        nw_vector_append (&valuation_of_atoms, arena,
                          valuate_atoms (self, (Reading){ atoms, event }));
      valuations[i] = valuation_of_atoms.items[id];
    }

  return nw_budget_is_exhausted (budget) ? NULL
                                         : nw_grammar_with_valuations (grammar, valuations, budget);
}

/* Finds what the bodies still depend on. */
typedef struct
{
  NwValuations *valuations;
  NwIds valuations_in_use;
  guint8 *is_visited; /* by term */
  guint8 *is_needed;  /* by subformula */
  guint skipped;      /* a modality to leave out */
  guint smallest;
  guint n_modalities;
} Needs;

static void need_term (Needs *self, guint term);

static void
need_subformula (Needs *self, guint subformula)
{
  NwBudget *budget = nw_arena_get_budget (self->valuations->arena);

  if (self->is_needed[subformula])
    return;

  self->is_needed[subformula] = TRUE;
  for (guint i = 0; i < self->valuations_in_use.length && nw_budget_spend (budget, 1); i++)
    need_term (self, nw_valuations_get_residual (self->valuations, self->valuations_in_use.items[i],
                                                 subformula));
}

static void
need_term (Needs *self, guint term)
{
  const NwTerms *terms = self->valuations->terms;

  if (self->is_visited[term] || term == self->skipped)
    return;
  self->is_visited[term] = TRUE;

  if (is_modality (terms, term) &&
      (self->n_modalities++ == 0 ||
       nw_terms_get_size (terms, term) < nw_terms_get_size (terms, self->smallest)))
    self->smallest = term;

  if (nw_terms_get_kind (terms, term) == NW_TERM_TEST)
    need_subformula (self, nw_valuations_find_subformula (self->valuations,
                                                          nw_terms_get_argument (terms, term, 0)));
  else
    for (guint i = 0; i < nw_terms_count_parts (terms, term); i++)
      need_term (self, nw_terms_get_argument (terms, term, i));
}

static gboolean
find_needs (Needs *self, NwArena *arena, guint skipped)
{
  self->is_visited = nw_arena_new0 (arena, guint8, self->valuations->terms->tuples.count);
  self->is_needed = nw_arena_new0 (arena, guint8, self->valuations->subformulas.count);
  self->skipped = skipped;
  self->smallest = NW_NONE;
  self->n_modalities = 0;

  for (guint i = 0;
       i < self->valuations->n_bodies && nw_budget_spend (nw_arena_get_budget (arena), 1); i++)
    need_subformula (self, i);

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

  return nw_term_from_truth (outcome->value);
}

/* Residuals that nothing needs any more are forgotten, so that valuations can fall together. */
static guint
valuate_outcome (NwValuations *self, guint valuation, Outcome outcome, const guint8 *is_needed)
{
  for (guint i = 0; i < self->subformulas.count; i++)
    self->scratch[i] =
        is_needed[i]
            ? nw_terms_replace (self->terms, nw_valuations_get_residual (self, valuation, i),
                                replace_modality, &outcome)
            : NW_TERM_FALSE;
  self->scratch[self->subformulas.count] = nw_valuations_get_operation (self, valuation);

  return intern_scratch (self);
}

gboolean
nw_valuations_plan (NwValuations *self, const NwGrammar *grammar, NwArena *arena,
                    NwDecision *decision)
{
  NwBudget *budget = nw_arena_get_budget (arena);
  guint8 *is_in_use = nw_arena_new0 (arena, guint8, self->valuations.count);
  Needs needs = { .valuations = self };

  decision->n_valuations = self->valuations.count;
  decision->outcomes = nw_arena_alloc0 (arena, decision->n_valuations * sizeof (guint[2]));

  for (guint i = 0; i < grammar->n_leaves && nw_budget_spend (budget, i % 8 == 0); i++)
    if (!is_in_use[grammar->leaves[i].valuation])
      {
        is_in_use[grammar->leaves[i].valuation] = TRUE;
        nw_vector_append (&needs.valuations_in_use, arena, grammar->leaves[i].valuation);
      }

  if (!find_needs (&needs, arena, NW_NONE))
    return FALSE;

  decision->modality = needs.smallest;
  decision->is_last = needs.n_modalities == 1;
  if (decision->modality == NW_NONE || !find_needs (&needs, arena, decision->modality))
    return !nw_budget_is_exhausted (budget);

  for (guint i = 0;
       i < needs.valuations_in_use.length && nw_budget_spend (budget, self->valuations.width); i++)
    for (gboolean value = FALSE; value <= TRUE; value++)
      decision->outcomes[needs.valuations_in_use.items[i]][value] =
          valuate_outcome (self, needs.valuations_in_use.items[i],
                           (Outcome){ decision->modality, value }, needs.is_needed);

  return !nw_budget_is_exhausted (budget);
}
