#include "app/debugger/nw-simulator-page.h"

#include <glib/gi18n.h>

#include "app/debugger/nw-acceptance-card.h"
#include "app/debugger/nw-keep-popover.h"
#include "app/debugger/nw-move-list.h"
#include "app/debugger/nw-name-chooser.h"
#include "app/debugger/nw-option-list.h"
#include "model/nw-observe.h"
#include "model/trace/nw-simulator.h"

struct _NwSimulatorPage
{
  GtkBox parent_instance;

  NwNameChooser *chooser;
  GtkWidget *keep_button;
  NwKeepPopover *keep_popover;
  GtkSpinButton *steps;
  GtkSpinButton *seed;
  GtkLabel *hint;
  NwMoveList *moves;
  NwOptionList *options;
  NwAcceptanceCard *acceptance;

  NwTrace *trace;
  NwDocument *document;

  /* The simulation as the user last left it. An edit of the system may cut it short on screen, but
   * undoing the edit brings it back. */
  NwRun *intended;
  gboolean is_transferring;
};

G_DEFINE_FINAL_TYPE (NwSimulatorPage, nw_simulator_page, GTK_TYPE_BOX)

static void
update (NwSimulatorPage *self)
{
  GtkWidget *widget = GTK_WIDGET (self);
  const NwRun *run = nw_trace_get_run (self->trace);
  const guint time = nw_trace_get_time (self->trace);
  const gboolean has_events = run != NULL && nw_word_get_length (run->word) > 0;
  const NwDeclaration *system;
  gboolean is_stepping;
  gboolean is_trying;

  if (!gtk_widget_get_mapped (widget))
    return;

  nw_name_chooser_ensure_choice (self->chooser);
  system = nw_name_chooser_get_declaration (self->chooser);
  is_stepping = system != NULL && run != NULL && run->system_name == system->name;
  is_trying = system != NULL && system->system != NULL && !is_stepping && has_events;

  if (is_stepping && run->program != NULL)
    nw_option_list_show (self->options, run, time);
  else if (is_stepping)
    nw_move_list_show (self->moves, run, time);
  if (is_trying)
    nw_acceptance_card_ask (self->acceptance, system, run->word);
  gtk_label_set_text (self->hint, system != NULL
                                      ? _ ("Press Start to step it by hand.")
                                      : _ ("Add a system or a program to step it by hand."));

  gtk_widget_set_visible (GTK_WIDGET (self->moves), is_stepping && run->program == NULL);
  gtk_widget_set_visible (GTK_WIDGET (self->options), is_stepping && run->program != NULL);
  gtk_widget_set_visible (GTK_WIDGET (self->acceptance), is_trying);
  gtk_widget_set_visible (GTK_WIDGET (self->hint), !is_stepping && !is_trying);
  gtk_widget_set_sensitive (self->keep_button, has_events && run->origin != NW_RUN_WORD);
  gtk_widget_action_set_enabled (widget, "simulator.start", system != NULL);
  gtk_widget_action_set_enabled (widget, "simulator.back", is_stepping && time > 0);
  gtk_widget_action_set_enabled (widget, "simulator.walk", is_stepping);
}

/* Makes the simulation a run of the system as the document now has it. */
static void
follow_document (NwSimulatorPage *self)
{
  const NwRun *run = nw_trace_get_run (self->trace);
  const NwDeclaration *system;
  g_autoptr (NwRun) moved = NULL;
  gboolean is_at_end;

  if (self->intended == NULL)
    return;

  system = nw_spec_find (nw_document_get_spec (self->document), run->system_name);
  if (system != NULL && system->program != NULL &&
      !nw_program_equal (system->program, run->program))
    {
      nw_trace_show_program (self->trace, system->name, system->program);
      return;
    }

  if (system == NULL || system->system == NULL ||
      nw_system_equal_but_for_layout (system->system, run->system))
    return;

  moved = nw_simulator_transfer (self->intended, system->system);
  if (moved == NULL)
    {
      nw_trace_show_system (self->trace, system->name, system->system);
      return;
    }

  is_at_end = nw_trace_get_time (self->trace) == nw_word_get_length (run->word);
  self->is_transferring = TRUE;
  nw_trace_set_run (self->trace, moved,
                    is_at_end ? nw_word_get_length (moved->word)
                              : nw_trace_get_cursor (self->trace));
  self->is_transferring = FALSE;
}

static void
on_spec_changed (NwSimulatorPage *self)
{
  follow_document (self);
  update (self);
}

static void
on_run_changed (NwSimulatorPage *self)
{
  const NwRun *run = nw_trace_get_run (self->trace);

  if (run != NULL && run->system != NULL)
    nw_name_chooser_set_name (self->chooser, run->system_name);

  if (self->is_transferring)
    return;

  g_clear_pointer (&self->intended, nw_run_unref);
  if (run != NULL && run->origin == NW_RUN_SIMULATION)
    self->intended = nw_run_ref (run);
}

static void
show_end_of (NwSimulatorPage *self, const NwRun *run)
{
  nw_trace_set_run (self->trace, run, nw_word_get_length (run->word));

  /* A counterexample may be of the system as it was before an edit. */
  follow_document (self);
}

static void
on_fired (NwSimulatorPage *self, guint transition)
{
  const NwRun *run = nw_trace_get_run (self->trace);
  const guint time = nw_trace_get_time (self->trace);
  g_autoptr (NwRun) longer = NULL;

  if (time < nw_word_get_length (run->word) && run->transitions[time] == transition)
    {
      nw_trace_set_cursor (self->trace, time);
      return;
    }

  longer = nw_simulator_fire (run, time, transition);
  g_return_if_fail (longer != NULL);
  show_end_of (self, longer);
}

static void
on_option_chosen (NwSimulatorPage *self, const NwProgramOption *option)
{
  g_autoptr (NwRun) longer = nw_program_simulator_choose (nw_trace_get_run (self->trace),
                                                          nw_trace_get_time (self->trace), option);

  show_end_of (self, longer);
}

static void
start_action (GtkWidget *widget, const char *name, GVariant *parameter)
{
  NwSimulatorPage *self = NW_SIMULATOR_PAGE (widget);
  const NwDeclaration *system = nw_name_chooser_get_declaration (self->chooser);

  if (system->program != NULL)
    nw_trace_show_program (self->trace, system->name, system->program);
  else
    nw_trace_show_system (self->trace, system->name, system->system);
}

static void
back_action (GtkWidget *widget, const char *name, GVariant *parameter)
{
  NwSimulatorPage *self = NW_SIMULATOR_PAGE (widget);
  const NwRun *run = nw_trace_get_run (self->trace);
  const guint time = nw_trace_get_time (self->trace);
  g_autoptr (NwRun) shorter = NULL;

  /* Only the last step of a simulation is taken back; anything more would be lost work. */
  if (run->origin != NW_RUN_SIMULATION || time < nw_word_get_length (run->word))
    {
      nw_trace_set_cursor (self->trace, nw_trace_find_target (self->trace, NW_MOTION_BACK));
      return;
    }

  shorter = run->program != NULL ? nw_program_simulator_take_back (run, time)
                                 : nw_simulator_rewind (run, time - 1);
  show_end_of (self, shorter);
}

static void
walk_action (GtkWidget *widget, const char *name, GVariant *parameter)
{
  NwSimulatorPage *self = NW_SIMULATOR_PAGE (widget);
  const NwRun *run = nw_trace_get_run (self->trace);
  g_autoptr (NwRun) walk = NULL;

  gtk_spin_button_update (self->steps);
  gtk_spin_button_update (self->seed);
  walk = (run->program != NULL ? nw_program_simulator_walk : nw_simulator_walk) (
      run, nw_trace_get_time (self->trace), (guint) gtk_spin_button_get_value_as_int (self->steps),
      (guint32) gtk_spin_button_get_value_as_int (self->seed));
  show_end_of (self, walk);
}

static void
on_chosen (NwSimulatorPage *self)
{
  const NwWord *word = nw_trace_get_word (self->trace);

  /* A word that is on show is tried on the new system, and not thrown away. */
  if (nw_name_chooser_get_declaration (self->chooser) != NULL &&
      (word == NULL || nw_word_get_length (word) == 0))
    start_action (GTK_WIDGET (self), NULL, NULL);
  update (self);
}

static void
nw_simulator_page_dispose (GObject *object)
{
  NwSimulatorPage *self = NW_SIMULATOR_PAGE (object);

  g_clear_pointer (&self->intended, nw_run_unref);
  g_clear_object (&self->trace);
  g_clear_object (&self->document);

  G_OBJECT_CLASS (nw_simulator_page_parent_class)->dispose (object);
}

static void
nw_simulator_page_class_init (NwSimulatorPageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = nw_simulator_page_dispose;

  g_type_ensure (NW_TYPE_ACCEPTANCE_CARD);
  g_type_ensure (NW_TYPE_KEEP_POPOVER);
  g_type_ensure (NW_TYPE_MOVE_LIST);
  g_type_ensure (NW_TYPE_NAME_CHOOSER);
  g_type_ensure (NW_TYPE_OPTION_LIST);

  gtk_widget_class_set_template_from_resource (
      widget_class, "/org/nestwork/Nestwork/debugger/nw-simulator-page.ui");
  gtk_widget_class_bind_template_child (widget_class, NwSimulatorPage, chooser);
  gtk_widget_class_bind_template_child (widget_class, NwSimulatorPage, keep_button);
  gtk_widget_class_bind_template_child (widget_class, NwSimulatorPage, keep_popover);
  gtk_widget_class_bind_template_child (widget_class, NwSimulatorPage, steps);
  gtk_widget_class_bind_template_child (widget_class, NwSimulatorPage, seed);
  gtk_widget_class_bind_template_child (widget_class, NwSimulatorPage, hint);
  gtk_widget_class_bind_template_child (widget_class, NwSimulatorPage, moves);
  gtk_widget_class_bind_template_child (widget_class, NwSimulatorPage, options);
  gtk_widget_class_bind_template_child (widget_class, NwSimulatorPage, acceptance);

  gtk_widget_class_install_action (widget_class, "simulator.start", NULL, start_action);
  gtk_widget_class_install_action (widget_class, "simulator.back", NULL, back_action);
  gtk_widget_class_install_action (widget_class, "simulator.walk", NULL, walk_action);
}

static void
nw_simulator_page_init (NwSimulatorPage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

void
nw_simulator_page_attach (NwSimulatorPage *self, NwTrace *trace, NwDocument *document)
{
  self->trace = g_object_ref (trace);
  self->document = g_object_ref (document);
  nw_name_chooser_attach (self->chooser, document, NW_KIND (SYSTEM) | NW_KIND (PROGRAM),
                          _ ("Choose a System"));
  nw_keep_popover_attach (self->keep_popover, trace, document);

  nw_observe (self->chooser, "chosen", on_chosen, self);
  nw_observe (self->moves, "fired", on_fired, self);
  nw_observe (self->options, "chosen", on_option_chosen, self);
  nw_observe (self->acceptance, "opened", show_end_of, self);
  nw_observe (document, "spec-changed", on_spec_changed, self);
  nw_observe (trace, "run-changed", on_run_changed, self);
  nw_observe (trace, "cursor-changed", update, self);
  g_signal_connect_after (self, "map", G_CALLBACK (update), NULL);
  on_run_changed (self);
}
