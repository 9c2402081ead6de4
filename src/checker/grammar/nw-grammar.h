/* Grammars whose nonterminals derive fragments of runs; docs/checker.md has the theory. A grammar
 * is immutable. Each of its nonterminals derives something, and is used by a start. */

#pragma once

#include "checker/grammar/nw-wiring.h"
#include "checker/tables/nw-index.h"

typedef struct
{
  guint core; /* the nonterminal of the run grammar that this one refines */
  guint tag;  /* what the pass that made the grammar knows of it */
} NwNonterminal;

typedef struct
{
  guint head;
  guint children[2];
  guint wiring;
} NwRule;

/* A use is a place where a nonterminal is a child: a rule and a side, in one number. */
static inline guint
nw_use_get_rule (guint use)
{
  return use / 2;
}

static inline NwSide
nw_use_get_side (guint use)
{
  return use % 2;
}

/* A rule that derives one event, or the empty end of the word. */
typedef struct
{
  guint head;
  guint transition; /* NW_NONE for the end of the word */
  guint top;        /* the top symbol before the event, among the grammar's symbols */
  guint valuation;  /* what the filter at work knows of the event */
} NwLeaf;

/* As a leaf's valuation: no word that the filter keeps has this leaf. */
#define NW_EXCLUDED NW_NONE

/* What a run grammar and all its refinements have in common. */
typedef struct
{
  const NwSystem *system;
  GPtrArray *symbols; /* names; the first is NW_BOTTOM */
  GArray *wirings;    /* NwWiring */
} NwAlphabet;

NwAlphabet *nw_alphabet_new (const NwSystem *system);
NwAlphabet *nw_alphabet_ref (const NwAlphabet *self);
void nw_alphabet_unref (NwAlphabet *self);

typedef struct _NwGrammar NwGrammar;

struct _NwGrammar
{
  const NwAlphabet *alphabet;

  const NwNonterminal *nonterminals;
  guint n_nonterminals;
  const guint *starts;
  guint n_starts;

  /* Both are sorted by head: those of nonterminal n go from first[n] to before first[n + 1]. */
  const NwRule *rules;
  const guint *first_rule;
  guint n_rules;
  const NwLeaf *leaves;
  const guint *first_leaf;
  guint n_leaves;

  /* The uses of each nonterminal. */
  NwIndex uses;

  /*< private >*/
  NwArena *arena;
  NwGrammar *lender; /* owns the arrays that the arena does not */
};

NwGrammar *nw_grammar_ref (const NwGrammar *self);
void nw_grammar_unref (NwGrammar *self);

/* The same grammar with the valuations of its leaves changed, to 0 if @valuations is NULL. NULL if
 * the budget is exhausted. */
NwGrammar *nw_grammar_with_valuations (const NwGrammar *self, const guint *valuations,
                                       NwBudget *budget);

/* Drops the caller's reference to *@grammar, and puts @successor in its place. */
static inline void
nw_grammar_replace (NwGrammar **grammar, NwGrammar *successor)
{
  nw_grammar_unref (*grammar);
  *grammar = successor;
}

/* Lets the grammar outlive the budget that it was built with, and gives the bytes that it holds. */
gsize nw_grammar_detach (NwGrammar *self);

static inline const NwWiring *
nw_grammar_get_wiring (const NwGrammar *self, guint wiring)
{
  return &g_array_index (self->alphabet->wirings, NwWiring, wiring);
}

/* NULL for the end of the word. */
static inline const NwEvent *
nw_grammar_get_event (const NwGrammar *self, const NwLeaf *leaf)
{
  if (leaf->transition == NW_NONE)
    return NULL;

  return &self->alphabet->system->transitions[leaf->transition].event;
}

static inline const char *
nw_grammar_get_top (const NwGrammar *self, const NwLeaf *leaf)
{
  return g_ptr_array_index (self->alphabet->symbols, leaf->top);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwAlphabet, nw_alphabet_unref)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwGrammar, nw_grammar_unref)
