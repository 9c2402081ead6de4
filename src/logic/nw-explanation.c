#include "logic/nw-explanation.h"

#include "core/nw-temporal.h"
#include "logic/nw-evaluator.h"
#include "logic/nw-reason-text.h"

typedef struct _Reason Reason;

struct _Reason
{
  NwReason public;
  guint position;       /* at which it is evaluated */
  gboolean is_at_start; /* it is at the first labelled event only because a sentence starts there */
  GArray *cases;        /* NwCase: what the children are about */
  Reason **children;    /* each NULL until it is opened */
  guint lead;           /* the index of the child to look at first */
};

struct _NwExplanation
{
  NwFormula *formula;
  NwWord *word;
  NwEvaluator *evaluator;
  GPtrArray *reasons; /* the root first */
  const NwReason *focus;
  guint culprit;
};

static void
free_reason (gpointer data)
{
  Reason *reason = data;

  g_free ((gpointer) reason->public.text);
  g_free ((gpointer) reason->public.path);
  g_free ((gpointer) reason->public.steps);
  g_free ((gpointer) reason->public.legs);
  g_free ((gpointer) reason->public.ends.items);
  g_free ((gpointer) reason->public.stuck.items);
  g_array_unref (reason->cases);
  g_free ((gpointer) reason->children);
  g_free (reason);
}

static void
add_case (Reason *reason, const NwFormula *formula, guint position)
{
  g_array_append_vals (reason->cases, &(NwCase){ formula, position }, 1);
}

static gboolean
is_quantifier (const NwFormula *formula)
{
  return formula->kind == NW_FORMULA_SOMEWHERE || formula->kind == NW_FORMULA_EVERYWHERE;
}

/* Whether a connective's child, with this value, is among the grounds for the connective's. */
static gboolean
is_ground (const NwFormula *formula, gboolean value, guint index, gboolean child_value)
{
  if (formula->kind == NW_FORMULA_AND || formula->kind == NW_FORMULA_OR)
    return child_value == value;
  if (formula->kind == NW_FORMULA_IMPLIES)
    return child_value == (index == 0 ? !value : value);

  return TRUE;
}

/* How much there is to see under @formula: 2 for a position or a path, 1 for dead ends, else 0. */
static guint
rate_interest (NwExplanation *self, const NwFormula *formula, guint position)
{
  const gboolean value = nw_evaluator_holds (self->evaluator, formula, position);
  const NwFormulaKind kind = formula->kind;
  guint interest = 0;

  if (formula->temporal == NW_TEMPORAL_SENTENCE)
    return rate_interest (self, formula->expansion, position);
  if (kind == NW_FORMULA_TEMPORAL)
    return value != nw_temporal_get_info (formula->temporal)->is_universal ? 2 : 1;
  if (is_quantifier (formula))
    return value == (kind == NW_FORMULA_SOMEWHERE) ? 2 : 0;
  if (kind == NW_FORMULA_DIAMOND || kind == NW_FORMULA_BOX || kind == NW_FORMULA_LOOP)
    return value != (kind == NW_FORMULA_BOX) ? 2 : 1;

  for (guint i = 0; i < formula->n_children && interest < 2; i++)
    if (is_ground (formula, value, i,
                   nw_evaluator_holds (self->evaluator, formula->children[i], position)))
      {
        const guint child_interest = rate_interest (self, formula->children[i], position);

        interest = MAX (interest, child_interest);
      }

  return interest;
}

static void
explain_connective (NwExplanation *self, Reason *reason)
{
  const NwFormula *formula = reason->public.formula;
  const guint position = reason->position;
  guint best = 0;

  for (guint i = 0; i < formula->n_children; i++)
    {
      const NwFormula *child = formula->children[i];
      guint interest;

      if (!is_ground (formula, reason->public.value, i,
                      nw_evaluator_holds (self->evaluator, child, position)))
        continue;

      /* A failed implication is about its conclusion, unless only the premise names a position. */
      interest = rate_interest (self, child, position);
      if (interest > best || (formula->kind == NW_FORMULA_IMPLIES &&
                              (interest == best || reason->public.position != NW_NONE)))
        {
          best = interest;
          reason->lead = reason->cases->len;
        }
      add_case (reason, child, position);
    }
}

/* Gives the positions that decide an `E` or an `A`. */
static NwPositionSet *
explain_quantifier (NwExplanation *self, Reason *reason)
{
  const NwFormula *formula = reason->public.formula;
  NwPositionSet *deciding = nw_evaluator_evaluate (self->evaluator, formula->children[0]);

  if (formula->kind == NW_FORMULA_EVERYWHERE)
    nw_position_set_complement (deciding);

  for (guint position = nw_position_set_find (deciding, 0, TRUE);
       position != NW_NONE && reason->cases->len < NW_REASON_MAX_CASES;
       position = nw_position_set_find (deciding, position + 1, TRUE))
    add_case (reason, formula->children[0], position);

  return deciding;
}

static NwPositionSet *
find_goal (NwExplanation *self, const NwFormula *modality, guint position)
{
  NwPositionSet *goal;

  if (modality->kind == NW_FORMULA_LOOP)
    {
      goal = nw_position_set_new (nw_word_get_length (self->word));
      nw_position_set_add (goal, position);
      return goal;
    }

  goal = nw_evaluator_evaluate (self->evaluator, modality->children[1]);
  if (modality->kind == NW_FORMULA_BOX)
    nw_position_set_complement (goal);

  return goal;
}

static NwPositions
take_positions (GArray *array)
{
  const guint length = array->len;

  return (NwPositions){ (const guint *) g_array_free (array, FALSE), length };
}

/* The children are the goal at the paths' ends, then the tests that matter. */
static void
add_path_cases (Reason *reason, const GArray *tests)
{
  const NwReason *public = &reason->public;
  const gboolean has_path = public->path != NULL;
  const NwPositions ends =
      has_path ? (NwPositions){ &public->path[public->n_steps], 1 } : public->ends;
  const NwFormula *goal = public->formula->n_children > 1 ? public->formula->children[1] : NULL;

  if (goal != NULL && goal->kind != NW_FORMULA_TRUE)
    for (guint i = 0; i < MIN (ends.length, NW_REASON_MAX_CASES); i++)
      add_case (reason, goal, ends.items[i]);

  /* That a path passes an atom can be read off the word. */
  for (guint i = 0; i < tests->len && reason->cases->len < NW_REASON_MAX_CASES; i++)
    if (has_path ? g_array_index (tests, NwCase, i).formula->n_children > 0 : ends.length == 0)
      g_array_append_val (reason->cases, g_array_index (tests, NwCase, i));
}

static void
explain_modality (NwExplanation *self, Reason *reason)
{
  NwReason *public = &reason->public;
  g_autoptr (NwPathAutomaton) automaton =
      nw_evaluator_compile (self->evaluator, public->formula->children[0], FALSE);
  g_autoptr (NwPositionSet) goal = find_goal (self, public->formula, public->position);
  g_autoptr (NwPathSearch) search =
      nw_path_search_new (automaton, self->word, public->position, goal);
  g_autoptr (GArray) tests = g_array_new (FALSE, FALSE, sizeof (NwCase));
  g_autoptr (GArray) steps = g_array_new (FALSE, FALSE, sizeof (NwStep));
  g_autoptr (GArray) legs = g_array_new (FALSE, FALSE, sizeof (NwLeg));
  GArray *positions = g_array_new (FALSE, FALSE, sizeof (guint));

  if (nw_path_search_get_path (search, positions, steps, legs, tests))
    {
      public->n_steps = steps->len;
      public->steps = g_array_steal (steps, NULL);
      public->n_legs = legs->len;
      public->legs = g_array_steal (legs, NULL);
      public->path = take_positions (positions).items;
    }
  else
    {
      GArray *stuck = g_array_new (FALSE, FALSE, sizeof (guint));

      nw_path_search_get_dead_ends (search, positions, stuck, tests);
      public->ends = take_positions (positions);
      public->stuck = take_positions (stuck);
    }

  add_path_cases (reason, tests);
}

/* Whether a temporal operator need look no further than the labelled event at @position. */
static gboolean
decides (NwExplanation *self, const NwFormula *formula, guint position)
{
  const gboolean left = nw_evaluator_holds (self->evaluator, formula->children[0], position);
  const gboolean right = formula->n_children > 1 &&
                         nw_evaluator_holds (self->evaluator, formula->children[1], position);

  switch (formula->temporal)
    {
    case NW_TEMPORAL_EVENTUALLY:
    case NW_TEMPORAL_ONCE:
      return left;
    case NW_TEMPORAL_ALWAYS:
    case NW_TEMPORAL_HISTORICALLY:
      return !left;
    case NW_TEMPORAL_UNTIL:
    case NW_TEMPORAL_WEAK_UNTIL:
    case NW_TEMPORAL_SINCE:
      return right || !left;
    case NW_TEMPORAL_RELEASE:
      return left || !right;
    default:
      return TRUE;
    }
}

static void
set_straight_path (NwReason *reason, NwStep direction, guint end)
{
  const guint start = reason->position;
  const guint n_steps = MAX (start, end) - MIN (start, end);
  guint *path = g_new (guint, n_steps + 1);
  NwStep *steps = g_new (NwStep, n_steps + 1);

  for (guint i = 0; i <= n_steps; i++)
    {
      path[i] = direction == NW_STEP_NEXT ? start + i : start - i;
      steps[i] = direction;
    }

  reason->path = path;
  reason->steps = steps;
  reason->n_steps = n_steps;
}

/* Gives the position of the event that decides the operator, or NW_NONE if none does. */
static guint
explain_temporal (NwExplanation *self, Reason *reason)
{
  const NwFormula *formula = reason->public.formula;
  const NwStep direction = nw_temporal_get_info (formula->temporal)->direction;
  const gboolean is_strict =
      formula->temporal == NW_TEMPORAL_NEXT || formula->temporal == NW_TEMPORAL_YESTERDAY;
  guint end = reason->position;

  if (is_strict || nw_word_get_event (self->word, end)->label == NULL)
    end = nw_word_find_labelled (self->word, end, direction);
  while (end != NW_NONE && !decides (self, formula, end))
    end = nw_word_find_labelled (self->word, end, direction);
  if (end == NW_NONE)
    return end;

  for (guint i = 0; i < formula->n_children; i++)
    if (nw_evaluator_holds (self->evaluator, formula->children[i], end) == reason->public.value)
      add_case (reason, formula->children[i], end);
  if (!reason->is_at_start && end != reason->position)
    set_straight_path (&reason->public, direction, end);

  return end;
}

/* Fills in the reason's cases, and gives its text. */
static char *
explain (NwExplanation *self, Reason *reason)
{
  const NwFormula *formula = reason->public.formula;
  const NwFormulaKind kind = formula->kind;
  g_autoptr (NwPositionSet) deciding = NULL;

  if (formula->temporal == NW_TEMPORAL_SENTENCE)
    return nw_reason_compose_temporal_text (&reason->public, self->word, NW_NONE);
  if (kind == NW_FORMULA_TEMPORAL)
    return nw_reason_compose_temporal_text (&reason->public, self->word,
                                            explain_temporal (self, reason));

  if (is_quantifier (formula))
    deciding = explain_quantifier (self, reason);
  else if (kind == NW_FORMULA_DIAMOND || kind == NW_FORMULA_BOX || kind == NW_FORMULA_LOOP)
    explain_modality (self, reason);
  else
    explain_connective (self, reason);

  return nw_reason_compose_text (&reason->public, self->word, deciding);
}

/* Whether the children of its reason are at its own position. */
static gboolean
stays_in_place (const NwFormula *formula)
{
  return nw_formula_is_connective (formula) || formula->kind == NW_FORMULA_REFERENCE;
}

static Reason *
add_reason (NwExplanation *self, NwCase subject, gboolean is_lead, gboolean is_at_start)
{
  const guint start = subject.formula->temporal == NW_TEMPORAL_SENTENCE
                          ? nw_word_find_labelled (self->word, NW_NONE, NW_STEP_NEXT)
                          : NW_NONE;
  Reason *reason = g_new0 (Reason, 1);

  /* An `ltl` is written as its node formula, and so is explained as that. */
  if (start != NW_NONE)
    {
      subject = (NwCase){ subject.formula->children[0], start };
      is_at_start = TRUE;
    }

  reason->position = subject.position;
  reason->is_at_start = is_at_start && (stays_in_place (subject.formula) ||
                                        subject.formula->kind == NW_FORMULA_TEMPORAL);
  reason->public = (NwReason){
    .formula = subject.formula,
    .position = reason->is_at_start ? NW_NONE : subject.position,
    .value = nw_evaluator_holds (self->evaluator, subject.formula, subject.position),
    .is_lead = is_lead,
  };
  reason->cases = g_array_new (FALSE, FALSE, sizeof (NwCase));
  reason->public.text = explain (self, reason);
  reason->public.n_children = reason->cases->len;
  reason->children = g_new0 (Reason *, reason->cases->len);
  g_ptr_array_add (self->reasons, reason);

  return reason;
}

static void
follow_leads (NwExplanation *self, NwCase root)
{
  const NwReason *lead = &add_reason (self, root, TRUE, FALSE)->public;

  for (;; lead = nw_explanation_get_child (self, lead, ((const Reason *) lead)->lead))
    {
      if (self->culprit == NW_NONE)
        self->culprit = lead->position;
      if (self->focus == NULL && (lead->path != NULL || lead->ends.length > 0 ||
                                  lead->stuck.length > 0 || lead->n_children == 0))
        self->focus = lead;
      if (lead->n_children == 0)
        return;
    }
}

NwExplanation *
nw_explanation_new (const NwFormula *formula, const NwWord *word, guint position, NwMeter *meter,
                    GError **error)
{
  g_autoptr (NwExplanation) self = NULL;

  g_return_val_if_fail (!formula->is_mso, NULL);
  g_return_val_if_fail (position == NW_NONE || position < nw_word_get_length (word), NULL);

  self = g_new (NwExplanation, 1);
  *self = (NwExplanation){ .formula = nw_formula_ref (formula),
                           .word = nw_word_ref (word),
                           .evaluator = nw_evaluator_new (word, meter),
                           .reasons = g_ptr_array_new_with_free_func (free_reason),
                           .culprit = NW_NONE };

  /* Unlike nw_evaluator_holds(), this leaves no modality for later. */
  nw_position_set_unref (nw_evaluator_evaluate (self->evaluator, formula));
  if (!nw_evaluator_check (self->evaluator, error))
    return NULL;

  nw_evaluator_forget_meter (self->evaluator);
  follow_leads (self, (NwCase){ formula, position });

  return g_steal_pointer (&self);
}

void
nw_explanation_free (NwExplanation *self)
{
  g_ptr_array_unref (self->reasons);
  nw_evaluator_free (self->evaluator);
  nw_word_unref (self->word);
  nw_formula_unref (self->formula);
  g_free (self);
}

const NwReason *
nw_explanation_get_root (const NwExplanation *self)
{
  return g_ptr_array_index (self->reasons, 0);
}

const NwReason *
nw_explanation_get_child (NwExplanation *self, const NwReason *reason, guint index)
{
  const Reason *parent = (const Reason *) reason;

  g_assert (index < reason->n_children);

  if (parent->children[index] == NULL)
    parent->children[index] = add_reason (self, g_array_index (parent->cases, NwCase, index),
                                          reason->is_lead && index == parent->lead,
                                          parent->is_at_start && stays_in_place (reason->formula));

  return &parent->children[index]->public;
}

guint
nw_explanation_get_culprit (const NwExplanation *self)
{
  return self->culprit;
}

const NwReason *
nw_explanation_get_focus (const NwExplanation *self)
{
  return self->focus;
}
