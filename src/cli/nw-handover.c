/* nw-drawing.h for the program that cannot draw. Loading Cairo and Pango takes longer than most
 * checks, so nestwork-cli leaves them to a second program, which is itself with nw-drawing.c in the
 * place of this file. */

#include "config.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <unistd.h>

#include "cli/nw-command.h"
#include "cli/nw-drawing.h"

#define DRAWING_PROGRAM "nestwork-cli-draw"

const GOptionEntry nw_drawing_options[] = { G_OPTION_ENTRY_NULL };

/* In a build folder it lies beside this one. */
static char *
find_drawing_program (void)
{
  g_autofree char *self = g_file_read_link ("/proc/self/exe", NULL);
  g_autofree char *folder = self != NULL ? g_path_get_dirname (self) : g_strdup (NW_LIBEXECDIR);
  g_autofree char *beside = g_build_filename (folder, DRAWING_PROGRAM, NULL);

  return g_file_test (beside, G_FILE_TEST_IS_EXECUTABLE)
             ? g_steal_pointer (&beside)
             : g_build_filename (NW_LIBEXECDIR, DRAWING_PROGRAM, NULL);
}

gboolean
nw_drawing_load (GError **error)
{
  g_autofree char *program = find_drawing_program ();

  execv (program, nw_command_line);
  nw_fail (error, _ ("drawing needs “%s”, which cannot be started: %s"), program,
           g_strerror (errno));

  return FALSE;
}

gboolean
nw_drawing_is_wanted (void)
{
  return FALSE;
}

gboolean
nw_drawing_require_output (GError **error)
{
  return nw_drawing_load (error);
}

gboolean
nw_drawing_require_report (const char *path, GError **error)
{
  return nw_drawing_load (error);
}

gboolean
nw_drawing_write (const NwTarget *target, NwView default_view, GError **error)
{
  g_assert_not_reached ();
}

gboolean
nw_drawing_write_report (const char *path, const char *title, const NwSpec *spec,
                         const NwReportEntry *entries, guint n_entries, GError **error)
{
  g_assert_not_reached ();
}
