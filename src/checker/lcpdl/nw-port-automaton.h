/* The automaton of a modality's path, and what it can do at one event. */

#pragma once

#include "checker/lcpdl/nw-ports.h"
#include "checker/lcpdl/nw-valuations.h"

typedef struct _NwPortAutomaton NwPortAutomaton;

/* Lives in @arena. Counts the automaton's moves into @ports, which must outlive it. */
NwPortAutomaton *nw_port_automaton_new (NwValuations *valuations, guint modality, NwPorts *ports,
                                        NwArena *arena);

/* The edges through one event with this valuation, valid until the next call. Paths begin at the
 * event if it @starts_paths, and a loop can only succeed there. */
NwTuple nw_port_automaton_get_edges (NwPortAutomaton *self, guint valuation, gboolean starts_paths);
