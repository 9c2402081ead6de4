/* Whether a system accepts a sequence of labels, with any unlabelled events between them. */

#pragma once

#include "checker/nw-budget.h"

typedef struct
{
  gboolean is_accepted;

  /* The most letters from the start that some run reads, accepting or not. */
  guint n_letters_read;

  /* A run over those letters, accepting if there is one. It may have no events, and need not be the
   * shortest. Its length stops at G_MAXUINT64. Beyond NW_MAX_WITNESS_LENGTH, or if the system has
   * no initial state, the two pointers are NULL. */
  guint64 length;
  NwWord *word;       /* replayed */
  guint *transitions; /* the transition at each position */
} NwLettersAnswer;

/* Decides this exactly, over all runs; the run of no events counts. @letters need not be interned,
 * and @options may be NULL. Blocks. A limit, or cancelling, fails with NW_CHECK_ERROR. */
NwLettersAnswer *nw_letters_decide (const NwSystem *system, const char *const *letters,
                                    guint n_letters, const NwCheckOptions *options, GError **error);

/* The same within a check. NULL if @budget is exhausted. */
NwLettersAnswer *nw_letters_search (const NwSystem *system, const char *const *letters,
                                    guint n_letters, NwBudget *budget);

void nw_letters_answer_free (NwLettersAnswer *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwLettersAnswer, nw_letters_answer_free)
