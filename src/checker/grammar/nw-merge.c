/* Partition refinement. Nonterminals of one core start in one block, and blocks are split until
 * their members have equal signatures. Only a nonterminal whose signature may have changed is
 * looked at again.
 *
 * Signatures are hashes. A collision would merge too much, which can only add words, since a block
 * keeps the rules of all its members: a false witness would fail its second check, and no witness
 * is ever lost. */

#include "checker/grammar/nw-merge.h"

#include <glib/gi18n.h>

#include "checker/grammar/nw-grammar-draft.h"

typedef enum
{
  BELOW,
  ABOVE,
} Direction;

typedef struct
{
  guint64 signature; /* of the members that are not dirty */
  guint size;
  guint n_dirty;
  guint heir; /* the largest group that leaves in this round, or NW_NONE */
} Block;

/* The dirty members of one block that have one signature. */
typedef struct
{
  guint64 signature;
  guint block;
  guint size;
} Group;

/* A set of hashes that is emptied by changing its stamp. */
typedef struct
{
  guint64 hash;
  guint stamp;
} SeenSlot;

typedef struct
{
  NwArena *arena;
  NwBudget *budget;
  const NwGrammar *grammar;
  Direction direction;

  guint *block_of;
  Block *blocks;
  guint n_blocks;
  guint8 *is_dirty;
  NwIds dirty;

  SeenSlot *seen;
  guint seen_mask;
  guint stamp;
  guint64 signature; /* being summed */
} Refiner;

static guint64
hash_triple (guint a, guint b, guint c)
{
  return nw_hash_mix (nw_hash_mix (nw_hash_mix (1, (guint64) a << 32 | b), c), 1);
}

static guint
count_features (const Refiner *self, guint nonterminal)
{
  const NwGrammar *grammar = self->grammar;

  if (self->direction == ABOVE)
    return nw_index_get (&grammar->uses, nonterminal).length;

  return grammar->first_rule[nonterminal + 1] - grammar->first_rule[nonterminal] +
         grammar->first_leaf[nonterminal + 1] - grammar->first_leaf[nonterminal];
}

static guint
get_table_mask (guint n_entries)
{
  return (2U << g_bit_storage (n_entries)) - 1;
}

static void
add_feature (Refiner *self, guint64 hash)
{
  guint place = hash & self->seen_mask;

  for (; self->seen[place].stamp == self->stamp; place = (place + 1) & self->seen_mask)
    if (self->seen[place].hash == hash)
      return;

  self->seen[place] = (SeenSlot){ hash, self->stamp };
  self->signature += hash;
}

static guint64
sign (Refiner *self, guint nonterminal)
{
  const NwGrammar *grammar = self->grammar;
  const NwTuple uses = nw_index_get (&grammar->uses, nonterminal);

  self->stamp++;
  self->signature = 0;
  self->seen_mask = get_table_mask (count_features (self, nonterminal));

  if (self->direction == ABOVE)
    {
      /* Siblings must be the same, not just alike: they are exchanged one at a time. */
      for (guint i = 0; i < uses.length; i++)
        {
          const NwRule *rule = &grammar->rules[nw_use_get_rule (uses.items[i])];
          const NwSide side = nw_use_get_side (uses.items[i]);

          add_feature (self, hash_triple (2 * rule->wiring + side,
                                          rule->children[nw_side_get_other (side)],
                                          self->block_of[rule->head]));
        }
      return self->signature;
    }

  for (guint i = grammar->first_rule[nonterminal]; i < grammar->first_rule[nonterminal + 1]; i++)
    add_feature (self, hash_triple (grammar->rules[i].wiring,
                                    self->block_of[grammar->rules[i].children[NW_LEFT]],
                                    self->block_of[grammar->rules[i].children[NW_RIGHT]]));
  for (guint i = grammar->first_leaf[nonterminal]; i < grammar->first_leaf[nonterminal + 1]; i++)
    add_feature (
        self, hash_triple (NW_NONE, grammar->leaves[i].transition, grammar->leaves[i].valuation));

  return self->signature;
}

static void
make_dirty (Refiner *self, guint nonterminal)
{
  if (!self->is_dirty[nonterminal] && self->blocks[self->block_of[nonterminal]].size > 1)
    {
      self->is_dirty[nonterminal] = TRUE;
      nw_vector_append (&self->dirty, self->arena, nonterminal);
    }
}

/* Marks those whose signatures mention the block of @moved. */
static void
make_dependents_dirty (Refiner *self, guint moved)
{
  const NwGrammar *grammar = self->grammar;
  const NwTuple uses = nw_index_get (&grammar->uses, moved);

  if (self->direction == BELOW)
    for (guint i = 0; i < uses.length && nw_budget_spend (self->budget, i % 2); i++)
      make_dirty (self, grammar->rules[nw_use_get_rule (uses.items[i])].head);
  else
    for (guint i = grammar->first_rule[moved];
         i < grammar->first_rule[moved + 1] && nw_budget_spend (self->budget, 1); i++)
      {
        make_dirty (self, grammar->rules[i].children[NW_LEFT]);
        make_dirty (self, grammar->rules[i].children[NW_RIGHT]);
      }
}

/* Sorts the dirty nonterminals into groups, and gives their number. */
static guint
form_groups (Refiner *self, NwArena *scratch, Group *groups, guint *group_of)
{
  NwInterner names;

  nw_interner_init (&names, scratch, 3);
  for (guint i = 0; i < self->dirty.length; i++)
    {
      const guint nonterminal = self->dirty.items[i];
      const guint block = self->block_of[nonterminal];
      guint64 signature;

      if (!nw_budget_spend (self->budget, 2 + count_features (self, nonterminal) / 2))
        break;

      signature = sign (self, nonterminal);
      group_of[i] = nw_interner_add (
          &names, (const guint[]){ block, (guint) (signature >> 32), (guint) signature }, 3);
      groups[group_of[i]] = (Group){ signature, block, groups[group_of[i]].size + 1 };

      self->blocks[block].n_dirty++;
      self->is_dirty[nonterminal] = FALSE;
    }

  return names.count;
}

/* Gives each group a new block, but for those that may stay in their old one. */
static void
assign_blocks (Refiner *self, Group *groups, guint n_groups)
{
  for (guint i = 0; i < n_groups; i++)
    {
      Block *block = &self->blocks[groups[i].block];

      if (block->n_dirty == block->size &&
          (block->heir == NW_NONE || groups[i].size > groups[block->heir].size))
        {
          block->heir = i;
          block->signature = groups[i].signature;
        }
    }

  for (guint i = 0; i < n_groups; i++)
    {
      Block *block = &self->blocks[groups[i].block];

      block->n_dirty = 0;
      block->heir = NW_NONE;
      if (groups[i].signature == block->signature)
        continue;

      g_assert (block->size > groups[i].size); /* so blocks never outnumber nonterminals */
      block->size -= groups[i].size;
      groups[i].block = self->n_blocks++;
      self->blocks[groups[i].block] = (Block){ groups[i].signature, groups[i].size, 0, NW_NONE };
    }
}

static void
refine_once (Refiner *self)
{
  g_autoptr (NwArena) scratch = nw_arena_new (self->budget);
  const guint n_dirty = self->dirty.length;
  Group *groups = nw_arena_new0 (scratch, Group, n_dirty);
  guint *group_of = nw_arena_new0 (scratch, guint, n_dirty);
  guint *moved = nw_arena_new0 (scratch, guint, n_dirty);
  guint n_moved = 0;
  guint n_groups;

  if (nw_budget_is_exhausted (self->budget))
    return;
  n_groups = form_groups (self, scratch, groups, group_of);
  if (nw_budget_is_exhausted (self->budget))
    return;

  assign_blocks (self, groups, n_groups);
  for (guint i = 0; i < n_dirty; i++)
    if (self->block_of[self->dirty.items[i]] != groups[group_of[i]].block)
      {
        self->block_of[self->dirty.items[i]] = groups[group_of[i]].block;
        moved[n_moved++] = self->dirty.items[i];
      }

  self->dirty.length = 0;
  for (guint i = 0; i < n_moved && nw_budget_spend (self->budget, 1); i++)
    make_dependents_dirty (self, moved[i]);
}

/* Starts have cores of their own, so they are never merged with others. */
static void
partition_by_core (Refiner *self)
{
  const NwGrammar *grammar = self->grammar;
  NwInterner cores;
  guint most_features = 0;

  nw_interner_init (&cores, self->arena, 1);
  for (guint i = 0; i < grammar->n_nonterminals && nw_budget_spend (self->budget, 1); i++)
    {
      self->block_of[i] = nw_interner_add (&cores, &grammar->nonterminals[i].core, 1);
      self->blocks[self->block_of[i]].size++;
      self->blocks[self->block_of[i]].heir = NW_NONE;
      most_features = MAX (most_features, count_features (self, i));
    }

  self->n_blocks = cores.count;
  self->seen = nw_arena_new0 (self->arena, SeenSlot, (gsize) get_table_mask (most_features) + 1);

  for (guint i = 0; i < grammar->n_nonterminals && nw_budget_spend (self->budget, i % 2); i++)
    make_dirty (self, i);
}

static void
write_quotient (const Refiner *self, NwGrammarDraft *draft)
{
  const NwGrammar *grammar = self->grammar;
  const guint *block_of = self->block_of;
  NwInterner written;

  nw_interner_init (&written, self->arena, NW_KEY_WIDTH (NwRule));
  draft->nonterminals.items = nw_arena_new0 (draft->arena, NwNonterminal, self->n_blocks);
  if (draft->nonterminals.items == NULL)
    return;

  draft->nonterminals.length = draft->nonterminals.capacity = self->n_blocks;
  for (guint i = 0; i < grammar->n_nonterminals && nw_budget_spend (self->budget, i % 4 == 0); i++)
    draft->nonterminals.items[block_of[i]].core = grammar->nonterminals[i].core;
  for (guint i = 0; i < grammar->n_starts; i++)
    nw_vector_append (&draft->starts, draft->arena, block_of[grammar->starts[i]]);

  for (guint i = 0; i < grammar->n_rules && nw_budget_spend (self->budget, 2); i++)
    {
      const NwRule *old = &grammar->rules[i];
      const NwRule rule = {
        block_of[old->head],
        { block_of[old->children[NW_LEFT]], block_of[old->children[NW_RIGHT]] },
        old->wiring,
      };
      const guint count = written.count;

      if (nw_interner_add_key (&written, rule) == count)
        nw_vector_append (&draft->rules, draft->arena, rule);
    }

  for (guint i = 0; i < grammar->n_leaves && nw_budget_spend (self->budget, 2); i++)
    {
      const NwLeaf *old = &grammar->leaves[i];
      const NwLeaf leaf = { block_of[old->head], old->transition, old->top, old->valuation };
      /* A leaf is written down as a rule without a wiring. Its head tells its top symbol. */
      const NwRule key = { leaf.head, { leaf.transition, leaf.valuation }, NW_NONE };
      const guint count = written.count;

      if (nw_interner_add_key (&written, key) == count)
        nw_vector_append (&draft->leaves, draft->arena, leaf);
    }
}

static NwGrammar *
merge_in_direction (const NwGrammar *grammar, Direction direction, NwBudget *budget)
{
  g_autoptr (NwArena) arena = nw_arena_new (budget);
  NwGrammarDraft draft = { .arena = arena, .alphabet = grammar->alphabet };
  Refiner self = {
    .arena = arena,
    .budget = budget,
    .grammar = grammar,
    .direction = direction,
    .block_of = nw_arena_new0 (arena, guint, grammar->n_nonterminals),
    .blocks = nw_arena_new0 (arena, Block, grammar->n_nonterminals),
    .is_dirty = nw_arena_new0 (arena, guint8, grammar->n_nonterminals),
  };

  partition_by_core (&self);
  while (self.dirty.length > 0 && nw_budget_spend (budget, 8))
    refine_once (&self);

  if (nw_budget_is_exhausted (budget))
    return NULL;
  if (self.n_blocks == grammar->n_nonterminals)
    return nw_grammar_ref (grammar);

  write_quotient (&self, &draft);
  return nw_grammar_draft_finish (&draft);
}

NwGrammar *
nw_grammar_merge_if_grown (const NwGrammar *grammar, guint *merged_size, NwBudget *budget)
{
  g_autoptr (NwGrammar) merged = nw_grammar_ref (grammar);
  Direction direction = BELOW;

  *merged_size = MIN (*merged_size, grammar->n_rules);
  if (grammar->n_rules <= *merged_size + *merged_size / 4)
    return g_steal_pointer (&merged);

  nw_budget_begin_phase (budget, "merge", _ ("Merging equivalent nonterminals"));
  nw_budget_set_count (budget, grammar->n_nonterminals);

  /* Merging in one direction can open the way in the other. */
  for (guint round = 0; merged != NULL; round++)
    {
      g_autoptr (NwGrammar) before = g_steal_pointer (&merged);

      merged = merge_in_direction (before, direction, budget);
      if (merged != NULL && round > 0 && merged->n_rules >= before->n_rules - before->n_rules / 8)
        break;
      direction = direction == BELOW ? ABOVE : BELOW;
    }

  if (merged != NULL)
    *merged_size = merged->n_rules;

  return g_steal_pointer (&merged);
}
