/* For realpath(). */
#define _XOPEN_SOURCE 700 /* NOLINT */

#include "model/nw-document-file.h"

#include <glib/gi18n.h>
#include <stdlib.h>

#include "disk/nw-disk.h"
#include "model/nw-cancellable.h"
#include "model/nw-delay.h"
#include "model/nw-observe.h"
#include "syntax/nw-version.h"

/* Editors replace a file in several moves, between which it may be missing. */
#define SETTLE_DELAY_MS 250

struct _NwDocumentFile
{
  GObject parent_instance;

  NwDocument *document;
  NwOrigin origin;
  NwDiskState disk_state;
  char *text_before_vanishing; /* in case the file comes back */
  gboolean is_saving;

  GFileMonitor *monitor;
  GFileMonitor *target_monitor; /* if the location is a symbolic link */
  guint check_source;
  GCancellable *check; /* of the look at the disk that is under way */
};

typedef struct
{
  NwOrigin saved;
  char *text;
  char *expected_stamp; /* NULL to replace anything */
} SaveRequest;

G_DEFINE_FINAL_TYPE (NwDocumentFile, nw_document_file, G_TYPE_OBJECT)

static guint changed_signal;

static char *
stamp_bytes (GBytes *bytes)
{
  return nw_disk_stamp (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));
}

static void
cancel_check (NwDocumentFile *self)
{
  g_clear_handle_id (&self->check_source, g_source_remove);
  nw_cancellable_end (&self->check);
}

static void
stamp_in_thread (GTask *task, gpointer source, gpointer file, GCancellable *cancellable)
{
  GError *error = NULL;
  g_autoptr (GBytes) bytes = nw_disk_read (file, &error);

  if (bytes == NULL)
    g_task_return_error (task, error);
  else
    g_task_return_pointer (task, stamp_bytes (bytes), g_free);
}

static void
on_stamped (GObject *source, GAsyncResult *result, gpointer user_data)
{
  NwDocumentFile *self = NW_DOCUMENT_FILE (source);
  g_autoptr (GError) error = NULL;
  g_autofree char *stamp = g_task_propagate_pointer (G_TASK (result), &error);
  NwDiskState state = self->disk_state;

  if (stamp != NULL)
    state = g_strcmp0 (stamp, self->origin.stamp) == 0 ? NW_DISK_SAME : NW_DISK_CHANGED;
  else if (g_error_matches (error, G_IO_ERROR, G_IO_ERROR_NOT_FOUND))
    state = NW_DISK_VANISHED;

  if (state == self->disk_state)
    return;

  /* The window now has the only copy, which deserves a draft and a question before closing. */
  if (state == NW_DISK_VANISHED && !nw_document_is_modified (self->document))
    {
      self->text_before_vanishing = g_strdup (nw_document_get_text (self->document));
      nw_document_set_saved_text (self->document, NULL);
    }
  else if (state == NW_DISK_SAME && self->text_before_vanishing != NULL)
    {
      nw_document_set_saved_text (self->document, self->text_before_vanishing);
      g_clear_pointer (&self->text_before_vanishing, g_free);
    }

  self->disk_state = state;
  g_signal_emit (self, changed_signal, 0);
}

static gboolean
is_watched (const NwDocumentFile *self)
{
  return self->origin.kind != NW_ORIGIN_NONE && self->origin.kind != NW_ORIGIN_EXAMPLE;
}

void
nw_document_file_check_disk (NwDocumentFile *self)
{
  g_autoptr (GTask) task = NULL;

  cancel_check (self);
  if (!is_watched (self) || self->is_saving)
    return;

  self->check = g_cancellable_new ();
  task = g_task_new (self, self->check, on_stamped, NULL);
  g_task_set_task_data (task, g_object_ref (self->origin.location), g_object_unref);
  g_task_run_in_thread (task, stamp_in_thread);
}

static void on_disk_event (NwDocumentFile *self);

/* Replaces the monitor in @slot with one of @file, or with none. */
static void
watch (NwDocumentFile *self, GFileMonitor **slot, GFile *file)
{
  if (*slot != NULL)
    g_file_monitor_cancel (*slot);
  g_clear_object (slot);

  if (file != NULL)
    *slot = g_file_monitor_file (file, G_FILE_MONITOR_WATCH_HARD_LINKS, NULL, NULL);
  if (*slot != NULL)
    nw_observe (*slot, "changed", on_disk_event, self);
}

/* A monitor of a symbolic link sees only the link change. */
static void
watch_target (NwDocumentFile *self)
{
  const char *path = g_file_peek_path (self->origin.location);
  g_autofree char *end = path != NULL ? nw_disk_follow_links (path) : NULL;
  g_autoptr (GFile) target = NULL;

  if (g_strcmp0 (path, end) != 0)
    {
      /* GFile would cancel a ".." against a folder that may be a link itself. */
      g_autofree char *real = realpath (end, NULL);

      target = g_file_new_for_path (real != NULL ? real : end);
    }

  watch (self, &self->target_monitor, target);
}

static gboolean
on_disk_settled (gpointer user_data)
{
  NwDocumentFile *self = user_data;

  self->check_source = 0;
  watch_target (self);
  nw_document_file_check_disk (self);

  return G_SOURCE_REMOVE;
}

static void
on_disk_event (NwDocumentFile *self)
{
  cancel_check (self);
  self->check_source = nw_delay_add (SETTLE_DELAY_MS, on_disk_settled, self);
}

static void
stop_watching (NwDocumentFile *self)
{
  cancel_check (self);
  watch (self, &self->monitor, NULL);
  watch (self, &self->target_monitor, NULL);
}

static void
set_origin (NwDocumentFile *self, const NwOrigin *origin)
{
  stop_watching (self);
  nw_origin_clear (&self->origin);
  self->origin = nw_origin_copy (origin);
  self->disk_state = NW_DISK_SAME;
  g_clear_pointer (&self->text_before_vanishing, g_free);

  if (is_watched (self))
    {
      watch (self, &self->monitor, origin->location);
      watch_target (self);
    }

  g_signal_emit (self, changed_signal, 0);
}

static void
nw_document_file_finalize (GObject *object)
{
  NwDocumentFile *self = NW_DOCUMENT_FILE (object);

  stop_watching (self);
  nw_origin_clear (&self->origin);
  g_free (self->text_before_vanishing);
  g_object_unref (self->document);

  G_OBJECT_CLASS (nw_document_file_parent_class)->finalize (object);
}

static void
nw_document_file_class_init (NwDocumentFileClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = nw_document_file_finalize;

  changed_signal = g_signal_new ("changed", NW_TYPE_DOCUMENT_FILE, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                 NULL, G_TYPE_NONE, 0);
}

static void
nw_document_file_init (NwDocumentFile *self)
{
}

NwDocumentFile *
nw_document_file_new (NwDocument *document)
{
  NwDocumentFile *self = g_object_new (NW_TYPE_DOCUMENT_FILE, NULL);

  self->document = g_object_ref (document);

  return self;
}

NwDocument *
nw_document_file_get_document (NwDocumentFile *self)
{
  return self->document;
}

const NwOrigin *
nw_document_file_get_origin (NwDocumentFile *self)
{
  return &self->origin;
}

NwDiskState
nw_document_file_get_disk_state (NwDocumentFile *self)
{
  return self->disk_state;
}

void
nw_document_file_open (NwDocumentFile *self, const NwContents *contents)
{
  nw_document_set_scheme (self->document, contents->scheme);
  nw_document_reset (self->document, contents->text);
  set_origin (self, &contents->origin);
}

void
nw_document_file_reload (NwDocumentFile *self, const NwContents *contents)
{
  nw_document_set_scheme (self->document, contents->scheme);
  nw_document_apply (self->document, contents->text);
  nw_document_set_saved_text (self->document, contents->text);
  set_origin (self, &contents->origin);
}

void
nw_document_file_restore (NwDocumentFile *self, const NwOrigin *origin, const char *text)
{
  nw_document_set_scheme (self->document, NULL);
  nw_document_reset (self->document, text);
  nw_document_set_saved_text (self->document, NULL);
  set_origin (self, origin);
  nw_document_file_check_disk (self);
}

static void
save_request_free (gpointer data)
{
  SaveRequest *request = data;

  nw_origin_clear (&request->saved);
  g_free (request->text);
  g_free (request->expected_stamp);
  g_free (request);
}

static gboolean
check_target (const SaveRequest *request, GError **error)
{
  g_autoptr (GBytes) bytes = nw_disk_read (request->saved.location, NULL);
  g_autofree char *stamp = bytes != NULL ? stamp_bytes (bytes) : NULL;
  NwOriginKind kind = nw_contents_classify (request->saved.location, bytes);

  if (kind == NW_ORIGIN_IMPORTED)
    g_set_error_literal (
        error, G_IO_ERROR, G_IO_ERROR_READ_ONLY,
        _ ("Files of other tools are never overwritten. Choose a name that ends in “.nest”."));
  else if (kind == NW_ORIGIN_NEWER)
    g_set_error_literal (
        error, G_IO_ERROR, G_IO_ERROR_READ_ONLY,
        _ ("The file was written by a newer version of Nestwork, and is never overwritten."));
  else if (stamp != NULL && request->expected_stamp != NULL &&
           !g_str_equal (stamp, request->expected_stamp))
    g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_WRONG_ETAG,
                         _ ("Another program has changed the file."));
  else
    return TRUE;

  return FALSE;
}

static void
save_in_thread (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  SaveRequest *request = data;
  GError *error = NULL;

  request->saved.stamp = nw_disk_stamp (request->text, strlen (request->text));

  if (check_target (request, &error) &&
      nw_disk_write (request->saved.location, request->text, strlen (request->text), &error))
    g_task_return_boolean (task, TRUE);
  else
    g_task_return_error (task, error);
}

static void
on_written (GObject *source, GAsyncResult *result, gpointer user_data)
{
  NwDocumentFile *self = NW_DOCUMENT_FILE (source);
  const SaveRequest *request = g_task_get_task_data (G_TASK (result));
  g_autoptr (GTask) save = user_data;
  GError *error = NULL;

  self->is_saving = FALSE;

  if (!g_task_propagate_boolean (G_TASK (result), &error))
    {
      nw_document_file_check_disk (self);
      g_task_return_error (save, error);
      return;
    }

  nw_document_set_saved_text (self->document, request->text);
  set_origin (self, &request->saved);
  g_task_return_boolean (save, TRUE);
}

/* The first line is changed in the document too, so that it stays what the file holds. */
static void
raise_version (NwDocument *document)
{
  g_autoptr (NwSpec) spec = nw_document_is_parsing (document)
                                ? nw_spec_parse (nw_document_get_text (document))
                                : nw_spec_ref (nw_document_get_latest_parse (document));
  g_autofree char *text = nw_spec_raise_version (spec);

  if (text != NULL)
    nw_document_amend (document, text);
}

void
nw_document_file_save_async (NwDocumentFile *self, GFile *target, gboolean overwrite,
                             GAsyncReadyCallback callback, gpointer user_data)
{
  g_autoptr (GTask) write = NULL;
  SaveRequest *request;

  if (self->is_saving)
    {
      g_task_report_new_error (self, callback, user_data, NULL, G_IO_ERROR, G_IO_ERROR_PENDING,
                               "%s", _ ("The document is already being saved."));
      return;
    }

  raise_version (self->document);
  request = g_new0 (SaveRequest, 1);
  request->saved = (NwOrigin){ NW_ORIGIN_NATIVE, g_object_ref (target) };
  request->text = g_strdup (nw_document_get_text (self->document));
  if (!overwrite && self->origin.location != NULL && g_file_equal (target, self->origin.location))
    request->expected_stamp = g_strdup (self->origin.stamp);

  cancel_check (self);
  self->is_saving = TRUE;

  write = g_task_new (self, NULL, on_written, g_task_new (self, NULL, callback, user_data));
  g_task_set_task_data (write, request, save_request_free);
  g_task_run_in_thread (write, save_in_thread);
}

gboolean
nw_document_file_save_finish (NwDocumentFile *self, GAsyncResult *result, GError **error)
{
  return g_task_propagate_boolean (G_TASK (result), error);
}

gboolean
nw_document_file_is_saving (NwDocumentFile *self)
{
  return self->is_saving;
}
