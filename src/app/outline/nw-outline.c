#include "app/outline/nw-outline-private.h"

#include "app/common/nw-resources.h"
#include "app/outline/nw-outline-row.h"
#include "model/nw-observe.h"

G_DEFINE_FINAL_TYPE (NwOutline, nw_outline, GTK_TYPE_WIDGET)

static guint activated_signal;

/* The list's widget for the selected declaration. It has none for lines far out of sight. */
static GtkWidget *
get_selected_row (NwOutline *self)
{
  const char *name = nw_selection_get_name (self->selection);

  for (GtkWidget *child = gtk_widget_get_first_child (self->list); child != NULL && name != NULL;
       child = gtk_widget_get_next_sibling (child))
    {
      GtkWidget *row = gtk_widget_get_first_child (child);

      if (NW_IS_OUTLINE_ROW (row) && nw_outline_row_get_name (NW_OUTLINE_ROW (row)) == name)
        return child;
    }

  return NULL;
}

static void
scroll_to_selection (NwOutline *self)
{
  const guint position = gtk_single_selection_get_selected (self->selected_line);

  if (position != GTK_INVALID_LIST_POSITION)
    gtk_widget_activate_action (self->list, "list.scroll-to-item", "u", position);
}

void
nw_outline_focus_selection (NwOutline *self)
{
  scroll_to_selection (self);
  if (get_selected_row (self) != NULL)
    gtk_widget_grab_focus (get_selected_row (self));
}

static void
show_selection (NwOutline *self)
{
  const guint position =
      nw_outline_model_find (self->lines, nw_selection_get_name (self->selection));

  G_STATIC_ASSERT (NW_NONE == GTK_INVALID_LIST_POSITION);

  if (position != gtk_single_selection_get_selected (self->selected_line))
    {
      self->is_updating = TRUE;
      gtk_single_selection_set_selected (self->selected_line, position);
      self->is_updating = FALSE;
      if (gtk_widget_get_height (self->list) > 0)
        scroll_to_selection (self);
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
      get_selected_row (self) == NULL && gtk_widget_get_focus_child (self->list) != NULL;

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

static gboolean
is_declaration (const NwOutlineLine *line)
{
  return line->name != NULL && line->procedure == NULL;
}

static void
on_row_bound (NwOutline *self, GtkListItem *item)
{
  const NwOutlineLine *line = gtk_list_item_get_item (item);
  NwOutlineRow *row = NW_OUTLINE_ROW (gtk_list_item_get_child (item));

  gtk_list_item_set_selectable (item, is_declaration (line));
  gtk_list_item_set_activatable (item, is_declaration (line));
  if (line->name == NULL)
    nw_outline_row_show_heading (row, line->section, self->formula_menu);
  else if (line->procedure != NULL)
    nw_outline_row_show_procedure (row, line);
  else
    nw_outline_row_show_declaration (row, line, nw_check_runner_find (self->runner, line->name));
  nw_outline_row_show_warnings (row, nw_document_get_spec (self->document));
}

static void
on_activated (NwOutline *self)
{
  g_signal_emit (self, activated_signal, 0);
}

/* Up and Down pass over headings and procedures. */
static gboolean
on_key_pressed (NwOutline *self, guint key)
{
  const guint step = key == GDK_KEY_Up ? -1U : 1U;
  guint position = gtk_single_selection_get_selected (self->selected_line);
  const NwOutlineLine *line;

  if ((key != GDK_KEY_Up && key != GDK_KEY_Down) ||
      gtk_root_get_focus (gtk_widget_get_root (self->list)) != get_selected_row (self))
    return GDK_EVENT_PROPAGATE;

  do
    line = nw_outline_model_get (self->lines, position += step);
  while (line != NULL && !is_declaration (line));

  if (line != NULL)
    nw_selection_select (self->selection, line->name);
  nw_outline_focus_selection (self);

  return GDK_EVENT_STOP;
}

static void
on_open (GtkWidget *widget, const char *action, GVariant *name)
{
  NwOutline *self = NW_OUTLINE (widget);

  nw_selection_select (self->selection, g_variant_get_string (name, NULL));
  nw_outline_focus_selection (self);
  if (g_str_equal (action, "outline.open"))
    on_activated (self);
  else
    nw_outline_point_at_selection (self, self->menu);
}

static void
on_open_procedure (GtkWidget *widget, const char *action, GVariant *names)
{
  const char *program;
  const char *procedure;

  g_variant_get (names, "(&s&s)", &program, &procedure);
  nw_selection_reveal_procedure (NW_OUTLINE (widget)->selection, program, procedure);
}

void
nw_outline_point_at_selection (NwOutline *self, GtkPopover *popover)
{
  GtkWidget *row = get_selected_row (self);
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
  gtk_widget_class_install_action (widget_class, "outline.open", "s", on_open);
  gtk_widget_class_install_action (widget_class, "outline.open-menu", "s", on_open);
  gtk_widget_class_install_action (widget_class, "outline.open-procedure", "(ss)",
                                   on_open_procedure);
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
