/* The text of an arrow's label, set in rows and, if they are many, in columns. It is immutable, and
 * may be shared between threads. */

#pragma once

#include "figure/scene/nw-scene.h"
#include "figure/system/nw-label-phrases.h"

/* The width at which rows end, unless room is short. */
#define NW_LABEL_WRAP 220.0

typedef struct _NwLabelText NwLabelText;

/* Where and how a text is set. */
typedef struct
{
  NwBox box;
  NwAlign align;
  double wrap; /* a row is wider than this only if it has just one phrase */
} NwLabelFrame;

/* Takes @phrases, and measures them. */
NwLabelText *nw_label_text_new (GArray *phrases);
NwLabelText *nw_label_text_ref (NwLabelText *self);
void nw_label_text_unref (NwLabelText *self);

/* A frame of the right size, at the origin. */
NwLabelFrame nw_label_text_measure (const NwLabelText *self, double wrap);

NwBox nw_label_text_find_entry (const NwLabelText *self, const NwLabelFrame *frame, guint entry);

/* Each entry is tagged NW_TAG_TRANSITION. The optional @is_muted has an element for each
 * transition. */
void nw_label_text_draw (const NwLabelText *self, const NwLabelFrame *frame,
                         const gboolean *is_muted, NwScene *scene);
