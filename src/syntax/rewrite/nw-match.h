/* Which transitions of an edited system continue which of the old one. */

#pragma once

#include "core/nw-system.h"

/* Whether the two have the same event, between states of the same names. */
gboolean nw_transitions_are_alike (const NwSystem *a_system, const NwTransition *a,
                                   const NwSystem *b_system, const NwTransition *b);

/* For each transition of @old, the index of the one in @wanted that continues it, or NW_NONE. The
 * indices increase. @origins is as for nw_rewrite_system(). */
guint *nw_match_transitions (const NwSystem *old, const NwSystem *wanted, const guint *origins);
