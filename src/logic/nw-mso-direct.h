/* MSO on one word, by the definition. A set quantifier costs 2^n here; checker/nw-mso-word.h is for
 * long words. */

#pragma once

#include "core/nw-formula.h"
#include "logic/nw-meter.h"

typedef enum
{
  NW_ANSWER_FALSE,
  NW_ANSWER_TRUE,
  NW_ANSWER_TOO_MUCH_WORK, /* or the meter stopped it */
} NwAnswer;

/* The truth of @sentence on @word, if @max_steps steps of some ten nanoseconds each find it. */
NwAnswer nw_mso_evaluate_directly (const NwFormula *sentence, const NwWord *word, guint64 max_steps,
                                   NwMeter *meter);
