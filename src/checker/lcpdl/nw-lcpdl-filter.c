/* The textbook labelling algorithm, run on all the words of a grammar at once. */

#include "checker/lcpdl/nw-lcpdl-filter.h"

#include "checker/grammar/nw-grammar-draft.h"
#include "checker/grammar/nw-merge.h"
#include "checker/lcpdl/nw-label.h"
#include "checker/lcpdl/nw-sentence-filter.h"
#include "checker/lcpdl/nw-watch.h"

typedef struct
{
  NwBudget *budget;
  NwReach reach;
  NwScope scope;
  NwValuations valuations;
  guint sentence; /* not used for a claim about every position */
} Filter;

static guint
collect_body (const NwTerms *terms, guint term, gpointer data)
{
  nw_vector_append ((NwIds *) data, terms->arena, nw_terms_get_argument (terms, term, 0));
  return term;
}

static void
read_claim (Filter *self, NwTerms *terms, const NwClaim *claim)
{
  guint term = nw_terms_add_formula (terms, claim->formula);
  NwIds bodies = { 0 };

  if (!claim->value)
    term = nw_terms_negate (terms, term);

  self->sentence =
      claim->reach == NW_REACH_WORD ? term : nw_terms_add (terms, NW_TERM_SOMEWHERE, term);

  if (claim->reach == NW_REACH_WORD)
    nw_terms_replace (terms, term, collect_body, &bodies);
  else
    nw_vector_append (&bodies, terms->arena, term);

  nw_valuations_init (&self->valuations, terms, bodies.items,
                      nw_ids_sort_unique (bodies.items, bodies.length));
}

/* Under `A`, an event at which the body is false cannot occur. */
static NwGrammar *
drop_false_events (const Filter *self, const NwGrammar *grammar)
{
  g_autoptr (NwArena) arena = nw_arena_new (self->budget);
  g_autoptr (NwGrammar) marked = NULL;
  guint *valuations = nw_arena_new0 (arena, guint, grammar->n_leaves);

  if (valuations == NULL)
    return NULL;

  for (guint i = 0; i < grammar->n_leaves; i++)
    {
      const guint valuation = grammar->leaves[i].valuation;
      const gboolean is_false =
          nw_valuations_get_body (&self->valuations, valuation) == NW_TERM_FALSE;

      valuations[i] = is_false && valuation != NW_END_VALUATION ? NW_EXCLUDED : valuation;
    }

  marked = nw_grammar_with_valuations (grammar, valuations, self->budget);
  return marked != NULL ? nw_grammar_drop_excluded_leaves (marked, self->budget) : NULL;
}

/* One round. Sets @is_done if the result is the filter's. */
static NwGrammar *
decide_next (Filter *self, const NwGrammar *grammar, gboolean *is_done)
{
  g_autoptr (NwArena) arena = nw_arena_new (self->budget);
  const gboolean is_everywhere = self->reach == NW_REACH_EVERYWHERE;
  NwValuations *valuations = &self->valuations;
  NwDecision decision;

  *is_done = TRUE;
  if (!nw_valuations_plan (valuations, grammar, arena, &decision))
    return NULL;

  if (decision.modality == NW_NONE)
    return is_everywhere ? nw_grammar_ref (grammar)
                         : nw_sentence_filter (grammar, valuations, self->sentence, self->scope,
                                               self->budget);
  if (decision.is_last && self->reach == NW_REACH_SOMEWHERE)
    return nw_watch_somewhere (grammar, valuations, &decision, self->scope, self->budget);
  if (decision.is_last && is_everywhere && nw_watch_can_forbid (valuations, &decision))
    return nw_watch_everywhere (grammar, valuations, &decision, self->scope, self->budget);

  *is_done = FALSE;
  return nw_label_modality (grammar, valuations, &decision, self->scope.max_length, self->budget);
}

NwGrammar *
nw_lcpdl_filter (const NwGrammar *grammar, const NwClaim *claim, NwScope scope, NwBudget *budget)
{
  g_autoptr (NwArena) arena = nw_arena_new (budget);
  g_autoptr (NwTerms) terms = nw_terms_new (arena);
  Filter self = { .budget = budget, .reach = claim->reach, .scope = scope };
  guint merged_size = grammar->n_rules;
  gboolean is_done = FALSE;
  NwGrammar *current;

  read_claim (&self, terms, claim);
  current = nw_valuations_read_atoms (&self.valuations, grammar);

  while (current != NULL && !is_done)
    {
      if (self.reach == NW_REACH_EVERYWHERE)
        nw_grammar_replace (&current, drop_false_events (&self, current));
      if (current != NULL)
        nw_grammar_replace (&current, nw_grammar_merge_if_grown (current, &merged_size, budget));
      if (current != NULL)
        nw_grammar_replace (&current, decide_next (&self, current, &is_done));
    }

  return current;
}
