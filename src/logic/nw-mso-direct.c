/* Variables are looked up in a chain of bindings on the C stack. Before a first-order quantifier
 * tries positions, its body is searched for atoms that it cannot be decisive without: an edge to a
 * variable that is already placed leaves a few candidates, and an order leaves a range. */

#include "logic/nw-mso-direct.h"

typedef struct _Binding Binding;

struct _Binding
{
  const char *variable;
  guint position;     /* NW_NONE for a set, and while hopeless positions are being ruled out */
  guint8 *members;    /* of a set */
  gboolean is_sought; /* whether this is the variable that they are being ruled out for */
  const Binding *outer;
};

typedef struct
{
  const NwWord *word;
  guint length;
  NwMeter *meter;
  guint64 steps_left;
  gboolean is_exhausted;
} Search;

/* The positions worth trying: those from first to before end that are in the list, if any. */
typedef struct
{
  guint first;
  guint end;
  NwPositions list;
} Candidates;

static gboolean
spend (Search *self, guint steps)
{
  if (self->steps_left < steps || !nw_meter_spend (self->meter, steps))
    self->is_exhausted = TRUE;
  else
    self->steps_left -= steps;

  return !self->is_exhausted;
}

static const Binding *
look_up (const Binding *scope, const char *variable)
{
  while (scope != NULL && scope->variable != variable)
    scope = scope->outer;
  g_assert (scope != NULL);

  return scope;
}

/* The bindings of a definition's parameters, as one chain; NULL for none. */
static Binding *
bind_parameters (const NwFormula *use, const Binding *scope)
{
  Binding *bindings = g_new (Binding, use->n_variables);

  for (guint i = 0; i < use->n_variables; i++)
    {
      bindings[i] = *look_up (scope, use->variables[i]);
      bindings[i].variable = use->parameters[i];
      bindings[i].outer = i + 1 < use->n_variables ? &bindings[i + 1] : NULL;
    }

  return bindings;
}

static void
narrow_by_atom (const Search *self, const NwFormula *atom, gboolean value, const Binding *scope,
                Candidates *candidates)
{
  const Binding *left = look_up (scope, atom->variables[0]);
  const Binding *right = look_up (scope, atom->variables[1]);
  const guint other = left->is_sought ? right->position : left->position;

  if (left->is_sought == right->is_sought || other == NW_NONE)
    return;

  if (atom->kind == NW_FORMULA_EDGE && value)
    candidates->list = nw_word_follow (
        self->word, other, left->is_sought ? nw_step_converse (atom->step) : atom->step);

  if (atom->kind == (value ? NW_FORMULA_EQUAL : NW_FORMULA_NOT_EQUAL))
    {
      candidates->first = MAX (candidates->first, other);
      candidates->end = MIN (candidates->end, other + 1);
    }

  if (atom->kind == NW_FORMULA_LESS || atom->kind == NW_FORMULA_LESS_EQUAL)
    {
      const gboolean is_strict = (atom->kind == NW_FORMULA_LESS) == value;

      if (left->is_sought == value)
        candidates->end = MIN (candidates->end, is_strict ? other : other + 1);
      else
        candidates->first = MAX (candidates->first, is_strict ? other + 1 : other);
    }
}

static void narrow (Search *self, const NwFormula *formula, gboolean value, const Binding *scope,
                    Candidates *candidates);

/* Goes under the quantifiers from @index on, whose variables have no place yet. */
static void
narrow_under (Search *self, const NwFormula *quantifier, guint index, gboolean value,
              const Binding *scope, Candidates *candidates)
{
  if (index == quantifier->n_variables)
    narrow (self, quantifier->children[0], value, scope, candidates);
  else
    narrow_under (self, quantifier, index + 1, value,
                  &(Binding){ quantifier->variables[index], NW_NONE, .outer = scope }, candidates);
}

/* Drops candidates at which @formula cannot have @value. */
static void
narrow (Search *self, const NwFormula *formula, gboolean value, const Binding *scope,
        Candidates *candidates)
{
  const NwFormulaKind kind = formula->kind;

  spend (self, 1);

  if (kind == NW_FORMULA_NOT)
    narrow (self, formula->children[0], !value, scope, candidates);
  else if (kind == (value ? NW_FORMULA_AND : NW_FORMULA_OR))
    for (guint i = 0; i < formula->n_children; i++)
      narrow (self, formula->children[i], value, scope, candidates);
  else if (kind == NW_FORMULA_IMPLIES && !value)
    {
      narrow (self, formula->children[0], TRUE, scope, candidates);
      narrow (self, formula->children[1], FALSE, scope, candidates);
    }
  else if (kind == (value ? NW_FORMULA_EXISTS : NW_FORMULA_FORALL))
    narrow_under (self, formula, 0, value, scope, candidates);
  else if (kind == NW_FORMULA_REFERENCE)
    {
      g_autofree Binding *bindings = bind_parameters (formula, scope);

      narrow (self, formula->children[0], value, bindings, candidates);
    }
  else if (kind >= NW_FORMULA_EDGE && kind <= NW_FORMULA_NOT_EQUAL)
    narrow_by_atom (self, formula, value, scope, candidates);
}

static gboolean holds (Search *self, const NwFormula *formula, const Binding *scope);
static gboolean is_decided (Search *self, const NwFormula *quantifier, guint index,
                            const Binding *scope);

static gboolean
try_positions (Search *self, const NwFormula *quantifier, guint index, const Binding *scope)
{
  Binding binding = { quantifier->variables[index], NW_NONE, .is_sought = TRUE, .outer = scope };
  Candidates candidates = { 0, self->length };
  const NwPositions *list = &candidates.list;

  narrow_under (self, quantifier, index + 1, quantifier->kind == NW_FORMULA_EXISTS, &binding,
                &candidates);
  binding.is_sought = FALSE;

  for (guint i = 0; list->items != NULL ? i < list->length : candidates.first + i < candidates.end;
       i++)
    {
      binding.position = list->items != NULL ? list->items[i] : candidates.first + i;
      if (is_decided (self, quantifier, index + 1, &binding))
        return TRUE;
    }

  return FALSE;
}

/* Counts in binary, and says whether there is a next set. */
static gboolean
next_subset (guint8 *members, guint length)
{
  for (guint position = 0; position < length; position++)
    {
      members[position] ^= 1;
      if (members[position] != 0)
        return TRUE;
    }

  return FALSE;
}

static gboolean
try_sets (Search *self, const NwFormula *quantifier, guint index, const Binding *scope)
{
  g_autofree guint8 *members = g_new0 (guint8, self->length + 1);
  const Binding binding = { quantifier->variables[index], NW_NONE, members, .outer = scope };

  spend (self, self->length / 64);

  do
    if (is_decided (self, quantifier, index + 1, &binding))
      return TRUE;
  while (next_subset (members, self->length));

  return FALSE;
}

/* Whether values of the variables from @index on witness an `exists` or refute a `forall`. Running
 * out of steps also says yes, so that every loop ends. */
static gboolean
is_decided (Search *self, const NwFormula *quantifier, guint index, const Binding *scope)
{
  if (!spend (self, 1))
    return TRUE;
  if (index == quantifier->n_variables)
    return holds (self, quantifier->children[0], scope) == (quantifier->kind == NW_FORMULA_EXISTS);
  if (nw_variable_is_set (quantifier->variables[index]))
    return try_sets (self, quantifier, index, scope);

  return try_positions (self, quantifier, index, scope);
}

static gboolean
has_edge (const NwWord *word, NwStep step, guint source, guint target)
{
  NwPositions targets;

  /* From whichever end has only one such edge. */
  if (step == NW_STEP_TO_POP1)
    return has_edge (word, NW_STEP_TO_PUSH1, target, source);
  targets = nw_word_follow (word, source, step);

  return targets.length > 0 && targets.items[0] == target;
}

static gboolean
atom_holds (const Search *self, const NwFormula *atom, const Binding *scope)
{
  const guint left = look_up (scope, atom->variables[0])->position;
  const Binding *right = look_up (scope, atom->variables[atom->n_variables - 1]);

  switch (atom->kind)
    {
    case NW_FORMULA_EDGE:
      return has_edge (self->word, atom->step, left, right->position);
    case NW_FORMULA_LESS:
      return left < right->position;
    case NW_FORMULA_LESS_EQUAL:
      return left <= right->position;
    case NW_FORMULA_EQUAL:
      return left == right->position;
    case NW_FORMULA_NOT_EQUAL:
      return left != right->position;
    case NW_FORMULA_MEMBER:
      g_assert (right->members != NULL);
      return right->members[left] != 0;
    default:
      return nw_formula_atom_holds (atom, nw_word_get_event (self->word, left),
                                    nw_word_get_top (self->word, left));
    }
}

static gboolean
use_holds (Search *self, const NwFormula *use, const Binding *scope)
{
  g_autofree Binding *bindings = bind_parameters (use, scope);

  return holds (self, use->children[0], bindings);
}

static gboolean
some_child_is (Search *self, const NwFormula *formula, gboolean value, const Binding *scope)
{
  for (guint i = 0; i < formula->n_children; i++)
    if (holds (self, formula->children[i], scope) == value)
      return TRUE;

  return FALSE;
}

static gboolean
holds (Search *self, const NwFormula *formula, const Binding *scope)
{
  if (!spend (self, 1))
    return FALSE;

  switch (formula->kind)
    {
    case NW_FORMULA_TRUE:
      return TRUE;
    case NW_FORMULA_FALSE:
      return FALSE;
    case NW_FORMULA_NOT:
      return some_child_is (self, formula, FALSE, scope);
    case NW_FORMULA_AND:
      return !some_child_is (self, formula, FALSE, scope);
    case NW_FORMULA_OR:
      return some_child_is (self, formula, TRUE, scope);
    case NW_FORMULA_IMPLIES:
      return !holds (self, formula->children[0], scope) ||
             holds (self, formula->children[1], scope);
    case NW_FORMULA_IFF:
      return holds (self, formula->children[0], scope) == holds (self, formula->children[1], scope);
    case NW_FORMULA_REFERENCE:
      return use_holds (self, formula, scope);
    case NW_FORMULA_EXISTS:
      return is_decided (self, formula, 0, scope);
    case NW_FORMULA_FORALL:
      return !is_decided (self, formula, 0, scope);
    default:
      return atom_holds (self, formula, scope);
    }
}

NwAnswer
nw_mso_evaluate_directly (const NwFormula *sentence, const NwWord *word, guint64 max_steps,
                          NwMeter *meter)
{
  Search search = { word, nw_word_get_length (word), meter, max_steps };
  const gboolean value = holds (&search, sentence, NULL);

  if (search.is_exhausted)
    return NW_ANSWER_TOO_MUCH_WORK;

  return value ? NW_ANSWER_TRUE : NW_ANSWER_FALSE;
}
