#include "app/canvas/nw-diagram-inspector.h"

#include <glib/gi18n.h>

#include "app/canvas/nw-diagram-edits.h"
#include "app/canvas/nw-event-form.h"
#include "model/nw-observe.h"

struct _NwDiagramInspector
{
  AdwBin parent_instance;

  GtkLabel *heading;
  GtkLabel *hint;
  GtkStack *pages;
  GtkWidget *delete_button;
  GtkLabel *counts;
  GtkEditable *name;
  GtkDropDown *source;
  GtkDropDown *target;
  GtkStringList *state_names;
  NwEventForm *form;

  NwDiagram *diagram;
  NwHints *hints;
  NwSystem *listed;        /* whose states the drop-downs have */
  const char *named_state; /* what the entry for the name is about */
  gboolean is_filling;
  gboolean is_editing; /* the form is changing the document, and must not be filled from it */
};

G_DEFINE_FINAL_TYPE (NwDiagramInspector, nw_diagram_inspector, ADW_TYPE_BIN)

static const NwPart *
get_selection (NwDiagramInspector *self)
{
  return nw_diagram_get_selection (self->diagram);
}

static void
show_page (NwDiagramInspector *self, const char *page, const char *heading)
{
  gtk_stack_set_visible_child_name (self->pages, page);
  gtk_label_set_text (self->heading, heading);
}

static void
show_system (NwDiagramInspector *self, const NwSystem *system)
{
  const guint n_states = system != NULL ? system->n_states : 0;
  const guint n_transitions = system != NULL ? system->n_transitions : 0;
  g_autofree char *states =
      g_strdup_printf (ngettext ("%u state", "%u states", n_states), n_states);
  g_autofree char *transitions =
      g_strdup_printf (ngettext ("%u transition", "%u transitions", n_transitions), n_transitions);
  g_autofree char *counts = g_strconcat (states, " · ", transitions, NULL);
  const char *name = nw_diagram_get_name (self->diagram);

  show_page (self, "system", name != NULL ? name : "");
  gtk_label_set_text (self->counts, system != NULL ? counts : "");
}

static void
show_state (NwDiagramInspector *self, const NwState *state)
{
  show_page (self, "state", _ ("State"));
  if (self->named_state != state->name)
    gtk_editable_set_text (self->name, state->name);
  self->named_state = state->name;
}

static gboolean
have_same_states (const NwSystem *a, const NwSystem *b)
{
  for (guint i = 0; i < MIN (a->n_states, b->n_states); i++)
    if (a->states[i].name != b->states[i].name)
      return FALSE;

  return a->n_states == b->n_states;
}

static void
list_states (NwDiagramInspector *self, const NwSystem *system)
{
  g_autofree const char **names = NULL;

  if (self->listed != NULL && have_same_states (self->listed, system))
    return;

  names = g_new0 (const char *, system->n_states + 1);
  for (guint i = 0; i < system->n_states; i++)
    names[i] = system->states[i].name;

  gtk_string_list_splice (self->state_names, 0,
                          g_list_model_get_n_items (G_LIST_MODEL (self->state_names)), names);
  g_clear_pointer (&self->listed, nw_system_unref);
  self->listed = nw_system_ref (system);
}

static void
show_transition (NwDiagramInspector *self, const NwSystem *system, const NwTransition *transition)
{
  const NwEvent *in_form = nw_event_form_get_event (self->form);

  show_page (self, "transition", _ ("Transition"));
  list_states (self, system);
  gtk_drop_down_set_selected (self->source, transition->source);
  gtk_drop_down_set_selected (self->target, transition->target);

  if (self->is_editing)
    return;

  nw_event_form_set_scope (self->form,
                           nw_document_get_spec (nw_diagram_get_document (self->diagram)), system);
  if (in_form == NULL || !nw_event_equal (in_form, &transition->event) ||
      gtk_widget_get_focus_child (GTK_WIDGET (self->form)) == NULL)
    nw_event_form_set_event (self->form, &transition->event);
}

static void
update_hint (NwDiagramInspector *self)
{
  const guint state = nw_part_get_only_state (get_selection (self));
  const NwHint *hint = nw_hints_find (
      self->hints, state != NW_NONE ? NW_TAG (NW_TAG_STATE, state)
                                    : NW_TAG (NW_TAG_TRANSITION,
                                              nw_part_get_only_transition (get_selection (self))));
  g_autofree char *text = hint != NULL ? nw_hints_describe (self->hints, hint) : g_strdup ("");

  gtk_label_set_text (self->hint, text);
  gtk_widget_set_visible (GTK_WIDGET (self->hint), hint != NULL);
}

static void
update (NwDiagramInspector *self)
{
  const NwSystem *system = nw_diagram_get_system (self->diagram);
  const guint size = nw_part_get_size (get_selection (self));
  const guint state = nw_part_get_only_state (get_selection (self));
  const guint transition = nw_part_get_only_transition (get_selection (self));
  g_autofree char *several =
      g_strdup_printf (ngettext ("%u item selected", "%u items selected", size), size);

  self->is_filling = TRUE;
  if (state == NW_NONE)
    self->named_state = NULL;

  if (size == 0)
    show_system (self, system);
  else if (state != NW_NONE)
    show_state (self, &system->states[state]);
  else if (transition != NW_NONE)
    show_transition (self, system, &system->transitions[transition]);
  else
    show_page (self, "several", several);
  self->is_filling = FALSE;

  gtk_widget_set_visible (self->delete_button, size > 0);
  update_hint (self);
}

static void
update_sensitivity (NwDiagramInspector *self)
{
  gtk_widget_set_sensitive (GTK_WIDGET (self->pages), nw_diagram_is_editable (self->diagram));
}

static void
on_name_applied (NwDiagramInspector *self)
{
  g_autofree char *name = g_strdup (gtk_editable_get_text (self->name));
  const guint state = nw_part_get_only_state (get_selection (self));
  g_autoptr (GError) error = NULL;

  if (state == NW_NONE || nw_diagram_rename_state (self->diagram, state, name, &error))
    return;

  gtk_editable_set_text (self->name, self->named_state);
  gtk_widget_activate_action (GTK_WIDGET (self), "win.toast", "s", error->message);
}

static gboolean
apply_ends (gpointer user_data)
{
  NwDiagramInspector *self = user_data;
  const guint transition = nw_part_get_only_transition (get_selection (self));

  if (transition != NW_NONE)
    nw_diagram_set_ends (self->diagram, transition, gtk_drop_down_get_selected (self->source),
                         gtk_drop_down_get_selected (self->target));

  return G_SOURCE_REMOVE;
}

/* The edit may change the list of states, which the drop-down is still busy with. */
static void
on_end_changed (NwDiagramInspector *self)
{
  if (!self->is_filling && gtk_widget_get_mapped (GTK_WIDGET (self)))
    g_idle_add_full (G_PRIORITY_HIGH, apply_ends, g_object_ref (self), g_object_unref);
}

static void
apply_event (NwDiagramInspector *self)
{
  const guint transition = nw_part_get_only_transition (get_selection (self));
  const NwEvent *event = nw_event_form_get_event (self->form);

  if (transition == NW_NONE || event == NULL)
    return;

  self->is_editing = TRUE;
  nw_diagram_set_event (self->diagram, transition, event, self);
  self->is_editing = FALSE;
}

/* A large system takes a while over each edit, and would interrupt the typing: it waits for Enter.
 */
static void
on_event_changed (NwDiagramInspector *self)
{
  const NwSystem *system = nw_diagram_get_system (self->diagram);

  if (system != NULL && !nw_system_is_too_large_for_a_frame (system))
    apply_event (self);
}

static void
nw_diagram_inspector_finalize (GObject *object)
{
  NwDiagramInspector *self = NW_DIAGRAM_INSPECTOR (object);

  g_clear_object (&self->diagram);
  g_clear_object (&self->hints);
  g_clear_pointer (&self->listed, nw_system_unref);

  G_OBJECT_CLASS (nw_diagram_inspector_parent_class)->finalize (object);
}

static void
nw_diagram_inspector_class_init (NwDiagramInspectorClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = nw_diagram_inspector_finalize;

  g_type_ensure (NW_TYPE_EVENT_FORM);
  gtk_widget_class_set_template_from_resource (
      widget_class, "/org/nestwork/Nestwork/canvas/nw-diagram-inspector.ui");
  gtk_widget_class_bind_template_child (widget_class, NwDiagramInspector, heading);
  gtk_widget_class_bind_template_child (widget_class, NwDiagramInspector, hint);
  gtk_widget_class_bind_template_child (widget_class, NwDiagramInspector, pages);
  gtk_widget_class_bind_template_child (widget_class, NwDiagramInspector, delete_button);
  gtk_widget_class_bind_template_child (widget_class, NwDiagramInspector, counts);
  gtk_widget_class_bind_template_child (widget_class, NwDiagramInspector, name);
  gtk_widget_class_bind_template_child (widget_class, NwDiagramInspector, source);
  gtk_widget_class_bind_template_child (widget_class, NwDiagramInspector, target);
  gtk_widget_class_bind_template_child (widget_class, NwDiagramInspector, state_names);
  gtk_widget_class_bind_template_child (widget_class, NwDiagramInspector, form);
  gtk_widget_class_bind_template_callback (widget_class, on_name_applied);
  gtk_widget_class_bind_template_callback (widget_class, on_end_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_event_changed);
  gtk_widget_class_bind_template_callback (widget_class, apply_event);
}

static void
nw_diagram_inspector_init (NwDiagramInspector *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

GtkWidget *
nw_diagram_inspector_new (NwDiagram *diagram, NwHints *hints, GActionGroup *actions)
{
  NwDiagramInspector *self = g_object_new (NW_TYPE_DIAGRAM_INSPECTOR, NULL);

  self->diagram = g_object_ref (diagram);
  self->hints = g_object_ref (hints);
  gtk_widget_insert_action_group (GTK_WIDGET (self), "canvas", actions);

  nw_observe (diagram, "selection-changed", update, self);
  nw_observe (diagram, "changed", update_sensitivity, self);
  nw_observe (hints, "changed", update_hint, self);
  update (self);
  update_sensitivity (self);

  return GTK_WIDGET (self);
}
