#include "model/trace/nw-inquiry.h"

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

NwInquiry *
nw_inquiry_ref (NwInquiry *self)
{
  return g_atomic_rc_box_acquire (self);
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
                                          &(NwMeter){ .cancellable = cancellable }, error);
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
  self->public.culprit = nw_bindings_get_culprit (bindings);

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

  *opening = (Opening){ nw_inquiry_ref (self), reason };
  g_task_set_task_data (task, opening, opening_free);
  g_task_run_in_thread (task, open_in_thread);
}

GPtrArray *
nw_inquiry_open_finish (GAsyncResult *result, GError **error)
{
  return g_task_propagate_pointer (G_TASK (result), error);
}
