/* Placing states without Graphviz. These functions set the centres of a measured layout. */

#pragma once

#include <gio/gio.h>

#include "figure/system/nw-system-layout.h"

/* Puts all states in columns, by their distance from the initial state. */
void nw_place_in_columns (NwSystemLayout *layout);

/* Puts each state that has no place in the system beside its neighbours. Some state must have one.
 */
void nw_place_around_placed (NwSystemLayout *layout, GCancellable *cancellable);

/* Moves each state that crowds another to the nearest free spot. States that have a place in the
 * system stay where they are. */
void nw_place_apart (NwSystemLayout *layout, GCancellable *cancellable);

/* Moves each state that touches an earlier one to the nearest free spot, whether or not it has a
 * place. Tells whether there was any. */
gboolean nw_separate_states (NwSystemLayout *layout);

/* Multiplies the distances from the first state by @factors, and rounds to whole units. */
void nw_stretch_places (NwSystemLayout *layout, NwPoint factors);
