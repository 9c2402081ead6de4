/* Some of the states and transitions of a system, such as the selected ones. */

#pragma once

#include <gtk/gtk.h>

#include "core/nw-system.h"

typedef struct
{
  GtkBitset *states;
  GtkBitset *transitions;
} NwPart;

NwPart *nw_part_new (void);
NwPart *nw_part_new_state (guint state);
NwPart *nw_part_new_transition (guint transition);
NwPart *nw_part_copy (const NwPart *self);
void nw_part_free (NwPart *self);

guint nw_part_get_size (const NwPart *self);
gboolean nw_part_equal (const NwPart *a, const NwPart *b);
void nw_part_add (NwPart *self, const NwPart *other);

/* Removes @other if all of it is there, and else adds it. */
void nw_part_toggle (NwPart *self, const NwPart *other);

/* The state or transition that is all of the part, or NW_NONE. */
guint nw_part_get_only_state (const NwPart *self);
guint nw_part_get_only_transition (const NwPart *self);

/* The part of @after that continues this part of @before. */
NwPart *nw_part_follow (const NwPart *self, const NwSystem *before, const NwSystem *after);

/* What became of a state or a transition of @before in an edited version of it, or NW_NONE. */
guint nw_follow_state (guint state, const NwSystem *before, const NwSystem *after);
guint nw_follow_transition (guint transition, const NwSystem *before, const NwSystem *after);

/* The least member of @set that is at least @from, or NW_NONE. */
guint nw_bitset_find (const GtkBitset *set, guint from);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwPart, nw_part_free)
