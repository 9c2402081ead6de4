/* An item is a nonterminal with a state. Items are settled in the order of the shortest word that
 * could hold them (A*), and each is then combined with the settled items of its siblings. So the
 * first accepted item is a shortest word, and an item is never shorter than an earlier one of the
 * same nonterminal. */

#include "checker/grammar/nw-product.h"

#include "checker/grammar/nw-grammar-draft.h"
#include "checker/grammar/nw-lengths.h"
#include "checker/tables/nw-memo.h"
#include "checker/tables/nw-queue.h"

/* Dominance is only an economy, and must not make settling quadratic. */
#define MAX_DOMINATORS_TRIED 64

#define NOT_SETTLED (NW_NONE - 1)
#define LEAF_MARK NW_NONE

typedef struct
{
  guint64 length;
  guint nonterminal;
  guint state;
  guint next; /* the next settled item of the nonterminal, NW_NONE, or NOT_SETTLED */

  /* The shortest derivation. */
  guint index; /* of its rule or leaf */
  union
  {
    guint children[2]; /* items */
    struct
    {
      guint mark; /* LEAF_MARK, which no left child is */
      guint valuation;
    } leaf;
  };
} Item;

/* The items of one nonterminal. */
typedef struct
{
  guint eldest; /* most nonterminals have no other, and so never touch the table of names */
  guint first_settled;
  guint last_settled;
} Family;

typedef struct
{
  NwArena *arena;
  NwBudget *budget;
  const NwGrammar *grammar;
  NwAutomaton *automaton;
  NwScope scope;
  NwGrammarDraft *draft;

  const guint64 *context_lengths; /* NULL if the order does not matter */
  guint8 *is_start;
  Family *families;
  NwInterner item_names;
  NwIds named_items;
  NW_VECTOR (Item) items;
  NwQueue queue;
  NwMemo memo;
} Product;

static guint64
estimate_word_length (const Product *self, guint nonterminal, guint64 length)
{
  if (self->context_lengths == NULL)
    return 0;

  return nw_length_add (length, self->context_lengths[nonterminal]);
}

/* The item's number, which is the number of items so far if it is new. */
static guint
name_item (Product *self, guint nonterminal, guint state)
{
  Family *family = &self->families[nonterminal];
  guint name;

  if (family->eldest == NW_NONE)
    return family->eldest = self->items.length;
  if (self->items.items[family->eldest].state == state)
    return family->eldest;

  name = nw_interner_add_pair (&self->item_names, nonterminal, state);
  if (name == self->named_items.length)
    nw_vector_append (&self->named_items, self->arena, self->items.length);

  return self->named_items.items[name];
}

/* Records a derivation of an item, and gives the item's number. */
static guint
derive (Product *self, Item item)
{
  const guint id = name_item (self, item.nonterminal, item.state);

  item.next = NOT_SETTLED;
  if (id == self->items.length)
    nw_vector_append (&self->items, self->arena, item);
  else if (self->context_lengths != NULL && item.length < self->items.items[id].length)
    self->items.items[id] = item;
  else
    return id;

  nw_queue_push (&self->queue, estimate_word_length (self, item.nonterminal, item.length), id);
  return id;
}

static void
read_leaves (Product *self)
{
  NwLeafStates states = { 0 };

  for (guint i = 0; i < self->grammar->n_leaves && nw_budget_spend (self->budget, 2); i++)
    {
      NwLeaf leaf = self->grammar->leaves[i];
      Item item = { .length = nw_leaf_get_length (&leaf),
                    .nonterminal = leaf.head,
                    .index = i,
                    .leaf = { LEAF_MARK } };

      if (estimate_word_length (self, leaf.head, item.length) > self->scope.max_length)
        continue;

      states.length = 0;
      self->automaton->read (self->automaton, &self->grammar->leaves[i], &states, self->arena);

      for (guint j = 0; j < states.length && nw_budget_spend (self->budget, 1); j++)
        {
          item.state = states.items[j].state;
          item.leaf.valuation = leaf.valuation = states.items[j].valuation;
          leaf.head = derive (self, item);
          if (!self->scope.shortest_only)
            nw_vector_append (&self->draft->leaves, self->draft->arena, leaf);
        }
    }
}

static guint
combine_states (Product *self, const NwRule *rule, guint left, guint right)
{
  const guint *contexts = self->automaton->contexts;
  const guint64 key = rule->wiring + (contexts != NULL ? (guint64) contexts[rule->head] : 0) *
                                         self->grammar->alphabet->wirings->len;
  guint state;

  if (key < NW_NONE && nw_memo_look_up (&self->memo, (guint) key, left, right, &state))
    return state;

  state = self->automaton->combine (self->automaton, rule, left, right);
  if (key < NW_NONE)
    nw_memo_store (&self->memo, (guint) key, left, right, state);

  return state;
}

/* Combines the newly settled item @id, as one child of a rule, with each settled sibling. */
static void
use_item (Product *self, guint id, guint rule_index, NwSide side)
{
  const NwRule *rule = &self->grammar->rules[rule_index];
  Item head = { .nonterminal = rule->head, .index = rule_index };

  head.children[side] = id;
  for (guint sibling = self->families[rule->children[nw_side_get_other (side)]].first_settled;
       sibling != NW_NONE && nw_budget_spend (self->budget, 2);
       sibling = self->items.items[sibling].next)
    {
      const Item *left;
      const Item *right;
      guint head_id;

      if (sibling == id && side == NW_RIGHT) /* met already from the left */
        continue;

      head.children[nw_side_get_other (side)] = sibling;
      left = &self->items.items[head.children[NW_LEFT]];
      right = &self->items.items[head.children[NW_RIGHT]];

      head.length = nw_length_add (left->length, right->length);
      if (estimate_word_length (self, rule->head, head.length) > self->scope.max_length)
        break;

      head.state = combine_states (self, rule, left->state, right->state);
      if (head.state == NW_NONE)
        continue;

      head_id = derive (self, head);
      if (!self->scope.shortest_only)
        nw_vector_append (
            &self->draft->rules, self->draft->arena,
            (NwRule){ head_id, { head.children[NW_LEFT], head.children[NW_RIGHT] }, rule->wiring });
    }
}

static gboolean
is_dominated (const Product *self, const Item *item)
{
  guint other = self->families[item->nonterminal].first_settled;

  if (!self->scope.shortest_only || self->automaton->dominates == NULL)
    return FALSE;

  for (guint tried = 0; other != NW_NONE && tried < MAX_DOMINATORS_TRIED; tried++)
    {
      nw_budget_spend (self->budget, tried % 2);
      if (self->automaton->dominates (self->automaton, self->items.items[other].state, item->state))
        return TRUE;
      other = self->items.items[other].next;
    }

  return FALSE;
}

static void
settle (Product *self, guint id)
{
  const guint nonterminal = self->items.items[id].nonterminal;
  const NwTuple uses = nw_index_get (&self->grammar->uses, nonterminal);
  Family *family = &self->families[nonterminal];

  /* use_item() stops at the first sibling that is too long. */
  g_assert (self->context_lengths == NULL || family->last_settled == NW_NONE ||
            estimate_word_length (self, nonterminal, self->items.items[id].length) ==
                NW_LENGTH_CEILING ||
            self->items.items[family->last_settled].length <= self->items.items[id].length);

  if (family->first_settled == NW_NONE)
    family->first_settled = id;
  else
    self->items.items[family->last_settled].next = id;
  family->last_settled = id;

  for (guint i = 0; i < uses.length && nw_budget_spend (self->budget, 1); i++)
    use_item (self, id, nw_use_get_rule (uses.items[i]), nw_use_get_side (uses.items[i]));
}

static void
explore (Product *self)
{
  NwQueueEntry entry;

  read_leaves (self);

  while (nw_queue_pop (&self->queue, &entry))
    {
      Item *item = &self->items.items[entry.id];

      if (item->next != NOT_SETTLED)
        continue;
      item->next = NW_NONE;

      if (self->is_start[item->nonterminal] &&
          self->automaton->accepts (self->automaton, item->state))
        {
          nw_vector_append (&self->draft->starts, self->draft->arena, entry.id);
          if (self->scope.shortest_only)
            return;
        }

      if (!is_dominated (self, item))
        settle (self, entry.id);
      nw_budget_set_count (self->budget, self->items.length);
    }
}

/* Gives the draft its nonterminals; and its rules, if only the shortest derivations are wanted. */
static void
write_items (const Product *self)
{
  NwGrammarDraft *draft = self->draft;

  for (guint id = 0; id < self->items.length && nw_budget_spend (self->budget, id % 2); id++)
    {
      const Item *item = &self->items.items[id];

      nw_vector_append (
          &draft->nonterminals, draft->arena,
          (NwNonterminal){ self->grammar->nonterminals[item->nonterminal].core, item->state });

      if (!self->scope.shortest_only || item->next == NOT_SETTLED)
        continue;

      if (item->leaf.mark == LEAF_MARK)
        {
          NwLeaf leaf = self->grammar->leaves[item->index];

          leaf.head = id;
          leaf.valuation = item->leaf.valuation;
          nw_vector_append (&draft->leaves, draft->arena, leaf);
        }
      else
        nw_vector_append (&draft->rules, draft->arena,
                          (NwRule){ id,
                                    { item->children[NW_LEFT], item->children[NW_RIGHT] },
                                    self->grammar->rules[item->index].wiring });
    }
}

static void
write_draft (NwGrammarDraft *draft, const NwGrammar *grammar, NwAutomaton *automaton, NwScope scope)
{
  NwBudget *budget = nw_arena_get_budget (draft->arena);
  g_autoptr (NwArena) arena = nw_arena_new (budget);
  Product self = {
    .arena = arena,
    .budget = budget,
    .grammar = grammar,
    .automaton = automaton,
    .scope = scope,
    .draft = draft,
    .is_start = nw_arena_new0 (arena, guint8, grammar->n_nonterminals),
    .families = nw_arena_new0 (arena, Family, grammar->n_nonterminals),
    .queue = { .arena = arena },
  };

  if (scope.shortest_only || scope.max_length != NW_ANY_LENGTH)
    self.context_lengths = nw_grammar_measure_contexts (grammar, arena);
  nw_interner_init (&self.item_names, arena, 2);
  nw_memo_init (&self.memo, arena);
  if (nw_budget_is_exhausted (budget))
    return;

  for (guint i = 0; i < grammar->n_nonterminals; i++)
    self.families[i] = (Family){ NW_NONE, NW_NONE, NW_NONE };
  for (guint i = 0; i < grammar->n_starts; i++)
    self.is_start[grammar->starts[i]] = TRUE;

  explore (&self);

  nw_interner_freeze (&self.item_names);
  if (draft->starts.length > 0)
    write_items (&self);
  else
    draft->rules.length = draft->leaves.length = 0;
}

NwGrammar *
nw_grammar_intersect (const NwGrammar *grammar, NwAutomaton *automaton, NwScope scope,
                      NwBudget *budget)
{
  g_autoptr (NwArena) arena = nw_arena_new (budget);
  NwGrammarDraft draft = { .arena = arena, .alphabet = grammar->alphabet };

  write_draft (&draft, grammar, automaton, scope);
  return nw_grammar_draft_finish (&draft);
}
