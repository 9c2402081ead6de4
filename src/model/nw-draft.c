#include "model/nw-draft.h"

#include <fcntl.h>
#include <glib/gstdio.h>
#include <sys/file.h>
#include <unistd.h>

#include "disk/nw-disk.h"
#include "model/nw-delay.h"
#include "model/nw-observe.h"

#define WRITE_DELAY_MS 700

/* A draft is a document whose first line is the comment "# draft KIND STAMP URI", with "-" for what
 * it lacks. Its keeper locks a second file, and the system lifts the lock however the keeper ends.
 */
#define HEADER "# draft "
#define SUFFIX ".nest"
#define LOCK_SUFFIX ".lock"

struct _NwDraft
{
  GObject parent_instance;

  NwDocumentFile *file; /* NULL once discarded */
  guint write_source;
  gboolean has_failed;

  GMutex mutex; /* guards the disk and the next two against the writing thread */
  char *name;
  int lock;

  guint serial; /* atomic; a write that is not the latest request is dropped */
};

typedef struct
{
  char *contents;
  guint serial;
} WriteRequest;

G_DEFINE_FINAL_TYPE (NwDraft, nw_draft, G_TYPE_OBJECT)

static guint failed_signal;

static const char *const kind_keywords[] = {
  [NW_ORIGIN_NONE] = "none",         [NW_ORIGIN_NATIVE] = "native", [NW_ORIGIN_EXAMPLE] = "example",
  [NW_ORIGIN_IMPORTED] = "imported", [NW_ORIGIN_NEWER] = "newer",
};

static char *
build_folder (void)
{
  return g_build_filename (g_get_user_state_dir (), "nestwork", "drafts", NULL);
}

static char *
build_path (const char *name, const char *suffix)
{
  g_autofree char *folder = build_folder ();

  return g_strconcat (folder, G_DIR_SEPARATOR_S, name, suffix, NULL);
}

/* A descriptor that holds the lock, or -1. */
static int
take_lock (const char *name)
{
  g_autofree char *path = build_path (name, LOCK_SUFFIX);
  int lock = g_open (path, O_RDWR | O_CREAT | O_CLOEXEC, 0600);

  if (lock >= 0 && flock (lock, LOCK_EX | LOCK_NB) != 0)
    {
      close (lock);
      return -1;
    }

  return lock;
}

static gboolean
write_copy (NwDraft *self, const char *contents, GError **error)
{
  g_autofree char *folder = build_folder ();
  g_autofree char *path = build_path (self->name, SUFFIX);
  g_autoptr (GFile) file = g_file_new_for_path (path);

  /* If these fail, so does the write, and with a reason. */
  g_mkdir_with_parents (folder, 0700);
  if (self->lock < 0)
    self->lock = take_lock (self->name);

  return nw_disk_write (file, contents, strlen (contents), error);
}

static void
delete_copy (NwDraft *self)
{
  G_GNUC_UNUSED g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&self->mutex);
  g_autofree char *path = build_path (self->name, SUFFIX);
  g_autofree char *lock_path = build_path (self->name, LOCK_SUFFIX);

  g_atomic_int_inc (&self->serial);
  g_clear_handle_id (&self->write_source, g_source_remove);
  g_unlink (path);

  if (self->lock >= 0)
    {
      g_unlink (lock_path);
      close (self->lock);
      self->lock = -1;
    }
}

static void
write_request_free (gpointer data)
{
  g_free (((WriteRequest *) data)->contents);
  g_free (data);
}

static void
write_in_thread (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  NwDraft *self = source;
  const WriteRequest *request = data;
  GError *error = NULL;

  g_mutex_lock (&self->mutex);
  if (request->serial == (guint) g_atomic_int_get (&self->serial))
    write_copy (self, request->contents, &error);
  g_mutex_unlock (&self->mutex);

  if (error != NULL)
    g_task_return_error (task, error);
  else
    g_task_return_boolean (task, TRUE);
}

static void
on_written (GObject *source, GAsyncResult *result, gpointer user_data)
{
  NwDraft *self = NW_DRAFT (source);
  g_autoptr (GError) error = NULL;
  gboolean had_failed = self->has_failed;

  self->has_failed = !g_task_propagate_boolean (G_TASK (result), &error);

  if (self->has_failed && !had_failed)
    g_signal_emit (self, failed_signal, 0, error->message);
}

static char *
format_copy (NwDocumentFile *file)
{
  const NwOrigin *origin = nw_document_file_get_origin (file);
  g_autofree char *uri = origin->location != NULL ? g_file_get_uri (origin->location) : NULL;
  g_autofree char *text = nw_document_dup_whole_text (nw_document_file_get_document (file));

  return g_strconcat (HEADER, kind_keywords[origin->kind], " ",
                      origin->stamp != NULL ? origin->stamp : "-", " ", uri != NULL ? uri : "-",
                      "\n", text, NULL);
}

static gboolean
on_write_due (gpointer user_data)
{
  NwDraft *self = user_data;
  g_autoptr (GTask) task = g_task_new (self, NULL, on_written, NULL);
  WriteRequest *request = g_new (WriteRequest, 1);

  self->write_source = 0;
  request->contents = format_copy (self->file);
  request->serial = (guint) g_atomic_int_add (&self->serial, 1) + 1;

  g_task_set_task_data (task, request, write_request_free);
  g_task_run_in_thread (task, write_in_thread);

  return G_SOURCE_REMOVE;
}

static void
update (NwDraft *self)
{
  if (self->file == NULL)
    return;

  /* The delay does not restart at each key, or steady typing would never be kept. */
  if (!nw_document_is_modified (nw_document_file_get_document (self->file)))
    delete_copy (self);
  else if (self->write_source == 0)
    self->write_source = nw_delay_add (WRITE_DELAY_MS, on_write_due, self);
}

static void
nw_draft_finalize (GObject *object)
{
  NwDraft *self = NW_DRAFT (object);

  g_clear_handle_id (&self->write_source, g_source_remove);
  g_clear_object (&self->file);
  if (self->lock >= 0)
    close (self->lock);
  g_free (self->name);
  g_mutex_clear (&self->mutex);

  G_OBJECT_CLASS (nw_draft_parent_class)->finalize (object);
}

static void
nw_draft_class_init (NwDraftClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = nw_draft_finalize;

  failed_signal = g_signal_new ("failed", NW_TYPE_DRAFT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                G_TYPE_NONE, 1, G_TYPE_STRING);
}

static void
nw_draft_init (NwDraft *self)
{
  g_mutex_init (&self->mutex);
  self->name = g_uuid_string_random ();
  self->lock = -1;
}

NwDraft *
nw_draft_new (NwDocumentFile *file)
{
  NwDraft *self = g_object_new (NW_TYPE_DRAFT, NULL);
  NwDocument *document = nw_document_file_get_document (file);

  self->file = g_object_ref (file);
  nw_observe (file, "changed", update, self);
  nw_observe (document, "text-changed", update, self);
  nw_observe (document, "notify::modified", update, self);

  return self;
}

void
nw_draft_discard (NwDraft *self)
{
  g_clear_object (&self->file);
  delete_copy (self);
}

GStrv
nw_draft_list_orphans (void)
{
  g_autofree char *folder = build_folder ();
  g_autoptr (GDir) dir = g_dir_open (folder, 0, NULL);
  g_autoptr (GStrvBuilder) names = g_strv_builder_new ();
  const char *entry;

  while (dir != NULL && (entry = g_dir_read_name (dir)) != NULL)
    if (g_str_has_suffix (entry, SUFFIX))
      {
        g_autofree char *name = g_strndup (entry, strlen (entry) - strlen (SUFFIX));
        int lock = take_lock (name);

        if (lock >= 0)
          {
            close (lock);
            g_strv_builder_add (names, name);
          }
      }

  return g_strv_builder_end (names);
}

/* Sets @origin from the first line of @contents, if that is a header, and gives the rest. */
static const char *
parse_copy (const char *contents, NwOrigin *origin)
{
  const char *end = strchr (contents, '\n');
  g_autofree char *line = NULL;
  g_auto (GStrv) fields = NULL;

  if (end == NULL || !g_str_has_prefix (contents, HEADER))
    return contents;

  line = g_strndup (contents, end - contents);
  fields = g_strsplit (line + strlen (HEADER), " ", 3);

  for (guint kind = NW_ORIGIN_NATIVE; kind < G_N_ELEMENTS (kind_keywords); kind++)
    if (g_strv_length (fields) == 3 && g_str_equal (fields[0], kind_keywords[kind]))
      *origin = (NwOrigin){ kind, g_file_new_for_uri (fields[2]), g_strdup (fields[1]) };

  return end + 1;
}

gboolean
nw_draft_restore (NwDraft *self, const char *name)
{
  g_autofree char *path = build_path (name, SUFFIX);
  g_autofree char *bytes = NULL;
  g_autofree char *contents = NULL;
  g_auto (NwOrigin) origin = { NW_ORIGIN_NONE };
  const char *text;
  int lock = take_lock (name);

  if (lock < 0)
    return FALSE;
  if (!g_file_get_contents (path, &bytes, NULL, NULL))
    {
      close (lock);
      return FALSE;
    }

  contents = g_utf8_make_valid (bytes, -1);
  text = parse_copy (contents, &origin);

  /* The document passes through an unmodified state, so the orphan is adopted only after it. */
  nw_document_file_restore (self->file, &origin, text);

  g_mutex_lock (&self->mutex);
  g_free (self->name);
  self->name = g_strdup (name);
  self->lock = lock;
  g_mutex_unlock (&self->mutex);

  return TRUE;
}
