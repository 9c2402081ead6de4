/* A run: a word, and what is known of where it came from. It is immutable, and may be shared
 * between threads. */

#pragma once

#include "core/nw-query.h"

typedef enum
{
  NW_RUN_WORD,           /* a word of the document */
  NW_RUN_COUNTEREXAMPLE, /* of a violated check, or of a scheme's property */
  NW_RUN_WITNESS,        /* of a satisfiable, nonempty or accepted check */
  NW_RUN_EXAMPLE,        /* of a check that holds */
  NW_RUN_SIMULATION,     /* stepped by hand, or found for a test input */
} NwRunOrigin;

typedef struct
{
  NwRunOrigin origin;
  const char *name;   /* of the word or the check; NULL for a simulation */
  const NwWord *word; /* may have no events */

  /* All three are NULL, or none is, but that a word of no events needs no transitions. */
  const char *system_name;
  const NwSystem *system;   /* has an initial state */
  const guint *transitions; /* the index of the transition at each position */

  const NwProgram *program; /* or NULL; with one, the system has this run and no other */

  guint bound; /* of the check, or NW_UNBOUNDED */
} NwRun;

/* Copies @model and its transitions, and adds a reference to its word and its system. */
NwRun *nw_run_new (const NwRun *model);
NwRun *nw_run_ref (const NwRun *self);
void nw_run_unref (NwRun *self);

/* The control state after @time events, or NW_NONE without a system. */
guint nw_run_get_state (const NwRun *self, guint time);

/* The name of that state, or NULL without a system. */
const char *nw_run_get_state_name (const NwRun *self, guint time);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwRun, nw_run_unref)
