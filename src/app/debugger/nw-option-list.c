#include "app/debugger/nw-option-list.h"

#include <glib/gi18n.h>

#include "app/debugger/nw-refill.h"
#include "model/nw-observe.h"

#define MAX_ROWS 200

struct _NwOptionList
{
  GtkBox parent_instance;

  GtkLabel *status;
  GtkListBox *list;
  GArray *options; /* NwProgramOption, one for each row */
};

G_DEFINE_FINAL_TYPE (NwOptionList, nw_option_list, GTK_TYPE_BOX)

static guint chosen_signal;

/* A copy, since a handler shows other options. */
static NwProgramOption
get_option (NwOptionList *self, GtkWidget *inside_row)
{
  GtkWidget *row = gtk_widget_get_ancestor (inside_row, GTK_TYPE_LIST_BOX_ROW);

  return g_array_index (self->options, NwProgramOption,
                        gtk_list_box_row_get_index (GTK_LIST_BOX_ROW (row)));
}

static void
on_row_activated (NwOptionList *self, GtkWidget *row)
{
  const NwProgramOption option = get_option (self, row);

  g_signal_emit (self, chosen_signal, 0, &option);
}

static void
on_answered (NwOptionList *self, GtkWidget *entry)
{
  NwProgramOption option = get_option (self, entry);
  g_autoptr (GString) type = g_string_new (NULL);
  g_autofree char *message = NULL;

  if (nw_program_option_answer (&option, gtk_editable_get_text (GTK_EDITABLE (entry))))
    {
      g_signal_emit (self, chosen_signal, 0, &option);
      return;
    }

  nw_type_print (type, option.asked);
  message = g_strdup_printf (_ ("That is not a value of the type “%s”."), type->str);
  gtk_label_set_text (self->status, message);
  gtk_widget_add_css_class (entry, "error");
}

static GtkWidget *
create_entry (NwOptionList *self, const NwProgramOption *option)
{
  g_autoptr (GString) type = g_string_new (NULL);
  GtkWidget *entry;

  nw_type_print (type, option->asked);
  entry = g_object_new (
      GTK_TYPE_ENTRY, "placeholder-text", type->str, "width-chars", 8, "max-width-chars", 8,
      "valign", GTK_ALIGN_CENTER, "tooltip-text",
      _ ("Type a value, or the elements with commas between them, and press Enter"), NULL);
  gtk_accessible_update_property (GTK_ACCESSIBLE (entry), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  option->title, -1);
  g_signal_connect_swapped (entry, "activate", G_CALLBACK (on_answered), self);

  return entry;
}

static void
add_row (NwOptionList *self, NwRefill *refill, const NwProgramOption *option)
{
  g_autofree char *line = g_strdup_printf (_ ("line %u"), option->line);

  if (option->asked.bits > 0)
    nw_refill_add_question (refill, option->title, line, create_entry (self, option));
  else
    nw_refill_add_choice (refill, option->title, line);
}

static const char *
describe_status (const GArray *options, gboolean has_ended)
{
  if (options->len == 0)
    return has_ended ? _ ("The run has ended.")
                     : _ ("The run cannot go on: an “assume” is false, or a loop makes no event.");
  if (options->len == 1 && g_array_index (options, NwProgramOption, 0).asked.bits == 0)
    return _ ("Click to run up to the next “*”:");

  return _ ("The program has come to a “*”. Choose what happens next:");
}

void
nw_option_list_show (NwOptionList *self, const NwRun *run, guint time)
{
  NwRefill refill = nw_refill_begin (self->list);

  g_clear_pointer (&self->options, g_array_unref);
  self->options = nw_program_simulator_list_options (run, time);
  for (guint i = 0; i < MIN (self->options->len, MAX_ROWS); i++)
    add_row (self, &refill, &g_array_index (self->options, NwProgramOption, i));
  nw_refill_end (&refill);

  gtk_label_set_text (
      self->status,
      describe_status (self->options, run->system->states[nw_run_get_state (run, time)].is_final));
}

static void
nw_option_list_finalize (GObject *object)
{
  g_clear_pointer (&NW_OPTION_LIST (object)->options, g_array_unref);

  G_OBJECT_CLASS (nw_option_list_parent_class)->finalize (object);
}

static void
nw_option_list_class_init (NwOptionListClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = nw_option_list_finalize;

  chosen_signal = g_signal_new ("chosen", NW_TYPE_OPTION_LIST, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                NULL, G_TYPE_NONE, 1, G_TYPE_POINTER);
}

static void
nw_option_list_init (NwOptionList *self)
{
  const char *styles[] = { "boxed-list", "debugger-list", NULL };

  g_object_set (self, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 6, NULL);
  self->status = g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, "wrap", TRUE, NULL);
  self->list = g_object_new (GTK_TYPE_LIST_BOX, "selection-mode", GTK_SELECTION_NONE, "css-classes",
                             styles, NULL);
  gtk_accessible_update_relation (GTK_ACCESSIBLE (self->list), GTK_ACCESSIBLE_RELATION_LABELLED_BY,
                                  self->status, NULL, -1);
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (self->status));
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (self->list));
  nw_observe (self->list, "row-activated", on_row_activated, self);
}
