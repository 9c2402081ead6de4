/* The wording of reasons. */

#pragma once

#include "logic/nw-explanation.h"

/* The text of @reason, whose other fields are set. For an `E` or an `A`, @deciding has the
 * positions where its formula is true or false, respectively; otherwise it is NULL. */
char *nw_reason_compose_text (const NwReason *reason, const NwWord *word,
                              const NwPositionSet *deciding);

/* The same for a temporal operator, which the event at @end decides, or none if that is NW_NONE. */
char *nw_reason_compose_temporal_text (const NwReason *reason, const NwWord *word, guint end);

/* As in "2, 4, 7, …", with at most @limit numbers. */
char *nw_positions_to_string (NwPositions positions, guint limit);
