#include "app/debugger/nw-acceptance-card.h"

#include <glib/gi18n.h>

#include "model/nw-cancellable.h"
#include "model/trace/nw-simulator.h"

/* The thread fills in the answer, and the card reads it only after that. */
typedef struct
{
  const char *system_name;
  NwSystem *system;
  NwWord *word;

  gboolean is_accepted;
  char *description;
  NwRun *run; /* NULL if the system has no initial state */
} Question;

struct _NwAcceptanceCard
{
  GtkBox parent_instance;

  GtkLabel *verdict;
  GtkLabel *description;
  GtkButton *button;

  GTask *task; /* has the Question */
  GCancellable *cancellable;
};

G_DEFINE_FINAL_TYPE (NwAcceptanceCard, nw_acceptance_card, GTK_TYPE_BOX)

static guint opened_signal;

static void
question_free (gpointer data)
{
  Question *question = data;

  nw_system_unref (question->system);
  nw_word_unref (question->word);
  g_clear_pointer (&question->run, nw_run_unref);
  g_free (question->description);
  g_free (question);
}

static void
answer_in_thread (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  Question *question = data;
  g_autoptr (NwReading) reading = nw_system_read_word (
      question->system, question->word, &(NwMeter){ .cancellable = cancellable }, NULL);

  if (reading != NULL)
    {
      question->is_accepted = reading->is_accepted;
      question->description = nw_reading_describe (reading, question->system, question->word);
      if (question->system->initial != NW_NONE)
        question->run = nw_simulator_replay (question->system_name, question->system,
                                             reading->transitions, reading->length);
    }

  g_task_return_boolean (task, reading != NULL);
}

static void
on_answered (GObject *source, GAsyncResult *result, gpointer user_data)
{
  const Question *question = g_task_get_task_data (G_TASK (result));
  NwAcceptanceCard *self = user_data;

  if (!g_task_propagate_boolean (G_TASK (result), NULL))
    return;

  gtk_label_set_text (self->verdict, question->is_accepted ? _ ("The System Accepts This Word")
                                                           : _ ("The System Rejects This Word"));
  gtk_widget_set_css_classes (
      GTK_WIDGET (self->verdict),
      (const char *[]){ "heading", question->is_accepted ? "success" : "error", NULL });
  gtk_label_set_text (self->description, question->description);
  gtk_widget_set_visible (GTK_WIDGET (self->description), !question->is_accepted);
  gtk_button_set_label (self->button,
                        question->is_accepted ? _ ("Show the Run") : _ ("Show Where It Stops"));
  gtk_widget_set_visible (GTK_WIDGET (self->button), question->run != NULL);
}

void
nw_acceptance_card_ask (NwAcceptanceCard *self, const NwDeclaration *system, const NwWord *word)
{
  Question *question = self->task != NULL ? g_task_get_task_data (self->task) : NULL;

  if (question != NULL && question->word == word && question->system == system->system)
    return;

  gtk_label_set_text (self->verdict, "");
  gtk_label_set_text (self->description, "");
  gtk_widget_set_visible (GTK_WIDGET (self->button), FALSE);

  question = g_new (Question, 1);
  *question = (Question){ system->name, nw_system_ref (system->system), nw_word_ref (word) };
  g_clear_object (&self->task);
  self->task = g_task_new (NULL, nw_cancellable_renew (&self->cancellable), on_answered, self);
  g_task_set_task_data (self->task, question, question_free);
  g_task_run_in_thread (self->task, answer_in_thread);
}

static void
on_clicked (NwAcceptanceCard *self)
{
  const Question *question = g_task_get_task_data (self->task);
  g_autoptr (NwRun) run = nw_run_ref (question->run);

  g_signal_emit (self, opened_signal, 0, run);
}

static void
nw_acceptance_card_dispose (GObject *object)
{
  NwAcceptanceCard *self = NW_ACCEPTANCE_CARD (object);

  nw_cancellable_end (&self->cancellable);
  g_clear_object (&self->task);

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
