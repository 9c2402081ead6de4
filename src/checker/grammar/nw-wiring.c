#include "checker/grammar/nw-wiring.h"

guint
nw_wire_of_event (NwOperation operation, NwStep step)
{
  const guint nest2 = nw_wire_of_factor (0, NW_WIRE_NEST2);

  switch (step)
    {
    case NW_STEP_NEXT:
      return nw_wire_of_factor (0, NW_WIRE_OUT);
    case NW_STEP_PREV:
      return nw_wire_of_factor (0, NW_WIRE_IN);
    case NW_STEP_TO_POP1:
      return operation == NW_OP_PUSH1 ? NW_WIRE_NEST1 : NW_NONE;
    case NW_STEP_TO_PUSH1:
      return operation == NW_OP_POP1 ? NW_WIRE_NEST1 : NW_NONE;
    case NW_STEP_TO_POP2:
      return operation == NW_OP_PUSH2 ? nest2 : NW_NONE;
    case NW_STEP_TO_PUSH2:
    default:
      return operation == NW_OP_POP2 || operation == NW_OP_COLLAPSE ? nest2 : NW_NONE;
    }
}

static guint
count_flag (const NwWiring *self, NwWiringFlags flag)
{
  return self->flags & flag ? 1 : 0;
}

guint
nw_wiring_count_factors (const NwWiring *self)
{
  return self->n_factors[NW_LEFT] + self->n_factors[NW_RIGHT] -
         count_flag (self, NW_WIRING_JOINS_BEFORE) - count_flag (self, NW_WIRING_JOINS_AFTER);
}

guint
nw_wiring_map_factor (const NwWiring *self, NwSide side, guint factor)
{
  if (side == NW_RIGHT)
    return self->gap + 1 + factor - count_flag (self, NW_WIRING_JOINS_BEFORE);
  if (nw_wiring_is_before_gap (self, factor))
    return factor;

  return nw_wiring_count_factors (self) - (self->n_factors[NW_LEFT] - factor);
}

/* The factor, perhaps the extra one, that owns a wire of a child's factor in the rule. */
static guint
map_factor_wire (const NwWiring *self, NwSide side, guint factor, NwFactorWire *which)
{
  const guint hidden = nw_wiring_count_factors (self);
  const guint last = self->n_factors[NW_RIGHT] - 1;
  const gboolean is_left = side == NW_LEFT;

  if (self->flags & NW_WIRING_JOINS_BEFORE)
    {
      if (is_left ? factor == self->gap && *which == NW_WIRE_OUT
                  : factor == 0 && *which == NW_WIRE_IN)
        {
          *which = NW_WIRE_IN;
          return hidden;
        }

      /* The stacks open at the gap are dropped by whatever ends the right child. */
      if (*which == NW_WIRE_NEST2 && is_left && factor == self->gap)
        return map_factor_wire (self, NW_RIGHT, last, which);
    }

  if (self->flags & NW_WIRING_JOINS_AFTER &&
      (is_left ? factor == self->gap + 1 && *which == NW_WIRE_IN
               : factor == last && *which == NW_WIRE_OUT))
    {
      *which = NW_WIRE_OUT;
      return hidden;
    }

  if (self->flags & NW_WIRING_CLOSES_NEST2 && *which == NW_WIRE_NEST2 && !is_left && factor == last)
    return hidden;

  return nw_wiring_map_factor (self, side, factor);
}

guint
nw_wiring_map_wire (const NwWiring *self, NwSide side, guint wire)
{
  NwFactorWire which;
  guint factor;

  if (wire == NW_WIRE_NEST1)
    return self->flags & NW_WIRING_CLOSES_NEST1
               ? nw_count_wires (nw_wiring_count_factors (self) + 1)
               : NW_WIRE_NEST1;

  which = nw_wire_get_role (wire);
  factor = map_factor_wire (self, side, nw_wire_get_factor (wire), &which);

  return nw_wire_of_factor (factor, which);
}
