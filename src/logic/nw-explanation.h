/* Why an LCPDL sentence is true or false on a word: a tree of reasons that opens on demand.
 *
 * Making an explanation does all the evaluating, and opens the tree along its leads; do it in any
 * thread. After that it belongs to one thread at a time. Opening a reason costs a few searches from
 * one position each. */

#pragma once

#include "logic/nw-evaluate.h"
#include "logic/nw-path-search.h"

/* No reason has more children for its positions, or for the tests on its paths. */
#define NW_REASON_MAX_CASES 10

typedef struct _NwExplanation NwExplanation;

typedef struct
{
  const NwFormula *formula;
  guint position; /* NW_NONE for a sentence, and for the parts of an `ltl` that speak of the whole
                     run */
  gboolean value;
  const char *text; /* a translated sentence that says why, without naming the formula */

  /* For a true <π>φ or loop(π), and a false [π]φ: a shortest path. For a temporal operator within a
   * formula: the way to the event that decides it. It has n_steps + 1 positions, from .position on,
   * and steps[i] leads from path[i] to path[i + 1]. Otherwise NULL. */
  const guint *path;
  const NwStep *steps;
  guint n_steps;

  /* The same path in the formula's own terms; none for a temporal operator. */
  const NwLeg *legs;
  guint n_legs;

  /* For a false <π>φ or loop(π), and a true [π]φ: where whole paths end, and where paths that are
   * not whole can go no further. */
  NwPositions ends;
  NwPositions stuck;

  /* The leads are the root and, of each lead's children, the one to look at first. They go to the
   * heart of the matter. */
  gboolean is_lead;
  guint n_children;
} NwReason;

/* @formula is a sentence and @position NW_NONE, or it is a node formula to explain at @position. */
NwExplanation *nw_explanation_new (const NwFormula *formula, const NwWord *word, guint position,
                                   NwMeter *meter, GError **error);
void nw_explanation_free (NwExplanation *self);

/* Reasons belong to the explanation, and keep their addresses. */
const NwReason *nw_explanation_get_root (const NwExplanation *self);
const NwReason *nw_explanation_get_child (NwExplanation *self, const NwReason *reason, guint index);

/* The first position on the leads: where an `A φ` fails or an `E φ` holds. NW_NONE if the value
 * rests on all positions alike. */
guint nw_explanation_get_culprit (const NwExplanation *self);

/* What to show first: the first lead with a path, ends or stuck places, or else the last lead. */
const NwReason *nw_explanation_get_focus (const NwExplanation *self);

/* The leads with their children, as indented lines that each end in a line break. */
char *nw_explanation_to_text (NwExplanation *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwExplanation, nw_explanation_free)
