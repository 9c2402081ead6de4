#include "core/nw-event.h"

#include "core/program/nw-moment.h"

const char NW_BOTTOM[] = "⊥";

const char *
nw_operation_get_keyword (NwOperation operation)
{
  static const char *const keywords[NW_N_OPERATIONS] = {
    [NW_OP_NOP] = "nop",     [NW_OP_PUSH1] = "push1", [NW_OP_POP1] = "pop1",
    [NW_OP_PUSH2] = "push2", [NW_OP_POP2] = "pop2",   [NW_OP_COLLAPSE] = "collapse",
  };

  return keywords[operation];
}

guint
nw_operation_get_order (NwOperation operation)
{
  if (operation == NW_OP_NOP)
    return 0;

  return operation == NW_OP_PUSH1 || operation == NW_OP_POP1 ? 1 : 2;
}

void
nw_event_hold (const NwEvent *self)
{
  if (self->moment != NULL)
    nw_moment_ref (self->moment);
}

void
nw_event_release (const NwEvent *self)
{
  if (self->moment != NULL)
    nw_moment_unref ((NwMoment *) self->moment);
}

gboolean
nw_event_equal (const NwEvent *a, const NwEvent *b)
{
  return a->guard == b->guard && nw_event_equal_but_for_guard (a, b);
}

gboolean
nw_event_equal_but_for_guard (const NwEvent *a, const NwEvent *b)
{
  return a->label == b->label && a->operation == b->operation && a->symbol == b->symbol &&
         a->moment == b->moment;
}
