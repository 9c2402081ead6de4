#include "checker/nw-turns.h"

#include <glib/gi18n.h>

#include "checker/grammar/nw-run-grammar.h"
#include "checker/nw-coverage.h"
#include "checker/nw-enumerator.h"
#include "checker/nw-race.h"
#include "checker/nw-search.h"
#include "logic/nw-runs.h"

/* The steps of a glance at the shortest runs: a small part of what any other search takes. */
#define GLANCE_A_TRANSITION 4

/* The steps of the proof's first try. A check with a bound can do without it, and gives it less. */
#define HEAD_START 1000000
#define HEAD_START_A_TRANSITION 1000
#define BOUNDED_SHARE 4

/* The steps that looking for a shorter witness may take, and the fraction of the verdict's on top.
 */
#define SHORTENING_STEPS 400000
#define SHORTENING_SHARE 8

void
nw_finding_clear (NwFinding *self)
{
  nw_found_run_clear (&self->witness);
}

static guint64
get_head_start (const NwSystem *system)
{
  return HEAD_START + (guint64) system->n_transitions * HEAD_START_A_TRANSITION;
}

/* A shortest witness, if it is one of the first runs. */
static NwFoundRun
glance (const NwQuery *query, const NwSystem *system, NwBudget *budget)
{
  g_autoptr (NwEnumerator) enumerator = NULL;

  nw_budget_begin_phase (budget, "short", _ ("Looking for a short witness"));
  enumerator = nw_enumerator_new (query, system, budget);

  return nw_enumerator_continue (enumerator, (guint64) system->n_transitions * GLANCE_A_TRANSITION);
}

/* Whether no run within the bound meets the assumption. The proof for all runs cannot tell, since
 * it never looks at those that satisfy the sentence. Without a bound, FALSE also means not known.
 */
static gboolean
find_vacuity (const NwQuery *query, const NwSystem *system, NwGrammarCache *cache, NwBudget *budget)
{
  const NwQuery any_run = { NW_QUERY_NONEMPTINESS, system, NULL, query->assumption, query->bound };
  g_auto (NwProof) proof = { &any_run, system };
  g_auto (NwFoundRun) run = { 0 };
  gboolean has_runs;

  if (query->kind != NW_QUERY_MODEL_CHECKING)
    return FALSE;

  run = glance (&any_run, system, budget);
  if (run.length > 0)
    return FALSE;

  nw_proof_advance (&proof, get_head_start (system) + nw_budget_get_steps (budget), budget);
  if (proof.state == NW_PROOF_COMPLETE || query->bound == NW_UNBOUNDED)
    return proof.state == NW_PROOF_COMPLETE;

  if (proof.run.transitions != NULL)
    {
      g_autoptr (NwWord) word =
          nw_system_replay (system, (const guint *) proof.run.transitions->data,
                            proof.run.transitions->len, NULL, NULL);

      if (word != NULL && nw_word_get_pop_bound (word) <= query->bound)
        return FALSE;
    }

  nw_proof_forget (&proof);
  run = nw_race_for_witness (&any_run, system, NULL, cache, budget, &has_runs);
  return run.length == 0;
}

/* Lets the bounded checker look for a shorter witness, from @first_bound on, for a while. From
 * bound 0 it wins a tie too, since of two runs it takes the one with the earlier transitions. */
static void
shorten (const NwQuery *query, const NwSystem *system, guint first_bound, NwFoundRun *witness,
         NwBudget *budget)
{
  const guint last_bound = nw_system_has_operation (system, NW_OP_PUSH2) ? NW_MAX_BOUND : 1;
  guint64 max_length = first_bound == 0 ? witness->length : witness->length - 1;
  NwQuery bounded = *query;

  if (!nw_budget_allows_shortening (budget))
    return;

  nw_budget_begin_attempt (budget,
                           SHORTENING_STEPS + nw_budget_get_steps (budget) / SHORTENING_SHARE);
  for (bounded.bound = first_bound;
       max_length > 0 && bounded.bound <= MIN (last_bound, nw_bound_for_length (max_length));
       bounded.bound++)
    {
      g_autoptr (NwGrammar) grammar = NULL;
      g_auto (NwFoundRun) run = { 0 };
      gboolean has_runs;

      nw_budget_begin_phase (budget, "shorten", _ ("Looking for a shorter run"));
      grammar = nw_run_grammar_build (system, bounded.bound, NW_RUNS_ACCEPTING, budget);
      if (grammar != NULL)
        run = nw_search_witness (grammar, &bounded, max_length, budget, &has_runs);
      if (nw_budget_is_exhausted (budget))
        break;

      if (run.length > 0 && run.length <= max_length)
        {
          max_length = run.length - 1;
          nw_found_run_move (witness, &run);
        }
    }
  nw_budget_end_attempt (budget);
}

/* Whether the bounded checker came to its end, before the proof or a limit did. */
static gboolean
try_bound (const NwQuery *bounded, NwProof *proof, NwGrammarCache *cache, NwFinding *finding,
           NwBudget *budget)
{
  gboolean has_runs = TRUE;

  nw_budget_set_bound (budget, bounded->bound);
  finding->witness = nw_race_for_witness (bounded, proof->system, proof, cache, budget, &has_runs);
  finding->is_vacuous = !has_runs;

  return !nw_budget_is_exhausted (budget) && !nw_proof_decides (proof);
}

/* Whether some bound has decided the check. */
static gboolean
raise_bounds (NwProof *proof, NwGrammarCache *cache, NwFinding *finding, NwBudget *budget)
{
  NwQuery bounded = *proof->query;

  for (bounded.bound = 0;
       bounded.bound <= NW_MAX_BOUND && try_bound (&bounded, proof, cache, finding, budget);
       bounded.bound++)
    {
      if (finding->witness.length > 0)
        {
          shorten (proof->query, proof->system, bounded.bound + 1, &finding->witness, budget);
          return TRUE;
        }

      finding->holds_up_to = bounded.bound;
      if (nw_coverage_find_by_pops (&bounded, budget) == NW_COVERAGE_COMPLETE)
        return TRUE;
    }

  return FALSE;
}

static void
decide_without_bound (NwProof *proof, NwGrammarCache *cache, NwFinding *finding, NwBudget *budget)
{
  nw_proof_advance (proof, get_head_start (proof->system), budget);
  finding->is_complete = TRUE;
  if (nw_proof_decides (proof) || raise_bounds (proof, cache, finding, budget))
    return;

  /* The bounded checker can go no further, which leaves all the room to the proof. */
  if (proof->state == NW_PROOF_OPEN && nw_budget_forgive (budget))
    {
      nw_budget_set_bound (budget, NW_UNBOUNDED);
      nw_proof_advance (proof, G_MAXUINT64, budget);
    }

  if (!nw_proof_decides (proof))
    nw_budget_fail (budget, NW_CHECK_ERROR_TOO_LARGE, _ ("no larger bound can be tried"));
}

static void
decide_within_bound (NwProof *proof, NwGrammarCache *cache, NwFinding *finding, NwBudget *budget)
{
  nw_proof_advance (proof, get_head_start (proof->system) / BOUNDED_SHARE, budget);
  if (nw_proof_decides (proof) || try_bound (proof->query, proof, cache, finding, budget))
    return;

  /* The bounded checker is sure to end, so it must not fail for memory that the proof holds. */
  if (nw_proof_forget (proof) && nw_budget_forgive (budget))
    {
      proof->state = NW_PROOF_BLOCKED;
      try_bound (proof->query, proof, cache, finding, budget);
    }
}

/* Without a push2 no symbol is popped twice, and the proof's run is a shortest one. */
static gboolean
bound_cuts_nothing (const NwQuery *query, const NwSystem *system)
{
  return query->bound == NW_UNBOUNDED ||
         (!nw_system_has_operation (system, NW_OP_PUSH2) &&
          (query->bound > 0 || !nw_system_has_operation (system, NW_OP_POP1)));
}

NwFinding
nw_take_turns (const NwQuery *query, const NwSystem *system, NwGrammarCache *cache,
               NwBudget *budget)
{
  g_auto (NwProof) proof = { query, system, bound_cuts_nothing (query, system) };
  NwFinding finding = { glance (query, system, budget), .holds_up_to = NW_NONE };

  if (finding.witness.length > 0)
    return finding;

  if (query->bound == NW_UNBOUNDED)
    decide_without_bound (&proof, cache, &finding, budget);
  else
    decide_within_bound (&proof, cache, &finding, budget);

  if (proof.state == NW_PROOF_BLOCKED)
    finding.obstacle = proof.obstacle;
  if (!nw_proof_decides (&proof))
    return finding;

  finding.is_complete = TRUE;
  nw_found_run_move (&finding.witness, &proof.run);
  if (finding.witness.length == 0)
    finding.is_vacuous = find_vacuity (query, system, cache, budget);
  else if (nw_system_has_operation (system, NW_OP_PUSH2))
    shorten (query, system, 0, &finding.witness, budget);

  return finding;
}
