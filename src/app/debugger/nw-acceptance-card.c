#include "app/debugger/nw-acceptance-card.h"

#include <glib/gi18n.h>

#include "app/common/nw-job.h"
#include "model/trace/nw-simulator.h"

typedef struct
{
  const char *system_name;
  NwSystem *system;
  NwWord *word;
} Question;

typedef struct
{
  gboolean is_accepted;
  char *description;
  NwRun *run; /* NULL if the system has no initial state */
} Answer;

struct _NwAcceptanceCard
{
  GtkBox parent_instance;

  GtkLabel *verdict;
  GtkLabel *description;
  GtkButton *button;

  Question *question; /* shared with the job */
  Answer *answer;
  GCancellable *job;
};

G_DEFINE_FINAL_TYPE (NwAcceptanceCard, nw_acceptance_card, GTK_TYPE_BOX)

static guint opened_signal;

static void
question_clear (gpointer data)
{
  Question *question = data;

  nw_system_unref (question->system);
  nw_word_unref (question->word);
}

static void
question_unref (gpointer question)
{
  g_atomic_rc_box_release_full (question, question_clear);
}

static void
answer_free (gpointer data)
{
  Answer *answer = data;

  g_clear_pointer (&answer->run, nw_run_unref);
  g_free (answer->description);
  g_free (answer);
}

static gpointer
find_answer (gconstpointer input, GCancellable *cancellable, GError **error)
{
  const Question *question = input;
  g_autoptr (NwReading) reading = nw_system_read_word (
      question->system, question->word, &(NwMeter){ .cancellable = cancellable }, error);
  Answer *answer;

  if (reading == NULL)
    return NULL;

  answer = g_new0 (Answer, 1);
  answer->is_accepted = reading->is_accepted;
  answer->description = nw_reading_describe (reading, question->system, question->word);
  if (question->system->initial != NW_NONE)
    answer->run = nw_simulator_replay (question->system_name, question->system,
                                       reading->transitions, reading->length);

  return answer;
}

static void
on_answered (gpointer owner, gpointer result, const GError *error)
{
  NwAcceptanceCard *self = owner;
  const Answer *answer = result;

  self->answer = result;
  if (answer == NULL)
    return;

  gtk_label_set_text (self->verdict, answer->is_accepted ? _ ("The System Accepts This Word")
                                                         : _ ("The System Rejects This Word"));
  gtk_widget_set_css_classes (
      GTK_WIDGET (self->verdict),
      (const char *[]){ "heading", answer->is_accepted ? "success" : "error", NULL });
  gtk_label_set_text (self->description, answer->description);
  gtk_widget_set_visible (GTK_WIDGET (self->description), !answer->is_accepted);
  gtk_button_set_label (self->button,
                        answer->is_accepted ? _ ("Show the Run") : _ ("Show Where It Stops"));
  gtk_widget_set_visible (GTK_WIDGET (self->button), answer->run != NULL);
}

void
nw_acceptance_card_ask (NwAcceptanceCard *self, const NwDeclaration *system, const NwWord *word)
{
  static const NwJobClass answering = { find_answer, question_unref, answer_free, on_answered };
  const Question *question = self->question;

  if (question != NULL && question->word == word && question->system == system->system)
    return;

  gtk_label_set_text (self->verdict, "");
  gtk_label_set_text (self->description, "");
  gtk_widget_set_visible (GTK_WIDGET (self->button), FALSE);

  g_clear_pointer (&self->answer, answer_free);
  g_clear_pointer (&self->question, question_unref);
  self->question = g_atomic_rc_box_new (Question);
  *self->question = (Question){ system->name, nw_system_ref (system->system), nw_word_ref (word) };
  nw_job_start (&self->job, &answering, g_atomic_rc_box_acquire (self->question), self);
}

static void
on_clicked (NwAcceptanceCard *self)
{
  g_autoptr (NwRun) run = nw_run_ref (self->answer->run);

  g_signal_emit (self, opened_signal, 0, run);
}

static void
nw_acceptance_card_dispose (GObject *object)
{
  NwAcceptanceCard *self = NW_ACCEPTANCE_CARD (object);

  nw_cancellable_end (&self->job);
  g_clear_pointer (&self->answer, answer_free);
  g_clear_pointer (&self->question, question_unref);

  G_OBJECT_CLASS (nw_acceptance_card_parent_class)->dispose (object);
}

static void
nw_acceptance_card_class_init (NwAcceptanceCardClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = nw_acceptance_card_dispose;
  opened_signal = g_signal_new ("opened", NW_TYPE_ACCEPTANCE_CARD, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                NULL, G_TYPE_NONE, 1, G_TYPE_POINTER);

  gtk_widget_class_set_template_from_resource (
      widget_class, "/org/nestwork/Nestwork/debugger/nw-acceptance-card.ui");
  gtk_widget_class_bind_template_child (widget_class, NwAcceptanceCard, verdict);
  gtk_widget_class_bind_template_child (widget_class, NwAcceptanceCard, description);
  gtk_widget_class_bind_template_child (widget_class, NwAcceptanceCard, button);
  gtk_widget_class_bind_template_callback (widget_class, on_clicked);
}

static void
nw_acceptance_card_init (NwAcceptanceCard *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
