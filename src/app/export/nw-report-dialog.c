#include "config.h"

#include "app/export/nw-report-dialog.h"

#include <glib/gi18n.h>

#include "app/common/nw-job.h"
#include "app/export/nw-export-prompts.h"
#include "figure/export/nw-report.h"

typedef struct
{
  char *title;
  NwSpec *spec;
  NwCheckRunner *runner; /* until the results are collected */
  GArray *entries;       /* NwReportEntry, each with references to its query and its result */
  GFile *file;
} Report;

/* The owner of the job, since the report is finished even if its window is closed. */
typedef struct
{
  GtkWindow *parent;
  GCancellable *job;
} Errand;

static void
clear_entry (gpointer data)
{
  const NwReportEntry *entry = data;

  if (entry->result == NULL)
    return;

  nw_query_unref ((NwQuery *) entry->query);
  nw_result_unref ((NwResult *) entry->result);
}

static void
report_free (gpointer data)
{
  Report *report = data;

  g_free (report->title);
  g_array_unref (report->entries);
  nw_spec_unref (report->spec);
  g_clear_object (&report->file);
  g_free (report);
}

/* A result that answers an earlier form of its check has no place in the report. */
static void
collect_results (Report *report, NwCheckRunner *runner)
{
  for (guint i = 0; i < nw_spec_get_n_declarations (report->spec); i++)
    {
      NwReportEntry entry = { nw_spec_get_declaration (report->spec, i) };
      NwCheckItem *item = nw_check_runner_find (runner, entry.check->name);
      const NwCheckOutcome *outcome = item != NULL ? nw_check_item_get_outcome (item) : NULL;

      if (entry.check->kind != NW_DECLARATION_CHECK)
        continue;

      if (outcome != NULL &&
          nw_query_equal_but_for_layout (outcome->query, entry.check->check.query))
        {
          entry.query = nw_query_ref (outcome->query);
          entry.result = nw_result_ref (outcome->result);
          entry.coverage = outcome->coverage;
        }
      g_array_append_val (report->entries, entry);
    }
}

static gpointer
write_report (gconstpointer input, GCancellable *cancellable, GError **error)
{
  const Report *report = input;
  g_autoptr (GBytes) contents =
      nw_report_write (report->title, report->spec, (gconstpointer) report->entries->data,
                       report->entries->len, cancellable, error);

  if (contents == NULL || !nw_export_save (contents, report->file, cancellable, error))
    return NULL;

  return g_object_ref (report->file);
}

static void
on_written (gpointer owner, gpointer result, const GError *error)
{
  g_autofree Errand *errand = owner;
  g_autoptr (GtkWindow) parent = errand->parent;
  g_autoptr (GFile) file = result;
  const gboolean is_open = gtk_widget_get_visible (GTK_WIDGET (parent));

  if (file == NULL)
    nw_export_tell_failure (is_open ? parent : NULL, error);
  else if (is_open)
    nw_export_tell_saved (parent, file);

  g_application_release (g_application_get_default ());
}

static void
on_file_chosen (GtkWindow *parent, GFile *file, gpointer user_data)
{
  static const NwJobClass writing = { write_report, report_free, g_object_unref, on_written };
  Report *report = user_data;
  g_autoptr (NwCheckRunner) runner = g_steal_pointer (&report->runner);
  Errand *errand;

  if (file == NULL)
    {
      report_free (report);
      return;
    }

  report->file = g_object_ref (file);
  collect_results (report, runner);

  g_application_hold (g_application_get_default ());
  errand = g_new0 (Errand, 1);
  errand->parent = g_object_ref (parent);
  nw_job_start (&errand->job, &writing, report, errand);
}

void
nw_report_dialog_show (GtkWindow *parent, const char *title, const NwSpec *spec,
                       NwCheckRunner *runner, GFile *folder)
{
  const char *dot = strrchr (title, '.');
  g_autofree char *stem = dot != NULL ? g_strndup (title, dot - title) : g_strdup (title);
  /* Translators: a file name without its extension; %s is the document's name. */
  g_autofree char *suggestion = g_strdup_printf (_ ("%s-report"), stem);
  Report *report = g_new0 (Report, 1);

  report->title = g_strdup (title);
  report->spec = nw_spec_ref (spec);
  report->runner = g_object_ref (runner);
  report->entries = g_array_new (FALSE, FALSE, sizeof (NwReportEntry));
  g_array_set_clear_func (report->entries, clear_entry);

  nw_export_choose_file (parent, _ ("Export Report"), suggestion, NW_FORMAT_PDF, folder,
                         on_file_chosen, report);
}
