/* One run of a program, made event by event, in which nothing is forgotten. */

#pragma once

#include "checker/program/nw-stepper.h"
#include "core/nw-system.h"

typedef struct _NwExecution NwExecution;

/* @live is as in a stepper. */
NwExecution *nw_execution_new (const NwProgram *program, const NwLiveSlots *live);
void nw_execution_free (NwExecution *self);

gboolean nw_execution_has_ended (const NwExecution *self);

/* The stops from which the next event can be made. */
GPtrArray *nw_execution_find_stops (NwExecution *self, NwBudget *budget);

guint64 nw_execution_count_choices (const NwExecution *self, const NwControl *stop);

/* What would happen. */
NwProgramMove nw_execution_try (NwExecution *self, const NwControl *stop, guint64 choice);

/* Makes the move that was last tried. */
void nw_execution_commit (NwExecution *self, const NwProgramMove *move);

/* Makes @event, from another run of the same program, if one of the next @stops can. */
gboolean nw_execution_repeat (NwExecution *self, const GPtrArray *stops, const NwEvent *event);

NwWord *nw_execution_build_word (const NwExecution *self);

/* A derived system with a transition for each event, in order, between states that stand for lines.
 * The last is final if @is_accepting. */
NwSystem *nw_execution_build_system (const NwExecution *self, gboolean is_accepting);

/* An interned name that tells the procedure and the line, or the kind of mark. */
const char *nw_control_get_name (const NwControl *self, const NwProgram *program);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwExecution, nw_execution_free)
