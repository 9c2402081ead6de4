#include "app/debugger/nw-call-stack-view.h"

#include <glib/gi18n.h>

#include "app/common/nw-list-box.h"
#include "logic/nw-call-stack.h"
#include "model/nw-observe.h"

#define MAX_FRAMES 30
#define MAX_VARIABLES 40

struct _NwCallStackView
{
  AdwBin parent_instance;

  GtkListBox *frames;
  NwTrace *trace;
  NwCallStacks *stacks; /* of the trace's word, once they are needed */
};

G_DEFINE_FINAL_TYPE (NwCallStackView, nw_call_stack_view, ADW_TYPE_BIN)

static GtkWidget *
add_label (GtkWidget *box, const char *text, const char *style)
{
  GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "wrap", TRUE,
                                   "wrap-mode", PANGO_WRAP_WORD_CHAR, NULL);

  gtk_widget_add_css_class (label, style);
  gtk_box_append (GTK_BOX (box), label);

  return label;
}

/* Gives the box for its variables. A click goes to @entry, unless that is NW_NONE. */
static GtkWidget *
add_frame (NwCallStackView *self, const char *title, const char *note, guint entry)
{
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_VERTICAL, 1);
  GtkWidget *heading = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 8);
  GtkWidget *row =
      g_object_new (GTK_TYPE_LIST_BOX_ROW, "child", box, "activatable", entry != NW_NONE, NULL);

  gtk_widget_set_hexpand (add_label (heading, title, entry != NW_NONE ? "heading" : "dim-label"),
                          TRUE);
  if (note != NULL)
    gtk_label_set_wrap (GTK_LABEL (add_label (heading, note, "dim-label")), FALSE);
  if (entry != NW_NONE)
    gtk_widget_set_tooltip_text (row, _ ("Go to Its Call"));
  gtk_box_append (GTK_BOX (box), heading);
  g_object_set_data (G_OBJECT (row), "entry", GUINT_TO_POINTER (entry));
  gtk_list_box_append (self->frames, row);

  return box;
}

/* What has changed is told for @position, unless that is NW_NONE. */
static void
add_variable (NwCallStackView *self, GtkWidget *box, const NwMoment *moment,
              const NwVariable *variable, guint position)
{
  g_autoptr (GString) text = g_string_new (variable->name);
  GtkWidget *label;

  g_string_append (text, " = ");
  nw_type_print_value (text, variable->type, moment->values + variable->slot);

  /* The values are those before an assignment, so the new one is shown beside the old. */
  if (moment->assigned != NULL && moment->assigned_slot == variable->slot &&
      moment->instruction->target->type.length == variable->type.length)
    {
      g_string_append (text, " → ");
      nw_type_print_value (text, variable->type, moment->assigned);
    }

  label = add_label (box, text->str, "debugger-variable");
  if (position != NW_NONE && nw_call_stacks_has_changed (self->stacks, position, variable))
    {
      gtk_widget_add_css_class (label, "changed");
      gtk_widget_set_tooltip_text (label, _ ("It has just changed"));
    }
}

static void
add_variables (NwCallStackView *self, GtkWidget *box, const NwMoment *moment, gboolean are_global,
               guint position)
{
  g_autoptr (GPtrArray) variables = nw_moment_list_variables (moment);
  guint count = 0;

  for (guint i = 0; i < variables->len; i++)
    if (nw_moment_is_global (moment, variables->pdata[i]) == are_global && count++ < MAX_VARIABLES)
      add_variable (self, box, moment, variables->pdata[i], position);

  if (count > MAX_VARIABLES)
    add_label (box, "…", "debugger-variable");
  if (!are_global && moment->instruction->kind == NW_INSTRUCTION_RETURN &&
      moment->procedure->result.name != NULL)
    add_variable (self, box, moment, &moment->procedure->result, NW_NONE);
}

static void
add_frames (NwCallStackView *self, const NwMoment *moment, guint position)
{
  guint entry = nw_call_stacks_get_entry (self->stacks, position);

  for (guint depth = 0; entry != NW_NONE && depth < MAX_FRAMES; depth++)
    {
      g_autofree char *line = g_strdup_printf (_ ("line %u"), nw_moment_get_line (moment));

      add_variables (self,
                     add_frame (self, nw_procedure_get_title (moment->procedure), line, entry),
                     moment, FALSE, depth == 0 ? position : NW_NONE);
      moment = nw_call_stacks_get_call_site (self->stacks, entry);
      entry = nw_call_stacks_get_caller (self->stacks, entry);
    }

  if (entry != NW_NONE)
    {
      const guint count = nw_call_stacks_get_level (self->stacks, entry) + 1;
      g_autofree char *rest =
          g_strdup_printf (ngettext ("%u more frame", "%u more frames", count), count);

      add_frame (self, rest, NULL, NW_NONE);
    }
}

static void
update (NwCallStackView *self)
{
  const NwWord *word = nw_trace_get_word (self->trace);
  const NwMoment *moment;
  guint position;

  if (!gtk_widget_get_mapped (GTK_WIDGET (self)) || !nw_trace_is_in_steps (self->trace))
    return;

  nw_list_box_clear (self->frames);
  position = nw_word_find_labelled (word, nw_trace_get_time (self->trace), NW_STEP_PREV);
  if (position == NW_NONE)
    {
      add_frame (self, _ ("The program has not started."), NULL, NW_NONE);
      return;
    }

  if (self->stacks == NULL)
    self->stacks = nw_call_stacks_new (word);
  moment = nw_word_get_event (word, position)->moment;
  if (moment->program->globals->variables->len > 0)
    add_variables (self, add_frame (self, _ ("Globals"), NULL, NW_NONE), moment, TRUE, position);
  add_frames (self, moment, position);
}

static void
forget_stacks (NwCallStackView *self)
{
  g_clear_pointer (&self->stacks, nw_call_stacks_free);
}

static void
on_frame_activated (NwCallStackView *self, GObject *row)
{
  nw_trace_set_cursor (self->trace, GPOINTER_TO_UINT (g_object_get_data (row, "entry")));
}

static void
nw_call_stack_view_dispose (GObject *object)
{
  forget_stacks (NW_CALL_STACK_VIEW (object));
  g_clear_object (&NW_CALL_STACK_VIEW (object)->trace);

  G_OBJECT_CLASS (nw_call_stack_view_parent_class)->dispose (object);
}

static void
nw_call_stack_view_class_init (NwCallStackViewClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = nw_call_stack_view_dispose;
}

static void
nw_call_stack_view_init (NwCallStackView *self)
{
  self->frames = g_object_new (GTK_TYPE_LIST_BOX, "selection-mode", GTK_SELECTION_NONE, NULL);
  gtk_widget_add_css_class (GTK_WIDGET (self->frames), "debugger-frames");
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->frames), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  _ ("Call Stack"), -1);
  adw_bin_set_child (ADW_BIN (self), g_object_new (GTK_TYPE_SCROLLED_WINDOW, "child", self->frames,
                                                   "hscrollbar-policy", GTK_POLICY_NEVER, NULL));
  nw_observe (self->frames, "row-activated", on_frame_activated, self);
}

void
nw_call_stack_view_attach (NwCallStackView *self, NwTrace *trace)
{
  self->trace = g_object_ref (trace);
  nw_observe (trace, "run-changed", forget_stacks, self);
  nw_observe (trace, "cursor-changed", update, self);
  g_signal_connect_after (self, "map", G_CALLBACK (update), NULL);
}
