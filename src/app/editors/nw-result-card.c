#include "app/editors/nw-result-card.h"

#include <glib/gi18n.h>

#include "app/common/nw-check-summary.h"
#include "app/common/nw-typeset.h"
#include "checker/nw-describe.h"
#include "model/nw-warnings.h"

/* A longer path of terminals is cut short. */
#define MAX_TERMINALS 200

struct _NwResultCard
{
  AdwBin parent_instance;

  GtkLabel *title;
  GtkLabel *formula;
  GtkWidget *run_button;
  GtkWidget *cancel_button;
  GtkWidget *least_bound_button;
  GtkWidget *statistics_button;
  GtkImage *icon;
  GtkSpinner *spinner;
  GtkLabel *headline;
  GtkLabel *details;
  GtkLabel *warnings;
  GtkProgressBar *progress;
  GtkGrid *statistics;

  NwCheckRunner *runner;
  NwCheckItem *item;
  GSignalGroup *item_signals;
};

G_DEFINE_FINAL_TYPE (NwResultCard, nw_result_card, ADW_TYPE_BIN)

/* Takes @sentence, which may be NULL. */
static void
add_sentence (GString *text, char *sentence)
{
  if (sentence != NULL)
    g_string_append_printf (text, "%s%s", text->len > 0 ? " " : "", sentence);

  g_free (sentence);
}

static void
add_rejected_path (GString *text, NwCheckItem *item)
{
  g_autoptr (NwRewriting) rewriting = nw_check_item_dup_rewriting (item);
  g_autofree char *terminals = NULL;
  g_autofree char *reason = NULL;

  if (rewriting == NULL)
    return;

  terminals = nw_rewriting_print_path (rewriting, MAX_TERMINALS);
  reason = nw_rewriting_describe_rejection (rewriting);
  if (*terminals != '\0')
    {
      add_sentence (text, g_strdup_printf (_ ("Path, with the child taken: %s"), terminals));
      g_string_append_c (text, '\n');
    }
  g_string_append_printf (text, _ ("The last term is rejected: %s."), reason);
}

static char *
describe_details (NwCheckItem *item, const NwCheckOutcome *outcome)
{
  GString *text = g_string_new (NULL);

  if (nw_check_item_is_stale (item))
    add_sentence (text, g_strdup (_ ("This result is stale: the document has changed since.")));
  if (nw_check_item_is_unexpected (item))
    add_sentence (text, nw_describe_expectation (outcome->query, outcome->result,
                                                 nw_check_item_get_declaration (item)->expected));
  if (outcome->mode == NW_CHECK_MODE_LEAST_BOUND)
    add_sentence (text, nw_describe_least_bound (outcome->result));

  add_sentence (text, nw_describe_caveat (outcome->query, outcome->result, outcome->coverage));
  if (outcome->result->example != NULL && !nw_check_item_is_stale (item))
    add_sentence (text, g_strdup (_ ("Below is one run on which to see the formula at work.")));
  add_rejected_path (text, item);

  return g_string_free (text, FALSE);
}

static void
show_words (NwResultCard *self, const char *headline, const char *details)
{
  g_autofree char *sentence = nw_capitalize (headline);

  gtk_label_set_text (self->headline, sentence);
  gtk_label_set_text (self->details, details);
  gtk_widget_set_visible (GTK_WIDGET (self->details), *details != '\0');
}

static void
show_progress (NwResultCard *self, const NwProgress *progress)
{
  g_autofree char *phase = progress != NULL ? nw_describe_progress (progress) : g_strdup ("");
  g_autofree char *details = nw_capitalize (phase);
  g_autofree char *headline = progress != NULL && progress->bound != NW_UNBOUNDED
                                  ? g_strdup_printf (_ ("Checking at bound %u…"), progress->bound)
                                  : g_strdup (_ ("Checking…"));

  show_words (self, headline, details);
  if (progress != NULL && progress->fraction >= 0)
    gtk_progress_bar_set_fraction (self->progress, progress->fraction);
  else
    gtk_progress_bar_pulse (self->progress);
}

static void
show_outcome (NwResultCard *self, const NwCheckOutcome *outcome)
{
  g_autofree char *result = nw_describe_result (outcome->query, outcome->result, outcome->coverage);
  g_autofree char *details = describe_details (self->item, outcome);

  show_words (self, result, details);
}

static void
update (NwResultCard *self)
{
  const NwCheckState state = nw_check_item_get_state (self->item);
  const NwCheckOutcome *outcome = nw_check_item_get_outcome (self->item);
  g_auto (NwCheckSummary) summary = nw_check_summarize (self->item);
  const char *const icon_classes[] = { summary.style, NULL };
  const gboolean button_has_focus =
      gtk_widget_has_focus (self->run_button) || gtk_widget_has_focus (self->cancel_button);

  if (state == NW_CHECK_STATE_RUNNING)
    show_progress (self, nw_check_item_get_progress (self->item));
  else if (state == NW_CHECK_STATE_WAITING)
    show_words (self, _ ("Waiting for other checks to finish…"), "");
  else if (outcome != NULL)
    show_outcome (self, outcome);
  else
    show_words (self, _ ("Not run yet"), "");

  gtk_image_set_from_icon_name (self->icon, summary.icon_name);
  gtk_widget_set_css_classes (GTK_WIDGET (self->icon), (const char **) icon_classes);
  gtk_widget_set_visible (GTK_WIDGET (self->icon), state != NW_CHECK_STATE_RUNNING);
  gtk_widget_set_visible (GTK_WIDGET (self->spinner), state == NW_CHECK_STATE_RUNNING);
  gtk_widget_set_visible (GTK_WIDGET (self->progress), state == NW_CHECK_STATE_RUNNING);

  gtk_widget_set_visible (self->run_button, state == NW_CHECK_STATE_IDLE);
  gtk_widget_set_visible (self->cancel_button, state != NW_CHECK_STATE_IDLE);
  gtk_widget_set_sensitive (self->statistics_button, outcome != NULL);
  if (button_has_focus)
    gtk_widget_grab_focus (state == NW_CHECK_STATE_IDLE ? self->run_button : self->cancel_button);
}

static void
add_row (NwResultCard *self, int row, const char *const cells[3], const char *style)
{
  for (int column = 0; column < 3; column++)
    {
      GtkWidget *label = gtk_label_new (cells[column]);

      gtk_label_set_xalign (GTK_LABEL (label), column == 0 ? 0 : 1);
      gtk_widget_add_css_class (label, style);
      gtk_grid_attach (self->statistics, label, column, row, 1, 1);
    }
}

static char *
format_seconds (double seconds)
{
  /* Translators: a time in seconds. */
  return g_strdup_printf (_ ("%.3f s"), seconds);
}

static void
fill_statistics (NwResultCard *self)
{
  const NwResult *result = nw_check_item_get_outcome (self->item)->result;
  g_autofree char *total = format_seconds (result->seconds);
  g_autofree char *memory = g_format_size_full (result->peak_memory, G_FORMAT_SIZE_IEC_UNITS);
  int row = 0;

  while (gtk_widget_get_first_child (GTK_WIDGET (self->statistics)) != NULL)
    gtk_grid_remove_row (self->statistics, 0);

  add_row (self, row++, (const char *[]){ _ ("Phase"), _ ("Size"), _ ("Time") }, "heading");
  for (guint i = 0; result->phases != NULL && i < result->phases->len; i++)
    {
      const NwPhaseStatistics *phase = &g_array_index (result->phases, NwPhaseStatistics, i);
      g_autofree char *name = nw_capitalize (phase->phase);
      g_autofree char *count = g_strdup_printf ("%'" G_GUINT64_FORMAT, phase->count);
      g_autofree char *time = format_seconds (phase->seconds);

      add_row (self, row++, (const char *[]){ name, count, time }, "numeric");
    }

  add_row (self, row++, (const char *[]){ _ ("Total"), NULL, total }, "heading");
  add_row (self, row, (const char *[]){ _ ("Peak memory"), NULL, memory }, "numeric");
}

static void
on_run_clicked (NwResultCard *self)
{
  nw_check_runner_run (self->runner, self->item, NW_CHECK_MODE_PLAIN);
}

static void
on_least_bound_clicked (NwResultCard *self)
{
  nw_check_runner_run (self->runner, self->item, NW_CHECK_MODE_LEAST_BOUND);
}

static void
on_cancel_clicked (NwResultCard *self)
{
  nw_check_runner_cancel (self->runner, self->item);
}

void
nw_result_card_load (NwResultCard *self, NwDocument *document, NwCheckRunner *runner,
                     const char *name)
{
  const NwSpec *spec = nw_document_get_spec (document);
  const NwFormula *sentence = nw_spec_find (spec, name)->check.query->sentence;
  const gboolean is_runnable = nw_document_get_error (document) == NULL;
  NwCheckItem *item = nw_check_runner_find (runner, name);
  g_autofree char *warnings = nw_spec_describe_warnings (spec, name);

  /* The runner may hear of a new spec after the selection does; this is then called again. */
  if (item == NULL)
    return;

  g_set_object (&self->runner, runner);
  g_set_object (&self->item, item);
  g_signal_group_set_target (self->item_signals, item);

  gtk_label_set_text (self->title, name);
  if (sentence != NULL)
    nw_typeset_formula (self->formula, sentence->children[0], spec);
  gtk_widget_set_visible (GTK_WIDGET (self->formula), sentence != NULL);
  gtk_label_set_text (self->warnings, warnings != NULL ? warnings : "");
  gtk_widget_set_visible (GTK_WIDGET (self->warnings), warnings != NULL);
  gtk_widget_set_visible (self->least_bound_button,
                          nw_check_item_get_declaration (item)->query->input == NULL);
  gtk_widget_set_sensitive (self->run_button, is_runnable);
  gtk_widget_set_sensitive (self->least_bound_button, is_runnable);
  update (self);
}

static void
nw_result_card_dispose (GObject *object)
{
  NwResultCard *self = NW_RESULT_CARD (object);

  g_clear_object (&self->item_signals);
  g_clear_object (&self->item);
  g_clear_object (&self->runner);

  G_OBJECT_CLASS (nw_result_card_parent_class)->dispose (object);
}

static void
nw_result_card_class_init (NwResultCardClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = nw_result_card_dispose;

  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/nestwork/Nestwork/editors/nw-result-card.ui");
  gtk_widget_class_bind_template_child (widget_class, NwResultCard, title);
  gtk_widget_class_bind_template_child (widget_class, NwResultCard, formula);
  gtk_widget_class_bind_template_child (widget_class, NwResultCard, run_button);
  gtk_widget_class_bind_template_child (widget_class, NwResultCard, cancel_button);
  gtk_widget_class_bind_template_child (widget_class, NwResultCard, least_bound_button);
  gtk_widget_class_bind_template_child (widget_class, NwResultCard, statistics_button);
  gtk_widget_class_bind_template_child (widget_class, NwResultCard, icon);
  gtk_widget_class_bind_template_child (widget_class, NwResultCard, spinner);
  gtk_widget_class_bind_template_child (widget_class, NwResultCard, headline);
  gtk_widget_class_bind_template_child (widget_class, NwResultCard, details);
  gtk_widget_class_bind_template_child (widget_class, NwResultCard, warnings);
  gtk_widget_class_bind_template_child (widget_class, NwResultCard, progress);
  gtk_widget_class_bind_template_child (widget_class, NwResultCard, statistics);
  gtk_widget_class_bind_template_callback (widget_class, on_run_clicked);
  gtk_widget_class_bind_template_callback (widget_class, on_least_bound_clicked);
  gtk_widget_class_bind_template_callback (widget_class, on_cancel_clicked);
  gtk_widget_class_bind_template_callback (widget_class, fill_statistics);
}

static void
nw_result_card_init (NwResultCard *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));

  self->item_signals = g_signal_group_new (NW_TYPE_CHECK_ITEM);
  g_signal_group_connect_swapped (self->item_signals, "changed", G_CALLBACK (update), self);
}
