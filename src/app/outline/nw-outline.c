#include "app/outline/nw-outline-private.h"

#include "app/common/nw-resources.h"
#include "app/outline/nw-outline-row.h"
#include "model/nw-observe.h"

/* So many fit in the smallest window. */
#define MAX_REVEALED_CHECKS 6

G_DEFINE_FINAL_TYPE (NwOutline, nw_outline, GTK_TYPE_WIDGET)

G_STATIC_ASSERT (NW_NONE == GTK_INVALID_LIST_POSITION);

static guint activated_signal;

/* That of @child, one of the list's widgets around a row. */
static guint
get_position (GtkWidget *child)
{
  GtkWidget *row = child != NULL ? gtk_widget_get_first_child (child) : NULL;

  return NW_IS_OUTLINE_ROW (row) ? nw_outline_row_get_position (NW_OUTLINE_ROW (row)) : NW_NONE;
}

/* The list has no widgets for lines far out of sight. */
static GtkWidget *
find_child (NwOutline *self, guint position)
{
  GtkWidget *child = position != NW_NONE ? gtk_widget_get_first_child (self->list) : NULL;

  while (child != NULL && get_position (child) != position)
    child = gtk_widget_get_next_sibling (child);

  return child;
}

static guint
find_selected_position (NwOutline *self)
{
  return nw_outline_model_find (self->lines, nw_selection_get_name (self->selection));
}

static void
scroll_to (NwOutline *self, guint position)
{
  if (position != NW_NONE)
    gtk_widget_activate_action (self->list, "list.scroll-to-item", "u", position);
}

static void
focus_line (NwOutline *self, guint position)
{
  GtkWidget *child;

  scroll_to (self, position);
  child = find_child (self, position);
  if (child != NULL)
    gtk_widget_grab_focus (child);
}

void
nw_outline_focus_selection (NwOutline *self)
{
  focus_line (self, find_selected_position (self));
}

void
nw_outline_show_checks (NwOutline *self)
{
  const guint n_checks = g_list_model_get_n_items (G_LIST_MODEL (self->runner));
  const guint heading = g_list_model_get_n_items (G_LIST_MODEL (self->lines)) - n_checks - 1;
  const guint selected = find_selected_position (self);

  /* Whoever is at one of many checks stays there. */
  if (selected == NW_NONE || selected < heading)
    scroll_to (self, heading + MIN (n_checks, MAX_REVEALED_CHECKS));
}

static void
show_selection (NwOutline *self)
{
  const guint position = find_selected_position (self);

  if (position != gtk_single_selection_get_selected (self->selected_line))
    {
      self->is_updating = TRUE;
      gtk_single_selection_set_selected (self->selected_line, position);
      self->is_updating = FALSE;
      if (gtk_widget_get_height (self->list) > 0)
        scroll_to (self, position);
    }

  nw_outline_update_actions (self);
}

/* A warning may come or go while its line stays. */
static void
show_warnings (NwOutline *self)
{
  for (GtkWidget *item = gtk_widget_get_first_child (self->list); item != NULL;
       item = gtk_widget_get_next_sibling (item))
    {
      GtkWidget *row = gtk_widget_get_first_child (item);

      if (NW_IS_OUTLINE_ROW (row))
        nw_outline_row_show_warnings (NW_OUTLINE_ROW (row), nw_document_get_spec (self->document));
    }
}

static void
update_lines (NwOutline *self)
{
  const gboolean had_focus =
      find_selected_position (self) == NW_NONE && gtk_widget_get_focus_child (self->list) != NULL;

  self->is_updating = TRUE;
  nw_outline_model_update (self->lines, nw_document_get_spec (self->document));
  self->is_updating = FALSE;

  show_warnings (self);
  show_selection (self);
  if (had_focus)
    nw_outline_focus_selection (self);
}

static void
on_line_selected (NwOutline *self)
{
  const NwOutlineLine *line = gtk_single_selection_get_selected_item (self->selected_line);

  if (self->is_updating)
    return;

  if (line != NULL && line->name != NULL)
    nw_selection_select (self->selection, line->name);
  show_selection (self);
}

static void
on_row_needed (NwOutline *self, GtkListItem *item)
{
  gtk_list_item_set_child (item, g_object_new (NW_TYPE_OUTLINE_ROW, NULL));
}

static void
on_row_bound (NwOutline *self, GtkListItem *item)
{
  const NwOutlineLine *line = gtk_list_item_get_item (item);
  NwOutlineRow *row = NW_OUTLINE_ROW (gtk_list_item_get_child (item));

  /* GTK 4.8 focuses only what is selectable. Selecting a procedure selects its program. */
  gtk_list_item_set_selectable (item, line->name != NULL);
  gtk_list_item_set_activatable (item, line->name != NULL);
  nw_outline_row_bind (row, item, nw_check_runner_find (self->runner, line->name),
                       self->formula_menu);
  nw_outline_row_show_warnings (row, nw_document_get_spec (self->document));
}

/* A procedure's line selects its program. */
static void
go_to_line (NwOutline *self, guint position)
{
  nw_selection_select (self->selection, nw_outline_model_get (self->lines, position)->name);
  focus_line (self, position);
}

static void
on_activated (NwOutline *self, guint position)
{
  const NwOutlineLine *line = nw_outline_model_get (self->lines, position);

  go_to_line (self, position);
  g_signal_emit (self, activated_signal, 0);
  if (line->procedure != NULL)
    nw_selection_reveal_procedure (self->selection, line->procedure);
}

/* Up and Down pass over headings. */
static gboolean
on_key_pressed (NwOutline *self, guint key)
{
  guint position = get_position (gtk_root_get_focus (gtk_widget_get_root (self->list)));
  const NwOutlineLine *line = nw_outline_model_get (self->lines, position);

  if (line == NULL)
    return GDK_EVENT_PROPAGATE;

  /* On a procedure, Delete would remove the whole program. */
  if (key != GDK_KEY_Up && key != GDK_KEY_Down)
    return key == GDK_KEY_Delete && line->procedure != NULL;

  do
    line = nw_outline_model_get (self->lines, key == GDK_KEY_Up ? --position : ++position);
  while (line != NULL && line->name == NULL);

  if (line != NULL)
    go_to_line (self, position);

  return GDK_EVENT_STOP;
}

static void
on_open (GtkWidget *widget, const char *action, GVariant *position)
{
  on_activated (NW_OUTLINE (widget), g_variant_get_uint32 (position));
}

static void
on_open_menu (GtkWidget *widget, const char *action, GVariant *position)
{
  NwOutline *self = NW_OUTLINE (widget);

  go_to_line (self, g_variant_get_uint32 (position));
  nw_outline_point_at_selection (self, self->menu);
}

void
nw_outline_point_at_selection (NwOutline *self, GtkPopover *popover)
{
  GtkWidget *row = find_child (self, find_selected_position (self));
  graphene_rect_t bounds;
  GdkRectangle target;

  if (row == NULL || !gtk_widget_compute_bounds (row, GTK_WIDGET (self), &bounds))
    bounds = GRAPHENE_RECT_INIT (0, 0, 1, 1);

  /* The row may be scrolled out of sight. */
  target = (GdkRectangle){ 0, (int) bounds.origin.y, gtk_widget_get_width (GTK_WIDGET (self)),
                           (int) bounds.size.height };
  target.y = CLAMP (target.y, 0, gtk_widget_get_height (GTK_WIDGET (self)) - target.height);

  gtk_popover_set_pointing_to (popover, &target);
  gtk_popover_popup (popover);
}

static void
nw_outline_dispose (GObject *object)
{
  NwOutline *self = NW_OUTLINE (object);

  self->is_updating = TRUE;
  gtk_widget_dispose_template (GTK_WIDGET (self), NW_TYPE_OUTLINE);
  g_clear_object (&self->selected_line);
  g_clear_object (&self->document);
  g_clear_object (&self->selection);
  g_clear_object (&self->runner);

  G_OBJECT_CLASS (nw_outline_parent_class)->dispose (object);
}

static void
nw_outline_class_init (NwOutlineClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = nw_outline_dispose;

  activated_signal = g_signal_new ("activated", NW_TYPE_OUTLINE, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                   NULL, G_TYPE_NONE, 0);

  gtk_widget_class_set_template_from_resource (widget_class,
                                               NW_RESOURCE_PATH "/window/nw-outline.ui");
  gtk_widget_class_bind_template_child (widget_class, NwOutline, list);
  gtk_widget_class_bind_template_child (widget_class, NwOutline, content);
  gtk_widget_class_bind_template_child (widget_class, NwOutline, formula_menu);
  gtk_widget_class_bind_template_child (widget_class, NwOutline, menu);
  gtk_widget_class_bind_template_child (widget_class, NwOutline, rename_popover);
  gtk_widget_class_bind_template_child (widget_class, NwOutline, rename_entry);
  gtk_widget_class_bind_template_child (widget_class, NwOutline, rename_error);
  gtk_widget_class_bind_template_callback (widget_class, on_row_needed);
  gtk_widget_class_bind_template_callback (widget_class, on_row_bound);
  gtk_widget_class_bind_template_callback (widget_class, on_activated);
  gtk_widget_class_bind_template_callback (widget_class, on_key_pressed);
  gtk_widget_class_install_action (widget_class, "outline.open", "u", on_open);
  gtk_widget_class_install_action (widget_class, "outline.open-menu", "u", on_open_menu);
  gtk_widget_class_set_css_name (widget_class, "nwoutline");
  gtk_widget_class_set_layout_manager_type (widget_class, GTK_TYPE_BIN_LAYOUT);

  nw_outline_class_install_actions (widget_class);
}

static void
nw_outline_init (NwOutline *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));

  self->lines = g_list_store_new (NW_TYPE_OUTLINE_LINE);
  self->selected_line = gtk_single_selection_new (G_LIST_MODEL (self->lines));
  gtk_single_selection_set_autoselect (self->selected_line, FALSE);
  gtk_list_view_set_model (GTK_LIST_VIEW (self->list), GTK_SELECTION_MODEL (self->selected_line));
  nw_observe (self->selected_line, "selection-changed", on_line_selected, self);
}

GtkWidget *
nw_outline_new (NwDocument *document, NwSelection *selection, NwCheckRunner *runner)
{
  NwOutline *self = g_object_new (NW_TYPE_OUTLINE, NULL);

  self->document = g_object_ref (document);
  self->selection = g_object_ref (selection);
  self->runner = g_object_ref (runner);

  nw_observe (document, "spec-changed", update_lines, self);
  nw_observe (document, "notify::editable", nw_outline_update_actions, self);
  nw_observe (selection, "changed", show_selection, self);
  update_lines (self);

  return GTK_WIDGET (self);
}
