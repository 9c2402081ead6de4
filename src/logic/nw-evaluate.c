#include "logic/nw-evaluate.h"

#include "logic/nw-evaluator.h"

gboolean
nw_evaluate_sentence (const NwFormula *sentence, const NwWord *word, NwMeter *meter,
                      gboolean *holds, GError **error)
{
  g_autoptr (NwEvaluator) evaluator = NULL;

  g_return_val_if_fail (!sentence->is_mso, FALSE);

  evaluator = nw_evaluator_new (word, meter);
  *holds = nw_evaluator_holds (evaluator, sentence, NW_NONE);

  return nw_evaluator_check (evaluator, error);
}

NwPositionSet *
nw_evaluate_node (const NwFormula *node, const NwWord *word, NwMeter *meter, GError **error)
{
  g_autoptr (NwEvaluator) evaluator = NULL;
  g_autoptr (NwPositionSet) truth = NULL;

  g_return_val_if_fail (!node->is_mso, NULL);

  evaluator = nw_evaluator_new (word, meter);
  truth = nw_evaluator_evaluate (evaluator, node);

  return nw_evaluator_check (evaluator, error) ? g_steal_pointer (&truth) : NULL;
}
