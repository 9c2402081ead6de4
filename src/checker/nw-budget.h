/* The time, memory and steps that one check may use.
 *
 * Running out is sticky and never unwinds the stack: each loop calls nw_budget_spend(), and ends
 * when that fails. Whatever was computed is then incomplete, and must not give a verdict. */

#pragma once

#include "checker/nw-check.h"
#include "logic/nw-meter.h"

/* Other work on the same budget, which takes turns with the main work. */
typedef struct
{
  /* Told the steps of the main work so far; returns whether it has made that work needless. */
  gboolean (*take_turn) (guint64 steps_so_far, gpointer data);
  gpointer data;
  guint64 next_turn; /* in steps of the main work; it doubles with each turn */
  const char *key;   /* of its phase */
  const char *name;
} NwRival;

typedef struct _NwBudget NwBudget;

struct _NwBudget
{
  gint64 until_poll; /* steps left before the clock is read again; negative once exhausted */

  /*< private >*/
  NwCheckOptions options;
  NwProgress progress;
  GError *error;
  GArray *phases;
  const char *phase_key;
  gint64 start_time;
  gint64 phase_start_time;
  gint64 report_time;
  guint64 steps;
  guint64 step_limit;
  NwRival rival;
  guint64 race_start;
  gboolean is_rivals_turn;
  gboolean has_rival_won;
  gsize memory;
  gsize peak_memory;
};

/* @options may be NULL. */
NwBudget *nw_budget_new (const NwCheckOptions *options);
void nw_budget_free (NwBudget *self);

gboolean nw_budget_poll (NwBudget *self);

/* Accounts for @steps of work, each of some tens of nanoseconds. FALSE once exhausted. */
static inline gboolean
nw_budget_spend (NwBudget *self, guint steps)
{
  self->until_poll -= steps;

  return G_LIKELY (self->until_poll > 0) || nw_budget_poll (self);
}

static inline gboolean
nw_budget_is_exhausted (const NwBudget *self)
{
  return self->error != NULL;
}

/* Accounts for memory before it is allocated. FALSE, with nothing claimed, if it would pass the
 * limit, which exhausts the budget. */
gboolean nw_budget_claim (NwBudget *self, gsize bytes);
void nw_budget_release (NwBudget *self, gsize bytes);

/* Exhausts the budget for a reason of the caller's, unless it already has one. */
void nw_budget_fail (NwBudget *self, NwCheckError code, const char *message);

/* The same, because the work has outgrown what the procedure is made for. */
void nw_budget_give_up (NwBudget *self);

/* Says the reason why it is exhausted in other words. */
void nw_budget_reword (NwBudget *self, const char *message);

/* Whether the budget lasted; if not, sets @error to the reason. */
gboolean nw_budget_check (const NwBudget *self, GError **error);

/* An attempt is work that may be given up: it exhausts the budget after @steps more steps. Steps,
 * unlike seconds, are the same on every run. Attempts do not nest. */
void nw_budget_begin_attempt (NwBudget *self, guint64 steps);

/* Whether the attempt ran to its end. Running out of steps or of memory is forgiven. */
gboolean nw_budget_end_attempt (NwBudget *self);

/* Makes the budget usable again if it ran out of steps or of memory. Says whether it is usable. */
gboolean nw_budget_forgive (NwBudget *self);

/* Until the race ends, the rival gets its turns from within nw_budget_spend(). If it wins, the
 * budget is exhausted, which ends the main work. That must not make attempts, but the rival may. */
void nw_budget_begin_race (NwBudget *self, const NwRival *rival);

/* Whether the rival won; if so, the budget is usable again. */
gboolean nw_budget_end_race (NwBudget *self);

guint64 nw_budget_get_steps (const NwBudget *self);
gboolean nw_budget_allows_shortening (const NwBudget *self);

/* Accounts for @steps of work that someone else has done. */
void nw_budget_skip (NwBudget *self, guint64 steps);

/* A meter that runs for as long as the budget lasts. What is spent from it is not counted among the
 * budget's steps, which decide attempts and races. */
NwMeter nw_budget_lend_meter (NwBudget *self);

/* @key and the translated @name are static. */
void nw_budget_begin_phase (NwBudget *self, const char *key, const char *name);
void nw_budget_set_fraction (NwBudget *self, double fraction);
void nw_budget_set_bound (NwBudget *self, guint bound);

static inline void
nw_budget_set_count (NwBudget *self, guint64 count)
{
  if (!self->is_rivals_turn)
    self->progress.count = count;
}

/* Ends the current phase, and fills in the time, memory, phases and reason of @result. */
void nw_budget_report (NwBudget *self, NwResult *result);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwBudget, nw_budget_free)
