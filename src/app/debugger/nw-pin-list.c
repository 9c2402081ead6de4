#include "app/debugger/nw-pin-list.h"

#include <glib/gi18n.h>

#include "app/common/nw-list-box.h"
#include "app/common/nw-typeset.h"
#include "app/debugger/nw-tree-row.h"
#include "model/nw-observe.h"
#include "syntax/nw-parse.h"
#include "syntax/nw-print.h"

struct _NwPinList
{
  GtkBox parent_instance;

  GtkListBox *list;
  GtkWidget *entry;
  GtkLabel *problem;

  NwFindings *findings;
  NwDocument *document;
};

G_DEFINE_FINAL_TYPE (NwPinList, nw_pin_list, GTK_TYPE_BOX)

static void
show_problem (NwPinList *self, const GError *error)
{
  gtk_label_set_text (self->problem, error != NULL ? error->message : "");
  gtk_widget_set_visible (GTK_WIDGET (self->problem), error != NULL);
}

static void
on_edited (NwPinList *self)
{
  show_problem (self, NULL);
}

static void
on_entered (NwPinList *self)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (NwFormula) node =
      nw_parse_temporal_node (gtk_editable_get_text (GTK_EDITABLE (self->entry)),
                              nw_document_get_spec (self->document), &error);
  g_autofree char *title = node != NULL ? nw_formula_to_string (node, NW_NOTATION_UNICODE) : NULL;

  show_problem (self, error);
  if (node == NULL)
    return;

  nw_findings_pin (self->findings, node, title);
  gtk_editable_set_text (GTK_EDITABLE (self->entry), "");
}

static void
unpin_action (GtkWidget *widget, const char *name, GVariant *index)
{
  nw_findings_unpin (NW_PIN_LIST (widget)->findings, g_variant_get_uint32 (index));
}

static void
add_row (NwPinList *self, guint index)
{
  const NwPin *pin = nw_findings_get_pin (self->findings, index);
  GtkWidget *button = gtk_button_new_from_icon_name ("list-remove-symbolic");
  NwTreeRow *row = nw_tree_row_new (pin->title, pin->error != NULL ? pin->error->message : NULL);

  nw_typeset_text (nw_tree_row_get_title (row), pin->title);
  gtk_widget_add_css_class (button, "flat");
  gtk_widget_set_tooltip_text (button, _ ("Unpin"));
  gtk_accessible_update_property (GTK_ACCESSIBLE (button), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  _ ("Unpin"), -1);
  gtk_actionable_set_action_target (GTK_ACTIONABLE (button), "u", index);
  gtk_actionable_set_action_name (GTK_ACTIONABLE (button), "pins.unpin");
  gtk_list_box_row_set_activatable (GTK_LIST_BOX_ROW (row), FALSE);
  nw_tree_row_add_suffix (row, button);
  gtk_list_box_append (self->list, GTK_WIDGET (row));
}

static void
update (NwPinList *self)
{
  nw_list_box_clear (self->list);
  for (guint i = 0; i < nw_findings_get_n_pins (self->findings); i++)
    add_row (self, i);
  gtk_widget_set_visible (GTK_WIDGET (self->list), nw_findings_get_n_pins (self->findings) > 0);
}

static void
nw_pin_list_dispose (GObject *object)
{
  NwPinList *self = NW_PIN_LIST (object);

  g_clear_object (&self->findings);
  g_clear_object (&self->document);

  G_OBJECT_CLASS (nw_pin_list_parent_class)->dispose (object);
}

static void
nw_pin_list_class_init (NwPinListClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = nw_pin_list_dispose;

  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/nestwork/Nestwork/debugger/nw-pin-list.ui");
  gtk_widget_class_bind_template_child (widget_class, NwPinList, list);
  gtk_widget_class_bind_template_child (widget_class, NwPinList, entry);
  gtk_widget_class_bind_template_child (widget_class, NwPinList, problem);
  gtk_widget_class_bind_template_callback (widget_class, on_edited);
  gtk_widget_class_bind_template_callback (widget_class, on_entered);
  gtk_widget_class_install_action (widget_class, "pins.unpin", "u", unpin_action);
}

static void
nw_pin_list_init (NwPinList *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

void
nw_pin_list_attach (NwPinList *self, NwTrace *trace, NwDocument *document)
{
  self->findings = g_object_ref (nw_trace_get_findings (trace));
  self->document = g_object_ref (document);
  nw_observe (self->findings, "pins-changed", update, self);
  update (self);
}
