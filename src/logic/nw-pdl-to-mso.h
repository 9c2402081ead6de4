/* LCPDL is a fragment of MSO. */

#pragma once

#include "core/nw-formula.h"
#include "logic/nw-meter.h"

/* An MSO sentence that holds of the same words as the LCPDL @sentence, of linear size, with its
 * definitions written out. Each * and ^+ costs a set quantifier. Fails, in NW_LOGIC_ERROR, if the
 * result is beyond the limits on formulas. */
NwFormula *nw_translate_pdl_to_mso (const NwFormula *sentence, GError **error);
