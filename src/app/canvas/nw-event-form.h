/* The event of a transition, to be typed in one line or set field by field. Each way follows the
 * other.
 *
 * Signals: "changed", when the user has changed the event or made it valid or invalid; "activate",
 * on Enter or when the operation that is already chosen is clicked again. */

#pragma once

#include <gtk/gtk.h>

#include "model/nw-vocabulary.h"

#define NW_TYPE_EVENT_FORM (nw_event_form_get_type ())
G_DECLARE_FINAL_TYPE (NwEventForm, nw_event_form, NW, EVENT_FORM, GtkBox)

/* Completes with the names of @system and @spec. */
void nw_event_form_set_scope (NwEventForm *self, const NwSpec *spec, const NwSystem *system);

/* NULL gives a blank form, which stands for a plain nop. */
void nw_event_form_set_event (NwEventForm *self, const NwEvent *event);

/* NULL while what is typed is no event. */
const NwEvent *nw_event_form_get_event (NwEventForm *self);

/* Says what is wrong, if anything is. */
void nw_event_form_insist (NwEventForm *self);
