/* LCPDL on one word. Failures are in NW_LOGIC_ERROR: the meter stopped it, or the word's length
 * times a path's size is beyond what memory can be expected to hold. */

#pragma once

#include "core/nw-formula.h"
#include "logic/nw-meter.h"
#include "logic/nw-position-set.h"

/* Sets @holds to the truth of @sentence on @word. */
gboolean nw_evaluate_sentence (const NwFormula *sentence, const NwWord *word, NwMeter *meter,
                               gboolean *holds, GError **error);

/* The positions at which the node formula @node holds. A sentence holds at all or at none. */
NwPositionSet *nw_evaluate_node (const NwFormula *node, const NwWord *word, NwMeter *meter,
                                 GError **error);
