/* Typed growing arrays in an arena. Unlike a GArray, they are charged to the budget, and appending
 * is inlined. All zeros is an empty vector. */

#pragma once

#include "checker/tables/nw-arena.h"

#define NW_VECTOR(Type)                                                                            \
  struct                                                                                           \
  {                                                                                                \
    Type *items;                                                                                   \
    guint length;                                                                                  \
    guint capacity;                                                                                \
  }

typedef NW_VECTOR (guint) NwIds;

/* Never fails, but may exhaust the budget. */
gpointer nw_vector_grow (NwArena *arena, gpointer items, gsize item_size, gsize needed,
                         guint *capacity);

/* Makes room for @count more items. */
#define nw_vector_reserve(vector, arena, count)                                                    \
  (G_LIKELY ((gsize) (vector)->length + (count) <= (vector)->capacity)                             \
       ? (void) 0                                                                                  \
       : (void) ((vector)->items =                                                                 \
                     nw_vector_grow ((arena), (vector)->items, sizeof *(vector)->items,            \
                                     (gsize) (vector)->length + (count), &(vector)->capacity)))

/* The item must not be computed from the vector's own items or length, nor change the vector. */
#define nw_vector_append(vector, arena, ...)                                                       \
  (nw_vector_reserve (vector, arena, 1),                                                           \
   (void) ((vector)->items[(vector)->length++] = (__VA_ARGS__)))

/* Sorts, and drops repetitions. Gives the new length. */
guint nw_ids_sort_unique (guint *ids, guint length);
