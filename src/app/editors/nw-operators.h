/* The operators of the logics and the operations of words, for palettes and completion. */

#pragma once

#include "syntax/nw-spec.h"

typedef struct
{
  const char *glyph;       /* for a button; NULL if it is only completed */
  const char *text;        /* what is inserted; "$" marks the place of the selection */
  const char *description; /* untranslated */
  guint kinds;             /* a bit for each NwDeclarationKind in whose body it may stand */
} NwOperator;

/* Ended by one without a text. */
extern const NwOperator NW_OPERATORS[];

static inline gboolean
nw_operator_fits (const NwOperator *self, NwDeclarationKind kind)
{
  return (self->kinds & (1U << kind)) != 0;
}
