#include "model/nw-undo-stack.h"

#include <string.h>

typedef struct
{
  guint start;
  GString *before;
  GString *after;
} Step;

struct _NwUndoStack
{
  GArray *steps;
  guint n_done;
  gsize bytes;
};

static gboolean
is_continuation (char byte)
{
  return ((guchar) byte & 0xC0U) == 0x80U;
}

NwSplice
nw_splice_between (const char *from, const char *to)
{
  guint from_end = strlen (from);
  guint to_end = strlen (to);
  guint start = 0;

  while (start < from_end && from[start] == to[start])
    start++;
  while (start > 0 && is_continuation (from[start]))
    start--;

  while (from_end > start && to_end > start && from[from_end - 1] == to[to_end - 1])
    {
      from_end--;
      to_end--;
    }
  while (is_continuation (from[from_end]))
    {
      from_end++;
      to_end++;
    }

  return (NwSplice){ start, from_end - start, to + start, to_end - start };
}

static void
step_clear (gpointer data)
{
  Step *step = data;

  g_string_free (step->before, TRUE);
  g_string_free (step->after, TRUE);
}

static gsize
step_get_size (const Step *step)
{
  return step->before->len + step->after->len;
}

/* Widens @step, which led to @text, so that it covers the range of @splice too, and makes the
 * splice in it. */
static void
step_absorb (Step *step, const char *text, const NwSplice *splice)
{
  guint end = step->start + step->after->len;
  guint splice_end = splice->start + splice->removed;

  if (splice->start < step->start)
    {
      g_string_prepend_len (step->before, text + splice->start, step->start - splice->start);
      g_string_prepend_len (step->after, text + splice->start, step->start - splice->start);
      step->start = splice->start;
    }

  if (splice_end > end)
    {
      g_string_append_len (step->before, text + end, splice_end - end);
      g_string_append_len (step->after, text + end, splice_end - end);
    }

  g_string_erase (step->after, splice->start - step->start, splice->removed);
  g_string_insert_len (step->after, splice->start - step->start, splice->text, splice->added);
}

static Step *
get_step (const NwUndoStack *self, guint index)
{
  return &g_array_index (self->steps, Step, index);
}

static void
forget (NwUndoStack *self, guint index)
{
  self->bytes -= step_get_size (get_step (self, index));
  g_array_remove_index (self->steps, index);
}

NwUndoStack *
nw_undo_stack_new (void)
{
  NwUndoStack *self = g_new0 (NwUndoStack, 1);

  self->steps = g_array_new (FALSE, FALSE, sizeof (Step));
  g_array_set_clear_func (self->steps, step_clear);

  return self;
}

void
nw_undo_stack_free (NwUndoStack *self)
{
  g_array_unref (self->steps);
  g_free (self);
}

void
nw_undo_stack_record (NwUndoStack *self, const char *text, const NwSplice *splice, gboolean merge)
{
  Step *step;

  while (self->steps->len > self->n_done)
    forget (self, self->steps->len - 1);

  if (!merge || self->steps->len == 0)
    {
      Step empty = { splice->start, g_string_new (NULL), g_string_new (NULL) };

      g_array_append_val (self->steps, empty);
    }

  step = get_step (self, self->steps->len - 1);
  self->bytes -= step_get_size (step);
  step_absorb (step, text, splice);
  self->bytes += step_get_size (step);

  while (self->bytes > NW_UNDO_MAX_BYTES && self->steps->len > 1)
    forget (self, 0);

  self->n_done = self->steps->len;
}

gboolean
nw_undo_stack_can_undo (const NwUndoStack *self)
{
  return self->n_done > 0;
}

gboolean
nw_undo_stack_can_redo (const NwUndoStack *self)
{
  return self->n_done < self->steps->len;
}

NwSplice
nw_undo_stack_undo (NwUndoStack *self)
{
  const Step *step = get_step (self, --self->n_done);

  return (NwSplice){ step->start, step->after->len, step->before->str, step->before->len };
}

NwSplice
nw_undo_stack_redo (NwUndoStack *self)
{
  const Step *step = get_step (self, self->n_done++);

  return (NwSplice){ step->start, step->before->len, step->after->str, step->after->len };
}
