/* Explanations as annotations, so that the window and an exported figure mark the same things. */

#pragma once

#include "checker/nw-mso-word.h"
#include "figure/run/nw-annotations.h"
#include "logic/nw-explanation.h"

/* Marks the reason's position, its path, and where its paths end or get stuck. */
void nw_annotations_add_reason (NwAnnotations *self, const NwReason *reason);

/* Marks each variable of an array of NwBinding at its positions. */
void nw_annotations_add_bindings (NwAnnotations *self, const GArray *bindings);

/* Why a sentence of either logic is true or false on a word. */
typedef struct
{
  NwAnnotations *annotations;
  guint culprit; /* the position to look at first, or NW_NONE */
  char *text;    /* for LCPDL, the explanation in lines; else NULL */
} NwHighlights;

/* Blocks, and may run in any thread. */
NwHighlights *nw_highlights_new (const NwFormula *sentence, const NwWord *word,
                                 GCancellable *cancellable, GError **error);
void nw_highlights_free (NwHighlights *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwHighlights, nw_highlights_free)
