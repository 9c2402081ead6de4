/* The popover in which the event of a transition is set.
 *
 * Signals: "changed" (const NwEvent *), with each valid event on the way; and "finished" (gboolean
 * is_accepted) as it closes. Clicking elsewhere accepts a valid event that the user has changed;
 * Escape never does. */

#pragma once

#include "app/canvas/nw-event-form.h"

#define NW_TYPE_TRANSITION_POPOVER (nw_transition_popover_get_type ())
G_DECLARE_FINAL_TYPE (NwTransitionPopover, nw_transition_popover, NW, TRANSITION_POPOVER,
                      GtkPopover)

/* @event is NULL for a new transition. @spec and @system give the names for completion. */
void nw_transition_popover_open (NwTransitionPopover *self, const GdkRectangle *target,
                                 const NwSpec *spec, const NwSystem *system, const NwEvent *event);
