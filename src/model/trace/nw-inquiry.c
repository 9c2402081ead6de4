#include "model/trace/nw-inquiry.h"

#include <glib/gi18n.h>

#include "syntax/nw-print.h"

/* A note widens nothing, so it must be about as short as an event's label. */
#define MAX_NOTE_LENGTH 10

#define MSO_TIMEOUT_SECONDS 60

typedef struct
{
  NwInquiry public;
  NwFormula *sentence;
  NwWord *word;

  GMutex lock; /* an explanation belongs to one thread at a time */
  NwExplanation *explanation;
} Inquiry;

typedef struct
{
  NwInquiry *inquiry;
  const NwReason *reason;
} Opening;

static void
clear_inquiry (gpointer data)
{
  Inquiry *self = data;

  g_clear_pointer (&self->public.bindings, g_array_unref);
  g_clear_pointer (&self->explanation, nw_explanation_free);
  g_mutex_clear (&self->lock);
  nw_formula_unref (self->sentence);
  nw_word_unref (self->word);
}

void
nw_inquiry_unref (NwInquiry *self)
{
  g_atomic_rc_box_release_full (self, clear_inquiry);
}

static gboolean
explain_pdl (Inquiry *self, GCancellable *cancellable, GError **error)
{
  self->explanation = nw_explanation_new (self->sentence, self->word, NW_NONE,
                                          &(NwPatience){ .cancellable = cancellable }, error);
  if (self->explanation == NULL)
    return FALSE;

  self->public.root = nw_explanation_get_root (self->explanation);
  self->public.focus = nw_explanation_get_focus (self->explanation);
  self->public.culprit = nw_explanation_get_culprit (self->explanation);
  self->public.holds = self->public.root->value;

  return TRUE;
}

static gboolean
explain_mso (Inquiry *self, GCancellable *cancellable, GError **error)
{
  const NwCheckOptions options = { .timeout = MSO_TIMEOUT_SECONDS, .cancellable = cancellable };
  GArray *bindings =
      nw_mso_explain (self->sentence, self->word, &options, &self->public.holds, error);

  if (bindings == NULL)
    return FALSE;

  self->public.bindings = bindings;
  self->public.culprit = NW_NONE;
  for (guint i = bindings->len; i-- > 0;)
    {
      const NwBinding *binding = &g_array_index (bindings, NwBinding, i);

      if (!nw_variable_is_set (binding->variable))
        self->public.culprit = g_array_index (binding->positions, guint, 0);
    }

  return TRUE;
}

static void
start_in_thread (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  Inquiry *self = data;
  GError *error = NULL;

  if (self->sentence->is_mso ? explain_mso (self, cancellable, &error)
                             : explain_pdl (self, cancellable, &error))
    g_task_return_pointer (task, g_atomic_rc_box_acquire (self), (GDestroyNotify) nw_inquiry_unref);
  else
    g_task_return_error (task, error);
}

void
nw_inquiry_start_async (const NwFormula *sentence, const NwWord *word, GCancellable *cancellable,
                        GAsyncReadyCallback callback, gpointer user_data)
{
  g_autoptr (GTask) task = g_task_new (NULL, cancellable, callback, user_data);
  Inquiry *self = g_atomic_rc_box_new0 (Inquiry);

  self->sentence = nw_formula_ref (sentence);
  self->word = nw_word_ref (word);
  g_mutex_init (&self->lock);
  g_task_set_task_data (task, self, (GDestroyNotify) nw_inquiry_unref);
  g_task_run_in_thread (task, start_in_thread);
}

NwInquiry *
nw_inquiry_start_finish (GAsyncResult *result, GError **error)
{
  return g_task_propagate_pointer (G_TASK (result), error);
}

GPtrArray *
nw_inquiry_open (NwInquiry *self, const NwReason *reason)
{
  Inquiry *inquiry = (Inquiry *) self;
  GPtrArray *children = g_ptr_array_new ();

  g_mutex_lock (&inquiry->lock);
  for (guint i = 0; i < reason->n_children; i++)
    g_ptr_array_add (children,
                     (gpointer) nw_explanation_get_child (inquiry->explanation, reason, i));
  g_mutex_unlock (&inquiry->lock);

  return children;
}

static void
opening_free (gpointer data)
{
  Opening *opening = data;

  nw_inquiry_unref (opening->inquiry);
  g_free (opening);
}

static void
open_in_thread (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  const Opening *opening = data;

  g_task_return_pointer (task, nw_inquiry_open (opening->inquiry, opening->reason),
                         (GDestroyNotify) g_ptr_array_unref);
}

void
nw_inquiry_open_async (NwInquiry *self, const NwReason *reason, GCancellable *cancellable,
                       GAsyncReadyCallback callback, gpointer user_data)
{
  g_autoptr (GTask) task = g_task_new (NULL, cancellable, callback, user_data);
  Opening *opening = g_new (Opening, 1);

  *opening = (Opening){ g_atomic_rc_box_acquire (self), reason };
  g_task_set_task_data (task, opening, opening_free);
  g_task_run_in_thread (task, open_in_thread);
}

GPtrArray *
nw_inquiry_open_finish (GAsyncResult *result, GError **error)
{
  return g_task_propagate_pointer (G_TASK (result), error);
}

static void
add_notes (GArray *notes, NwPositions positions, NwNoteTone tone, const char *text)
{
  for (guint i = 0; i < positions.length; i++)
    g_array_append_vals (notes, &(NwNote){ positions.items[i], tone, text }, 1);
}

/* What holds where the paths of @reason end: the formula after the modality, if it is short. */
static const char *
name_end (const NwReason *reason)
{
  const NwFormula *formula = reason->formula;
  g_autofree char *target = NULL;
  g_autofree char *negated = NULL;

  while (formula->kind == NW_FORMULA_REFERENCE)
    formula = formula->children[0];

  if ((formula->kind == NW_FORMULA_DIAMOND || formula->kind == NW_FORMULA_BOX) &&
      formula->children[1]->n_children == 0 && formula->children[1]->kind != NW_FORMULA_TRUE)
    target = nw_formula_to_string (formula->children[1], NW_NOTATION_UNICODE);

  if (target == NULL || g_utf8_strlen (target, -1) > MAX_NOTE_LENGTH)
    /* Translators: a very short note under the position where a path ends. */
    return C_("path", "ends");

  negated = g_strconcat ("¬", target, NULL);

  return g_intern_string (reason->value ? target : negated);
}

static void
note_reason (GArray *notes, const NwInquiry *self, const NwReason *reason)
{
  const NwPositions culprit = { &self->culprit, self->culprit != NW_NONE };
  const NwPositions here = { &reason->position,
                             reason->position != NW_NONE && reason->position != self->culprit };

  if (self->holds)
    /* Translators: a very short note under the position that makes a sentence true. */
    add_notes (notes, culprit, NW_NOTE_GOOD, _("witness"));
  else
    /* Translators: a very short note under the position that makes a sentence false. */
    add_notes (notes, culprit, NW_NOTE_BAD, _("culprit"));

  add_notes (notes, here, NW_NOTE_NEUTRAL, reason->value ? _("true") : _("false"));
  if (reason->path != NULL && reason->path[reason->n_steps] != reason->position)
    add_notes (notes, (NwPositions){ &reason->path[reason->n_steps], 1 }, NW_NOTE_NEUTRAL,
               name_end (reason));
  add_notes (notes, reason->ends, NW_NOTE_NEUTRAL, name_end (reason));
  /* Translators: a very short note under the position where a path can go no further. */
  add_notes (notes, reason->stuck, NW_NOTE_NEUTRAL, C_("path", "stuck"));
}

static void
note_bindings (GArray *notes, const NwInquiry *self)
{
  for (guint i = 0; i < self->bindings->len; i++)
    {
      const NwBinding *binding = &g_array_index (self->bindings, NwBinding, i);
      const NwPositions positions = { (const guint *) binding->positions->data,
                                      binding->positions->len };
      g_autofree char *member = g_strconcat ("∈", binding->variable, NULL);

      if (nw_variable_is_set (binding->variable))
        add_notes (notes, positions, NW_NOTE_NEUTRAL, g_intern_string (member));
      else
        add_notes (notes, positions, self->holds ? NW_NOTE_GOOD : NW_NOTE_BAD, binding->variable);
    }
}

void
nw_inquiry_highlight (const NwInquiry *self, const NwReason *reason, NwFindings *findings)
{
  g_autoptr (GArray) notes = g_array_new (FALSE, FALSE, sizeof (NwNote));
  NwHighlight highlight = { 0 };

  if (reason != NULL)
    {
      note_reason (notes, self, reason);
      highlight = (NwHighlight){ reason->path, reason->steps, reason->n_steps };
    }
  else if (self->bindings != NULL)
    note_bindings (notes, self);

  highlight.notes = (const NwNote *) notes->data;
  highlight.n_notes = notes->len;
  nw_findings_set_highlight (findings, &highlight);
}
