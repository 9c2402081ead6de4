#include "app/debugger/nw-move-list.h"

#include <glib/gi18n.h>

#include "app/common/nw-list-box.h"
#include "app/common/nw-typeset.h"
#include "app/debugger/nw-refill.h"
#include "model/trace/nw-simulator.h"
#include "syntax/nw-print.h"

struct _NwMoveList
{
  GtkBox parent_instance;

  GtkLabel *status;
  GtkListBox *enabled;
  GtkWidget *disabled_box;
  GtkListBox *disabled;
  GtkLabel *elsewhere;
};

G_DEFINE_FINAL_TYPE (NwMoveList, nw_move_list, GTK_TYPE_BOX)

static guint fired_signal;

static char *
describe_transition (const NwSystem *system, guint index)
{
  const NwTransition *transition = &system->transitions[index];
  g_autofree char *event = nw_event_to_string (&transition->event, NW_NOTATION_ASCII);

  return g_strdup_printf ("%s  →\u00a0%s", event, system->states[transition->target].name);
}

static void
add_enabled (NwRefill *refill, const NwRun *run, guint time, guint transition)
{
  const gboolean is_next =
      time < nw_word_get_length (run->word) && run->transitions[time] == transition;
  g_autofree char *title = describe_transition (run->system, transition);

  nw_tree_row_set_item (
      nw_refill_add_choice (refill, title, is_next ? _ ("This run goes on with it") : NULL),
      g_memdup2 (&transition, sizeof transition), g_free);
}

static void
add_disabled (NwMoveList *self, const NwRun *run, guint time, NwMove move)
{
  g_autofree char *title = describe_transition (run->system, move.transition);
  g_autofree char *clause =
      nw_refusal_describe (move.refusal, &run->system->transitions[move.transition].event,
                           nw_word_get_top (run->word, time));
  g_autofree char *reason = nw_capitalize (clause);
  NwTreeRow *row = nw_tree_row_new (title, reason);

  gtk_list_box_row_set_activatable (GTK_LIST_BOX_ROW (row), FALSE);
  gtk_list_box_append (self->disabled, GTK_WIDGET (row));
}

static char *
describe_status (const NwState *state, gboolean can_move)
{
  if (state->is_final && can_move)
    return g_strdup_printf (_ ("In the final state “%s”. Click to fire:"), state->name);
  if (state->is_final)
    return g_strdup_printf (_ ("In the final state “%s”. Nothing is enabled."), state->name);
  if (can_move)
    return g_strdup_printf (_ ("In state “%s”. Click to fire:"), state->name);

  return g_strdup_printf (_ ("Stuck in state “%s”: nothing is enabled."), state->name);
}

static void
show_elsewhere (NwMoveList *self, guint count)
{
  g_autofree char *text =
      g_strdup_printf (ngettext ("%u more transition starts in another state.",
                                 "%u more transitions start in other states.", count),
                       count);

  gtk_label_set_text (self->elsewhere, text);
  gtk_widget_set_visible (GTK_WIDGET (self->elsewhere), count > 0);
}

void
nw_move_list_show (NwMoveList *self, const NwRun *run, guint time)
{
  g_autoptr (GArray) moves = nw_simulator_list_moves (run, time);
  NwRefill enabled = nw_refill_begin (self->enabled);
  g_autofree char *status = NULL;

  nw_list_box_clear (self->disabled);
  for (guint i = 0; i < moves->len; i++)
    {
      const NwMove move = g_array_index (moves, NwMove, i);

      if (move.refusal == NW_REFUSAL_NONE)
        add_enabled (&enabled, run, time, move.transition);
      else
        add_disabled (self, run, time, move);
    }
  nw_refill_end (&enabled);

  status = describe_status (&run->system->states[nw_run_get_state (run, time)], enabled.n_rows > 0);
  gtk_label_set_text (self->status, status);
  gtk_widget_set_visible (self->disabled_box,
                          gtk_list_box_get_row_at_index (self->disabled, 0) != NULL);
  show_elsewhere (self, run->system->n_transitions - moves->len);
}

static void
on_row_activated (NwMoveList *self, NwTreeRow *row)
{
  g_signal_emit (self, fired_signal, 0, *(const guint *) nw_tree_row_get_item (row));
}

static void
nw_move_list_class_init (NwMoveListClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  fired_signal = g_signal_new ("fired", NW_TYPE_MOVE_LIST, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                               G_TYPE_NONE, 1, G_TYPE_UINT);

  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/nestwork/Nestwork/debugger/nw-move-list.ui");
  gtk_widget_class_bind_template_child (widget_class, NwMoveList, status);
  gtk_widget_class_bind_template_child (widget_class, NwMoveList, enabled);
  gtk_widget_class_bind_template_child (widget_class, NwMoveList, disabled_box);
  gtk_widget_class_bind_template_child (widget_class, NwMoveList, disabled);
  gtk_widget_class_bind_template_child (widget_class, NwMoveList, elsewhere);
  gtk_widget_class_bind_template_callback (widget_class, on_row_activated);
}

static void
nw_move_list_init (NwMoveList *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
