/* For symlink() and mkfifo(). */
#define _XOPEN_SOURCE 700 /* NOLINT */

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <signal.h>
#include <sys/resource.h>
#include <sys/xattr.h>
#include <unistd.h>

#include "disk/nw-disk.h"
#include "nw-file-fixture.h"
#include "nw-waiting.h"

#define OLD "word old = nop\n"
#define NEW "word new = push2 pop2\n"
#define THEIRS "word theirs = nop\n"
#define NEWER_FORMAT "nestwork 3\nhologram h\n"
#define AUTOMATON                                                                                  \
  "<structure><type>pda</type><automaton>"                                                         \
  "<state id='0' name='q'><x>0</x><y>0</y><initial/><final/></state>"                              \
  "<transition><from>0</from><to>0</to><read>a</read><pop>Z</pop><push/></transition>"             \
  "</automaton></structure>"

#define NOBODY 65534

static gboolean is_disk_full;
static gboolean has_room_for_one_copy;

/* Takes the place of the C library's. A file system that allocates late finds out here that it has
 * no room. */
int
fsync (int fd) /* NOLINT(readability-inconsistent-declaration-parameter-name) */
{
  errno = ENOSPC;

  return is_disk_full ? -1 : 0;
}

/* So does this one, which fails after it has grown the file. */
int
posix_fallocate (int fd, off_t start, off_t length) /* NOLINT(readability-inconsistent-*) */
{
  return has_room_for_one_copy && ftruncate (fd, length - 1) == 0 ? ENOSPC : 0;
}

/* Opens a file that holds OLD, and edits it to NEW. */
static GFile *
open_and_edit (NwFileFixture *fixture)
{
  GFile *location = nw_file_fixture_get (fixture, "a.nest", OLD);

  nw_open_now (fixture->file, location);
  nw_document_apply (fixture->document, NEW);

  return location;
}

static void
assert_save_fails (NwFileFixture *fixture, GFile *target, gboolean overwrite, GIOErrorEnum code)
{
  g_autoptr (GError) error = NULL;

  g_assert_false (nw_save_now (fixture->file, target, overwrite, &error));
  g_assert_error (error, G_IO_ERROR, (int) code);
  g_assert_true (nw_document_is_modified (fixture->document));
}

static void
test_saving_keeps_link_and_mode (NwFileFixture *fixture, gconstpointer data)
{
  g_autoptr (GFile) real = nw_file_fixture_get (fixture, "real.nest", OLD);
  g_autoptr (GFile) link = nw_file_fixture_get (fixture, "link.nest", NULL);
  GStatBuf status;

  g_assert_no_errno (g_chmod (g_file_peek_path (real), 0660));
  g_assert_no_errno (symlink ("real.nest", g_file_peek_path (link)));
  nw_open_now (fixture->file, link);
  nw_document_apply (fixture->document, NEW);

  g_assert_true (nw_save_now (fixture->file, link, FALSE, NULL));
  nw_assert_file_holds (real, NEW);
  g_assert_no_errno (g_stat (g_file_peek_path (real), &status));
  g_assert_cmpuint (status.st_mode & 0777, ==, 0660);

  nw_wait_out_delays ();
  g_assert_cmpint (nw_document_file_get_disk_state (fixture->file), ==, NW_DISK_SAME);
}

static void
test_saving_keeps_owner_and_attributes (NwFileFixture *fixture, gconstpointer data)
{
  g_autoptr (GFile) location = open_and_edit (fixture);
  const char *path = g_file_peek_path (location);
  const gboolean has_attribute = setxattr (path, "user.course", "logic", 6, 0) == 0;
  char value[6] = "";
  GStatBuf before;
  GStatBuf after;

  if (getuid () == 0)
    g_assert_no_errno (chown (path, NOBODY, NOBODY - 1));
  g_assert_no_errno (g_chmod (path, 0664));
  g_assert_no_errno (g_stat (path, &before));

  g_assert_true (nw_save_now (fixture->file, location, FALSE, NULL));
  g_assert_no_errno (g_stat (path, &after));
  g_assert_cmpuint (after.st_uid, ==, before.st_uid);
  g_assert_cmpuint (after.st_gid, ==, before.st_gid);
  g_assert_cmpuint (after.st_mode, ==, before.st_mode);
  getxattr (path, "user.course", value, sizeof value);
  g_assert_cmpstr (value, ==, has_attribute ? "logic" : "");
}

static void
test_saving_keeps_hard_links (NwFileFixture *fixture, gconstpointer data)
{
  g_autoptr (GFile) location = open_and_edit (fixture);
  g_autoptr (GFile) other = nw_file_fixture_get (fixture, "other.nest", NULL);

  g_assert_no_errno (link (g_file_peek_path (location), g_file_peek_path (other)));

  has_room_for_one_copy = TRUE;
  assert_save_fails (fixture, location, FALSE, G_IO_ERROR_NO_SPACE);
  has_room_for_one_copy = FALSE;
  g_assert_true (nw_save_now (fixture->file, location, FALSE, NULL)); /* It has not changed. */
  nw_assert_file_holds (other, NEW);

  nw_document_apply (fixture->document, OLD);
  g_assert_true (nw_save_now (fixture->file, location, FALSE, NULL));
  nw_assert_file_holds (other, OLD);
  g_assert_cmpuint (nw_count_files (fixture->folder), ==, 2);
}

static void
test_saving_through_a_dangling_link (NwFileFixture *fixture, gconstpointer data)
{
  g_autoptr (GFile) real = nw_file_fixture_get (fixture, "real.nest", NULL);
  g_autoptr (GFile) link = nw_file_fixture_get (fixture, "link.nest", NULL);
  g_autoptr (GFile) loop = nw_file_fixture_get (fixture, "loop.nest", NULL);

  g_assert_no_errno (symlink ("real.nest", g_file_peek_path (link)));
  g_assert_no_errno (symlink ("loop.nest", g_file_peek_path (loop)));
  nw_document_apply (fixture->document, NEW);

  assert_save_fails (fixture, loop, FALSE, G_IO_ERROR_TOO_MANY_LINKS);
  g_assert_true (nw_save_now (fixture->file, link, FALSE, NULL));
  nw_assert_file_holds (real, NEW);
}

static void
test_change_behind_a_link (NwFileFixture *fixture, gconstpointer data)
{
  g_autoptr (GFile) real = nw_file_fixture_get (fixture, "real.nest", OLD);
  g_autoptr (GFile) link = nw_file_fixture_get (fixture, "link.nest", NULL);

  g_assert_no_errno (symlink ("real.nest", g_file_peek_path (link)));
  nw_open_now (fixture->file, link);

  g_object_unref (nw_file_fixture_get (fixture, "real.nest", THEIRS));
  NW_WAIT_UNTIL (nw_document_file_get_disk_state (fixture->file) == NW_DISK_CHANGED);
  g_object_unref (nw_file_fixture_get (fixture, "real.nest", OLD));
  NW_WAIT_UNTIL (nw_document_file_get_disk_state (fixture->file) == NW_DISK_SAME);
}

static void
test_an_edit_during_a_save_stays_unsaved (NwFileFixture *fixture, gconstpointer data)
{
  g_autoptr (GFile) location = open_and_edit (fixture);

  nw_document_file_save_async (fixture->file, location, FALSE, NULL, NULL);
  nw_document_apply (fixture->document, THEIRS);
  NW_WAIT_UNTIL (!nw_document_file_is_saving (fixture->file));

  nw_assert_file_holds (location, NEW);
  g_assert_true (nw_document_is_modified (fixture->document));
}

static void
test_full_disk (NwFileFixture *fixture, gconstpointer data)
{
  g_autoptr (GFile) location = open_and_edit (fixture);

  is_disk_full = TRUE;
  assert_save_fails (fixture, location, FALSE, G_IO_ERROR_NO_SPACE);
  is_disk_full = FALSE;

  nw_assert_file_holds (location, OLD);
  g_assert_cmpuint (nw_count_files (fixture->folder), ==, 1);
  g_assert_true (nw_save_now (fixture->file, location, FALSE, NULL));
}

static void
test_write_cut_short (NwFileFixture *fixture, gconstpointer data)
{
  g_autoptr (GFile) location = open_and_edit (fixture);
  struct rlimit limit;
  gboolean is_saved;

  g_assert_true (signal (SIGXFSZ, SIG_IGN) != SIG_ERR);
  g_assert_no_errno (getrlimit (RLIMIT_FSIZE, &limit));
  g_assert_no_errno (setrlimit (RLIMIT_FSIZE, &(struct rlimit){ 8, limit.rlim_max }));
  is_saved = nw_save_now (fixture->file, location, FALSE, NULL);
  g_assert_no_errno (setrlimit (RLIMIT_FSIZE, &limit));

  g_assert_false (is_saved);
  nw_assert_file_holds (location, OLD);
  g_assert_cmpuint (nw_count_files (fixture->folder), ==, 1);
}

static void
assert_write_denied (GFile *location)
{
  g_autoptr (GError) error = NULL;

  g_assert_false (nw_disk_write (location, NEW, strlen (NEW), &error));
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_PERMISSION_DENIED);
  nw_assert_file_holds (location, OLD);
}

static void
write_without_permission (void)
{
  g_autofree char *folder = g_dir_make_tmp (NULL, NULL);
  g_autoptr (GFile) location = g_file_new_build_filename (folder, "a.nest", NULL);

  g_assert_true (nw_disk_write (location, OLD, strlen (OLD), NULL));

  g_assert_no_errno (g_chmod (folder, 0500));
  assert_write_denied (location);
  g_assert_no_errno (g_chmod (folder, 0700));

  g_assert_no_errno (g_chmod (g_file_peek_path (location), 0400));
  assert_write_denied (location);

  g_assert_true (g_file_delete (location, NULL, NULL));
  g_assert_no_errno (g_rmdir (folder));
}

/* Permissions mean nothing to root, so a subprocess gives that up. */
static void
test_read_only (void)
{
  if (g_test_subprocess ())
    {
      if (getuid () == 0)
        g_assert_no_errno (setuid (NOBODY));
      write_without_permission ();

      /* The leak checker cannot inspect a process that has changed its user. */
      _exit (0);
    }

  g_test_trap_subprocess (NULL, 0, G_TEST_SUBPROCESS_INHERIT_STDERR);
  g_test_trap_assert_passed ();
}

static void
test_change_on_disk (NwFileFixture *fixture, gconstpointer data)
{
  g_autoptr (GFile) location = open_and_edit (fixture);
  g_autoptr (NwContents) contents = NULL;

  g_object_unref (nw_file_fixture_get (fixture, "a.nest", THEIRS));
  NW_WAIT_UNTIL (nw_document_file_get_disk_state (fixture->file) == NW_DISK_CHANGED);
  assert_save_fails (fixture, location, FALSE, G_IO_ERROR_WRONG_ETAG);
  nw_assert_file_holds (location, THEIRS);

  contents = nw_read_now (location, NW_ACCEPT_BY_FINAL_STATE, NULL);
  nw_document_file_reload (fixture->file, contents);
  g_assert_cmpstr (nw_document_get_text (fixture->document), ==, THEIRS);
  g_assert_false (nw_document_is_modified (fixture->document));
  g_assert_cmpint (nw_document_file_get_disk_state (fixture->file), ==, NW_DISK_SAME);

  nw_document_undo (fixture->document);
  g_assert_cmpstr (nw_document_get_text (fixture->document), ==, NEW);
}

static void
test_vanished_file (NwFileFixture *fixture, gconstpointer data)
{
  g_autoptr (GFile) location = nw_file_fixture_get (fixture, "a.nest", OLD);

  nw_open_now (fixture->file, location);
  g_assert_true (g_file_delete (location, NULL, NULL));
  NW_WAIT_UNTIL (nw_document_file_get_disk_state (fixture->file) == NW_DISK_VANISHED);
  g_assert_true (nw_document_is_modified (fixture->document));

  g_object_unref (nw_file_fixture_get (fixture, "a.nest", OLD));
  NW_WAIT_UNTIL (nw_document_file_get_disk_state (fixture->file) == NW_DISK_SAME);
  g_assert_false (nw_document_is_modified (fixture->document));

  g_assert_true (g_file_delete (location, NULL, NULL));
  NW_WAIT_UNTIL (nw_document_file_get_disk_state (fixture->file) == NW_DISK_VANISHED);
  g_assert_no_errno (g_rmdir (fixture->folder));
  assert_save_fails (fixture, location, FALSE, G_IO_ERROR_NOT_FOUND);

  g_assert_no_errno (g_mkdir (fixture->folder, 0700));
  g_assert_true (nw_save_now (fixture->file, location, FALSE, NULL));
  nw_assert_file_holds (location, OLD);
}

static void
assert_never_overwritten (NwFileFixture *fixture, const char *name, const char *text,
                          NwOriginKind kind)
{
  g_autoptr (GFile) location = nw_file_fixture_get (fixture, name, text);

  nw_open_now (fixture->file, location);
  g_assert_cmpint (nw_document_file_get_origin (fixture->file)->kind, ==, kind);

  nw_document_apply (fixture->document, NEW);
  assert_save_fails (fixture, location, TRUE, G_IO_ERROR_READ_ONLY);
  nw_assert_file_holds (location, text);
}

static void
test_foreign_files_are_never_overwritten (NwFileFixture *fixture, gconstpointer data)
{
  assert_never_overwritten (fixture, "a.nest", NEWER_FORMAT, NW_ORIGIN_NEWER);
  assert_never_overwritten (fixture, "a.jff", AUTOMATON, NW_ORIGIN_IMPORTED);
  assert_never_overwritten (fixture, "no-extension", AUTOMATON, NW_ORIGIN_IMPORTED);
}

static void
test_acceptance_matters (NwFileFixture *fixture, gconstpointer data)
{
  g_autoptr (GFile) location = nw_file_fixture_get (fixture, "a.jff", AUTOMATON);
  g_autoptr (NwContents) by_state = nw_read_now (location, NW_ACCEPT_BY_FINAL_STATE, NULL);
  g_autoptr (NwContents) by_stack = nw_read_now (location, NW_ACCEPT_BY_EMPTY_STACK, NULL);

  g_assert_true (by_state->needs_acceptance);
  g_assert_cmpstr (by_state->text, !=, by_stack->text);
}

static void
assert_read_fails (GFile *location, const char *message)
{
  g_autoptr (GError) error = NULL;

  g_assert_null (nw_read_now (location, NW_ACCEPT_BY_FINAL_STATE, &error));
  g_assert_nonnull (strstr (error->message, message));
}

static void
test_unreadable_files (NwFileFixture *fixture, gconstpointer data)
{
  g_autoptr (GFile) broken = nw_file_fixture_get (fixture, "a.jff", "<structure>\n</wrong>");
  g_autoptr (GFile) fifo = nw_file_fixture_get (fixture, "pipe.nest", NULL);
  g_autoptr (GFile) huge = nw_file_fixture_get (fixture, "huge.nest", "");

  g_assert_no_errno (mkfifo (g_file_peek_path (fifo), 0600));
  g_assert_no_errno (truncate (g_file_peek_path (huge), (off_t) 1 << 30));

  assert_read_fails (broken, "Line 2");
  assert_read_fails (fifo, "not an ordinary file");
  assert_read_fails (huge, "MiB");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  nw_file_fixture_add_test ("/files/save/link-and-mode", test_saving_keeps_link_and_mode);
  nw_file_fixture_add_test ("/files/save/edit-meanwhile", test_an_edit_during_a_save_stays_unsaved);
  nw_file_fixture_add_test ("/files/save/full-disk", test_full_disk);
  nw_file_fixture_add_test ("/files/save/cut-short", test_write_cut_short);
  g_test_add_func ("/files/save/read-only", test_read_only);
  nw_file_fixture_add_test ("/files/save/foreign", test_foreign_files_are_never_overwritten);
  nw_file_fixture_add_test ("/files/watch/changed", test_change_on_disk);
  nw_file_fixture_add_test ("/files/watch/vanished", test_vanished_file);
  nw_file_fixture_add_test ("/files/read/acceptance", test_acceptance_matters);
  nw_file_fixture_add_test ("/files/owner-and-attributes", test_saving_keeps_owner_and_attributes);
  nw_file_fixture_add_test ("/files/hard-links", test_saving_keeps_hard_links);
  nw_file_fixture_add_test ("/files/dangling-link", test_saving_through_a_dangling_link);
  nw_file_fixture_add_test ("/files/change-behind-a-link", test_change_behind_a_link);
  nw_file_fixture_add_test ("/files/read/unreadable", test_unreadable_files);

  return g_test_run ();
}
