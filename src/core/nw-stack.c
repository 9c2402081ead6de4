#include "core/nw-stack.h"

#include <glib/gi18n.h>

struct _NwHistory
{
  GArray *events; /* NwEvent */
  GArray *stacks; /* NwStack, one more than events */
};

static char *
describe_failed_guard (const char *guard, const char *top)
{
  if (guard == NW_BOTTOM)
    return g_strdup_printf (_ ("the guard wants an empty top stack, but “%s” is on top"), top);
  if (top == NW_BOTTOM)
    return g_strdup_printf (_ ("the guard wants “%s” on top, but the top stack is empty"), guard);

  return g_strdup_printf (_ ("the guard wants “%s” on top, but “%s” is on top"), guard, top);
}

char *
nw_refusal_describe (NwRefusal refusal, const NwEvent *event, const char *top)
{
  switch (refusal)
    {
    case NW_REFUSAL_GUARD:
      return describe_failed_guard (event->guard, top);
    case NW_REFUSAL_POP1_ON_EMPTY:
      return g_strdup (_ ("pop1 needs a symbol, but the top stack is empty"));
    case NW_REFUSAL_POP2_ON_ONLY_STACK:
      return g_strdup (_ ("pop2 cannot drop the only stack"));
    case NW_REFUSAL_COLLAPSE_ON_EMPTY:
      return g_strdup (_ ("collapse needs a symbol, but the top stack is empty"));
    case NW_REFUSAL_COLLAPSE_WITHOUT_LINK:
      return g_strdup_printf (
          _ ("collapse has no link to follow, since “%s” was pushed in the bottom stack"), top);
    case NW_REFUSAL_NONE:
    default:
      g_return_val_if_reached (NULL);
    }
}

NwHistory *
nw_history_new (void)
{
  const NwStack initial = { .push1 = NW_NONE, .push2 = NW_NONE, .depth = 0, .height = 1 };
  NwHistory *self = g_new (NwHistory, 1);

  self->events = g_array_new (FALSE, FALSE, sizeof (NwEvent));
  self->stacks = g_array_new (FALSE, FALSE, sizeof (NwStack));
  g_array_append_val (self->stacks, initial);

  return self;
}

NwHistory *
nw_history_copy (const NwHistory *self)
{
  NwHistory *copy = g_new (NwHistory, 1);

  copy->events = g_array_copy (self->events);
  copy->stacks = g_array_copy (self->stacks);
  for (guint position = 0; position < self->events->len; position++)
    nw_event_hold (nw_history_get_event (self, position));

  return copy;
}

void
nw_history_free (NwHistory *self)
{
  nw_history_truncate (self, 0);
  g_array_unref (self->events);
  g_array_unref (self->stacks);
  g_free (self);
}

guint
nw_history_get_length (const NwHistory *self)
{
  return self->events->len;
}

const NwEvent *
nw_history_get_event (const NwHistory *self, guint position)
{
  g_assert (position < self->events->len);

  return &g_array_index (self->events, NwEvent, position);
}

const NwStack *
nw_history_get_stack (const NwHistory *self, guint time)
{
  g_assert (time < self->stacks->len);

  return &g_array_index (self->stacks, NwStack, time);
}

const char *
nw_history_get_top (const NwHistory *self, guint time)
{
  const guint push = nw_history_get_stack (self, time)->push1;

  return push == NW_NONE ? NW_BOTTOM : nw_history_get_event (self, push)->symbol;
}

NwRefusal
nw_history_test (const NwHistory *self, const NwEvent *event)
{
  const guint now = self->events->len;
  const NwStack *stack = nw_history_get_stack (self, now);

  if (event->guard != NULL && event->guard != nw_history_get_top (self, now))
    return NW_REFUSAL_GUARD;

  if (event->operation == NW_OP_POP1 && stack->depth == 0)
    return NW_REFUSAL_POP1_ON_EMPTY;
  if (event->operation == NW_OP_POP2 && stack->height == 1)
    return NW_REFUSAL_POP2_ON_ONLY_STACK;
  if (event->operation == NW_OP_COLLAPSE && stack->depth == 0)
    return NW_REFUSAL_COLLAPSE_ON_EMPTY;
  if (event->operation == NW_OP_COLLAPSE && nw_history_get_stack (self, stack->push1)->height == 1)
    return NW_REFUSAL_COLLAPSE_WITHOUT_LINK;

  return NW_REFUSAL_NONE;
}

static NwStack
stack_after (const NwHistory *self, NwOperation operation)
{
  const guint now = self->events->len;
  NwStack stack = *nw_history_get_stack (self, now);

  switch (operation)
    {
    case NW_OP_PUSH1:
      stack.push1 = now;
      stack.depth++;
      return stack;
    case NW_OP_POP1:
      stack.push1 = nw_history_get_stack (self, stack.push1)->push1;
      stack.depth--;
      return stack;
    case NW_OP_PUSH2:
      stack.push2 = now;
      stack.height++;
      return stack;
    case NW_OP_POP2:
      return *nw_history_get_stack (self, stack.push2);
    case NW_OP_COLLAPSE:
      /* Drops the stack in which the top symbol was pushed, and all above it. */
      return *nw_history_get_stack (self, nw_history_get_stack (self, stack.push1)->push2);
    case NW_OP_NOP:
    default:
      return stack;
    }
}

NwRefusal
nw_history_append (NwHistory *self, const NwEvent *event)
{
  const NwRefusal refusal = nw_history_test (self, event);

  if (refusal == NW_REFUSAL_NONE)
    {
      const NwEvent copy = *event; /* @event may point into the array that is about to grow */
      const NwStack next = stack_after (self, event->operation);

      nw_event_hold (&copy);
      g_array_append_val (self->events, copy);
      g_array_append_val (self->stacks, next);
    }

  return refusal;
}

void
nw_history_truncate (NwHistory *self, guint length)
{
  g_return_if_fail (length <= self->events->len);

  for (guint position = length; position < self->events->len; position++)
    nw_event_release (nw_history_get_event (self, position));
  g_array_set_size (self->events, length);
  g_array_set_size (self->stacks, length + 1);
}
