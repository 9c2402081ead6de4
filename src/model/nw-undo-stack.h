/* The history of a text, as steps that each replace one range of bytes. */

#pragma once

#include <glib.h>

/* The oldest steps are forgotten once the history holds more bytes than this. */
#define NW_UNDO_MAX_BYTES ((gsize) 256 * 1024 * 1024)

/* At the byte @start, @removed bytes give way to the first @added bytes of @text. */
typedef struct
{
  guint start;
  guint removed;
  const char *text;
  guint added;
} NwSplice;

/* The shortest splice of whole characters that turns @from into @to, from which it borrows. */
NwSplice nw_splice_between (const char *from, const char *to);

typedef struct _NwUndoStack NwUndoStack;

NwUndoStack *nw_undo_stack_new (void);
void nw_undo_stack_free (NwUndoStack *self);

/* Notes that @splice is about to be made in @text, and forgets what could be redone. With @merge,
 * it becomes part of the last step. */
void nw_undo_stack_record (NwUndoStack *self, const char *text, const NwSplice *splice,
                           gboolean merge);

gboolean nw_undo_stack_can_undo (const NwUndoStack *self);
gboolean nw_undo_stack_can_redo (const NwUndoStack *self);

/* Moves by one step, which there must be. The splice to make is valid until the next record. */
NwSplice nw_undo_stack_undo (NwUndoStack *self);
NwSplice nw_undo_stack_redo (NwUndoStack *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwUndoStack, nw_undo_stack_free)
