/* Whether a system accepts a word, and where it gets stuck if not.
 *
 * Signal "opened" (pointer to a const NwRun): the user wants to see how far the system gets. */

#pragma once

#include <gtk/gtk.h>

#include "syntax/nw-spec.h"

#define NW_TYPE_ACCEPTANCE_CARD (nw_acceptance_card_get_type ())
G_DECLARE_FINAL_TYPE (NwAcceptanceCard, nw_acceptance_card, NW, ACCEPTANCE_CARD, GtkBox)

/* Finds the answer in another thread, unless it is the one on show. */
void nw_acceptance_card_ask (NwAcceptanceCard *self, const NwDeclaration *system,
                             const NwWord *word);
