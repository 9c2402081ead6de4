/* What is drawn on a word besides the word itself. One thread fills annotations in; after that they
 * may be shared between threads. Positions beyond the word are ignored. */

#pragma once

#include "core/nw-word.h"
#include "figure/scene/nw-style.h"

typedef struct _NwAnnotations NwAnnotations;

NwAnnotations *nw_annotations_new (void);
NwAnnotations *nw_annotations_ref (const NwAnnotations *self);
void nw_annotations_unref (NwAnnotations *self);

/* A band of @tint behind the positions from @first to @last. */
void nw_annotations_add_band (NwAnnotations *self, guint first, guint last, NwInk tint);

/* One step of a path, along an edge of the word. */
void nw_annotations_add_step (NwAnnotations *self, guint from, guint to, NwStep step);

/* A short note under a position, such as "x" or "stuck". @ink is NW_INK_HIGHLIGHT, NW_INK_GOOD,
 * NW_INK_BAD or NW_INK_ACCENT. */
void nw_annotations_add_mark (NwAnnotations *self, guint position, const char *note, NwInk ink);

/* A row that shows where a formula holds. @truth has a byte for each position, 0 for false; a
 * reference to it is added. Rows count from 0, in the order added. */
void nw_annotations_add_truth_row (NwAnnotations *self, const char *title, GBytes *truth);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwAnnotations, nw_annotations_unref)
