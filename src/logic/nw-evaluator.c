#include "logic/nw-evaluator.h"

#include <glib/gi18n.h>

#include "logic/nw-loops.h"

/* The most vertices in a product. A search needs a bit for each, and a loop up to 50 bytes. */
#define MAX_SEARCHED_VERTICES (1U << 31)
#define MAX_LOOP_VERTICES (1U << 26)

struct _NwEvaluator
{
  const NwWord *word;
  guint length;
  NwMeter *meter;
  gboolean is_too_large;
  GHashTable *known; /* from formulas to NwPositionSet */
};

NwEvaluator *
nw_evaluator_new (const NwWord *word, NwMeter *meter)
{
  NwEvaluator *self = g_new0 (NwEvaluator, 1);

  self->word = word;
  self->length = nw_word_get_length (word);
  self->meter = meter;
  self->known = g_hash_table_new_full (NULL, NULL, NULL, (GDestroyNotify) nw_position_set_unref);

  return self;
}

void
nw_evaluator_free (NwEvaluator *self)
{
  g_hash_table_unref (self->known);
  g_free (self);
}

gboolean
nw_evaluator_check (const NwEvaluator *self, GError **error)
{
  if (!self->is_too_large)
    return nw_meter_check (self->meter, error);

  g_set_error_literal (error, NW_LOGIC_ERROR, NW_LOGIC_ERROR_TOO_LARGE,
                       _ ("a path of the formula is too large to follow on so long a word"));

  return FALSE;
}

void
nw_evaluator_forget_meter (NwEvaluator *self)
{
  self->meter = NULL;
}

static const NwPositionSet *remember (NwEvaluator *self, const NwFormula *node);

NwPathAutomaton *
nw_evaluator_compile (NwEvaluator *self, const NwFormula *path, gboolean is_converse)
{
  NwPathAutomaton *automaton = nw_path_automaton_new (path, is_converse);

  for (guint i = 0; i < automaton->n_links; i++)
    if (automaton->links[i].test != NULL)
      automaton->links[i].passing = nw_position_set_ref (remember (self, automaton->links[i].test));

  return automaton;
}

static gboolean
has_room (NwEvaluator *self, const NwPathAutomaton *automaton, guint max_vertices)
{
  self->is_too_large |= (guint64) self->length * automaton->n_states > max_vertices;

  return !self->is_too_large;
}

/* Adds to @reached what can be reached from @start. */
static void
flood (NwEvaluator *self, const NwPathAutomaton *automaton, guint start, NwPositionSet *reached,
       GArray *stack)
{
  g_array_append_val (stack, start);

  while (stack->len > 0 && nw_meter_spend (self->meter, 2))
    {
      NwPathCursor cursor =
          nw_path_automaton_leave (automaton, g_array_index (stack, guint, stack->len - 1));
      guint next;

      g_array_set_size (stack, stack->len - 1);
      while ((next = nw_path_automaton_advance (automaton, self->word, &cursor)) != NW_NONE)
        if (!nw_position_set_contains (reached, next))
          {
            nw_position_set_add (reached, next);
            g_array_append_val (stack, next);
          }
    }
}

/* The positions from which @path leads into @goal: one search, backwards from there. */
static NwPositionSet *
find_starts (NwEvaluator *self, const NwFormula *path, const NwPositionSet *goal)
{
  g_autoptr (NwPathAutomaton) automaton = nw_evaluator_compile (self, path, TRUE);
  g_autoptr (GArray) stack = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autoptr (NwPositionSet) reached = NULL;
  NwPositionSet *starts = nw_position_set_new (self->length);
  const guint n_states = automaton->n_states;

  if (!has_room (self, automaton, MAX_SEARCHED_VERTICES))
    return starts;

  reached = nw_position_set_new (self->length * n_states);
  for (guint position = 0; position < self->length && !nw_meter_is_stopped (self->meter);
       position++)
    if (nw_position_set_contains (goal, position))
      flood (self, automaton, position * n_states + NW_PATH_INITIAL, reached, stack);

  for (guint position = 0; position < self->length; position++)
    if (nw_position_set_contains (reached, position * n_states + NW_PATH_FINAL))
      nw_position_set_add (starts, position);

  return starts;
}

static NwPositionSet *
evaluate_modality (NwEvaluator *self, const NwFormula *node)
{
  g_autoptr (NwPositionSet) goal = nw_evaluator_evaluate (self, node->children[1]);
  NwPositionSet *truth;

  if (node->kind == NW_FORMULA_BOX)
    nw_position_set_complement (goal);
  truth = find_starts (self, node->children[0], goal);
  if (node->kind == NW_FORMULA_BOX)
    nw_position_set_complement (truth);

  return truth;
}

static NwPositionSet *
evaluate_loop (NwEvaluator *self, const NwFormula *path)
{
  g_autoptr (NwPathAutomaton) automaton = nw_evaluator_compile (self, path, FALSE);

  if (!has_room (self, automaton, MAX_LOOP_VERTICES))
    return nw_position_set_new (self->length);

  return nw_find_loops (automaton, self->word, self->meter);
}

static NwPositionSet *
evaluate_atom (NwEvaluator *self, const NwFormula *atom)
{
  NwPositionSet *truth = nw_position_set_new (self->length);

  for (guint position = 0; position < self->length; position++)
    if (nw_formula_atom_holds (atom, nw_word_get_event (self->word, position),
                               atom->kind == NW_FORMULA_TOP ? nw_word_get_top (self->word, position)
                                                            : NULL))
      nw_position_set_add (truth, position);

  return truth;
}

static NwPositionSet *
evaluate_connective (NwEvaluator *self, const NwFormula *node)
{
  NwPositionSet *truth = nw_evaluator_evaluate (self, node->children[0]);

  if (node->kind != NW_FORMULA_AND && node->kind != NW_FORMULA_OR)
    nw_position_set_complement (truth);

  for (guint i = 1; i < node->n_children; i++)
    {
      g_autoptr (NwPositionSet) other = nw_evaluator_evaluate (self, node->children[i]);

      if (node->kind == NW_FORMULA_AND)
        nw_position_set_intersect (truth, other);
      else if (node->kind == NW_FORMULA_IFF)
        nw_position_set_toggle (truth, other);
      else
        nw_position_set_unite (truth, other);
    }

  return truth;
}

static NwPositionSet *
new_constant (const NwEvaluator *self, gboolean value)
{
  NwPositionSet *truth = nw_position_set_new (self->length);

  if (value)
    nw_position_set_complement (truth);

  return truth;
}

static NwPositionSet *
compute (NwEvaluator *self, const NwFormula *node)
{
  if (self->is_too_large || !nw_meter_spend (self->meter, self->length + 1))
    return new_constant (self, FALSE);

  switch (node->kind)
    {
    case NW_FORMULA_TRUE:
    case NW_FORMULA_FALSE:
    case NW_FORMULA_SOMEWHERE:
    case NW_FORMULA_EVERYWHERE:
      return new_constant (self, nw_evaluator_holds (self, node, NW_NONE));
    case NW_FORMULA_LABEL:
    case NW_FORMULA_OPERATION:
    case NW_FORMULA_TOP:
    case NW_FORMULA_FACT:
      return evaluate_atom (self, node);
    case NW_FORMULA_DIAMOND:
    case NW_FORMULA_BOX:
      return evaluate_modality (self, node);
    case NW_FORMULA_LOOP:
      return evaluate_loop (self, node->children[0]);
    case NW_FORMULA_REFERENCE:
      return nw_position_set_copy (remember (self, node->children[0]));
    case NW_FORMULA_TEMPORAL:
      return nw_evaluator_evaluate (self, node->expansion);
    default:
      return evaluate_connective (self, node);
    }
}

static const NwPositionSet *
remember (NwEvaluator *self, const NwFormula *node)
{
  NwPositionSet *truth = g_hash_table_lookup (self->known, node);

  if (truth == NULL)
    {
      truth = compute (self, node);
      g_hash_table_insert (self->known, (gpointer) node, truth);
    }

  return truth;
}

static gboolean
is_modality (const NwFormula *node)
{
  return node->kind == NW_FORMULA_DIAMOND || node->kind == NW_FORMULA_BOX ||
         node->kind == NW_FORMULA_LOOP;
}

NwPositionSet *
nw_evaluator_evaluate (NwEvaluator *self, const NwFormula *node)
{
  return is_modality (node) ? nw_position_set_copy (remember (self, node)) : compute (self, node);
}

static gboolean
holds_somewhere (NwEvaluator *self, const NwFormula *node, gboolean value)
{
  return nw_position_set_find (remember (self, node), 0, value) != NW_NONE;
}

gboolean
nw_evaluator_holds (NwEvaluator *self, const NwFormula *formula, guint position)
{
  const NwFormula *const *children = formula->children;
  const gboolean deciding = formula->kind == NW_FORMULA_OR;

  switch (formula->kind)
    {
    case NW_FORMULA_TRUE:
    case NW_FORMULA_FALSE:
      return formula->kind == NW_FORMULA_TRUE;
    case NW_FORMULA_REFERENCE:
      return nw_evaluator_holds (self, children[0], position);
    case NW_FORMULA_TEMPORAL:
      return nw_evaluator_holds (self, formula->expansion, position);
    case NW_FORMULA_NOT:
      return !nw_evaluator_holds (self, children[0], position);
    case NW_FORMULA_AND:
    case NW_FORMULA_OR:
      for (guint i = 0; i < formula->n_children; i++)
        if (nw_evaluator_holds (self, children[i], position) == deciding)
          return deciding;
      return !deciding;
    case NW_FORMULA_IMPLIES:
      return !nw_evaluator_holds (self, children[0], position) ||
             nw_evaluator_holds (self, children[1], position);
    case NW_FORMULA_IFF:
      return nw_evaluator_holds (self, children[0], position) ==
             nw_evaluator_holds (self, children[1], position);
    case NW_FORMULA_SOMEWHERE:
      return holds_somewhere (self, children[0], TRUE);
    case NW_FORMULA_EVERYWHERE:
      return !holds_somewhere (self, children[0], FALSE);
    default:
      g_assert (position < self->length);
      if (is_modality (formula))
        return nw_position_set_contains (remember (self, formula), position);
      return nw_formula_atom_holds (formula, nw_word_get_event (self->word, position),
                                    nw_word_get_top (self->word, position));
    }
}
