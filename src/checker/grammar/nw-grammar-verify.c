#include "checker/grammar/nw-grammar-verify.h"

#include "checker/grammar/nw-fragment.h"

/* The empty end of the word has no transition to tell its state by. */
#define ANY_STATE NW_NONE

/* The factors of a nonterminal's fragments, as a range of the verifier's. */
typedef struct
{
  guint first;
  guint count; /* 0 until a derivation is found */
} Shape;

typedef struct
{
  const NwGrammar *grammar;
  Shape *shapes;
  GArray *factors; /* NwFactorEnds */
  GArray *derived; /* the nonterminals that have a shape, in the order in which they got it */
} Verifier;

static gboolean
is_in_range (guint index, const guint *first, guint head)
{
  return first[head] <= index && index < first[head + 1];
}

static const char *
check_rules (const NwGrammar *grammar)
{
  const guint size = grammar->n_nonterminals;

  if (grammar->first_rule[size] != grammar->n_rules)
    return "the rules are miscounted";

  for (guint i = 0; i < grammar->n_rules; i++)
    {
      const NwRule *rule = &grammar->rules[i];

      if (rule->head >= size || rule->children[NW_LEFT] >= size ||
          rule->children[NW_RIGHT] >= size || rule->wiring >= grammar->alphabet->wirings->len)
        return "a rule names something that does not exist";
      if (!is_in_range (i, grammar->first_rule, rule->head))
        return "the rules are not sorted by head";
    }

  return NULL;
}

static const char *
check_leaves (const NwGrammar *grammar)
{
  if (grammar->first_leaf[grammar->n_nonterminals] != grammar->n_leaves)
    return "the leaves are miscounted";

  for (guint i = 0; i < grammar->n_leaves; i++)
    {
      const NwLeaf *leaf = &grammar->leaves[i];
      const NwEvent *event;

      if (leaf->head >= grammar->n_nonterminals || leaf->top >= grammar->alphabet->symbols->len ||
          (leaf->transition != NW_NONE &&
           leaf->transition >= grammar->alphabet->system->n_transitions))
        return "a leaf names something that does not exist";
      if (!is_in_range (i, grammar->first_leaf, leaf->head))
        return "the leaves are not sorted by head";
      if (leaf->valuation == NW_EXCLUDED)
        return "an excluded leaf is left";

      event = nw_grammar_get_event (grammar, leaf);
      if (event != NULL && event->guard != NULL &&
          event->guard != nw_grammar_get_top (grammar, leaf))
        return "a leaf's guard is not its top symbol";
    }

  return NULL;
}

static const char *
check_uses (const NwGrammar *grammar)
{
  guint count = 0;

  for (guint child = 0; child < grammar->n_nonterminals; child++)
    {
      const NwTuple uses = nw_index_get (&grammar->uses, child);

      for (guint i = 0; i < uses.length; i++, count++)
        {
          const guint rule = nw_use_get_rule (uses.items[i]);

          if (rule >= grammar->n_rules || (i > 0 && uses.items[i - 1] >= uses.items[i]) ||
              grammar->rules[rule].children[nw_use_get_side (uses.items[i])] != child)
            return "a nonterminal is not where its uses say";
        }
    }

  return count == 2 * grammar->n_rules ? NULL : "a use is missing";
}

static void
reach (GArray *reached, guint8 *is_reached, guint nonterminal)
{
  if (!is_reached[nonterminal])
    g_array_append_val (reached, nonterminal);
  is_reached[nonterminal] = TRUE;
}

static const char *
check_reachable (const NwGrammar *grammar)
{
  g_autoptr (GArray) reached = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autofree guint8 *is_reached = g_new0 (guint8, grammar->n_nonterminals + 1);

  for (guint i = 0; i < grammar->n_starts; i++)
    {
      if (grammar->starts[i] >= grammar->n_nonterminals || is_reached[grammar->starts[i]])
        return "a start does not exist, or is listed twice";
      reach (reached, is_reached, grammar->starts[i]);
    }

  for (guint i = 0; i < reached->len; i++)
    {
      const guint head = g_array_index (reached, guint, i);

      for (guint rule = grammar->first_rule[head]; rule < grammar->first_rule[head + 1]; rule++)
        for (NwSide side = NW_LEFT; side <= NW_RIGHT; side++)
          reach (reached, is_reached, grammar->rules[rule].children[side]);
    }

  return reached->len == grammar->n_nonterminals ? NULL : "no start uses a nonterminal";
}

static gboolean
states_agree (guint a, guint b)
{
  return a == b || a == ANY_STATE || b == ANY_STATE;
}

static NwFactorEnds *
get_factor (const Verifier *self, guint index)
{
  return &g_array_index (self->factors, NwFactorEnds, index);
}

/* The factors from @first on are those of a fragment of @head. Whether its others are like it. */
static gboolean
derive (Verifier *self, guint head, guint first)
{
  const Shape known = self->shapes[head];
  const guint count = self->factors->len - first;
  gboolean is_alike = count == known.count;

  if (known.count == 0)
    {
      self->shapes[head] = (Shape){ first, count };
      g_array_append_val (self->derived, head);
      return TRUE;
    }

  for (guint i = 0; i < count && is_alike; i++)
    is_alike =
        states_agree (get_factor (self, first + i)->entry,
                      get_factor (self, known.first + i)->entry) &&
        states_agree (get_factor (self, first + i)->exit, get_factor (self, known.first + i)->exit);

  g_array_set_size (self->factors, first);
  return is_alike;
}

static gboolean
derive_leaf (Verifier *self, const NwLeaf *leaf)
{
  NwFactorEnds factor = { ANY_STATE, ANY_STATE };

  if (leaf->transition != NW_NONE)
    {
      const NwTransition *taken = &self->grammar->alphabet->system->transitions[leaf->transition];

      factor = (NwFactorEnds){ taken->source, taken->target };
    }

  g_array_append_val (self->factors, factor);
  return derive (self, leaf->head, self->factors->len - 1);
}

/* Appends the factors of a child from @begin to before @end. Whether those that join do so in one
 * state. The head's factors start at @first. */
static gboolean
lay_factors (Verifier *self, const NwRule *rule, NwSide side, guint begin, guint end, guint first)
{
  const NwWiring *wiring = nw_grammar_get_wiring (self->grammar, rule->wiring);

  for (guint i = begin; i < end; i++)
    {
      const NwFactorEnds factor = *get_factor (self, self->shapes[rule->children[side]].first + i);
      const guint place = first + nw_wiring_map_factor (wiring, side, i);

      if (place == self->factors->len)
        g_array_append_val (self->factors, factor);
      else if (place + 1 == self->factors->len &&
               states_agree (get_factor (self, place)->exit, factor.entry))
        get_factor (self, place)->exit = factor.exit;
      else
        return FALSE;
    }

  return TRUE;
}

static const char *
derive_rule (Verifier *self, const NwRule *rule)
{
  const NwWiring *wiring = nw_grammar_get_wiring (self->grammar, rule->wiring);
  const guint n_left = self->shapes[rule->children[NW_LEFT]].count;
  const guint n_right = self->shapes[rule->children[NW_RIGHT]].count;
  const guint first = self->factors->len;

  if (n_left == 0 || n_right == 0) /* its turn comes with the other child */
    return NULL;
  if (n_left != wiring->n_factors[NW_LEFT] || n_right != wiring->n_factors[NW_RIGHT] ||
      wiring->gap >= n_left)
    return "a wiring does not fit its rule's children";

  if (!lay_factors (self, rule, NW_LEFT, 0, wiring->gap + 1, first) ||
      !lay_factors (self, rule, NW_RIGHT, 0, n_right, first) ||
      !lay_factors (self, rule, NW_LEFT, wiring->gap + 1, n_left, first))
    return "a rule joins factors that end and begin in different states";

  return derive (self, rule->head, first) ? NULL : "a rule's factors are not those of its head";
}

static const char *
derive_all (Verifier *self)
{
  const NwGrammar *grammar = self->grammar;
  const char *flaw = NULL;

  for (guint i = 0; i < grammar->n_leaves; i++)
    if (!derive_leaf (self, &grammar->leaves[i]))
      return "a leaf's states are not those of its head";

  for (guint i = 0; i < self->derived->len; i++)
    {
      const NwTuple uses = nw_index_get (&grammar->uses, g_array_index (self->derived, guint, i));

      for (guint j = 0; j < uses.length && flaw == NULL; j++)
        flaw = derive_rule (self, &grammar->rules[nw_use_get_rule (uses.items[j])]);
    }

  if (flaw == NULL && self->derived->len < grammar->n_nonterminals)
    return "a nonterminal derives nothing";

  return flaw;
}

/* Every word of the grammar is a path of the system from its initial state. */
static const char *
check_derivations (const NwGrammar *grammar)
{
  g_autofree Shape *shapes = g_new0 (Shape, grammar->n_nonterminals + 1);
  g_autoptr (GArray) factors = g_array_new (FALSE, FALSE, sizeof (NwFactorEnds));
  g_autoptr (GArray) derived = g_array_new (FALSE, FALSE, sizeof (guint));
  Verifier self = { grammar, shapes, factors, derived };
  const char *flaw = derive_all (&self);

  for (guint i = 0; i < grammar->n_starts && flaw == NULL; i++)
    {
      const Shape shape = shapes[grammar->starts[i]];

      if (shape.count != 1 ||
          get_factor (&self, shape.first)->entry != grammar->alphabet->system->initial ||
          get_factor (&self, shape.first)->exit != ANY_STATE)
        flaw = "a start does not derive whole words";
    }

  return flaw;
}

const char *
nw_grammar_find_flaw (const NwGrammar *grammar)
{
  /* Each relies on those before it. */
  static const char *(*const checks[]) (const NwGrammar *) = {
    check_rules, check_leaves, check_uses, check_reachable, check_derivations,
  };
  const char *flaw = NULL;

  for (guint i = 0; i < G_N_ELEMENTS (checks) && flaw == NULL; i++)
    flaw = checks[i](grammar);

  return flaw;
}

void
nw_grammar_verify_in_tests (const NwGrammar *grammar)
{
  if (g_test_initialized ())
    g_assert_cmpstr (nw_grammar_find_flaw (grammar), ==, NULL);
}
