/* A binary heap. Unlike an NwQueue, it takes entries that are cheaper than what last came out. Of
 * equal costs the lower id comes first. All zeros, with an arena, is an empty agenda. */

#pragma once

#include "checker/tables/nw-queue.h"

typedef struct
{
  NwArena *arena;
  NW_VECTOR (NwQueueEntry) heap;
} NwAgenda;

void nw_agenda_push (NwAgenda *self, guint64 cost, guint id);

/* Takes out the first entry. FALSE if there is none. */
gboolean nw_agenda_pop (NwAgenda *self, guint *id);
