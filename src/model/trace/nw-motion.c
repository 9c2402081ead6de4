#include "model/trace/nw-motion.h"

#include "logic/nw-call-stack.h"

static guint
first_partner_after (const NwWord *word, guint position, guint after)
{
  const NwPositions partners = nw_word_get_partners (word, position);

  for (guint i = 0; i < partners.length; i++)
    if (partners.items[i] > after)
      return partners.items[i];

  return NW_NONE;
}

/* Where the order-1 stack made at @push2 is dropped, or NW_NONE. */
static guint
find_drop (const NwWord *word, guint push2, guint after)
{
  return push2 == NW_NONE ? NW_NONE : first_partner_after (word, push2, after);
}

/* Where the symbol pushed at @push1 is next popped, or else dropped with its stack, or NW_NONE. */
static guint
find_removal (const NwWord *word, guint push1, guint after)
{
  guint pop;

  if (push1 == NW_NONE)
    return NW_NONE;

  pop = first_partner_after (word, push1, after);

  return pop != NW_NONE ? pop : find_drop (word, nw_word_get_stack (word, push1)->push2, after);
}

static guint
follow_trunk (const NwWord *word, guint position)
{
  const NwOperation operation = nw_word_get_event (word, position)->operation;
  const NwPositions partners = nw_word_get_partners (word, position);
  guint sibling;

  if (partners.length == 0)
    return NW_NONE;
  if (operation != NW_OP_POP1 && operation != NW_OP_PUSH2)
    return partners.items[0];

  sibling = first_partner_after (word, partners.items[0], position);

  return sibling != NW_NONE ? sibling : partners.items[0];
}

static guint
step_forward (const NwWord *word, guint cursor)
{
  return cursor == NW_NONE ? 0 : MIN (cursor + 1, nw_word_get_length (word) - 1);
}

static guint
step_over (const NwWord *word, guint cursor, NwOperation push)
{
  guint target = NW_NONE;

  if (cursor != NW_NONE && nw_word_get_event (word, cursor)->operation == push)
    target = push == NW_OP_PUSH1 ? find_removal (word, cursor, cursor)
                                 : find_drop (word, cursor, cursor);

  return target != NW_NONE ? target : step_forward (word, cursor);
}

static guint
step_out (const NwWord *word, guint cursor, NwOperation push)
{
  const gboolean is_at_push = nw_word_get_event (word, cursor)->operation == push;
  const NwStack *stack = nw_word_get_stack (word, is_at_push ? cursor : cursor + 1);

  return push == NW_OP_PUSH1 ? find_removal (word, stack->push1, cursor)
                             : find_drop (word, stack->push2, cursor);
}

guint
nw_motion_apply (NwMotion motion, const NwWord *word, guint cursor)
{
  guint target = NW_NONE;

  if (nw_word_get_length (word) == 0)
    return NW_NONE;

  switch (motion)
    {
    case NW_MOTION_START:
      return NW_NONE;
    case NW_MOTION_END:
      return nw_word_get_length (word) - 1;
    case NW_MOTION_BACK:
      return cursor == NW_NONE || cursor == 0 ? NW_NONE : cursor - 1;
    case NW_MOTION_FORWARD:
      return step_forward (word, cursor);
    case NW_MOTION_OVER1:
    case NW_MOTION_OVER2:
      return step_over (word, cursor, motion == NW_MOTION_OVER1 ? NW_OP_PUSH1 : NW_OP_PUSH2);
    case NW_MOTION_OUT1:
    case NW_MOTION_OUT2:
      if (cursor != NW_NONE)
        target = step_out (word, cursor, motion == NW_MOTION_OUT1 ? NW_OP_PUSH1 : NW_OP_PUSH2);
      break;
    case NW_MOTION_ALONG_ARC:
    default:
      if (cursor != NW_NONE)
        target = follow_trunk (word, cursor);
    }

  return target != NW_NONE ? target : cursor;
}

/* The next step that lies in no activation that starts after @cursor; if @must_leave, the next
 * such `ret` or `unwind`. */
static guint
pass_calls (const NwWord *word, guint cursor, gboolean must_leave)
{
  guint n_open = 0;

  while ((cursor = nw_word_find_labelled (word, cursor, NW_STEP_NEXT)) != NW_NONE)
    {
      const char *label = nw_word_get_event (word, cursor)->label;
      const gboolean leaves =
          label == nw_program_label (NW_LABEL_RET) || label == nw_program_label (NW_LABEL_UNWIND);

      if (label == nw_program_label (NW_LABEL_CALL))
        n_open++;
      else if (n_open == 0 && (leaves || !must_leave))
        break;
      else
        n_open -= leaves;
    }

  return cursor;
}

/* The other end of the arc between labelled events at @cursor, or NW_NONE. */
static guint
find_labelled_partner (const NwWord *word, guint cursor)
{
  const NwPositions partners = nw_word_get_partners (word, cursor);

  for (guint i = 0; i < partners.length; i++)
    if (nw_word_get_event (word, partners.items[i])->label != NULL)
      return partners.items[i];

  return NW_NONE;
}

guint
nw_motion_apply_to_steps (NwMotion motion, const NwWord *word, guint cursor)
{
  const guint last = nw_word_find_labelled (word, nw_word_get_length (word), NW_STEP_PREV);
  guint target = NW_NONE;

  if (motion == NW_MOTION_START || motion == NW_MOTION_BACK)
    return motion == NW_MOTION_BACK && cursor != NW_NONE
               ? nw_word_find_labelled (word, cursor, NW_STEP_PREV)
               : NW_NONE;

  if (motion == NW_MOTION_END)
    target = last;
  else if (motion == NW_MOTION_FORWARD || (motion == NW_MOTION_OVER1 && cursor == NW_NONE))
    target = nw_word_find_labelled (word, cursor, NW_STEP_NEXT);
  else if (motion == NW_MOTION_ALONG_ARC && cursor != NW_NONE)
    target = find_labelled_partner (word, cursor);
  else if ((motion == NW_MOTION_OVER1 || motion == NW_MOTION_OUT1) && cursor != NW_NONE)
    /* As in any debugger, a call that never returns runs to the end. */
    target = MIN (pass_calls (word, cursor, motion == NW_MOTION_OUT1), last);

  return target != NW_NONE ? target : cursor;
}

gboolean
nw_word_find_foldable_arc (const NwWord *word, guint position, guint *push, guint *pop)
{
  const NwPositions partners = nw_word_get_partners (word, position);

  for (guint i = 0; i < partners.length; i++)
    {
      *push = MIN (position, partners.items[i]);
      *pop = MAX (position, partners.items[i]);
      if (*pop - *push > 1)
        return TRUE;
    }

  for (*push = position; (*push)-- > 0;)
    {
      *pop = first_partner_after (word, *push, position);
      if (*pop != NW_NONE)
        return TRUE;
    }

  return FALSE;
}
