/* What --explain says, in any logic. */

#pragma once

#include "checker/nw-check.h"

typedef struct
{
  char *text;       /* lines */
  guint culprit;    /* the position to look at first, or NW_NONE */
  GArray *bindings; /* NwBinding, for MSO; else NULL */
} NwWhy;

/* Why @formula is true or false on @word: a sentence, or a node formula at @position. */
NwWhy *nw_why_new (const NwFormula *formula, const NwWord *word, guint position, GError **error);
void nw_why_free (NwWhy *self);

/* The key "explanation". @self may be NULL. */
void nw_why_write_json (const NwWhy *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwWhy, nw_why_free)
