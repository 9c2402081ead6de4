#include "nw-file-fixture.h"

#include <glib/gstdio.h>

#include "nw-waiting.h"

/* Holds the test's folder, and stands for the user's state folder. It is this program's own because
 * G_TEST_OPTION_ISOLATE_DIRS leaks. */
static char *root;

static void
remove_tree (const char *path)
{
  g_autoptr (GDir) dir = g_dir_open (path, 0, NULL);
  const char *name;

  while (dir != NULL && (name = g_dir_read_name (dir)) != NULL)
    {
      g_autofree char *child = g_build_filename (path, name, NULL);

      remove_tree (child);
    }

  g_assert_no_errno (g_remove (path));
}

static void
set_up (NwFileFixture *self, gconstpointer data)
{
  self->folder = g_build_filename (root, "documents", NULL);
  self->document = nw_document_new ();
  self->file = nw_document_file_new (self->document);
  g_assert_cmpint (g_mkdir_with_parents (self->folder, 0700), ==, 0);
}

static void
tear_down (NwFileFixture *self, gconstpointer data)
{
  /* This also shows that nothing keeps the document alive. */
  g_object_add_weak_pointer (G_OBJECT (self->document), (gpointer *) &self->document);
  g_object_unref (self->file);
  g_object_unref (self->document);
  NW_WAIT_UNTIL (g_atomic_pointer_get (&self->document) == NULL);
  g_free (self->folder);
  remove_tree (root);
}

void
nw_file_fixture_add_test (const char *path, NwFileTest test)
{
  if (root == NULL)
    {
      g_autofree char *name = g_uuid_string_random ();

      root = g_build_filename (g_get_tmp_dir (), name, NULL);
      g_setenv ("XDG_STATE_HOME", root, TRUE);
    }

  g_test_add (path, NwFileFixture, NULL, set_up, test, tear_down);
}

GFile *
nw_file_fixture_get (NwFileFixture *self, const char *name, const char *text)
{
  GFile *file = g_file_new_build_filename (self->folder, name, NULL);

  if (text != NULL)
    g_assert_true (g_file_set_contents (g_file_peek_path (file), text, -1, NULL));

  return file;
}

static void
keep_result (GObject *source, GAsyncResult *result, gpointer place)
{
  *(GAsyncResult **) place = g_object_ref (result);
}

NwContents *
nw_read_now (GFile *file, NwAcceptance acceptance, GError **error)
{
  g_autoptr (GAsyncResult) result = NULL;

  nw_contents_read_async (file, acceptance, keep_result, (gpointer) &result);
  NW_WAIT_UNTIL (result != NULL);

  return nw_contents_read_finish (result, error);
}

void
nw_open_now (NwDocumentFile *self, GFile *file)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (NwContents) contents = nw_read_now (file, NW_ACCEPT_BY_FINAL_STATE, &error);

  g_assert_no_error (error);
  nw_document_file_open (self, contents);
}

gboolean
nw_save_now (NwDocumentFile *self, GFile *target, gboolean overwrite, GError **error)
{
  g_autoptr (GAsyncResult) result = NULL;

  nw_document_file_save_async (self, target, overwrite, keep_result, (gpointer) &result);
  NW_WAIT_UNTIL (result != NULL);

  return nw_document_file_save_finish (self, result, error);
}

void
nw_assert_file_holds (GFile *file, const char *text)
{
  g_autofree char *found = NULL;

  g_assert_true (g_file_load_contents (file, NULL, &found, NULL, NULL, NULL));
  g_assert_cmpstr (found, ==, text);
}

guint
nw_count_files (const char *folder)
{
  g_autoptr (GDir) dir = g_dir_open (folder, 0, NULL);
  guint count = 0;

  while (dir != NULL && g_dir_read_name (dir) != NULL)
    count++;

  return count;
}
