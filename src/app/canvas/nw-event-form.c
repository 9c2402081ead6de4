#include "app/canvas/nw-event-form.h"

#include <glib/gi18n.h>
#include <string.h>

#include "app/canvas/nw-operation-button.h"
#include "syntax/nw-parse.h"
#include "syntax/nw-print.h"

#define MAX_SUGGESTIONS 4

struct _NwEventForm
{
  GtkBox parent_instance;

  GtkEditable *line;
  GtkEditable *label;
  GtkEditable *guard;
  GtkEditable *symbol;
  GtkWidget *operations;
  GtkWidget *suggestions;
  GtkLabel *problem;

  NwVocabulary *vocabulary;
  NwEvent event;
  char *fault; /* why there is no event, or NULL */
  gboolean is_filling;

  GtkEditable *completed; /* the entry that the suggestions are for */
  GStrv offers;
  gsize offer_start;
};

G_DEFINE_FINAL_TYPE (NwEventForm, nw_event_form, GTK_TYPE_BOX)

static guint changed_signal;
static guint activate_signal;

/* In the order of the buttons. */
static const NwOperation operations[NW_N_OPERATIONS] = { NW_OP_PUSH1, NW_OP_POP1,     NW_OP_PUSH2,
                                                         NW_OP_POP2,  NW_OP_COLLAPSE, NW_OP_NOP };

static void
update_suggestions (NwEventForm *self)
{
  const char *typed = gtk_editable_get_text (self->completed);
  const NwVocabulary *names = self->vocabulary;
  guint n_shown = 0;

  g_clear_pointer (&self->offers, g_strfreev);
  self->offer_start = 0;
  if (names == NULL)
    self->offers = g_new0 (char *, 1);
  else if (self->completed == self->line)
    self->offers = nw_vocabulary_complete_event (names, typed, MAX_SUGGESTIONS, &self->offer_start);
  else
    self->offers = nw_complete_name (self->completed == self->label   ? names->labels
                                     : self->completed == self->guard ? names->guards
                                                                      : names->symbols,
                                     typed, MAX_SUGGESTIONS);

  for (GtkWidget *button = gtk_widget_get_first_child (self->suggestions); button != NULL;
       button = gtk_widget_get_next_sibling (button))
    {
      gtk_widget_set_visible (button, self->offers[n_shown] != NULL);
      if (self->offers[n_shown] != NULL)
        gtk_label_set_text (GTK_LABEL (gtk_button_get_child (GTK_BUTTON (button))),
                            self->offers[n_shown++]);
    }
}

static void
show_fault (NwEventForm *self, gboolean is_shown)
{
  gtk_label_set_text (self->problem, is_shown ? self->fault : "");
  gtk_widget_set_visible (GTK_WIDGET (self->problem), is_shown);
  gtk_widget_set_visible (self->suggestions, !is_shown);
}

static void
fill_entry (GtkEditable *entry, GtkEditable *edited, const char *text)
{
  if (entry != edited)
    gtk_editable_set_text (entry, text != NULL ? text : "");
}

/* A symbol that happens to be called like the bottom is told from it by quotes. */
static char *
guard_to_text (const char *guard)
{
  if (guard != NW_BOTTOM && (g_strcmp0 (guard, "bot") == 0 || g_strcmp0 (guard, NW_BOTTOM) == 0))
    return g_strconcat ("\"", guard, "\"", NULL);

  return g_strdup (guard);
}

static const char *
guard_from_text (const char *text)
{
  const char *name = nw_name_from_input (text);

  if (g_strcmp0 (name, "bot") == 0 || g_strcmp0 (name, NW_BOTTOM) == 0)
    return NW_BOTTOM;

  if (g_strcmp0 (name, "\"bot\"") == 0)
    return g_intern_static_string ("bot");

  return g_strcmp0 (name, "\"⊥\"") == 0 ? g_intern_string ("⊥") : name;
}

/* Makes the controls say what the event is, but for the entry that is being @edited. */
static void
fill (NwEventForm *self, GtkEditable *edited)
{
  g_autofree char *guard = guard_to_text (self->event.guard);
  GtkWidget *button = gtk_widget_get_first_child (self->operations);

  self->is_filling = TRUE;
  if (self->fault == NULL)
    {
      g_autofree char *line = nw_event_to_string (&self->event, NW_NOTATION_ASCII);

      fill_entry (self->line, edited, line);
    }
  fill_entry (self->label, edited, self->event.label);
  fill_entry (self->guard, edited, guard);
  fill_entry (self->symbol, edited, self->event.symbol);
  gtk_widget_set_sensitive (GTK_WIDGET (self->symbol), self->event.operation == NW_OP_PUSH1);

  for (guint i = 0; button != NULL; i++, button = gtk_widget_get_next_sibling (button))
    gtk_toggle_button_set_active (GTK_TOGGLE_BUTTON (button),
                                  operations[i] == self->event.operation);
  self->is_filling = FALSE;
}

/* The user has changed the event by way of @edited, which may be NULL. */
static void
finish_change (NwEventForm *self, GtkEditable *edited, const char *fault)
{
  g_free (self->fault);
  self->fault = g_strdup (fault);

  fill (self, edited);
  update_suggestions (self);

  /* A line that is being typed is wrong most of the time, so only insisting brings that up. */
  show_fault (self, FALSE);
  g_signal_emit (self, changed_signal, 0);
}

static void
read_line (NwEventForm *self)
{
  const char *text = gtk_editable_get_text (self->line);
  g_autoptr (GError) error = NULL;
  NwEvent event = { 0 };

  if (text[strspn (text, " ")] == '\0' || nw_parse_event (text, &event, NULL, &error))
    self->event = event;

  finish_change (self, self->line, error != NULL ? error->message : NULL);
}

static void
finish_field_change (NwEventForm *self, GtkEditable *edited)
{
  const gboolean lacks_symbol = self->event.operation == NW_OP_PUSH1 && self->event.symbol == NULL;

  finish_change (self, edited, lacks_symbol ? _ ("Name the symbol to push") : NULL);
}

static void
on_entry_changed (NwEventForm *self, GtkEditable *entry)
{
  const char *text = gtk_editable_get_text (entry);

  if (self->is_filling)
    return;

  self->completed = entry;
  if (entry == self->line)
    {
      read_line (self);
      return;
    }

  if (entry == self->label)
    self->event.label = nw_name_from_input (text);
  else if (entry == self->guard)
    self->event.guard = guard_from_text (text);
  else
    self->event.symbol = nw_name_from_input (text);

  finish_field_change (self, entry);
}

static void
on_entry_activated (NwEventForm *self)
{
  nw_event_form_insist (self);
  g_signal_emit (self, activate_signal, 0);
}

static guint
get_index (GtkWidget *child)
{
  guint index = 0;

  while ((child = gtk_widget_get_prev_sibling (child)) != NULL)
    index++;

  return index;
}

static void
on_operation_clicked (NwEventForm *self, GtkWidget *button)
{
  const NwOperation operation = operations[get_index (button)];
  const GPtrArray *symbols = self->vocabulary != NULL ? self->vocabulary->symbols : NULL;

  if (operation == self->event.operation && self->fault == NULL)
    {
      g_signal_emit (self, activate_signal, 0);
      return;
    }

  self->event.operation = operation;
  self->event.symbol = NULL;
  if (operation == NW_OP_PUSH1)
    self->event.symbol = symbols != NULL && symbols->len > 0 ? g_ptr_array_index (symbols, 0)
                                                             : g_intern_static_string ("a");

  finish_field_change (self, NULL);
  if (operation == NW_OP_PUSH1)
    gtk_widget_grab_focus (GTK_WIDGET (self->symbol));
  else
    gtk_editable_set_position (self->line, -1);
}

static void
accept_offer (NwEventForm *self, guint index)
{
  GtkEditable *entry = self->completed;
  g_autofree char *kept = g_strndup (gtk_editable_get_text (entry), self->offer_start);
  g_autofree char *text = g_strconcat (kept, self->offers[index], NULL);

  gtk_entry_grab_focus_without_selecting (GTK_ENTRY (entry));
  self->is_filling = TRUE;
  gtk_editable_set_text (entry, text);
  gtk_editable_set_position (entry, -1);
  self->is_filling = FALSE;
  on_entry_changed (self, entry);
}

static void
on_suggestion_clicked (NwEventForm *self, GtkWidget *button)
{
  accept_offer (self, get_index (button));
}

static void
on_entry_focused (NwEventForm *self, GtkEventController *controller)
{
  self->completed = GTK_EDITABLE (gtk_event_controller_get_widget (controller));
  update_suggestions (self);
}

static void
on_entry_left (NwEventForm *self)
{
  if (self->offers == NULL || self->offers[0] == NULL)
    nw_event_form_insist (self);
}

/* Tab completes a line that is no event yet; Down leads from any entry to its suggestions. */
static gboolean
on_entry_key (NwEventForm *self, guint key)
{
  if (self->offers == NULL || self->offers[0] == NULL)
    return GDK_EVENT_PROPAGATE;

  if (key == GDK_KEY_Down)
    return gtk_widget_grab_focus (gtk_widget_get_first_child (self->suggestions));

  if (key != GDK_KEY_Tab || self->completed != self->line || self->fault == NULL)
    return GDK_EVENT_PROPAGATE;

  accept_offer (self, 0);

  return GDK_EVENT_STOP;
}

static void
set_up_entry (NwEventForm *self, GtkEditable *entry)
{
  GtkEventController *focus = gtk_event_controller_focus_new ();
  GtkEventController *keys = gtk_event_controller_key_new ();

  g_signal_connect_swapped (focus, "enter", G_CALLBACK (on_entry_focused), self);
  g_signal_connect_swapped (focus, "leave", G_CALLBACK (on_entry_left), self);
  g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (on_entry_key), self);
  gtk_widget_add_controller (GTK_WIDGET (entry), focus);
  gtk_widget_add_controller (GTK_WIDGET (entry), keys);

  /* The document has the one history. */
  gtk_editable_set_enable_undo (entry, FALSE);
  g_signal_connect_swapped (entry, "changed", G_CALLBACK (on_entry_changed), self);
  g_signal_connect_swapped (entry, "activate", G_CALLBACK (on_entry_activated), self);
}

static void
add_suggestion_button (NwEventForm *self)
{
  GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "ellipsize", PANGO_ELLIPSIZE_END, NULL);
  GtkWidget *button =
      g_object_new (GTK_TYPE_BUTTON, "child", label, "focus-on-click", FALSE, "tooltip-text",
                    _ ("Complete With This"), "visible", FALSE, NULL);

  g_signal_connect_swapped (button, "clicked", G_CALLBACK (on_suggestion_clicked), self);
  gtk_box_append (GTK_BOX (self->suggestions), button);
}

static gboolean
nw_event_form_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (GTK_WIDGET (NW_EVENT_FORM (widget)->line));
}

static void
nw_event_form_finalize (GObject *object)
{
  NwEventForm *self = NW_EVENT_FORM (object);

  g_clear_pointer (&self->vocabulary, nw_vocabulary_free);
  g_strfreev (self->offers);
  g_free (self->fault);

  G_OBJECT_CLASS (nw_event_form_parent_class)->finalize (object);
}

static void
nw_event_form_class_init (NwEventFormClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = nw_event_form_finalize;
  widget_class->grab_focus = nw_event_form_grab_focus;

  changed_signal = g_signal_new ("changed", NW_TYPE_EVENT_FORM, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                 NULL, G_TYPE_NONE, 0);
  activate_signal = g_signal_new ("activate", NW_TYPE_EVENT_FORM, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 0);

  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/nestwork/Nestwork/canvas/nw-event-form.ui");
  gtk_widget_class_bind_template_child (widget_class, NwEventForm, line);
  gtk_widget_class_bind_template_child (widget_class, NwEventForm, label);
  gtk_widget_class_bind_template_child (widget_class, NwEventForm, guard);
  gtk_widget_class_bind_template_child (widget_class, NwEventForm, symbol);
  gtk_widget_class_bind_template_child (widget_class, NwEventForm, operations);
  gtk_widget_class_bind_template_child (widget_class, NwEventForm, suggestions);
  gtk_widget_class_bind_template_child (widget_class, NwEventForm, problem);
}

static void
nw_event_form_init (NwEventForm *self)
{
  GtkWidget *button = NULL;

  gtk_widget_init_template (GTK_WIDGET (self));
  self->completed = self->line;

  set_up_entry (self, self->line);
  set_up_entry (self, self->label);
  set_up_entry (self, self->guard);
  set_up_entry (self, self->symbol);

  button = gtk_widget_get_first_child (self->operations);
  for (guint i = 0; i < NW_N_OPERATIONS; i++, button = gtk_widget_get_next_sibling (button))
    {
      nw_operation_button_set_up (button, operations[i]);
      g_signal_connect_swapped (button, "clicked", G_CALLBACK (on_operation_clicked), self);
    }
  for (guint i = 0; i < MAX_SUGGESTIONS; i++)
    add_suggestion_button (self);
}

void
nw_event_form_set_scope (NwEventForm *self, const NwSpec *spec, const NwSystem *system)
{
  g_clear_pointer (&self->vocabulary, nw_vocabulary_free);
  self->vocabulary = nw_vocabulary_collect (spec, system);
}

void
nw_event_form_set_event (NwEventForm *self, const NwEvent *event)
{
  self->event = event != NULL ? *event : (NwEvent){ 0 };
  g_clear_pointer (&self->fault, g_free);

  self->is_filling = TRUE;
  gtk_editable_set_text (self->line, "");
  fill (self, event != NULL ? NULL : self->line);
  update_suggestions (self);
  show_fault (self, FALSE);
}

const NwEvent *
nw_event_form_get_event (NwEventForm *self)
{
  return self->fault == NULL ? &self->event : NULL;
}

void
nw_event_form_insist (NwEventForm *self)
{
  show_fault (self, self->fault != NULL);
}
