#include "model/nw-draft.h"
#include "nw-file-fixture.h"
#include "nw-waiting.h"

#define SAVED "word saved = nop\n"
#define UNSAVED "# é\nword unsaved = push2\n"

static char *
build_drafts_folder (void)
{
  return g_build_filename (g_get_user_state_dir (), "nestwork", "drafts", NULL);
}

static guint
count_orphans (void)
{
  g_auto (GStrv) names = nw_draft_list_orphans ();

  return g_strv_length (names);
}

static gboolean
has_copy (void)
{
  g_autofree char *folder = build_drafts_folder ();
  g_autoptr (GDir) dir = g_dir_open (folder, 0, NULL);
  const char *name;

  while (dir != NULL && (name = g_dir_read_name (dir)) != NULL)
    if (g_str_has_suffix (name, ".nest"))
      return TRUE;

  return FALSE;
}

static void
assert_no_files (void)
{
  g_autofree char *folder = build_drafts_folder ();

  g_assert_cmpuint (nw_count_files (folder), ==, 0);
}

/* Edits @location in another window, which ends without a word. */
static void
leave_orphan (GFile *location)
{
  g_autoptr (NwDocument) document = nw_document_new ();
  g_autoptr (NwDocumentFile) file = nw_document_file_new (document);
  NwDraft *draft = nw_draft_new (file);

  if (location != NULL)
    nw_open_now (file, location);
  nw_document_apply (document, UNSAVED);
  NW_WAIT_UNTIL (has_copy ());
  g_assert_cmpuint (count_orphans (), ==, 0);

  g_object_unref (draft);
  NW_WAIT_UNTIL (count_orphans () == 1);
}

static NwDraft *
restore_orphan (NwFileFixture *fixture)
{
  g_auto (GStrv) names = nw_draft_list_orphans ();
  NwDraft *draft = nw_draft_new (fixture->file);

  g_assert_true (nw_draft_restore (draft, names[0]));
  g_assert_cmpstr (nw_document_get_text (fixture->document), ==, UNSAVED);
  g_assert_true (nw_document_is_modified (fixture->document));

  /* A second kill, however soon, must find it still there. */
  g_assert_true (has_copy ());
  g_assert_cmpuint (count_orphans (), ==, 0);

  return draft;
}

static void
test_restore_and_save (NwFileFixture *fixture, gconstpointer data)
{
  g_autoptr (GFile) location = nw_file_fixture_get (fixture, "a b.nest", SAVED);
  g_autoptr (NwDraft) draft = NULL;

  leave_orphan (location);
  draft = restore_orphan (fixture);
  g_assert_true (g_file_equal (nw_document_file_get_origin (fixture->file)->location, location));
  nw_assert_file_holds (location, SAVED);

  g_assert_true (nw_save_now (fixture->file, location, FALSE, NULL));
  nw_wait_out_delays ();
  assert_no_files ();
}

static void
test_restore_untitled_and_discard (NwFileFixture *fixture, gconstpointer data)
{
  g_autoptr (NwDraft) draft = NULL;

  leave_orphan (NULL);
  draft = restore_orphan (fixture);
  g_assert_cmpint (nw_document_file_get_origin (fixture->file)->kind, ==, NW_ORIGIN_NONE);

  nw_draft_discard (draft);
  nw_document_apply (fixture->document, SAVED);
  nw_wait_out_delays ();
  assert_no_files ();
}

static void
test_file_changed_since_the_kill (NwFileFixture *fixture, gconstpointer data)
{
  g_autoptr (GFile) location = nw_file_fixture_get (fixture, "a.nest", SAVED);
  g_autoptr (NwDraft) draft = NULL;

  leave_orphan (location);
  g_object_unref (nw_file_fixture_get (fixture, "a.nest", "word theirs = nop\n"));
  draft = restore_orphan (fixture);

  NW_WAIT_UNTIL (nw_document_file_get_disk_state (fixture->file) == NW_DISK_CHANGED);
  g_assert_false (nw_save_now (fixture->file, location, FALSE, NULL));
  nw_draft_discard (draft);
}

static void
test_failure_is_told_once (NwFileFixture *fixture, gconstpointer data)
{
  g_autofree char *obstacle = g_build_filename (g_get_user_state_dir (), "nestwork", NULL);
  g_autoptr (NwDraft) draft = nw_draft_new (fixture->file);
  guint n_failures = 0;

  g_assert_no_errno (g_mkdir_with_parents (g_get_user_state_dir (), 0700));
  g_assert_true (g_file_set_contents (obstacle, "", 0, NULL));
  g_signal_connect_swapped (draft, "failed", G_CALLBACK (nw_count_signal), &n_failures);

  nw_document_apply (fixture->document, SAVED);
  nw_delay_skip_all ();
  NW_WAIT_UNTIL (n_failures > 0);
  nw_document_apply (fixture->document, UNSAVED);
  nw_wait_out_delays ();
  g_assert_cmpuint (n_failures, ==, 1);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  nw_file_fixture_add_test ("/drafts/restore-and-save", test_restore_and_save);
  nw_file_fixture_add_test ("/drafts/untitled", test_restore_untitled_and_discard);
  nw_file_fixture_add_test ("/drafts/file-changed", test_file_changed_since_the_kill);
  nw_file_fixture_add_test ("/drafts/failure", test_failure_is_told_once);

  return g_test_run ();
}
