/* "Did you mean": finds the candidate nearest to a misspelled name. */

#pragma once

#include "core/program/nw-program.h"
#include "syntax/nw-keyword.h"

/* Start from { name }, and offer candidates. */
typedef struct
{
  const char *name;
  const char *best; /* NULL while no candidate is near enough */
  guint distance;
} NwSuggestion;

void nw_suggestion_offer (NwSuggestion *self, const char *candidate);

/* Offers the keywords from @first to @last. */
void nw_suggestion_offer_keywords (NwSuggestion *self, NwKeyword first, NwKeyword last);

void nw_suggestion_offer_procedures (NwSuggestion *self, const NwProgram *program);
