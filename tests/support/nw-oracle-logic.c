#include "support/nw-oracle.h"

typedef struct
{
  guint64 rows[NW_ORACLE_MAX_LENGTH];
} Relation;

/* A position is a set of one. */
typedef struct _Binding Binding;

struct _Binding
{
  const char *variable;
  guint64 value;
  const Binding *outer;
};

static guint64
all_positions (const NwOracleWord *word)
{
  return word->length == 64 ? G_MAXUINT64 : (1ULL << word->length) - 1;
}

static gboolean
has (guint64 set, guint position)
{
  return (set >> position & 1) != 0;
}

static gboolean
has_edge (const NwOracleWord *word, NwStep step, guint from, guint to)
{
  switch (step)
    {
    case NW_STEP_NEXT:
      return to == from + 1;
    case NW_STEP_PREV:
      return from == to + 1;
    case NW_STEP_TO_POP1:
      return has (word->nest1[from], to);
    case NW_STEP_TO_PUSH1:
      return has (word->nest1[to], from);
    case NW_STEP_TO_POP2:
      return has (word->nest2[from], to);
    case NW_STEP_TO_PUSH2:
    default:
      return has (word->nest2[to], from);
    }
}

guint64
nw_oracle_follow_step (const NwOracleWord *word, NwStep step, guint start)
{
  guint64 targets = 0;

  for (guint i = 0; i < word->length; i++)
    if (has_edge (word, step, start, i))
      targets |= 1ULL << i;

  return targets;
}

static void
compose (guint length, Relation *left, const Relation *right)
{
  for (guint i = 0; i < length; i++)
    {
      guint64 row = 0;

      for (guint j = 0; j < length; j++)
        if (has (left->rows[i], j))
          row |= right->rows[j];
      left->rows[i] = row;
    }
}

static void
close_transitively (guint length, Relation *relation)
{
  for (guint via = 0; via < length; via++)
    for (guint i = 0; i < length; i++)
      if (has (relation->rows[i], via))
        relation->rows[i] |= relation->rows[via];
}

static Relation
relate (const NwOracleWord *word, const NwFormula *path)
{
  Relation relation = { 0 };

  if (path->kind == NW_FORMULA_STEP)
    {
      for (guint i = 0; i < word->length; i++)
        relation.rows[i] = nw_oracle_follow_step (word, path->step, i);
      return relation;
    }

  if (path->kind == NW_FORMULA_TEST)
    {
      const guint64 passing = nw_oracle_evaluate_node (word, path->children[0]);

      for (guint i = 0; i < word->length; i++)
        relation.rows[i] = passing & 1ULL << i;
      return relation;
    }

  relation = relate (word, path->children[0]);
  for (guint child = 1; child < path->n_children; child++)
    {
      const Relation other = relate (word, path->children[child]);

      if (path->kind == NW_FORMULA_SEQUENCE)
        compose (word->length, &relation, &other);
      else
        for (guint i = 0; i < word->length; i++)
          relation.rows[i] |= other.rows[i];
    }

  if (path->kind == NW_FORMULA_STAR || path->kind == NW_FORMULA_PLUS)
    close_transitively (word->length, &relation);
  if (path->kind == NW_FORMULA_STAR)
    for (guint i = 0; i < word->length; i++)
      relation.rows[i] |= 1ULL << i;

  return relation;
}

guint64
nw_oracle_follow_path (const NwOracleWord *word, const NwFormula *path, guint start)
{
  return relate (word, path).rows[start];
}

static guint64
evaluate_modality (const NwOracleWord *word, const NwFormula *node)
{
  const Relation relation = relate (word, node->children[0]);
  const guint64 goal = node->n_children > 1 ? nw_oracle_evaluate_node (word, node->children[1]) : 0;
  guint64 truth = 0;

  for (guint i = 0; i < word->length; i++)
    if ((node->kind == NW_FORMULA_LOOP && has (relation.rows[i], i)) ||
        (node->kind == NW_FORMULA_DIAMOND && (relation.rows[i] & goal) != 0) ||
        (node->kind == NW_FORMULA_BOX && (relation.rows[i] & ~goal) == 0))
      truth |= 1ULL << i;

  return truth;
}

static guint64
evaluate_atom (const NwOracleWord *word, const NwFormula *atom)
{
  guint64 truth = 0;

  for (guint i = 0; i < word->length; i++)
    if ((atom->kind == NW_FORMULA_LABEL && word->events[i].label == atom->name) ||
        (atom->kind == NW_FORMULA_OPERATION && word->events[i].operation == atom->operation) ||
        (atom->kind == NW_FORMULA_TOP && word->tops[i] == atom->name))
      truth |= 1ULL << i;

  return truth;
}

/* The temporal operators are read from their definitions, on the list of labelled positions from
 * one position on or back. Their expansions are never looked at. */

static guint
list_labelled (const NwOracleWord *word, int start, int stride, guint *positions)
{
  guint count = 0;

  for (int i = start; i >= 0 && i < (int) word->length; i += stride)
    if (word->events[i].label != NULL)
      positions[count++] = (guint) i;

  return count;
}

static gboolean
until (const NwOracleWord *word, int start, int stride, guint64 meanwhile, guint64 goal)
{
  guint positions[NW_ORACLE_MAX_LENGTH];
  const guint count = list_labelled (word, start, stride, positions);

  for (guint end = 0; end < count; end++)
    {
      gboolean is_met = has (goal, positions[end]);

      for (guint i = 0; i < end; i++)
        is_met &= has (meanwhile, positions[i]);
      if (is_met)
        return TRUE;
    }

  return FALSE;
}

static gboolean
temporal_holds (const NwOracleWord *word, NwTemporal temporal, int i, guint64 a, guint64 b)
{
  switch (temporal)
    {
    case NW_TEMPORAL_NEXT:
      return until (word, i + 1, 1, 0, a);
    case NW_TEMPORAL_YESTERDAY:
      return until (word, i - 1, -1, 0, a);
    case NW_TEMPORAL_EVENTUALLY:
      return until (word, i, 1, G_MAXUINT64, a);
    case NW_TEMPORAL_ONCE:
      return until (word, i, -1, G_MAXUINT64, a);
    case NW_TEMPORAL_ALWAYS:
      return !until (word, i, 1, G_MAXUINT64, ~a);
    case NW_TEMPORAL_HISTORICALLY:
      return !until (word, i, -1, G_MAXUINT64, ~a);
    case NW_TEMPORAL_UNTIL:
      return until (word, i, 1, a, b);
    case NW_TEMPORAL_SINCE:
      return until (word, i, -1, a, b);
    case NW_TEMPORAL_WEAK_UNTIL:
      return until (word, i, 1, a, b) || temporal_holds (word, NW_TEMPORAL_ALWAYS, i, a, 0);
    case NW_TEMPORAL_RELEASE:
      return !until (word, i, 1, ~a, ~b);
    default:
      g_assert_not_reached ();
    }
}

static guint64
evaluate_temporal (const NwOracleWord *word, const NwFormula *node)
{
  const guint64 a = nw_oracle_evaluate_node (word, node->children[0]);
  const guint64 b = node->n_children > 1 ? nw_oracle_evaluate_node (word, node->children[1]) : 0;
  guint64 truth = 0;

  for (guint i = 0; i < word->length; i++)
    if (temporal_holds (word, node->temporal, (int) i, a, b))
      truth |= 1ULL << i;

  return truth;
}

/* The value of an `ltl` on a word without labels. */
static gboolean
holds_without_labels (const NwFormula *node)
{
  guint n_true = 0;

  if (node->kind == NW_FORMULA_TRUE || node->kind == NW_FORMULA_BOX)
    return TRUE;
  if (node->kind == NW_FORMULA_TEMPORAL)
    return node->temporal == NW_TEMPORAL_ALWAYS || node->temporal == NW_TEMPORAL_HISTORICALLY ||
           node->temporal == NW_TEMPORAL_WEAK_UNTIL || node->temporal == NW_TEMPORAL_RELEASE;
  if (node->kind == NW_FORMULA_DIAMOND || node->kind == NW_FORMULA_LOOP)
    return FALSE;
  if (node->kind == NW_FORMULA_IMPLIES)
    return !holds_without_labels (node->children[0]) || holds_without_labels (node->children[1]);

  for (guint i = 0; i < node->n_children; i++)
    n_true += (guint) holds_without_labels (node->children[i]);
  if (node->kind == NW_FORMULA_AND)
    return n_true == node->n_children;

  return node->kind == NW_FORMULA_NOT || node->kind == NW_FORMULA_IFF ? n_true != 1 : n_true > 0;
}

static gboolean
temporal_sentence_holds (const NwOracleWord *word, const NwFormula *node)
{
  guint positions[NW_ORACLE_MAX_LENGTH];

  return list_labelled (word, 0, 1, positions) > 0
             ? has (nw_oracle_evaluate_node (word, node), positions[0])
             : holds_without_labels (node);
}

guint64
nw_oracle_evaluate_node (const NwOracleWord *word, const NwFormula *node)
{
  const guint64 all = all_positions (word);
  guint64 truth;

  if (node->kind == NW_FORMULA_TRUE || node->kind == NW_FORMULA_FALSE)
    return node->kind == NW_FORMULA_TRUE ? all : 0;
  if (node->n_children == 0)
    return evaluate_atom (word, node);
  if (node->kind == NW_FORMULA_TEMPORAL)
    return evaluate_temporal (word, node);
  if (node->kind == NW_FORMULA_DIAMOND || node->kind == NW_FORMULA_BOX ||
      node->kind == NW_FORMULA_LOOP)
    return evaluate_modality (word, node);

  truth = nw_oracle_evaluate_node (word, node->children[0]);
  for (guint i = 1; i < node->n_children; i++)
    {
      const guint64 other = nw_oracle_evaluate_node (word, node->children[i]);

      if (node->kind == NW_FORMULA_AND)
        truth &= other;
      else if (node->kind == NW_FORMULA_OR)
        truth |= other;
      else
        truth = all & (node->kind == NW_FORMULA_IMPLIES ? ~truth | other : ~(truth ^ other));
    }

  if (node->kind == NW_FORMULA_SOMEWHERE)
    return truth != 0 ? all : 0;
  if (node->kind == NW_FORMULA_EVERYWHERE)
    return truth == all ? all : 0;

  return node->kind == NW_FORMULA_NOT ? all & ~truth : truth;
}

static guint64
look_up (const Binding *scope, const char *variable)
{
  for (; scope != NULL; scope = scope->outer)
    if (scope->variable == variable)
      return scope->value;

  g_error ("The variable %s is free", variable);
}

static gboolean
relation_holds (const NwOracleWord *word, const NwFormula *atom, const Binding *scope)
{
  const guint64 x = look_up (scope, atom->variables[0]);
  const guint64 y = look_up (scope, atom->variables[atom->n_variables - 1]);

  switch (atom->kind)
    {
    case NW_FORMULA_EDGE:
      return has_edge (word, atom->step, (guint) __builtin_ctzll (x), (guint) __builtin_ctzll (y));
    case NW_FORMULA_LESS:
      return x < y;
    case NW_FORMULA_LESS_EQUAL:
      return x <= y;
    case NW_FORMULA_EQUAL:
      return x == y;
    case NW_FORMULA_NOT_EQUAL:
      return x != y;
    case NW_FORMULA_MEMBER:
      return (x & y) != 0;
    default:
      return (x & evaluate_atom (word, atom)) != 0;
    }
}

static gboolean holds (const NwOracleWord *word, const NwFormula *formula, const Binding *scope);

static gboolean
quantify (const NwOracleWord *word, const NwFormula *formula, guint index, const Binding *scope)
{
  const gboolean sought = formula->kind == NW_FORMULA_EXISTS;
  Binding binding = { NULL, 0, scope };
  gboolean is_set;

  if (index == formula->n_variables)
    return holds (word, formula->children[0], scope);

  binding.variable = formula->variables[index];
  is_set = nw_variable_is_set (binding.variable);
  g_assert (!is_set || word->length <= 24);

  for (guint i = 0; i < (is_set ? 1U << word->length : word->length); i++)
    {
      binding.value = is_set ? i : 1ULL << i;
      if (quantify (word, formula, index + 1, &binding) == sought)
        return sought;
    }

  return !sought;
}

static gboolean
call (const NwOracleWord *word, const NwFormula *use, guint index, const Binding *caller,
      const Binding *callee)
{
  if (index == use->n_variables)
    return holds (word, use->children[0], callee);

  return call (
      word, use, index + 1, caller,
      &(Binding){ use->parameters[index], look_up (caller, use->variables[index]), callee });
}

static gboolean
holds (const NwOracleWord *word, const NwFormula *formula, const Binding *scope)
{
  const NwFormula *const *children = formula->children;
  const gboolean sought = formula->kind == NW_FORMULA_OR;

  switch (formula->kind)
    {
    case NW_FORMULA_TRUE:
    case NW_FORMULA_FALSE:
      return formula->kind == NW_FORMULA_TRUE;
    case NW_FORMULA_NOT:
      return !holds (word, children[0], scope);
    case NW_FORMULA_AND:
    case NW_FORMULA_OR:
      for (guint i = 0; i < formula->n_children; i++)
        if (holds (word, children[i], scope) == sought)
          return sought;
      return !sought;
    case NW_FORMULA_IMPLIES:
      return !holds (word, children[0], scope) || holds (word, children[1], scope);
    case NW_FORMULA_IFF:
      return holds (word, children[0], scope) == holds (word, children[1], scope);
    case NW_FORMULA_REFERENCE:
      return call (word, formula, 0, scope, NULL);
    case NW_FORMULA_TEMPORAL:
      return temporal_sentence_holds (word, children[0]);
    case NW_FORMULA_SOMEWHERE:
      return nw_oracle_evaluate_node (word, children[0]) != 0;
    case NW_FORMULA_EVERYWHERE:
      return nw_oracle_evaluate_node (word, children[0]) == all_positions (word);
    case NW_FORMULA_EXISTS:
    case NW_FORMULA_FORALL:
      return quantify (word, formula, 0, scope);
    default:
      return relation_holds (word, formula, scope);
    }
}

gboolean
nw_oracle_holds (const NwOracleWord *word, const NwFormula *sentence)
{
  return holds (word, sentence, NULL);
}
