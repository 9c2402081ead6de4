#pragma once

#include "checker/grammar/nw-grammar.h"

/* A run of a system. All zeros is none. */
typedef struct
{
  guint64 length;      /* stops at NW_LENGTH_CEILING or above */
  GArray *transitions; /* guint; NULL beyond NW_MAX_WITNESS_LENGTH */
} NwFoundRun;

void nw_found_run_clear (NwFoundRun *self);

/* Replaces @self by @other, which is left as none. */
void nw_found_run_move (NwFoundRun *self, NwFoundRun *other);

/* A shortest run that @grammar derives. None if there is none, or the budget is exhausted. */
NwFoundRun nw_grammar_unfold_shortest (const NwGrammar *grammar, NwBudget *budget);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (NwFoundRun, nw_found_run_clear)
