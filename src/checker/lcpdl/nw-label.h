#pragma once

#include "checker/lcpdl/nw-valuations.h"

/* Splits @grammar until each leaf knows whether the modality of @decision holds at its event, and
 * gives each leaf the valuation for that outcome. Words longer than @max_length may be lost. NULL
 * if the budget is exhausted. */
NwGrammar *nw_label_modality (const NwGrammar *grammar, NwValuations *valuations,
                              const NwDecision *decision, guint64 max_length, NwBudget *budget);
