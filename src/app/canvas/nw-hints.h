/* What is probably a mistake in the system of a diagram. What no run can reach is decided exactly,
 * in a thread; until then the last answer is carried over, and if it takes too long there is none.
 *
 * Signal "changed": also with each new system of the diagram, to which all indices refer. */

#pragma once

#include "app/canvas/nw-diagram.h"
#include "figure/system/nw-system-figure.h"

typedef enum
{
  NW_HINT_NO_INITIAL,
  NW_HINT_NO_FINAL,
  NW_HINT_UNREACHABLE_STATE,
  NW_HINT_NEVER_PUSHED, /* the guard of a transition */
  NW_HINT_NEVER_TAKEN,  /* a transition, although its source is reached */
} NwHintKind;

typedef struct
{
  NwHintKind kind;
  NwTag subject; /* a state, a transition or nothing */
} NwHint;

#define NW_TYPE_HINTS (nw_hints_get_type ())
G_DECLARE_FINAL_TYPE (NwHints, nw_hints, NW, HINTS, GObject)

NwHints *nw_hints_new (NwDiagram *diagram);

const NwHint *nw_hints_get_all (NwHints *self, guint *n_hints);

/* The hint about a state or a transition, or NULL. */
const NwHint *nw_hints_find (NwHints *self, NwTag subject);

/* A translated sentence. */
char *nw_hints_describe (NwHints *self, const NwHint *hint);

NwUnreachable nw_hints_get_unreachable (NwHints *self);
