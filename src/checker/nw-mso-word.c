#include "checker/nw-mso-word.h"

#include "checker/mso/nw-mso-evaluate.h"

gboolean
nw_mso_evaluate (const NwFormula *sentence, const NwWord *word, const NwCheckOptions *options,
                 gboolean *holds, GError **error)
{
  g_autoptr (NwBudget) budget = nw_budget_new (options);

  *holds = nw_mso_holds (sentence, word, budget);
  return nw_budget_check (budget, error);
}

GArray *
nw_mso_explain (const NwFormula *sentence, const NwWord *word, const NwCheckOptions *options,
                gboolean *holds, GError **error)
{
  g_autoptr (NwBudget) budget = nw_budget_new (options);
  g_autoptr (GArray) bindings = NULL;

  *holds = nw_mso_holds (sentence, word, budget);
  bindings = nw_mso_find_bindings (sentence, *holds, word, budget);

  if (!nw_budget_check (budget, error))
    return NULL;

  /* The run of no events has no positions to point at. */
  return bindings != NULL ? g_steal_pointer (&bindings)
                          : g_array_new (FALSE, FALSE, sizeof (NwBinding));
}

guint
nw_bindings_get_culprit (const GArray *bindings)
{
  for (guint i = 0; i < bindings->len; i++)
    {
      const NwBinding *binding = &g_array_index (bindings, NwBinding, i);

      if (!nw_variable_is_set (binding->variable))
        return g_array_index (binding->positions, guint, 0);
    }

  return NW_NONE;
}
