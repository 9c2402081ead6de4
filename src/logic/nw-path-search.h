/* Everything that one path does from one position. */

#pragma once

#include "logic/nw-path-automaton.h"

/* A formula at a position. */
typedef struct
{
  const NwFormula *formula;
  guint position;
} NwCase;

/* A step as it is written, where all of `entry`, `exit` or `caller` is one. */
typedef struct
{
  const char *name;
  guint end;
} NwLeg;

typedef struct _NwPathSearch NwPathSearch;

/* Searches from @start, fewest steps first, until a whole path ends in @goal. @automaton must
 * outlive the search. */
NwPathSearch *nw_path_search_new (const NwPathAutomaton *automaton, const NwWord *word, guint start,
                                  const NwPositionSet *goal);
void nw_path_search_free (NwPathSearch *self);

/* If a path was found, appends its positions (guint), steps (NwStep), legs (NwLeg) and tests
 * (NwCase), and returns TRUE. */
gboolean nw_path_search_get_path (const NwPathSearch *self, GArray *positions, GArray *steps,
                                  GArray *legs, GArray *tests);

/* If none was, appends in increasing order the positions where whole paths end, and the others
 * from which no step was taken; and the tests (NwCase) that fail at those. */
void nw_path_search_get_dead_ends (const NwPathSearch *self, GArray *ends, GArray *stuck,
                                   GArray *failed_tests);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwPathSearch, nw_path_search_free)
