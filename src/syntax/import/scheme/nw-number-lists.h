/* Lists of numbers, themselves numbered in the order in which they are first seen. */

#pragma once

#include <glib.h>

#define NW_EMPTY_LIST 0U

typedef struct _NwNumberLists NwNumberLists;

NwNumberLists *nw_number_lists_new (void);
void nw_number_lists_free (NwNumberLists *self);

/* Appends to the list that is being written. */
void nw_number_lists_append (NwNumberLists *self, guint item);

/* Gives the number of the list that was written, and begins another. */
guint nw_number_lists_finish (NwNumberLists *self);

/* The items stay where they are. */
const guint *nw_number_lists_get (const NwNumberLists *self, guint list, guint *length);

/* How many items were ever appended. */
guint64 nw_number_lists_get_work (const NwNumberLists *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwNumberLists, nw_number_lists_free)
