/* Up: split each nonterminal by its inside summaries. Then down: split again by what the rest of
 * the word does with the paths that begin in the fragment. */

#include "checker/lcpdl/nw-label.h"

#include <glib/gi18n.h>

#include "checker/grammar/nw-product.h"
#include "checker/lcpdl/nw-outsides.h"

typedef struct
{
  NwAutomaton automaton;
  NwPathSummaries summaries;
} Upwards;

static guint
summarise (NwPathSummaries *self, guint nonterminal)
{
  nw_path_summaries_begin (self, 0);
  nw_path_summaries_write_entries (self, nonterminal, NULL);
  return nw_path_summaries_finish (self);
}

static void
read_leaf (NwAutomaton *automaton, const NwLeaf *leaf, NwLeafStates *states, NwArena *arena)
{
  NwPathSummaries *self = &((Upwards *) automaton)->summaries;

  nw_path_summaries_load_event (self, leaf->valuation, FALSE);
  nw_vector_append (states, arena, (NwLeafState){ summarise (self, leaf->head), leaf->valuation });
}

static guint
combine (NwAutomaton *automaton, const NwRule *rule, guint left, guint right)
{
  NwPathSummaries *self = &((Upwards *) automaton)->summaries;

  nw_path_summaries_load_rule (self, rule, left, right);
  return summarise (self, rule->head);
}

static gboolean
accept_all (NwAutomaton *automaton, guint state)
{
  return TRUE;
}

NwGrammar *
nw_label_modality (const NwGrammar *grammar, NwValuations *valuations, const NwDecision *decision,
                   guint64 max_length, NwBudget *budget)
{
  g_autoptr (NwArena) arena = nw_arena_new (budget);
  g_autoptr (NwGrammar) summarised = NULL;
  Upwards upwards = { .automaton = { read_leaf, combine, accept_all } };
  NwOpenPorts open_ports;

  if (!nw_path_summaries_init (&upwards.summaries, grammar, valuations, decision, arena))
    return NULL;

  nw_budget_begin_phase (budget, "inside", _ ("Following paths inside fragments"));
  upwards.automaton.contexts = upwards.summaries.live.contexts;
  summarised =
      nw_grammar_intersect (grammar, &upwards.automaton, (NwScope){ max_length, FALSE }, budget);
  if (summarised == NULL)
    return NULL;

  nw_budget_begin_phase (budget, "outside", _ ("Following paths outside fragments"));
  if (!nw_open_ports_find (&open_ports, summarised, &upwards.summaries))
    return NULL;

  return nw_split_by_outsides (summarised, &upwards.summaries, &open_ports);
}
