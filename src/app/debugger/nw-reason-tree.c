#include "app/debugger/nw-reason-tree.h"

#include <glib/gi18n.h>

#include "app/common/nw-typeset.h"
#include "app/debugger/nw-run-wording.h"
#include "app/debugger/nw-tree-item.h"
#include "logic/nw-reason-text.h"
#include "model/nw-cancellable.h"
#include "model/nw-observe.h"
#include "syntax/nw-print.h"

/* Pango is slow on a formula of many thousand characters, of which a few lines are shown. */
#define MAX_FORMULA_LENGTH 400

#define REVEAL_MARGIN 16.0

struct _NwReasonTree
{
  AdwBin parent_instance;

  GtkListBox *list;

  GListStore *roots; /* of NwReason, or of NwBinding */
  NwTrace *trace;
  NwInquiry *inquiry;
  GCancellable *cancellable;
  gboolean is_filling;
};

G_DEFINE_FINAL_TYPE (NwReasonTree, nw_reason_tree, ADW_TYPE_BIN)

static char *
format_formula (const NwFormula *formula)
{
  g_autofree char *text = nw_formula_to_string (formula, NW_NOTATION_UNICODE);

  if (g_utf8_strlen (text, -1) <= MAX_FORMULA_LENGTH)
    return g_steal_pointer (&text);

  *g_utf8_offset_to_pointer (text, MAX_FORMULA_LENGTH) = '\0';

  return g_strconcat (text, "…", NULL);
}

static NwReasonTree *
get_tree (gpointer descendant)
{
  return NW_REASON_TREE (gtk_widget_get_ancestor (descendant, NW_TYPE_REASON_TREE));
}

/* The node formula whose truth row tells most about a row's reason: for E φ and A φ, that is φ.
 * NULL for other sentences. */
static const NwFormula *
get_pinnable (NwTreeRow *row)
{
  const NwReason *reason = nw_tree_row_get_item (row);
  const NwFormula *formula = reason->formula;

  if (formula->kind == NW_FORMULA_SOMEWHERE || formula->kind == NW_FORMULA_EVERYWHERE)
    return formula->children[0];

  return reason->position != NW_NONE ? formula : NULL;
}

static void
on_pin_clicked (NwTreeRow *row)
{
  NwFindings *findings = nw_trace_get_findings (get_tree (row)->trace);
  const NwFormula *node = get_pinnable (row);
  const guint index = nw_findings_find_pin (findings, node);
  g_autofree char *title = format_formula (node);

  if (index != NW_NONE)
    nw_findings_unpin (findings, index);
  else
    nw_findings_pin (findings, node, title);
}

static void
update_pin_button (GtkToggleButton *button, NwFindings *findings)
{
  GtkWidget *row = gtk_widget_get_ancestor (GTK_WIDGET (button), NW_TYPE_TREE_ROW);
  const NwFormula *node = get_pinnable (NW_TREE_ROW (row));

  gtk_toggle_button_set_active (button, nw_findings_find_pin (findings, node) != NW_NONE);
}

static void
add_pin_button (NwReasonTree *self, NwTreeRow *row)
{
  NwFindings *findings = nw_trace_get_findings (self->trace);
  GtkWidget *button = gtk_toggle_button_new ();
  const char *name = _ ("Pin as a Truth Row");

  gtk_button_set_icon_name (GTK_BUTTON (button), "view-pin-symbolic");
  gtk_widget_add_css_class (button, "flat");
  gtk_widget_set_valign (button, GTK_ALIGN_START);
  gtk_widget_set_tooltip_text (button, name);
  gtk_accessible_update_property (GTK_ACCESSIBLE (button), GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
  nw_tree_row_add_suffix (row, button);

  nw_observe (button, "clicked", on_pin_clicked, row);
  nw_observe (findings, "pins-changed", update_pin_button, button);
  update_pin_button (GTK_TOGGLE_BUTTON (button), findings);
}

static void
add_position (NwTreeRow *row, guint position)
{
  /* Translators: follows a formula, and gives the position at which it is true or false. */
  g_autofree char *text = g_strdup_printf (_ ("at %u"), position);
  GtkWidget *label = gtk_label_new (text);

  gtk_widget_set_css_classes (label, (const char *[]){ "caption", "debugger-detail", NULL });
  gtk_widget_set_valign (label, GTK_ALIGN_START);
  gtk_widget_set_margin_top (label, 3);
  nw_tree_row_add_suffix (row, label);
}

static NwTreeRow *
create_reason_row (NwReasonTree *self, const NwReason *reason)
{
  g_autofree char *title = format_formula (reason->formula);
  NwTreeRow *row = nw_tree_row_new (title, reason->text);

  nw_tree_row_set_item (row, reason, NULL);
  nw_tree_row_set_truth (row, reason->value);
  nw_typeset_text (nw_tree_row_get_title (row), title);
  if (reason->position != NW_NONE)
    add_position (row, reason->position);
  if (get_pinnable (row) != NULL)
    add_pin_button (self, row);

  return row;
}

static NwTreeItem *
add_reason (GListStore *siblings, const NwReason *reason)
{
  return nw_tree_item_add (siblings, reason, NULL, reason->n_children > 0);
}

static void
on_children_found (GObject *source, GAsyncResult *result, gpointer user_data)
{
  g_autoptr (NwTreeItem) item = user_data;
  g_autoptr (GPtrArray) children = nw_inquiry_open_finish (result, NULL);

  for (guint i = 0; children != NULL && i < children->len; i++)
    add_reason (item->children, g_ptr_array_index (children, i));
}

static void
open_reason (gpointer owner, NwTreeItem *item)
{
  NwReasonTree *self = owner;

  nw_inquiry_open_async (self->inquiry, item->data, self->cancellable, on_children_found,
                         g_object_ref (item));
}

/* The sentence's own name is shown above the tree, and needs no row. */
static const NwReason *
find_top (NwInquiry *inquiry)
{
  g_autoptr (GPtrArray) children = nw_inquiry_open (inquiry, inquiry->root);

  if (inquiry->root->formula->kind == NW_FORMULA_REFERENCE && inquiry->root != inquiry->focus)
    return g_ptr_array_index (children, 0);

  return inquiry->root;
}

/* Opens the leads as far as the focus's children, and selects the focus. */
static void
add_leads (NwReasonTree *self)
{
  NwTreeItem *lead = add_reason (self->roots, find_top (self->inquiry));

  while (lead != NULL)
    {
      NwTreeItem *parent = g_steal_pointer (&lead);
      const NwReason *reason = parent->data;
      g_autoptr (GPtrArray) children = nw_inquiry_open (self->inquiry, reason);
      GtkListBoxRow *row;

      for (guint i = 0; i < children->len; i++)
        {
          const NwReason *child = g_ptr_array_index (children, i);
          NwTreeItem *item = add_reason (parent->children, child);

          if (child->is_lead && reason != self->inquiry->focus)
            lead = item;
        }

      parent->is_opened = TRUE;
      row = nw_tree_item_unfold (parent, self->list);
      if (reason == self->inquiry->focus)
        gtk_list_box_select_row (self->list, row);
    }
}

static NwTreeRow *
create_binding_row (NwReasonTree *self, const NwBinding *binding)
{
  const NwPositions positions = { (const guint *) binding->positions->data,
                                  binding->positions->len };
  g_autofree char *list = nw_positions_to_string (positions, NW_MAX_LISTED_POSITIONS);
  g_autofree char *title = NULL;
  g_autofree char *subtitle = NULL;
  g_autofree char *origin = NULL;
  g_autofree char *detail = NULL;

  if (nw_variable_is_set (binding->variable))
    {
      title = g_strdup_printf ("%s = {%s}", binding->name, list);
      subtitle = g_strdup_printf (ngettext ("%u position", "%u positions", positions.length),
                                  positions.length);
    }
  else
    {
      title = g_strdup_printf ("%s = %s", binding->name, list);
      subtitle = nw_event_to_string (
          nw_word_get_event (nw_trace_get_word (self->trace), positions.items[0]),
          NW_NOTATION_ASCII);
    }

  if (binding->pred != NULL)
    origin = g_strdup_printf (_ (", the %s inside %s"), binding->variable, binding->pred);
  detail = g_strconcat (subtitle, origin, NULL);

  return nw_tree_row_new (title, detail);
}

static NwTreeRow *
create_row (gpointer owner, gconstpointer data)
{
  NwReasonTree *self = owner;

  return self->inquiry->bindings != NULL ? create_binding_row (self, data)
                                         : create_reason_row (self, data);
}

static void
on_row_chosen (NwReasonTree *self, NwTreeRow *row)
{
  const NwBinding *binding;
  const NwReason *reason;

  if (row == NULL || self->is_filling || self->inquiry == NULL)
    return;

  if (self->inquiry->bindings != NULL)
    {
      binding = nw_tree_row_get_item (row);
      if (binding->positions->len > 0)
        nw_trace_set_cursor (self->trace, g_array_index (binding->positions, guint, 0));
      return;
    }

  reason = nw_tree_row_get_item (row);
  nw_findings_set_highlight (nw_trace_get_findings (self->trace), self->inquiry, reason);
  if (reason->position != NW_NONE)
    nw_trace_set_cursor (self->trace, reason->position);
  else if (self->inquiry->culprit != NW_NONE)
    nw_trace_set_cursor (self->trace, self->inquiry->culprit);
}

/* Waits for the rows to have their places, and then scrolls to the selected one. */
static gboolean
reveal_selected_row (GtkWidget *widget, GdkFrameClock *clock, gpointer user_data)
{
  GtkWidget *row = GTK_WIDGET (gtk_list_box_get_selected_row (NW_REASON_TREE (widget)->list));
  GtkWidget *viewport = gtk_widget_get_ancestor (widget, GTK_TYPE_VIEWPORT);
  graphene_rect_t bounds;

  if (row == NULL || viewport == NULL || !gtk_widget_get_mapped (row))
    return G_SOURCE_REMOVE;
  if (gtk_widget_get_height (row) == 0)
    return G_SOURCE_CONTINUE;

  if (gtk_widget_compute_bounds (row, gtk_viewport_get_child (GTK_VIEWPORT (viewport)), &bounds))
    gtk_adjustment_clamp_page (gtk_scrollable_get_vadjustment (GTK_SCROLLABLE (viewport)),
                               (double) bounds.origin.y,
                               (double) (bounds.origin.y + bounds.size.height) + REVEAL_MARGIN);

  return G_SOURCE_REMOVE;
}

static void
forget_inquiry (NwReasonTree *self)
{
  if (self->inquiry == NULL)
    return;

  nw_cancellable_end (&self->cancellable);
  g_list_store_remove_all (self->roots);
  g_clear_pointer (&self->inquiry, nw_inquiry_unref);
}

static void
nw_reason_tree_dispose (GObject *object)
{
  NwReasonTree *self = NW_REASON_TREE (object);

  forget_inquiry (self);
  g_clear_object (&self->trace);

  G_OBJECT_CLASS (nw_reason_tree_parent_class)->dispose (object);
}

static void
nw_reason_tree_class_init (NwReasonTreeClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = nw_reason_tree_dispose;

  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/nestwork/Nestwork/debugger/nw-reason-tree.ui");
  gtk_widget_class_bind_template_child (widget_class, NwReasonTree, list);
  gtk_widget_class_bind_template_callback (widget_class, on_row_chosen);
}

static void
nw_reason_tree_init (NwReasonTree *self)
{
  static const NwTreeClass reasons = { create_row, open_reason };

  gtk_widget_init_template (GTK_WIDGET (self));
  self->roots = nw_tree_bind (self->list, &reasons, self);
}

void
nw_reason_tree_attach (NwReasonTree *self, NwTrace *trace)
{
  self->trace = g_object_ref (trace);
}

void
nw_reason_tree_take_inquiry (NwReasonTree *self, NwInquiry *inquiry)
{
  NwFindings *findings = nw_trace_get_findings (self->trace);

  if (inquiry == NULL && self->inquiry == NULL)
    return;

  forget_inquiry (self);
  self->inquiry = inquiry;
  if (inquiry == NULL)
    {
      nw_findings_set_highlight (findings, NULL, NULL);
      return;
    }

  nw_cancellable_renew (&self->cancellable);
  self->is_filling = TRUE;
  if (inquiry->root != NULL)
    add_leads (self);
  for (guint i = 0; inquiry->bindings != NULL && i < inquiry->bindings->len; i++)
    nw_tree_item_add (self->roots, &g_array_index (inquiry->bindings, NwBinding, i), NULL, FALSE);
  self->is_filling = FALSE;
  gtk_widget_add_tick_callback (GTK_WIDGET (self), reveal_selected_row, NULL, NULL);

  nw_findings_set_highlight (findings, inquiry, inquiry->focus);
}
