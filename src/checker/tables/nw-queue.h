/* A radix heap: a priority queue into which nothing goes that is cheaper than what last came out.
 * All zeros, with an arena, is an empty queue. */

#pragma once

#include "checker/tables/nw-vector.h"

typedef struct
{
  guint64 cost;
  guint id;
} NwQueueEntry;

typedef struct
{
  NwArena *arena;
  guint64 floor; /* the cost that last came out */

  /* Bucket i holds the costs whose highest bit that differs from the floor's is bit i - 1. */
  NW_VECTOR (NwQueueEntry) buckets[65];
} NwQueue;

void nw_queue_push (NwQueue *self, guint64 cost, guint id);

/* Takes out a cheapest entry. FALSE if there is none, or the budget is exhausted. */
gboolean nw_queue_pop (NwQueue *self, NwQueueEntry *entry);
