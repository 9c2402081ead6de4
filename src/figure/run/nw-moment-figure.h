/* Where a program is at an event of its run. */

#pragma once

#include "figure/scene/nw-scene.h"
#include "logic/nw-call-stack.h"

/* The lines around that of @moment, which is lit. The top left corner is the origin. */
NwScene *nw_source_figure_new (const NwMoment *moment);

/* The activations that are open at the labelled @position, the innermost on top, each with its
 * line. They stand on y = 0. @moment is that of the position. */
NwScene *nw_call_stack_figure_new (const NwCallStacks *stacks, guint position,
                                   const NwMoment *moment);
