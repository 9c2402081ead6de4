/* The layout of a nested word, and of the timeline of its states and stacks on the same axis.
 *
 * Each position has a column. The axis, with the positions' numbers, lies at y = 0; arcs rise above
 * it; operations, labels, marks, truth rows, states and stacks hang below. A layout takes time and
 * memory about linear in the word, is immutable, and may be shared between threads. Drawing costs
 * only what is drawn.
 *
 * A program's run is drawn in the program's own terms unless stacks are asked for: only labelled
 * events have columns and arcs, and under each stand its label, what it does, and its line.
 *
 * Tags: NW_TAG_POSITION, NW_TAG_ARC, NW_TAG_FOLD, NW_TAG_TRUTH and NW_TAG_CONFIGURATION, whose
 * index is NW_NONE for the initial configuration. */

#pragma once

#include "core/nw-system.h"
#include "figure/run/nw-annotations.h"
#include "figure/scene/nw-scene.h"
#include "logic/nw-position-set.h"

/* Below this zoom, a view should squeeze the figure and not shrink it. */
#define NW_RUN_MIN_SCALE 0.7

typedef enum
{
  NW_RUN_PART_NUMBERS = 1 << 0,
  NW_RUN_PART_LABELS = 1 << 1,
  NW_RUN_PART_STATES = 1 << 2, /* the state after each event, if there is a system */
  NW_RUN_PART_STACKS = 1 << 3, /* the stack after each event, or height profiles */
} NwRunParts;

#define NW_RUN_PARTS_WORD (NW_RUN_PART_NUMBERS | NW_RUN_PART_LABELS)
#define NW_RUN_PARTS_TIMELINE (NW_RUN_PARTS_WORD | NW_RUN_PART_STATES | NW_RUN_PART_STACKS)

typedef struct
{
  const NwWord *word;       /* may have no events */
  const NwSystem *system;   /* or NULL */
  const guint *transitions; /* with a system, the index of the transition at each position */
  NwRunParts parts;

  /* Disjoint and in increasing order. Each is hidden in one column, unless it is one position. */
  const NwRange *folds;
  guint n_folds;
} NwRunLayoutOptions;

typedef struct _NwRunLayout NwRunLayout;

/* Keeps nothing of @options but a reference to the word. */
NwRunLayout *nw_run_layout_new (const NwRunLayoutOptions *options);
void nw_run_layout_free (NwRunLayout *self);

/* Wherever they are taken, @annotations may be NULL. */
NwBox nw_run_layout_get_bounds (const NwRunLayout *self, const NwAnnotations *annotations);

/* The column of @position, or of the fold that hides it, before any squeeze. It is as high as the
 * numbers, operations and labels. NW_NONE gives that of the initial configuration. */
NwBox nw_run_layout_get_column (const NwRunLayout *self, guint position);

/* The position nearest to @x, before any squeeze: for a fold its first, and without events NW_NONE.
 */
guint nw_run_layout_find_position (const NwRunLayout *self, double x);

/* What lies in @viewport, for nw_scene_view_set_source(). When it is squeezed, the numbers become a
 * ruler, small arcs merge, and stacks turn into height profiles. */
NwScene *nw_run_layout_draw_viewport (const NwRunLayout *self, const NwAnnotations *annotations,
                                      const NwViewport *viewport);

/* The positions from @first to @last, as rows of at most @width, or as one row if that is 0: an
 * array of NwScene, each starting near x = 0. An arc that leaves a row names its other end. */
GPtrArray *nw_run_layout_draw_rows (const NwRunLayout *self, const NwAnnotations *annotations,
                                    guint first, guint last, double width);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwRunLayout, nw_run_layout_free)
