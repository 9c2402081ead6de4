/* A program as a machine with an order-2 stack, one event at a time. docs/programs.md explains the
 * construction. */

#pragma once

#include "checker/program/nw-liveness.h"
#include "core/program/nw-moment.h"

typedef enum
{
  /* Control states. */
  NW_STAGE_STARTING,
  NW_STAGE_RUNNING,
  NW_STAGE_FAILING,
  NW_STAGE_UNCAUGHT,
  NW_STAGE_ENDED,

  /* Those of a callback, in order. The first two stand at the call, the last two where it is left.
   */
  NW_STAGE_COPYING,
  NW_STAGE_SEEKING, /* for the frame that supplied .callback, which lies under .n_above symbols */
  NW_STAGE_ENTERING,
  NW_STAGE_LEAVING,
  NW_STAGE_RESUMING,

  /* Stack symbols. Only a frame has a place and values. */
  NW_STAGE_FRAME,
  NW_STAGE_START_MARK,
  NW_STAGE_CALLBACK_MARK,
  NW_STAGE_TRY_MARK,
} NwStage;

/* A control state or a stack symbol. */
typedef struct
{
  NwStage stage;
  guint place; /* an instruction */
  guint callback;
  guint n_above;
  gint64 values[]; /* the slots that its procedure sees */
} NwControl;

/* One with room for any procedure's slots. Both are freed with g_free(). */
NwControl *nw_control_new (const NwProgram *program);
NwControl *nw_control_copy (const NwControl *self, const NwProgram *program);

/* What it points to lasts until the stepper is next used. */
typedef struct
{
  const char *label;
  NwOperation operation;
  NwMoment moment;
  const NwControl *pushed;
  const NwControl *next;
} NwProgramMove;

typedef struct
{
  const NwProgram *program;
  const NwLiveSlots *live; /* or NULL; `*` gives a dead slot only the value 0 */
  guint8 *is_reached;      /* for each instruction */

  /*< private >*/
  NwControl *next;
  NwControl *pushed;
  NwControl *entered;
} NwStepper;

void nw_stepper_init (NwStepper *self, const NwProgram *program, const NwLiveSlots *live);
void nw_stepper_clear (NwStepper *self);

const NwControl *nw_stepper_start (NwStepper *self);

/* A *stop* is a control state that makes an event next. Any other has tests to make first. */
gboolean nw_stepper_is_stop (const NwStepper *self, const NwControl *control);

/* The stops to which tests lead from @control, those for a true `*` first. */
GPtrArray *nw_stepper_find_stops (NwStepper *self, const NwControl *control, NwBudget *budget);

/* How many ways there are to go on from @stop, up to G_MAXUINT64. */
guint64 nw_stepper_count_choices (const NwStepper *self, const NwControl *stop);

/* The way in which a `*` of @type gives @values, if no slot is dead. Only 64 bits can be chosen. */
guint64 nw_type_get_choice (NwType type, const gint64 *values);

/* Whether @stop pops a symbol and looks at it. */
gboolean nw_stepper_needs_top (const NwStepper *self, const NwControl *stop);

/* The way number @choice. @top may be NULL unless it is needed. */
NwProgramMove nw_stepper_move (NwStepper *self, const NwControl *stop, const NwControl *top,
                               guint64 choice);

/* The slots of @control that can still matter, or NULL if none can. */
const NwBits *nw_stepper_get_live (const NwStepper *self, const NwControl *control);

static inline const NwInstruction *
nw_stepper_get_place (const NwStepper *self, const NwControl *control)
{
  return nw_program_get_instruction (self->program, control->place);
}
