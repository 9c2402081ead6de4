/* The textbook labelling algorithm, run on all the words of a grammar at once. */

#include "checker/lcpdl/nw-lcpdl-filter.h"

#include "checker/grammar/nw-grammar-draft.h"
#include "checker/grammar/nw-merge.h"
#include "checker/lcpdl/nw-label.h"
#include "checker/lcpdl/nw-tally.h"
#include "checker/lcpdl/nw-watch.h"

typedef struct
{
  NwBudget *budget;
  NwReach reach;
  NwScope scope;
  NwViews views;
  guint sentence; /* not used for a claim about every position */
} Filter;

static guint
collect_root (const NwTerms *terms, guint term, gpointer data)
{
  nw_vector_append ((NwIds *) data, terms->arena, nw_terms_get_argument (terms, term, 0));
  return term;
}

static void
read_claim (Filter *self, NwTerms *terms, const NwClaim *claim)
{
  guint term = nw_terms_add_formula (terms, claim->formula);
  NwIds roots = { 0 };

  if (!claim->value)
    term = nw_terms_negate (terms, term);

  self->sentence =
      claim->reach == NW_REACH_WORD ? term : nw_terms_add (terms, NW_TERM_SOMEWHERE, term);

  if (claim->reach == NW_REACH_WORD)
    nw_terms_replace (terms, term, collect_root, &roots);
  else
    nw_vector_append (&roots, terms->arena, term);

  nw_views_init (&self->views, terms, roots.items, nw_ids_sort_unique (roots.items, roots.length));
}

/* Under `A`, an event at which the root is false cannot occur. */
static NwGrammar *
drop_false_events (const Filter *self, const NwGrammar *grammar)
{
  g_autoptr (NwArena) arena = nw_arena_new (self->budget);
  g_autoptr (NwGrammar) marked = NULL;
  guint *views = nw_arena_new0 (arena, guint, grammar->n_leaves);

  if (views == NULL)
    return NULL;

  for (guint i = 0; i < grammar->n_leaves; i++)
    {
      const guint view = grammar->leaves[i].view;
      const gboolean is_false = nw_views_get_answer (&self->views, view, 0) == NW_TERM_FALSE;

      views[i] = is_false && view != NW_END_VIEW ? NW_NONE : view;
    }

  marked = nw_grammar_with_views (grammar, views, self->budget);
  return marked != NULL ? nw_grammar_drop_viewless_leaves (marked, self->budget) : NULL;
}

/* One round. Sets @is_done if the result is the filter's. */
static NwGrammar *
decide_next (Filter *self, const NwGrammar *grammar, gboolean *is_done)
{
  g_autoptr (NwArena) arena = nw_arena_new (self->budget);
  const gboolean is_everywhere = self->reach == NW_REACH_EVERYWHERE;
  NwViews *views = &self->views;
  NwDecision decision;

  *is_done = TRUE;
  if (!nw_views_plan (views, grammar, arena, &decision))
    return NULL;

  if (decision.modality == NW_NONE)
    return is_everywhere
               ? nw_grammar_ref (grammar)
               : nw_tally_sentence (grammar, views, self->sentence, self->scope, self->budget);
  if (decision.is_last && self->reach == NW_REACH_SOMEWHERE)
    return nw_watch_somewhere (grammar, views, &decision, self->scope, self->budget);
  if (decision.is_last && is_everywhere && nw_watch_can_forbid (views, &decision))
    return nw_watch_everywhere (grammar, views, &decision, self->scope, self->budget);

  *is_done = FALSE;
  return nw_label_modality (grammar, views, &decision, self->scope.max_length, self->budget);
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
  current = nw_views_read_atoms (&self.views, grammar);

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
