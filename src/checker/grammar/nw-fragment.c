#include "checker/grammar/nw-fragment.h"

static guint
count_holes (const NwFragment *self)
{
  const gboolean ends_in_pop = self->ending == NW_ENDING_TAIL || self->ending == NW_ENDING_DEEP ||
                               self->ending == NW_ENDING_HOLE;

  return self->n_factors - (ends_in_pop ? 0 : 1);
}

static gboolean
is_half_filled (const NwFragment *self)
{
  return self->awaited != NW_NONE && self->ending != NW_ENDING_PUSH1;
}

guint
nw_fragment_get_gap (const NwFragment *self)
{
  return is_half_filled (self) ? self->awaited : self->n_factors - 1;
}

guint
nw_fragment_count_pops (const NwFragment *self)
{
  return is_half_filled (self) ? self->awaited : count_holes (self);
}

static gboolean
fill_returning_hole (const NwFragment *waiting, const NwFragment *segment, NwFragment *head,
                     NwWiring *wiring)
{
  const guint gap = waiting->awaited;
  const gboolean was_last = gap + 1 == count_holes (waiting);

  if (segment->ending == NW_ENDING_RETURN &&
      nw_fragment_get_exit (segment) == waiting->factors[gap + 1].entry)
    wiring->flags |= NW_WIRING_JOINS_AFTER | NW_WIRING_CLOSES_NEST2;
  else if (segment->ending != NW_ENDING_TAIL)
    return FALSE;

  head->ending = waiting->ending;
  head->awaited = was_last ? NW_NONE : gap + count_holes (segment);
  return TRUE;
}

/* Decides the head's ending, what it awaits and the wiring's flags. */
static gboolean
choose_ending (const NwFragment *waiting, const NwFragment *segment, NwFragment *head,
               NwWiring *wiring)
{
  head->ending = segment->ending;
  head->awaited = NW_NONE;
  wiring->flags = waiting->ending == NW_ENDING_HOLE ? 0 : NW_WIRING_JOINS_BEFORE;

  if (wiring->gap + 1 < waiting->n_factors)
    return fill_returning_hole (waiting, segment, head, wiring);

  if (segment->ending == NW_ENDING_END)
    wiring->flags |= NW_WIRING_CLOSES_NEST2;

  switch (waiting->ending)
    {
    case NW_ENDING_PUSH1:
      wiring->flags |= NW_WIRING_CLOSES_NEST1;
      head->awaited = count_holes (segment) > 0 ? 0 : NW_NONE;
      if (segment->ending == NW_ENDING_COLLAPSE) /* the symbol was pushed in this very stack */
        head->ending = NW_ENDING_RETURN;
      return TRUE;

    case NW_ENDING_PUSH2:
      if (segment->ending == NW_ENDING_TAIL)
        head->ending = NW_ENDING_HOLE;
      if (segment->ending == NW_ENDING_RETURN)
        {
          head->ending = NW_ENDING_LEVEL;
          wiring->flags |= NW_WIRING_CLOSES_NEST2;
        }
      return TRUE;

    case NW_ENDING_DEEP:
      if (segment->ending == NW_ENDING_TAIL)
        head->ending = NW_ENDING_DEEP;
      return segment->ending != NW_ENDING_RETURN;

    default:
      return TRUE;
    }
}

gboolean
nw_fragment_combine (const NwFragment *waiting, const NwFragment *segment, guint bound,
                     NwFragment *head, NwWiring *wiring)
{
  const guint gap = nw_fragment_get_gap (waiting);
  guint count = gap + 1;

  g_assert (nw_fragment_is_segment (segment));

  if (nw_fragment_count_pops (waiting) + count_holes (segment) > bound)
    return FALSE;

  *wiring = (NwWiring){ .n_factors = { waiting->n_factors, segment->n_factors }, .gap = gap };
  if (!choose_ending (waiting, segment, head, wiring))
    return FALSE;
  if (head->ending == NW_ENDING_RETURN || head->ending == NW_ENDING_COLLAPSE)
    wiring->flags |= NW_WIRING_ENDS_IN_DROP;

  for (guint i = 0; i <= gap; i++)
    head->factors[i] = waiting->factors[i];

  for (guint i = 0; i < segment->n_factors; i++)
    if (i == 0 && wiring->flags & NW_WIRING_JOINS_BEFORE)
      head->factors[count - 1].exit = segment->factors[i].exit;
    else
      head->factors[count++] = segment->factors[i];

  for (guint i = gap + 1; i < waiting->n_factors; i++)
    if (i == gap + 1 && wiring->flags & NW_WIRING_JOINS_AFTER)
      head->factors[count - 1].exit = waiting->factors[i].exit;
    else
      head->factors[count++] = waiting->factors[i];

  head->symbol = waiting->symbol;
  head->n_factors = count;
  return TRUE;
}
