#include "app/debugger/nw-rewriting-view.h"

#include <glib/gi18n.h>

#include "model/nw-observe.h"

#define MAX_TERMINALS 60
#define TERM_WIDTH 72
#define TOOLTIP_WIDTH 600

struct _NwRewritingView
{
  AdwBin parent_instance;

  GtkLabel *path;
  GtkLabel *rejection;
  GtkListView *list;
  GtkSingleSelection *selection;

  NwRewritingList *steps;
  gboolean is_following;
};

G_DEFINE_FINAL_TYPE (NwRewritingView, nw_rewriting_view, ADW_TYPE_BIN)

static GtkWidget *
add_cell (GtkWidget *row, const char *style, int width, double alignment)
{
  GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "xalign", alignment, "width-chars", width,
                                   "ellipsize", PANGO_ELLIPSIZE_END, NULL);

  gtk_widget_add_css_class (label, style);
  gtk_box_append (GTK_BOX (row), label);
  return label;
}

static void
set_up_row (NwRewritingView *self, GtkListItem *item)
{
  GtkWidget *row =
      g_object_new (GTK_TYPE_BOX, "spacing", 12, "margin-start", 6, "margin-end", 18, NULL);

  add_cell (row, "dim-label", 4, 1);
  add_cell (row, "monospace", 5, 0);
  gtk_widget_set_hexpand (add_cell (row, "monospace", 10, 0), TRUE);
  add_cell (row, "dim-label", 9, 1);
  gtk_list_item_set_child (item, row);
}

static void
bind_row (NwRewritingView *self, GtkListItem *item)
{
  const NwRewriting *rewriting = nw_rewriting_list_get_rewriting (self->steps);
  const guint index = gtk_list_item_get_position (item);
  g_autofree char *number = g_strdup_printf ("%u", index + 1);
  g_autofree char *term = nw_rewriting_print_term (rewriting, index, TERM_WIDTH);
  g_autofree char *longer = nw_rewriting_print_term (rewriting, index, TOOLTIP_WIDTH);
  g_autofree char *action = nw_rewriting_describe_step (rewriting, index);
  const char *const texts[] = { number, nw_rewriting_get_step (rewriting, index)->state, term,
                                action };
  GtkWidget *cell = gtk_widget_get_first_child (gtk_list_item_get_child (item));

  gtk_widget_set_tooltip_text (gtk_list_item_get_child (item), longer);
  for (guint i = 0; i < G_N_ELEMENTS (texts); i++, cell = gtk_widget_get_next_sibling (cell))
    gtk_label_set_text (GTK_LABEL (cell), texts[i]);
}

static void
follow_cursor (NwRewritingView *self)
{
  const guint current = self->steps != NULL ? nw_rewriting_list_get_current (self->steps) : NW_NONE;

  if (current == NW_NONE)
    return;

  self->is_following = TRUE;
  gtk_single_selection_set_selected (self->selection, current);
  self->is_following = FALSE;
  gtk_widget_activate_action (GTK_WIDGET (self->list), "list.scroll-to-item", "u", current);
}

static void
on_selected (NwRewritingView *self)
{
  const guint selected = gtk_single_selection_get_selected (self->selection);

  if (!self->is_following && selected != GTK_INVALID_LIST_POSITION)
    nw_rewriting_list_go_to (self->steps, selected);
}

static void
on_steps_changed (NwRewritingView *self)
{
  const NwRewriting *rewriting = nw_rewriting_list_get_rewriting (self->steps);
  g_autofree char *terminals = NULL;
  g_autofree char *path = NULL;
  g_autofree char *reason = NULL;
  g_autofree char *rejection = NULL;

  gtk_widget_set_visible (GTK_WIDGET (self), rewriting != NULL);
  if (rewriting == NULL)
    return;

  terminals = nw_rewriting_print_path (rewriting, MAX_TERMINALS);
  path = g_strdup_printf (_ ("Path, with the child taken: %s"), terminals);
  gtk_label_set_text (self->path, path);
  gtk_widget_set_visible (GTK_WIDGET (self->path), *terminals != '\0');

  reason = nw_rewriting_describe_rejection (rewriting);
  if (reason != NULL)
    rejection = g_strdup_printf (_ ("The last term is rejected: %s."), reason);
  gtk_label_set_text (self->rejection, rejection != NULL ? rejection : "");
  gtk_widget_set_visible (GTK_WIDGET (self->rejection), rejection != NULL);
}

static void
nw_rewriting_view_dispose (GObject *object)
{
  NwRewritingView *self = NW_REWRITING_VIEW (object);

  if (self->steps != NULL)
    gtk_single_selection_set_model (self->selection, NULL);
  g_clear_object (&self->steps);

  G_OBJECT_CLASS (nw_rewriting_view_parent_class)->dispose (object);
}

static void
nw_rewriting_view_class_init (NwRewritingViewClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = nw_rewriting_view_dispose;

  gtk_widget_class_set_template_from_resource (
      widget_class, "/org/nestwork/Nestwork/debugger/nw-rewriting-view.ui");
  gtk_widget_class_bind_template_child (widget_class, NwRewritingView, path);
  gtk_widget_class_bind_template_child (widget_class, NwRewritingView, rejection);
  gtk_widget_class_bind_template_child (widget_class, NwRewritingView, list);
  gtk_widget_class_bind_template_child (widget_class, NwRewritingView, selection);
  gtk_widget_class_bind_template_callback (widget_class, set_up_row);
  gtk_widget_class_bind_template_callback (widget_class, bind_row);
  gtk_widget_class_bind_template_callback (widget_class, follow_cursor);
  gtk_widget_class_bind_template_callback (widget_class, on_selected);
}

static void
nw_rewriting_view_init (NwRewritingView *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

GtkWidget *
nw_rewriting_view_new (NwTrace *trace, NwDocument *document)
{
  NwRewritingView *self = g_object_new (NW_TYPE_REWRITING_VIEW, NULL);

  self->steps = nw_rewriting_list_new (trace, document);
  gtk_single_selection_set_model (self->selection, G_LIST_MODEL (self->steps));
  nw_observe (self->steps, "items-changed", on_steps_changed, self);
  nw_observe (trace, "cursor-changed", follow_cursor, self);
  on_steps_changed (self);

  return GTK_WIDGET (self);
}
