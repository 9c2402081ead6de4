#include "checker/nw-race.h"

#include <glib/gi18n.h>

#include "checker/grammar/nw-grammar-cache.h"
#include "checker/grammar/nw-product.h"
#include "checker/grammar/nw-run-grammar.h"
#include "checker/nw-enumerator.h"
#include "checker/nw-search.h"

/* The rivals get a turn whenever the complete procedure has doubled its work. Each then gets this
 * fraction of it, which comes to at most a quarter in all. */
#define FIRST_TURN 50000
#define SHARE 16

/* A proof that can answer either way gets twice the complete procedure's work, and any other this
 * fraction. */
#define PROOF_SHARE 4

typedef struct
{
  const NwQuery *query;
  const NwSystem *system;
  NwBudget *budget;

  NwEnumerator *enumerator;
  NwProof *proof;
  guint64 earlier_steps; /* of the check, before this race */
  guint64 cut_length;    /* the next length to cut the grammar to */
  NwFoundRun found;
} Rivals;

/* The complete procedure on words up to a length, for growing lengths. */
static void
search_cut_grammars (Rivals *self)
{
  g_autoptr (NwGrammar) grammar = NULL;
  guint grammar_bound = NW_NONE;

  self->cut_length = MAX (self->cut_length, nw_enumerator_get_length (self->enumerator) + 1);

  while (self->cut_length < NW_MAX_WITNESS_LENGTH)
    {
      const guint bound = (guint) MIN (self->query->bound, nw_bound_for_length (self->cut_length));
      g_auto (NwFoundRun) run = { 0 };
      gboolean has_runs;

      if (bound != grammar_bound)
        {
          g_clear_pointer (&grammar, nw_grammar_unref);
          grammar = nw_run_grammar_build (self->system, bound, NW_RUNS_ACCEPTING, self->budget);
          grammar_bound = bound;
        }

      if (grammar != NULL)
        run = nw_search_witness (grammar, self->query, self->cut_length, self->budget, &has_runs);
      if (nw_budget_is_exhausted (self->budget))
        return;

      if (run.length > 0 && run.length <= self->cut_length)
        {
          self->found = (NwFoundRun){ run.length, g_steal_pointer (&run.transitions) };
          return;
        }

      self->cut_length += 1 + self->cut_length / 4;
    }
}

static gboolean
take_turn (guint64 steps_so_far, gpointer data)
{
  Rivals *self = data;

  self->found = nw_enumerator_continue (self->enumerator, steps_so_far / SHARE);

  if (self->found.length == 0)
    {
      nw_budget_begin_attempt (self->budget, steps_so_far / SHARE);
      search_cut_grammars (self);
      nw_budget_end_attempt (self->budget);
    }

  if (self->found.length > 0 || self->proof == NULL)
    return self->found.length > 0;

  nw_proof_advance (self->proof,
                    self->proof->gives_witness ? (self->earlier_steps + steps_so_far) * 2
                                               : steps_so_far / PROOF_SHARE,
                    self->budget);
  return nw_proof_decides (self->proof);
}

NwFoundRun
nw_race_for_witness (const NwQuery *query, const NwSystem *system, NwProof *proof,
                     NwGrammarCache *cache, NwBudget *budget, gboolean *has_runs)
{
  g_autoptr (NwEnumerator) enumerator = nw_enumerator_new (query, system, budget);
  g_autoptr (NwGrammar) grammar = NULL;
  Rivals rivals = { query, system, budget, enumerator, proof, nw_budget_get_steps (budget) };
  NwFoundRun run = { 0 };
  gsize bytes;

  nw_budget_begin_race (budget, &(NwRival){ take_turn, &rivals, FIRST_TURN, "short",
                                            _ ("Looking for a short witness") });

  grammar = nw_grammar_cache_get (cache, system, query->bound, budget, &bytes);
  if (grammar != NULL)
    run = nw_search_witness (grammar, query, NW_ANY_LENGTH, budget, has_runs);
  nw_budget_release (budget, bytes);

  if (!nw_budget_end_race (budget))
    {
      nw_found_run_clear (&rivals.found);
      return run;
    }

  nw_found_run_clear (&run);
  return rivals.found;
}
