/* From a program to a system, and from a run of that system back to one of the program. */

#pragma once

#include "checker/program/nw-execution.h"
#include "checker/program/nw-exploration.h"

typedef struct _NwTranslation NwTranslation;

/* Keeps what the FACT atoms @facts can see, and forgets the rest. It has no system if the budget
 * runs out, and must not outlive the budget. */
NwTranslation *nw_translation_new (const NwProgram *program, const GPtrArray *facts,
                                   NwBudget *budget);
void nw_translation_free (NwTranslation *self);

/* A derived system whose accepting runs are those of the program that end. Unless @with_names, its
 * states and symbols are nameless, and it must not outlive @self. NULL if the budget runs out. */
NwSystem *nw_translation_build_system (NwTranslation *self, gboolean with_names);

/* Runs the program as that system's @transitions say, with every value. NULL if the budget runs
 * out, or if the program cannot do so, which exhausts it. */
NwExecution *nw_translation_replay (NwTranslation *self, const NwSystem *system,
                                    const guint *transitions, guint length);

/* Where code begins that no run reaches, as NwSpan. */
GArray *nw_translation_list_unreached (const NwTranslation *self);

const NwExploration *nw_translation_get_exploration (const NwTranslation *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwTranslation, nw_translation_free)
