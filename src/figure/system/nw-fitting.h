/* Making a diagram narrow enough for a column of text. */

#pragma once

#include <gio/gio.h>

#include "core/nw-system.h"

/* @placed with places at which its diagram is at most @width wide, or as near to that as stays
 * clear. Its own arrangement is tightened if that will do; else it is turned, or wrapped into rows.
 * A large system, or one that fits, stays as it is. Blocks. */
NwSystem *nw_system_fit (const NwSystem *placed, double width, GCancellable *cancellable);
