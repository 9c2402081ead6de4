#include "checker/grammar/nw-grammar.h"

NwAlphabet *
nw_alphabet_new (const NwSystem *system)
{
  NwAlphabet *self = g_atomic_rc_box_new (NwAlphabet);

  self->system = nw_system_ref (system);
  self->symbols = g_ptr_array_new ();
  self->wirings = g_array_new (FALSE, FALSE, sizeof (NwWiring));

  return self;
}

NwAlphabet *
nw_alphabet_ref (const NwAlphabet *self)
{
  return g_atomic_rc_box_acquire ((NwAlphabet *) self);
}

static void
clear_alphabet (gpointer data)
{
  NwAlphabet *self = data;

  nw_system_unref ((NwSystem *) self->system);
  g_ptr_array_unref (self->symbols);
  g_array_unref (self->wirings);
}

void
nw_alphabet_unref (NwAlphabet *self)
{
  g_atomic_rc_box_release_full (self, clear_alphabet);
}

NwGrammar *
nw_grammar_ref (const NwGrammar *self)
{
  return g_atomic_rc_box_acquire ((NwGrammar *) self);
}

static void
clear_grammar (gpointer data)
{
  NwGrammar *self = data;

  nw_alphabet_unref ((NwAlphabet *) self->alphabet);
  nw_arena_free (self->arena);
  g_clear_pointer (&self->lender, nw_grammar_unref);
}

void
nw_grammar_unref (NwGrammar *self)
{
  g_atomic_rc_box_release_full (self, clear_grammar);
}

gsize
nw_grammar_detach (NwGrammar *self)
{
  return nw_arena_detach (self->arena);
}

NwGrammar *
nw_grammar_with_valuations (const NwGrammar *self, const guint *valuations, NwBudget *budget)
{
  g_autoptr (NwGrammar) copy = g_atomic_rc_box_dup (sizeof (NwGrammar), (NwGrammar *) self);
  NwLeaf *leaves;

  nw_alphabet_ref (self->alphabet);
  copy->lender = nw_grammar_ref (self->lender != NULL ? self->lender : self);
  copy->arena = nw_arena_new (budget);
  copy->leaves = leaves = nw_arena_new0 (copy->arena, NwLeaf, self->n_leaves);
  if (nw_budget_is_exhausted (budget))
    return NULL;

  for (guint i = 0; i < self->n_leaves; i++)
    {
      leaves[i] = self->leaves[i];
      leaves[i].valuation = valuations != NULL ? valuations[i] : 0;
    }

  return g_steal_pointer (&copy);
}
