#include "checker/grammar/nw-grammar-draft.h"

#include "checker/grammar/nw-grammar-verify.h"

static guint
get_child (gconstpointer rules, guint use)
{
  return ((const NwRule *) rules)[nw_use_get_rule (use)].children[nw_use_get_side (use)];
}

static guint
get_sibling (const NwRule *rules, guint use)
{
  return rules[nw_use_get_rule (use)].children[nw_side_get_other (nw_use_get_side (use))];
}

static guint
get_rule_head (gconstpointer rules, guint rule)
{
  return ((const NwRule *) rules)[rule].head;
}

static guint
get_leaf_head (gconstpointer leaves, guint leaf)
{
  return ((const NwLeaf *) leaves)[leaf].head;
}

/* A set of nonterminals, each of which is handed out once. */
typedef struct
{
  guint8 *has;
  guint *pending;
  guint n_pending;
} Frontier;

static Frontier
frontier_new (NwArena *arena, guint size)
{
  return (Frontier){ nw_arena_new0 (arena, guint8, size), nw_arena_new0 (arena, guint, size), 0 };
}

static void
frontier_add (Frontier *self, guint nonterminal)
{
  if (!self->has[nonterminal])
    {
      self->has[nonterminal] = TRUE;
      self->pending[self->n_pending++] = nonterminal;
    }
}

/* Drops the rules and starts that derive nothing. */
static void
drop_barren (NwGrammarDraft *self)
{
  NwBudget *budget = nw_arena_get_budget (self->arena);
  g_autoptr (NwArena) scratch = nw_arena_new (budget);
  Frontier fertile = frontier_new (scratch, self->nonterminals.length);
  NwRule *rules = self->rules.items;
  NwIndex uses;
  guint kept = 0;

  if (!nw_index_build (&uses, scratch, self->nonterminals.length, 2 * self->rules.length, get_child,
                       rules))
    return;

  for (guint i = 0; i < self->leaves.length; i++)
    frontier_add (&fertile, self->leaves.items[i].head);

  while (fertile.n_pending > 0)
    {
      const NwTuple used = nw_index_get (&uses, fertile.pending[--fertile.n_pending]);

      if (!nw_budget_spend (budget, 1 + used.length / 2))
        return;

      for (guint i = 0; i < used.length; i++)
        if (fertile.has[get_sibling (rules, used.items[i])])
          frontier_add (&fertile, rules[nw_use_get_rule (used.items[i])].head);
    }

  for (guint i = 0; i < self->rules.length && nw_budget_spend (budget, i % 8 == 0); i++)
    if (fertile.has[rules[i].children[NW_LEFT]] && fertile.has[rules[i].children[NW_RIGHT]])
      rules[kept++] = rules[i];
  self->rules.length = kept;

  kept = 0;
  for (guint i = 0; i < self->starts.length; i++)
    if (fertile.has[self->starts.items[i]])
      self->starts.items[kept++] = self->starts.items[i];
  self->starts.length = kept;
}

/* A draft on its way to a grammar. */
typedef struct
{
  const NwGrammarDraft *draft;
  NwBudget *budget;
  NwIndex rules; /* by head */
  NwIndex leaves;
  Frontier used;
  guint *numbers; /* of the used nonterminals in the grammar */
} Finisher;

static guint
get_in_order (const NwGrammarDraft *draft, guint rank)
{
  return draft->order != NULL ? draft->order[rank] : rank;
}

static void
find_used (Finisher *self, NwGrammar *grammar)
{
  const NwGrammarDraft *draft = self->draft;

  for (guint i = 0; i < draft->starts.length; i++)
    frontier_add (&self->used, draft->starts.items[i]);

  while (self->used.n_pending > 0)
    {
      const guint head = self->used.pending[--self->used.n_pending];
      const NwTuple rules = nw_index_get (&self->rules, head);

      if (!nw_budget_spend (self->budget, 1 + rules.length / 2))
        return;

      grammar->n_rules += rules.length;
      grammar->n_leaves += nw_index_get (&self->leaves, head).length;
      for (guint i = 0; i < rules.length; i++)
        for (NwSide side = NW_LEFT; side <= NW_RIGHT; side++)
          frontier_add (&self->used, draft->rules.items[rules.items[i]].children[side]);
    }

  for (guint i = 0; i < draft->nonterminals.length; i++)
    if (self->used.has[get_in_order (draft, i)])
      self->numbers[get_in_order (draft, i)] = grammar->n_nonterminals++;
}

static void
copy_used (const Finisher *self, NwGrammar *grammar)
{
  const NwGrammarDraft *draft = self->draft;
  NwArena *arena = grammar->arena;
  NwNonterminal *nonterminals = nw_arena_new0 (arena, NwNonterminal, grammar->n_nonterminals);
  NwRule *rules = nw_arena_new0 (arena, NwRule, grammar->n_rules);
  NwLeaf *leaves = nw_arena_new0 (arena, NwLeaf, grammar->n_leaves);
  guint *first_rule = nw_arena_new0 (arena, guint, grammar->n_nonterminals + 1);
  guint *first_leaf = nw_arena_new0 (arena, guint, grammar->n_nonterminals + 1);
  guint *starts = nw_arena_new0 (arena, guint, draft->starts.length);

  if (nw_budget_is_exhausted (self->budget))
    return;

  for (guint rank = 0; rank < draft->nonterminals.length; rank++)
    {
      const guint old = get_in_order (draft, rank);
      NwTuple own_rules;
      NwTuple own_leaves;
      guint head;

      if (!self->used.has[old])
        continue;

      head = self->numbers[old];
      own_rules = nw_index_get (&self->rules, old);
      own_leaves = nw_index_get (&self->leaves, old);
      if (!nw_budget_spend (self->budget, 1 + own_rules.length / 2))
        return;

      nonterminals[head] = draft->nonterminals.items[old];
      first_rule[head + 1] = first_rule[head] + own_rules.length;
      first_leaf[head + 1] = first_leaf[head] + own_leaves.length;

      for (guint i = 0; i < own_rules.length; i++)
        {
          const NwRule *rule = &draft->rules.items[own_rules.items[i]];

          rules[first_rule[head] + i] = (NwRule){
            head,
            { self->numbers[rule->children[NW_LEFT]], self->numbers[rule->children[NW_RIGHT]] },
            rule->wiring,
          };
        }

      for (guint i = 0; i < own_leaves.length; i++)
        {
          leaves[first_leaf[head] + i] = draft->leaves.items[own_leaves.items[i]];
          leaves[first_leaf[head] + i].head = head;
        }
    }

  for (guint i = 0; i < draft->starts.length; i++)
    starts[i] = self->numbers[draft->starts.items[i]];

  grammar->nonterminals = nonterminals;
  grammar->rules = rules;
  grammar->leaves = leaves;
  grammar->first_rule = first_rule;
  grammar->first_leaf = first_leaf;
  grammar->starts = starts;
  grammar->n_starts = nw_ids_sort_unique (starts, draft->starts.length);
}

static void
trim (const NwGrammarDraft *self, NwGrammar *grammar)
{
  NwBudget *budget = nw_arena_get_budget (self->arena);
  g_autoptr (NwArena) scratch = nw_arena_new (budget);
  const guint size = self->nonterminals.length;
  Finisher finisher = {
    .draft = self,
    .budget = budget,
    .used = frontier_new (scratch, size),
    .numbers = nw_arena_new0 (scratch, guint, size),
  };

  if (nw_index_build (&finisher.rules, scratch, size, self->rules.length, get_rule_head,
                      self->rules.items) &&
      nw_index_build (&finisher.leaves, scratch, size, self->leaves.length, get_leaf_head,
                      self->leaves.items))
    {
      find_used (&finisher, grammar);
      copy_used (&finisher, grammar);
    }
}

NwGrammar *
nw_grammar_draft_finish (NwGrammarDraft *self)
{
  NwBudget *budget = nw_arena_get_budget (self->arena);
  g_autoptr (NwGrammar) grammar = g_atomic_rc_box_new0 (NwGrammar);

  grammar->alphabet = nw_alphabet_ref (self->alphabet);
  grammar->arena = nw_arena_new (budget);

  if (!nw_budget_is_exhausted (budget))
    trim (self, grammar);
  nw_arena_release (self->arena, g_steal_pointer (&self->rules.items));

  if (nw_budget_is_exhausted (budget) ||
      !nw_index_build (&grammar->uses, grammar->arena, grammar->n_nonterminals,
                       2 * grammar->n_rules, get_child, grammar->rules))
    return NULL;

  nw_grammar_verify_in_tests (grammar);
  return g_steal_pointer (&grammar);
}

NwGrammar *
nw_grammar_drop_excluded_leaves (const NwGrammar *grammar, NwBudget *budget)
{
  g_autoptr (NwArena) arena = nw_arena_new (budget);
  NwGrammarDraft draft = { .arena = arena, .alphabet = grammar->alphabet };

  for (guint i = 0; i < grammar->n_leaves && nw_budget_spend (budget, i % 8 == 0); i++)
    if (grammar->leaves[i].valuation != NW_EXCLUDED)
      nw_vector_append (&draft.leaves, arena, grammar->leaves[i]);
  if (draft.leaves.length == grammar->n_leaves)
    return nw_grammar_ref (grammar);

  for (guint i = 0; i < grammar->n_nonterminals && nw_budget_spend (budget, i % 8 == 0); i++)
    nw_vector_append (&draft.nonterminals, arena, grammar->nonterminals[i]);
  for (guint i = 0; i < grammar->n_rules && nw_budget_spend (budget, i % 8 == 0); i++)
    nw_vector_append (&draft.rules, arena, grammar->rules[i]);
  for (guint i = 0; i < grammar->n_starts; i++)
    nw_vector_append (&draft.starts, arena, grammar->starts[i]);

  drop_barren (&draft);
  return nw_grammar_draft_finish (&draft);
}
