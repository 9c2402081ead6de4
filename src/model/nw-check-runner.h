/* Runs the checks of a document in the background, as many at once as there are cores. It is a
 * GListModel of NwCheckItem, in the document's order.
 *
 * Properties:
 *
 *  - "busy" (read-only): whether a check is waiting or running, other than an automatic one.
 *  - "timeout", in seconds, and "memory", in MiB: the limits of a check that sets none; 0 for no
 *    time limit, and for a safe share of the machine's memory.
 *  - "automatic": whether checks that an edit touches run again by themselves, shortly after it,
 *    and for at most "automatic-timeout" seconds.
 *
 * Signal "finished" (NwCheckItem *item): the item has a new result.
 *
 * A check that an edit changes or removes is cancelled, as are all when the runner is freed. */

#pragma once

#include "model/nw-check-item.h"
#include "model/nw-document.h"

#define NW_TYPE_CHECK_RUNNER (nw_check_runner_get_type ())
G_DECLARE_FINAL_TYPE (NwCheckRunner, nw_check_runner, NW, CHECK_RUNNER, GObject)

NwCheckRunner *nw_check_runner_new (NwDocument *document);

/* The check with this name, which need not be interned, or NULL. The runner owns it. */
NwCheckItem *nw_check_runner_find (NwCheckRunner *self, const char *name);

/* Starts @item, afresh if it is running in another mode. */
void nw_check_runner_run (NwCheckRunner *self, NwCheckItem *item, NwCheckMode mode);
void nw_check_runner_run_all (NwCheckRunner *self);

/* A check that was running ends as "unknown"; one that was waiting keeps what it had. */
void nw_check_runner_cancel (NwCheckRunner *self, NwCheckItem *item);
void nw_check_runner_cancel_all (NwCheckRunner *self);

gboolean nw_check_runner_is_busy (NwCheckRunner *self);
