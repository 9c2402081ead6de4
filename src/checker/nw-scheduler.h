/* How checks that run side by side divide the machine, in the window and on the command line.
 *
 * There is memory for two checks with the default limit. A check without a limit of its own starts
 * with an equal share of that. If it runs out, it waits until the whole default is free and starts
 * again. So no verdict depends on what else is running. Safe between threads. */

#pragma once

#include "checker/nw-check.h"

typedef struct _NwScheduler NwScheduler;

/* nw_check_run(), or nw_check_find_least_bound(). */
typedef NwResult *(*NwDecideFunc) (const NwQuery *query, const NwCheckOptions *options);

/* How many checks run at once, unless the user says otherwise. */
guint nw_scheduler_get_default_width (void);

/* For up to @width checks at once, each with a default limit of @memory bytes. */
NwScheduler *nw_scheduler_new (guint width, gsize memory);
NwScheduler *nw_scheduler_ref (NwScheduler *self);
void nw_scheduler_unref (NwScheduler *self);

/* These block, and use the scheduler's own cache of grammars. */
NwResult *nw_scheduler_decide (NwScheduler *self, NwDecideFunc decide, const NwQuery *query,
                               const NwCheckOptions *options);
NwCoverage nw_scheduler_find_coverage (NwScheduler *self, const NwQuery *query,
                                       const NwCheckOptions *options);
NwResult *nw_scheduler_examine (NwScheduler *self, const NwResult *result, const NwQuery *query,
                                gboolean wants_example, const NwCheckOptions *options);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwScheduler, nw_scheduler_unref)
