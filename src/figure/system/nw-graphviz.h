/* Placing states with Graphviz. Its library is neither thread-safe nor cancellable, so it runs as
 * a subprocess. It is told sizes and numbers only, never a name. */

#pragma once

#include <gio/gio.h>

#include "figure/system/nw-system-layout.h"

typedef enum
{
  NW_ENGINE_DOT,         /* in layers from left to right; slow beyond some dozens of states */
  NW_ENGINE_NEATO,       /* by springs, with room for each label; slow beyond some hundreds */
  NW_ENGINE_TIGHT_NEATO, /* with short springs, except at states with many arrows */
  NW_ENGINE_SFDP,        /* by springs, roughly; for any size */
} NwEngine;

/* Sets the centre of each state of the measured @layout; those of the spring engines may overlap.
 * Blocks for at most @time_limit milliseconds. On an error the centres mean nothing. */
gboolean nw_graphviz_place (NwSystemLayout *layout, NwEngine engine, guint time_limit,
                            GCancellable *cancellable, GError **error);

/* A distance between the ends of @edge that leaves room for its label. */
double nw_edge_get_natural_length (const NwSystemLayout *layout, const NwEdge *edge);
