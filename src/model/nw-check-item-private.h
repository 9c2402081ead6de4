/* What the runner does to its items. */

#pragma once

#include "model/nw-check-item.h"
#include "model/nw-check-job.h"

NwCheckItem *nw_check_item_new (const NwDeclaration *declaration);

/* Follows the document. If the question is a new one, stops the check and marks it as touched. */
void nw_check_item_update (NwCheckItem *self, const NwDeclaration *declaration);

/* Tells the item, before each update, of the document's optional @scheme. */
void nw_check_item_set_scheme (NwCheckItem *self, const NwScheme *scheme);

/* Whether the check is new or has changed since the last call. */
gboolean nw_check_item_take_touched (NwCheckItem *self);

/* Whether it has a verdict on the very question that the document asks. */
gboolean nw_check_item_is_answered (NwCheckItem *self);

void nw_check_item_enqueue (NwCheckItem *self, NwCheckMode mode);
NwCheckMode nw_check_item_get_mode (NwCheckItem *self);

/* Starts a waiting check. @limits gives the timeout, the memory and the scheduler. */
void nw_check_item_start (NwCheckItem *self, const NwJobRequest *limits);

gboolean nw_check_item_needs_follow_up (NwCheckItem *self);
gboolean nw_check_item_is_following_up (NwCheckItem *self);
void nw_check_item_follow_up (NwCheckItem *self, const NwJobRequest *limits);

void nw_check_item_cancel (NwCheckItem *self);

/* Gives up all work, without a result or a signal. */
void nw_check_item_stop (NwCheckItem *self);
