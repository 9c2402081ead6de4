#include "app/outline/nw-outline-private.h"

#include <glib/gi18n.h>

#include "app/common/nw-resources.h"
#include "app/outline/nw-outline-row.h"
#include "model/nw-observe.h"

/* More rows than this in a section would make a generated document slow to open. */
#define MAX_SECTION_ROWS 300

typedef enum
{
  SECTION_SYSTEMS,
  SECTION_WORDS,
  SECTION_FORMULAS,
  SECTION_CHECKS,
  N_SECTIONS
} Section;

G_DEFINE_FINAL_TYPE (NwOutline, nw_outline, GTK_TYPE_WIDGET)

static guint activated_signal;

static Section
get_section (NwDeclarationKind kind)
{
  switch (nw_kind_get (kind)->content)
    {
    case NW_CONTENT_SYSTEM:
      return SECTION_SYSTEMS;
    case NW_CONTENT_WORD:
      return SECTION_WORDS;
    case NW_CONTENT_FORMULA:
      return SECTION_FORMULAS;
    case NW_CONTENT_CHECK:
      return SECTION_CHECKS;
    }

  g_assert_not_reached ();
}

/* Rows are sorted by rank. A section's heading has the place 0. */
static void
set_rank (gpointer row, Section section, guint place)
{
  g_object_set_data (row, "rank", GUINT_TO_POINTER (section * (MAX_SECTION_ROWS + 1) + place));
}

static int
compare_rows (GtkListBoxRow *a, GtkListBoxRow *b, gpointer user_data)
{
  return GPOINTER_TO_INT (g_object_get_data (G_OBJECT (a), "rank")) -
         GPOINTER_TO_INT (g_object_get_data (G_OBJECT (b), "rank"));
}

static GtkWidget *
get_selected_row (NwOutline *self)
{
  return g_hash_table_lookup (self->rows, nw_selection_get_name (self->selection));
}

static gboolean
scroll_to_selection (GtkWidget *widget, GdkFrameClock *clock, gpointer user_data)
{
  NwOutline *self = NW_OUTLINE (widget);
  GtkWidget *row = get_selected_row (self);
  graphene_rect_t bounds;

  /* A new row has no place until the next frame. */
  if (row != NULL && gtk_widget_get_mapped (row) && gtk_widget_get_height (row) == 0)
    return G_SOURCE_CONTINUE;

  if (row != NULL && gtk_widget_compute_bounds (row, GTK_WIDGET (self->list), &bounds))
    gtk_adjustment_clamp_page (gtk_scrolled_window_get_vadjustment (self->scroller),
                               (double) bounds.origin.y,
                               (double) (bounds.origin.y + bounds.size.height) + 12);

  return G_SOURCE_REMOVE;
}

static void
show_selection (NwOutline *self)
{
  GtkListBoxRow *row = GTK_LIST_BOX_ROW (get_selected_row (self));

  if (row != gtk_list_box_get_selected_row (self->list))
    {
      self->is_updating = TRUE;
      gtk_list_box_select_row (self->list, row);
      self->is_updating = FALSE;
      gtk_widget_add_tick_callback (GTK_WIDGET (self), scroll_to_selection, NULL, NULL);
    }

  nw_outline_update_actions (self);
}

/* Moves the declaration's row from @old_rows if it is there, or else makes one. */
static void
place_row (NwOutline *self, GHashTable *old_rows, const NwDeclaration *declaration, guint place)
{
  NwCheckItem *item = nw_check_runner_find (self->runner, declaration->name);
  NwOutlineRow *row = g_hash_table_lookup (old_rows, declaration->name);

  if (row != NULL && nw_outline_row_matches (row, declaration, item))
    g_hash_table_remove (old_rows, declaration->name);
  else
    {
      row = nw_outline_row_new (declaration, item);
      gtk_list_box_append (self->list, GTK_WIDGET (row));
    }

  set_rank (row, get_section (declaration->kind), place);
  g_hash_table_insert (self->rows, (gpointer) declaration->name, row);
}

static void
show_overflow (NwOutline *self, guint count)
{
  g_autofree char *text = g_strdup_printf (
      ngettext ("%u more is only in the source", "%u more are only in the source", count), count);

  gtk_label_set_text (GTK_LABEL (self->overflow_label), text);
  gtk_widget_set_visible (self->overflow_label, count > 0);
}

static void
remove_row (gpointer name, gpointer row, gpointer user_data)
{
  NwOutline *self = user_data;
  GtkWidget *successor = get_selected_row (self);

  if (gtk_widget_get_focus_child (GTK_WIDGET (self->list)) == row)
    gtk_root_set_focus (gtk_widget_get_root (row), successor);

  gtk_list_box_remove (self->list, row);
}

static void
update_rows (NwOutline *self)
{
  const NwSpec *spec = nw_document_get_spec (self->document);
  g_autoptr (GHashTable) old_rows = self->rows;
  guint counts[N_SECTIONS] = { 0 };

  self->rows = g_hash_table_new (NULL, NULL);
  self->is_updating = TRUE;

  for (guint i = 0; i < nw_spec_get_n_declarations (spec); i++)
    {
      const NwDeclaration *declaration = nw_spec_get_declaration (spec, i);
      guint place = ++counts[get_section (declaration->kind)];

      if (place <= MAX_SECTION_ROWS)
        place_row (self, old_rows, declaration, place);
    }

  g_hash_table_foreach (old_rows, remove_row, self);
  gtk_list_box_invalidate_sort (self->list);
  self->is_updating = FALSE;

  show_overflow (self, nw_spec_get_n_declarations (spec) - g_hash_table_size (self->rows));
  show_selection (self);
}

static void
on_row_selected (NwOutline *self, GtkListBoxRow *row)
{
  if (!self->is_updating && row != NULL && gtk_widget_get_mapped (GTK_WIDGET (self)))
    nw_selection_select (self->selection, nw_outline_row_get_name (NW_OUTLINE_ROW (row)));
}

static void
on_row_activated (NwOutline *self)
{
  g_signal_emit (self, activated_signal, 0);
}

/* Selects the declaration at the height @y, if there is one. */
static gboolean
select_at (NwOutline *self, double y)
{
  GtkListBoxRow *row = gtk_list_box_get_row_at_y (self->list, (int) y);

  if (!NW_IS_OUTLINE_ROW (row))
    return FALSE;

  gtk_widget_grab_focus (GTK_WIDGET (row));
  gtk_list_box_select_row (self->list, row);

  return TRUE;
}

static void
on_secondary_click (NwOutline *self, int n_presses, double x, double y)
{
  if (select_at (self, y))
    nw_outline_point_at_selection (self, self->menu);
}

void
nw_outline_point_at_selection (NwOutline *self, GtkPopover *popover)
{
  GtkWidget *row = get_selected_row (self);
  graphene_rect_t bounds;
  GdkRectangle target;

  if (row == NULL || !gtk_widget_compute_bounds (row, GTK_WIDGET (self), &bounds))
    return;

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
  g_clear_pointer (&self->rows, g_hash_table_unref);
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
  gtk_widget_class_bind_template_child (widget_class, NwOutline, scroller);
  gtk_widget_class_bind_template_child (widget_class, NwOutline, systems_heading);
  gtk_widget_class_bind_template_child (widget_class, NwOutline, words_heading);
  gtk_widget_class_bind_template_child (widget_class, NwOutline, formulas_heading);
  gtk_widget_class_bind_template_child (widget_class, NwOutline, checks_heading);
  gtk_widget_class_bind_template_child (widget_class, NwOutline, add_formula_button);
  gtk_widget_class_bind_template_child (widget_class, NwOutline, overflow_label);
  gtk_widget_class_bind_template_child (widget_class, NwOutline, menu);
  gtk_widget_class_bind_template_child (widget_class, NwOutline, rename_popover);
  gtk_widget_class_bind_template_child (widget_class, NwOutline, rename_entry);
  gtk_widget_class_bind_template_child (widget_class, NwOutline, rename_error);
  gtk_widget_class_bind_template_callback (widget_class, on_row_selected);
  gtk_widget_class_bind_template_callback (widget_class, on_row_activated);
  gtk_widget_class_bind_template_callback (widget_class, on_secondary_click);
  gtk_widget_class_set_css_name (widget_class, "nwoutline");
  gtk_widget_class_set_layout_manager_type (widget_class, GTK_TYPE_BIN_LAYOUT);

  nw_outline_class_install_actions (widget_class);
}

static void
nw_outline_init (NwOutline *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));

  self->rows = g_hash_table_new (NULL, NULL);
  set_rank (self->systems_heading, SECTION_SYSTEMS, 0);
  set_rank (self->words_heading, SECTION_WORDS, 0);
  set_rank (self->formulas_heading, SECTION_FORMULAS, 0);
  set_rank (self->checks_heading, SECTION_CHECKS, 0);
  gtk_list_box_set_sort_func (self->list, compare_rows, NULL, NULL);
}

GtkWidget *
nw_outline_new (NwDocument *document, NwSelection *selection, NwCheckRunner *runner)
{
  NwOutline *self = g_object_new (NW_TYPE_OUTLINE, NULL);

  self->document = g_object_ref (document);
  self->selection = g_object_ref (selection);
  self->runner = g_object_ref (runner);

  nw_observe (document, "spec-changed", update_rows, self);
  nw_observe (document, "notify::editable", nw_outline_update_actions, self);
  nw_observe (selection, "changed", show_selection, self);
  update_rows (self);

  return GTK_WIDGET (self);
}
