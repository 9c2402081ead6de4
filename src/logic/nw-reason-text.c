#include "logic/nw-reason-text.h"

#include <glib/gi18n.h>

#include "core/program/nw-moment.h"
#include "syntax/nw-print.h"

#define MAX_LISTED_POSITIONS 8
#define MAX_PRINTED_STEPS 24

/* Adds "x = 1" for each variable in @expression. Gives the name of one that is not in sight. */
static const char *
list_values (GPtrArray *values, const NwMoment *moment, const NwExpression *expression)
{
  const NwVariable *variable;
  const char *absent;
  g_autoptr (GString) text = NULL;

  if (expression == NULL)
    return NULL;
  if (expression->kind != NW_EXPRESSION_NAME)
    return (absent = list_values (values, moment, expression->left)) != NULL
               ? absent
               : list_values (values, moment, expression->right);

  variable =
      nw_program_resolve (moment->program, moment->procedure, moment->instruction, expression);
  if (variable == NULL)
    return expression->name;

  text = g_string_new (variable->name);
  nw_type_print_value (g_string_append (text, " = "), variable->type,
                       moment->values + variable->slot);
  if (!g_ptr_array_find_with_equal_func (values, text->str, g_str_equal, NULL))
    g_ptr_array_add (values, g_strdup (text->str));

  return NULL;
}

static char *
describe_fact (const NwExpression *fact, const NwMoment *moment)
{
  g_autoptr (GPtrArray) values = g_ptr_array_new_null_terminated (0, g_free, TRUE);
  g_autofree char *list = NULL;
  const char *absent;

  if (moment == NULL)
    return g_strdup (_ ("The event is not one of a program."));

  absent = list_values (values, moment, fact);
  if (absent != NULL)
    return g_strdup_printf (_ ("“%s” has no value here."), absent);
  if (values->len > 0)
    /* Translators: %s is a list such as "x = 1, y = true". */
    return g_strdup_printf (_ ("Here %s."), list = g_strjoinv (", ", (char **) values->pdata));
  if (moment->procedure == NULL)
    return g_strdup (_ ("The event belongs to no procedure."));

  return g_strdup_printf (_ ("The event belongs to “%s”."),
                          nw_procedure_get_title (moment->procedure));
}

static char *
describe_atom (const NwFormula *atom, const NwWord *word, guint position)
{
  const NwEvent *event = nw_word_get_event (word, position);
  const char *top = nw_word_get_top (word, position);

  if (atom->kind == NW_FORMULA_FACT)
    return describe_fact (atom->expression, event->moment);
  if (atom->kind == NW_FORMULA_OPERATION)
    return g_strdup_printf (_ ("The operation is %s."),
                            nw_operation_get_keyword (event->operation));
  if (atom->kind == NW_FORMULA_TOP && top == NW_BOTTOM)
    return g_strdup (_ ("The top stack is empty before the event."));
  if (atom->kind == NW_FORMULA_TOP)
    return g_strdup_printf (_ ("“%s” is on top before the event."), top);
  if (event->label == NULL)
    return g_strdup (_ ("The event has no label."));

  return g_strdup_printf (_ ("The event is labelled “%s”."), event->label);
}

static char *
describe_quantifier (const NwReason *reason, const NwPositionSet *deciding)
{
  const guint count = nw_position_set_count (deciding);
  const guint first = nw_position_set_find (deciding, 0, TRUE);

  if (count == 0)
    return g_strdup (reason->value ? _ ("Its formula holds at every position.")
                                   : _ ("Its formula holds at no position."));
  if (count == 1)
    return g_strdup_printf (reason->value ? _ ("Its formula holds at position %u.")
                                          : _ ("Its formula fails at position %u."),
                            first);

  return g_strdup_printf (reason->value
                              ? ngettext ("Its formula holds at %u position, first at %u.",
                                          "Its formula holds at %u positions, first at %u.", count)
                              : ngettext ("Its formula fails at %u position, first at %u.",
                                          "Its formula fails at %u positions, first at %u.", count),
                          count, first);
}

static char *
describe_path (const NwReason *reason)
{
  const guint n_steps = reason->n_legs;

  if (n_steps == 0)
    return g_strdup (_ ("A path ends right here, without a step."));
  if (reason->formula->kind == NW_FORMULA_LOOP)
    return g_strdup_printf (ngettext ("A path of %u step comes back here.",
                                      "A path of %u steps comes back here.", n_steps),
                            n_steps);

  return g_strdup_printf (ngettext ("A path of %u step leads to position %u.",
                                    "A path of %u steps leads to position %u.", n_steps),
                          n_steps, reason->legs[n_steps - 1].end);
}

static char *
describe_dead_ends (const NwReason *reason)
{
  const NwPositions places = reason->ends.length > 0 ? reason->ends : reason->stuck;
  g_autofree char *list = nw_positions_to_string (places, MAX_LISTED_POSITIONS);

  if (places.length == 0)
    return g_strdup (_ ("No path gets to its end: all go round in circles."));
  if (reason->ends.length == 0 && places.length == 1 && places.items[0] == reason->position)
    return g_strdup (_ ("No path starts here."));
  if (reason->ends.length == 0)
    return g_strdup_printf (ngettext ("No path gets to its end: all are stuck at position %s.",
                                      "No path gets to its end: all are stuck at positions %s.",
                                      places.length),
                            list);
  if (reason->formula->kind == NW_FORMULA_LOOP)
    return g_strdup_printf (ngettext ("No path comes back here: paths end at position %s.",
                                      "No path comes back here: paths end at positions %s.",
                                      places.length),
                            list);
  if (reason->value)
    return g_strdup_printf (ngettext ("Paths end only at position %s, where the goal holds.",
                                      "Paths end only at positions %s, where the goal holds.",
                                      places.length),
                            list);

  /* Translators: the goal is the formula φ of <π>φ. */
  return g_strdup_printf (ngettext ("Paths end only at position %s, where the goal fails.",
                                    "Paths end only at positions %s, where the goal fails.",
                                    places.length),
                          list);
}

static const char *
describe_connective (NwFormulaKind kind, gboolean value)
{
  switch (kind)
    {
    case NW_FORMULA_NOT:
      return value ? _ ("What it denies is false.") : _ ("What it denies is true.");
    case NW_FORMULA_AND:
      return value ? _ ("All its parts hold.") : _ ("Not all its parts hold.");
    case NW_FORMULA_OR:
      return value ? _ ("Some part of it holds.") : _ ("None of its parts holds.");
    case NW_FORMULA_IMPLIES:
      return value ? _ ("Its premise fails or its conclusion holds.")
                   : _ ("Its premise holds, but its conclusion fails.");
    case NW_FORMULA_IFF:
      return value ? _ ("Its two sides agree.") : _ ("Its two sides differ.");
    case NW_FORMULA_REFERENCE:
      return value ? _ ("Its definition holds.") : _ ("Its definition fails.");
    default:
      return value ? _ ("It always holds.") : _ ("It never holds.");
    }
}

char *
nw_reason_compose_text (const NwReason *reason, const NwWord *word, const NwPositionSet *deciding)
{
  switch (reason->formula->kind)
    {
    case NW_FORMULA_LABEL:
    case NW_FORMULA_OPERATION:
    case NW_FORMULA_TOP:
    case NW_FORMULA_FACT:
      return describe_atom (reason->formula, word, reason->position);
    case NW_FORMULA_SOMEWHERE:
    case NW_FORMULA_EVERYWHERE:
      return describe_quantifier (reason, deciding);
    case NW_FORMULA_DIAMOND:
    case NW_FORMULA_BOX:
    case NW_FORMULA_LOOP:
      return reason->path != NULL ? describe_path (reason) : describe_dead_ends (reason);
    default:
      return g_strdup (describe_connective (reason->formula->kind, reason->value));
    }
}

/* The middle of a long path is left out. */
static void
print_path (GString *out, const NwReason *reason)
{
  g_string_append_printf (out, "%u", reason->path[0]);

  for (guint i = 0; i < reason->n_legs; i++)
    {
      if (reason->n_legs > MAX_PRINTED_STEPS && i == MAX_PRINTED_STEPS / 2)
        {
          i = reason->n_legs - MAX_PRINTED_STEPS / 2;
          g_string_append_printf (out, " … %u", reason->legs[i - 1].end);
        }

      g_string_append_printf (out, " %s %u", reason->legs[i].name, reason->legs[i].end);
    }
}

static void
print_reason (GString *out, NwExplanation *explanation, const NwReason *reason, int indent)
{
  g_autofree char *formula = nw_formula_to_string (reason->formula, NW_NOTATION_ASCII);

  g_string_append_printf (out, "%*s", indent, "");
  if (reason->position == NW_NONE)
    /* Translators: a formula, then a sentence that says why. */
    g_string_append_printf (out, reason->value ? _ ("%s holds. %s") : _ ("%s fails. %s"), formula,
                            reason->text);
  else
    g_string_append_printf (
        out,
        reason->value
            /* Translators: a formula, a position, then a sentence that says why. */
            ? _ ("%s holds at %u. %s")
            : _ ("%s fails at %u. %s"),
        formula, reason->position, reason->text);
  g_string_append_c (out, '\n');

  if (reason->n_legs > 0)
    {
      g_string_append_printf (out, "%*s", indent + 2, "");
      print_path (out, reason);
      g_string_append_c (out, '\n');
    }

  for (guint i = 0; reason->is_lead && i < reason->n_children; i++)
    print_reason (out, explanation, nw_explanation_get_child (explanation, reason, i), indent + 2);
}

char *
nw_explanation_to_text (NwExplanation *self)
{
  GString *out = g_string_new (NULL);

  print_reason (out, self, nw_explanation_get_root (self), 0);

  return g_string_free (out, FALSE);
}

char *
nw_positions_to_string (NwPositions positions, guint limit)
{
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < MIN (positions.length, limit); i++)
    g_string_append_printf (text, "%s%u", i > 0 ? ", " : "", positions.items[i]);
  if (positions.length > limit)
    g_string_append (text, ", …");

  return g_string_free (text, FALSE);
}
