/* Summaries of all runs, built forwards from the initial configuration.
 *
 * A node is a state in a context. Its facts say how a run from there can leave the top symbol. A
 * link says that a run from one node gets to another, and so inherits facts from it. Every node and
 * every link is part of a real run. */

#pragma once

#include "checker/grammar/nw-exits.h"
#include "checker/unbounded/nw-agenda.h"
#include "checker/unbounded/nw-contexts.h"
#include "checker/unbounded/nw-run-search.h"
#include "checker/unbounded/nw-run-terms.h"

/* Where the target of a link is, seen from its source. */
typedef enum
{
  NW_LINK_SAME, /* on the same stack */
  NW_LINK_COPY, /* on a copy of the top stack */
  NW_LINK_CALL, /* on one more symbol */
  NW_LINK_HOLE, /* on a copy that was made within a call, and has lost the call's symbol */
} NwLinkKind;

typedef struct
{
  NwLinkKind kind;
  guint source;
  guint target;
  guint call; /* of the last two kinds; else NW_NONE */
  NwRunTerm run;
  guint next; /* with the same target */
  guint64 cost;
} NwLink;

typedef struct
{
  guint context;
  guint state;
  guint n_letters_read;
} NwPlace;

typedef enum
{
  NW_AIM_VERDICT,   /* the least work */
  NW_AIM_SHORT_RUN, /* more contexts, and nearly in the order of length */
} NwAim;

typedef struct _NwSaturation NwSaturation;

/* Saturates until a run meets the goal, nothing is left to do, or the budget of @arena, which holds
 * the result, is exhausted. Runs that seem longer than @max_cost are ignored. */
NwSaturation *nw_saturation_run (const NwRunSearch *search, NwAim aim, guint64 max_cost,
                                 NwArena *arena);

/* Whether a run meets the goal. If so, sets the two others to it. */
gboolean nw_saturation_get_run (NwSaturation *self, NwRunTerms **terms, NwRunTerm *run);

guint nw_saturation_get_n_nodes (const NwSaturation *self);
NwPlace nw_saturation_get_place (const NwSaturation *self, guint node);
const NwLink *nw_saturation_get_links (const NwSaturation *self, guint *n_links);

/* The moves from @node that have no guard, and those whose guard holds. Returns its top symbol. */
guint nw_saturation_list_moves (const NwSaturation *self, guint node, NwExitList moves[2]);
