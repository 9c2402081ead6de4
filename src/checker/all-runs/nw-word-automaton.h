/* A finite automaton for what the MSO sentences of a query say without following an arc. It accepts
 * every witness, and no other word unless it has left a conjunct out. Its states are made on
 * demand: each conjunct has a deterministic automaton, and the leading quantifiers are guessed. */

#pragma once

#include "checker/tables/nw-interner.h"
#include "core/nw-query.h"

typedef struct _NwWordAutomaton NwWordAutomaton;

/* It lives in @arena, and is NULL if that has an exhausted budget or if there is nothing for it to
 * check. Its initial state is 0. Sets @obstacle if it leaves something out. */
NwWordAutomaton *nw_word_automaton_new (const NwQuery *query, const NwSystem *system,
                                        NwObstacle *obstacle, NwArena *arena);

/* The states after an event of the system. Valid until the next call. */
NwTuple nw_word_automaton_read (NwWordAutomaton *self, guint state, const NwEvent *event,
                                const char *top);

gboolean nw_word_automaton_is_final (const NwWordAutomaton *self, guint state);
