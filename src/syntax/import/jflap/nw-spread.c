#include "syntax/import/jflap/nw-spread.h"

#include <math.h>

#include "syntax/nw-spec.h"

#define STATE_SIZE 36.0
#define NAME_PADDING 18.0
#define GAP 16.0
#define LINE_HEIGHT 19.0

/* The height between two states at which a label fits beside their arrow. */
#define LEAST_ARROW_HEIGHT 80.0

/* Labels and states should cover at most this share of the diagram. */
#define MAX_COVERED_SHARE 0.16

/* Less is within the error of the estimates, and one tight spot must not blow up the whole. */
#define MIN_FACTOR 1.1
#define MAX_FACTOR 2.5

#define MAX_STATES_FOR_PAIRS 1000U

static const NwState *
get_state (const GArray *states, guint index)
{
  return &g_array_index (states, NwState, index);
}

static double
estimate_width (const NwState *state)
{
  return fmax (STATE_SIZE,
               (double) g_utf8_strlen (state->name, -1) * NW_CHARACTER_WIDTH + NAME_PADDING);
}

/* Sees that two states end up @width apart across or @height apart down, whichever is nearer. */
static void
keep_apart (NwSpread *self, const NwState *a, const NwState *b, double width, double height)
{
  const double across = width / fmax (fabs (a->x - b->x), 1);
  const double down = height / fmax (fabs (a->y - b->y), 1);

  if (!a->is_placed || !b->is_placed || across <= self->across || down <= self->down ||
      fmin (across, down) > 2 * MAX_FACTOR)
    return;

  if (across <= down)
    self->across = fmin (across, MAX_FACTOR);
  else
    self->down = fmin (down, MAX_FACTOR);
}

static void
keep_pairs_apart (NwSpread *self, const GArray *states, const double *loop_widths)
{
  for (guint i = 0; i < states->len; i++)
    for (guint j = 0; j < i; j++)
      {
        const NwState *a = get_state (states, i);
        const NwState *b = get_state (states, j);
        const double loops =
            loop_widths[i] > 0 && loop_widths[j] > 0 ? loop_widths[i] + loop_widths[j] : 0;

        keep_apart (self, a, b, fmax (estimate_width (a) + estimate_width (b), loops) / 2 + GAP,
                    STATE_SIZE + GAP);
      }
}

/* Each arrow may be long enough, and the whole still be too crowded. */
static void
thin_out (NwSpread *self, const GArray *states, double covered)
{
  double left = G_MAXDOUBLE, right = -G_MAXDOUBLE, top = G_MAXDOUBLE, bottom = -G_MAXDOUBLE;
  double factor;

  for (const NwState *state = get_state (states, 0); state < get_state (states, states->len);
       state++)
    if (state->is_placed)
      {
        left = fmin (left, state->x);
        right = fmax (right, state->x);
        top = fmin (top, state->y);
        bottom = fmax (bottom, state->y);
        covered += estimate_width (state) * STATE_SIZE;
      }

  if (left > right)
    return;

  /* Loops and labels also use the room round the states. */
  factor = sqrt (covered / MAX_COVERED_SHARE /
                 (((right - left) * self->across + 2 * LEAST_ARROW_HEIGHT) *
                  ((bottom - top) * self->down + 2 * LEAST_ARROW_HEIGHT)));
  self->across = CLAMP (self->across * factor, self->across, MAX_FACTOR);
  self->down = CLAMP (self->down * factor, self->down, MAX_FACTOR);

  if (fmax (fmax (-left, right), fmax (-top, bottom)) * MAX_FACTOR >= NW_MAX_NUMBER)
    *self = (NwSpread){ 1, 1 };
}

NwSpread
nw_find_spread (const GArray *states, const GArray *arrows)
{
  g_autofree double *loop_widths = g_new0 (double, states->len + 1);
  NwSpread spread = { 1, 1 };
  double covered = 0;

  for (guint i = 0; i < arrows->len; i++)
    {
      const NwLabelledArrow *arrow = &g_array_index (arrows, NwLabelledArrow, i);
      const NwState *source = get_state (states, arrow->source);
      const NwState *target = get_state (states, arrow->target);

      covered += arrow->label_width * LINE_HEIGHT;
      if (source == target)
        loop_widths[arrow->source] = fmax (loop_widths[arrow->source], arrow->label_width);
      else
        keep_apart (&spread, source, target,
                    (estimate_width (source) + estimate_width (target)) / 2 + arrow->label_width +
                        GAP,
                    LEAST_ARROW_HEIGHT);
    }

  if (states->len <= MAX_STATES_FOR_PAIRS)
    keep_pairs_apart (&spread, states, loop_widths);
  if (states->len > 1)
    thin_out (&spread, states, covered);

  return (NwSpread){ spread.across < MIN_FACTOR ? 1 : spread.across,
                     spread.down < MIN_FACTOR ? 1 : spread.down };
}
