/* Eliminating collapse where no formula can rule out spurious runs. */

#pragma once

#include "core/nw-system.h"

/* A system without collapse whose accepting runs have the same sequences of labels as @system's.
 * Their nesting edges and pop bounds differ. */
NwSystem *nw_system_guess_links (const NwSystem *system);
