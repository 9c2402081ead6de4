#include "checker/nw-search.h"

#include "checker/grammar/nw-merge.h"
#include "checker/lcpdl/nw-lcpdl-filter.h"
#include "checker/mso/nw-mso-filter.h"

/* A stretch of the check's progress, from 0 to 1. */
typedef struct
{
  double start;
  double width;
} Share;

static const Share WHOLE = { 0, 1 };

static Share
divide_share (Share share, guint index, guint count)
{
  return (Share){ share.start + share.width * index / count, share.width / count };
}

static NwGrammar *
filter (const NwGrammar *grammar, const NwClaim *claim, NwScope scope, Share share,
        NwBudget *budget)
{
  g_autoptr (NwArena) arena = nw_arena_new (budget);
  NwMsoProgram program;

  /* Of one claim alone, nothing tells how far along it is. */
  nw_budget_set_fraction (budget, share.width < 1 ? share.start : -1);

  if (grammar->n_starts == 0)
    return nw_grammar_ref (grammar);
  if (!claim->formula->is_mso)
    return nw_lcpdl_filter (grammar, claim, scope, budget);
  if (!nw_mso_program_init (&program, claim->formula, claim->value, NW_MSO_MAX_GUESSED, arena))
    return NULL;

  return nw_mso_filter (grammar, &program, scope, budget);
}

/* Keeps the words of which the first @count of @claims are true. */
static NwGrammar *
filter_by_each (const NwGrammar *grammar, const GArray *claims, guint count, guint64 max_length,
                Share share, NwBudget *budget)
{
  NwGrammar *current = nw_grammar_ref (grammar);
  guint merged_size = grammar->n_rules;

  for (guint i = 0; i < count && current != NULL; i++)
    {
      nw_grammar_replace (&current, filter (current, &g_array_index (claims, NwClaim, i),
                                            (NwScope){ max_length, FALSE },
                                            divide_share (share, i, claims->len), budget));
      if (current != NULL)
        nw_grammar_replace (&current, nw_grammar_with_valuations (current, NULL, budget));
      if (current != NULL)
        nw_grammar_replace (&current, nw_grammar_merge_if_grown (current, &merged_size, budget));
    }

  return current;
}

static NwFoundRun search_all (const NwGrammar *grammar, const NwClaim *claim, guint64 max_length,
                              Share share, NwBudget *budget);

/* Each disjunct is searched alone, for a word shorter than the best so far. */
static NwFoundRun
search_any (const NwGrammar *grammar, const NwClaim *claim, guint64 max_length, Share share,
            NwBudget *budget)
{
  g_autoptr (GArray) disjuncts = nw_claim_list_disjuncts (claim);
  NwFoundRun best = { 0 };

  if (disjuncts->len == 1)
    {
      g_autoptr (NwGrammar) found =
          filter (grammar, claim, (NwScope){ max_length, TRUE }, share, budget);

      return found != NULL ? nw_grammar_unfold_shortest (found, budget) : best;
    }

  for (guint i = 0; i < disjuncts->len && best.length != 1; i++)
    {
      NwFoundRun run = search_all (grammar, &g_array_index (disjuncts, NwClaim, i),
                                   best.length > 0 ? MIN (best.length - 1, max_length) : max_length,
                                   divide_share (share, i, disjuncts->len), budget);

      if (run.length > 0 && (best.length == 0 || run.length < best.length))
        {
          nw_found_run_clear (&best);
          best = run;
        }
      else
        nw_found_run_clear (&run);
    }

  return best;
}

static NwFoundRun
search_all (const NwGrammar *grammar, const NwClaim *claim, guint64 max_length, Share share,
            NwBudget *budget)
{
  g_autoptr (GArray) conjuncts = nw_claim_list_conjuncts (claim);
  const guint last = conjuncts->len - 1;
  g_autoptr (NwGrammar) rest = filter_by_each (grammar, conjuncts, last, max_length, share, budget);

  if (rest == NULL || nw_budget_is_exhausted (budget))
    return (NwFoundRun){ 0 };

  return search_any (rest, &g_array_index (conjuncts, NwClaim, last), max_length,
                     divide_share (share, last, conjuncts->len), budget);
}

/* The assumption goes first and alone, since what it leaves tells whether "holds" is vacuous. */
static NwFoundRun
search_counterexample (const NwGrammar *grammar, const NwQuery *query, guint64 max_length,
                       NwBudget *budget, gboolean *has_runs)
{
  g_autoptr (NwGrammar) assumed = nw_grammar_ref (grammar);
  Share share = WHOLE;

  if (query->assumption != NULL)
    {
      g_autoptr (GArray) conjuncts =
          nw_claim_list_conjuncts (&(NwClaim){ query->assumption, TRUE, NW_REACH_WORD });

      nw_grammar_replace (&assumed, filter_by_each (grammar, conjuncts, conjuncts->len, max_length,
                                                    divide_share (WHOLE, 0, 2), budget));
      if (assumed == NULL)
        return (NwFoundRun){ 0 };
      share = divide_share (WHOLE, 1, 2);
    }

  *has_runs = assumed->n_starts > 0;
  return search_all (assumed, &(NwClaim){ query->sentence, FALSE, NW_REACH_WORD }, max_length,
                     share, budget);
}

NwFoundRun
nw_search_witness (const NwGrammar *grammar, const NwQuery *query, guint64 max_length,
                   NwBudget *budget, gboolean *has_runs)
{
  g_autoptr (NwFormula) wanted = NULL;
  NwFormula *parts[2];
  guint n_parts = 0;

  *has_runs = TRUE;
  if (query->kind == NW_QUERY_MODEL_CHECKING)
    return search_counterexample (grammar, query, max_length, budget, has_runs);

  if (query->assumption != NULL)
    parts[n_parts++] = nw_formula_ref (query->assumption);
  if (query->sentence != NULL)
    parts[n_parts++] = nw_formula_ref (query->sentence);
  if (n_parts == 0)
    return nw_grammar_unfold_shortest (grammar, budget);

  wanted = nw_formula_new_list (NW_FORMULA_AND, parts, n_parts);
  return search_all (grammar, &(NwClaim){ wanted, TRUE, NW_REACH_WORD }, max_length, WHOLE, budget);
}
