#include "checker/nw-witness.h"

#include <glib/gi18n.h>

#include "checker/mso/nw-mso-evaluate.h"
#include "logic/nw-evaluate.h"
#include "logic/nw-runs.h"

static void
reject (NwBudget *budget, const char *reason)
{
  g_autofree char *message = g_strdup_printf (
      _ ("internal error: the witness that was found failed its second check (%s)"), reason);

  nw_budget_fail (budget, NW_CHECK_ERROR_INTERNAL, message);
}

static gboolean
has_value (const NwFormula *sentence, const NwWord *word, gboolean value, NwBudget *budget)
{
  NwMeter meter = nw_budget_lend_meter (budget);
  g_autoptr (GError) error = NULL;
  gboolean holds = value;

  if (sentence == NULL)
    return TRUE;

  if (sentence->is_mso)
    holds = nw_mso_holds (sentence, word, budget);
  else if (!nw_evaluate_sentence (sentence, word, &meter, &holds, &error))
    nw_budget_fail (budget, NW_CHECK_ERROR_TOO_LARGE, error->message);

  return holds == value;
}

static gboolean
has_values (const NwQuery *query, const NwWord *word, NwBudget *budget)
{
  return has_value (query->assumption, word, TRUE, budget) &&
         has_value (query->sentence, word, query->kind != NW_QUERY_MODEL_CHECKING, budget);
}

gboolean
nw_witness_test (const NwQuery *query, const NwSystem *system, const GArray *transitions,
                 NwBudget *budget)
{
  g_autoptr (NwWord) word =
      nw_system_replay (system, (const guint *) transitions->data, transitions->len, NULL, NULL);

  return word != NULL && has_values (query, word, budget) && !nw_budget_is_exhausted (budget);
}

NwWord *
nw_witness_confirm (const NwQuery *query, const NwSystem *system, const GArray *transitions,
                    NwBudget *budget)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (NwWord) word = NULL;
  gboolean is_accepting;

  nw_budget_begin_phase (budget, "replay", _ ("Checking the witness again"));
  nw_budget_set_count (budget, transitions->len);

  word = nw_system_replay (system, (const guint *) transitions->data, transitions->len,
                           &is_accepting, &error);
  if (word == NULL)
    reject (budget, error->message);
  else if (!is_accepting || transitions->len == 0)
    reject (budget, _ ("the system does not accept it"));
  else if (nw_word_get_pop_bound (word) > query->bound)
    reject (budget, _ ("it goes beyond the bound"));
  else if (!has_values (query, word, budget))
    reject (budget, _ ("a formula has another value on it"));

  return nw_budget_is_exhausted (budget) ? NULL : g_steal_pointer (&word);
}
