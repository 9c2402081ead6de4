/* The result of a check in plain words, with the buttons that run it. */

#pragma once

#include <adwaita.h>

#include "model/nw-check-runner.h"

#define NW_TYPE_RESULT_CARD (nw_result_card_get_type ())
G_DECLARE_FINAL_TYPE (NwResultCard, nw_result_card, NW, RESULT_CARD, AdwBin)

/* Follows the check @name of @runner, whose document is @document. */
void nw_result_card_load (NwResultCard *self, NwDocument *document, NwCheckRunner *runner,
                          const char *name);
