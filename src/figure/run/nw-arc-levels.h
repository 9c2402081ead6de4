/* Puts a word's nesting edges on levels: each lies above all that it spans, and none touches
 * another on its level. */

#pragma once

#include "core/nw-word.h"

/* All the edges of one push. */
typedef struct
{
  guint push;
  guint left; /* columns */
  guint right;
  guint level;
  guint below; /* the push of the next lower edge into the same collapse, or NW_NONE */
} NwArc;

typedef struct
{
  GArray *arcs; /* NwArc, by level and then from left to right */
  guint n_levels;
  guint *level_starts; /* n_levels + 1 indices into the arcs */
  guint *level_of;     /* for each position, the level of its arc if it is a push, or NW_NONE */
} NwArcLevels;

/* @columns gives each position's column. An edge within one column is left out. */
NwArcLevels *nw_arc_levels_new (const NwWord *word, const guint *columns);
void nw_arc_levels_free (NwArcLevels *self);

/* The arcs of @level that meet the columns from @first to @last. */
const NwArc *nw_arc_levels_find (const NwArcLevels *self, guint level, guint first, guint last,
                                 guint *n_arcs);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwArcLevels, nw_arc_levels_free)
