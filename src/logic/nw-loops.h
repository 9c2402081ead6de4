/* The positions at which loop(π) holds. */

#pragma once

#include "logic/nw-meter.h"
#include "logic/nw-path-automaton.h"

/* The positions from which @automaton can come back. Incomplete if @meter has stopped. */
NwPositionSet *nw_find_loops (const NwPathAutomaton *automaton, const NwWord *word, NwMeter *meter);
