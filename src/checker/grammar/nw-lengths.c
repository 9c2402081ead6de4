#include "checker/grammar/nw-lengths.h"

#include "checker/tables/nw-queue.h"

static void
offer_derivation (NwShortest *shortest, NwQueue *queue, guint head, NwShortest derivation)
{
  if (derivation.length < shortest[head].length)
    {
      shortest[head] = derivation;
      nw_queue_push (queue, derivation.length, head);
    }
}

const NwShortest *
nw_grammar_find_shortest (const NwGrammar *grammar, NwArena *arena)
{
  NwBudget *budget = nw_arena_get_budget (arena);
  g_autoptr (NwArena) scratch = nw_arena_new (budget);
  NwShortest *shortest = nw_arena_new0 (arena, NwShortest, grammar->n_nonterminals);
  guint8 *is_settled = nw_arena_new0 (scratch, guint8, grammar->n_nonterminals);
  NwQueue queue = { .arena = scratch };
  NwQueueEntry entry;

  if (nw_budget_is_exhausted (budget))
    return NULL;

  for (guint i = 0; i < grammar->n_nonterminals; i++)
    shortest[i].length = G_MAXUINT64;
  for (guint i = 0; i < grammar->n_leaves && nw_budget_spend (budget, i % 4 == 0); i++)
    offer_derivation (shortest, &queue, grammar->leaves[i].head,
                      (NwShortest){ nw_leaf_get_length (&grammar->leaves[i]), i, TRUE });

  while (nw_queue_pop (&queue, &entry))
    {
      const NwTuple uses = nw_index_get (&grammar->uses, entry.id);

      if (is_settled[entry.id])
        continue;
      is_settled[entry.id] = TRUE;

      for (guint i = 0; i < uses.length && nw_budget_spend (budget, i % 2); i++)
        {
          const guint index = nw_use_get_rule (uses.items[i]);
          const NwSide side = nw_use_get_side (uses.items[i]);
          const guint sibling = grammar->rules[index].children[nw_side_get_other (side)];

          if (is_settled[sibling])
            offer_derivation (
                shortest, &queue, grammar->rules[index].head,
                (NwShortest){ nw_length_add (entry.cost, shortest[sibling].length), index, FALSE });
        }
    }

  return nw_budget_is_exhausted (budget) ? NULL : shortest;
}

static void
offer_context (guint64 *contexts, NwQueue *queue, guint nonterminal, guint64 length)
{
  if (length < contexts[nonterminal])
    {
      contexts[nonterminal] = length;
      nw_queue_push (queue, length, nonterminal);
    }
}

const guint64 *
nw_grammar_measure_contexts (const NwGrammar *grammar, NwArena *arena)
{
  NwBudget *budget = nw_arena_get_budget (arena);
  g_autoptr (NwArena) scratch = nw_arena_new (budget);
  const NwShortest *shortest = nw_grammar_find_shortest (grammar, scratch);
  guint64 *contexts = nw_arena_new0 (arena, guint64, grammar->n_nonterminals);
  NwQueue queue = { .arena = scratch };
  NwQueueEntry entry;

  if (nw_budget_is_exhausted (budget))
    return NULL;

  for (guint i = 0; i < grammar->n_nonterminals; i++)
    contexts[i] = G_MAXUINT64;
  for (guint i = 0; i < grammar->n_starts; i++)
    offer_context (contexts, &queue, grammar->starts[i], 0);

  while (nw_queue_pop (&queue, &entry))
    {
      if (entry.cost > contexts[entry.id])
        continue;

      for (guint i = grammar->first_rule[entry.id];
           i < grammar->first_rule[entry.id + 1] && nw_budget_spend (budget, 1); i++)
        for (NwSide side = NW_LEFT; side <= NW_RIGHT; side++)
          offer_context (
              contexts, &queue, grammar->rules[i].children[side],
              nw_length_add (
                  entry.cost,
                  shortest[grammar->rules[i].children[nw_side_get_other (side)]].length));
    }

  return nw_budget_is_exhausted (budget) ? NULL : contexts;
}
