#include "app/outline/nw-outline-row.h"

#include <glib/gi18n.h>

#include "app/common/nw-check-summary.h"
#include "app/common/nw-resources.h"
#include "model/nw-observe.h"
#include "model/nw-warnings.h"

struct _NwOutlineRow
{
  GtkBox parent_instance;

  GtkListItem *place; /* which owns the row; NULL until it is bound */
  NwCheckItem *item;

  GtkWidget *heading;
  GtkLabel *title;
  GtkWidget *add_button;
  GtkMenuButton *add_formula_button;
  GtkWidget *declaration;
  GtkImage *icon;
  GtkSpinner *spinner;
  GtkLabel *name_label;
  GtkLabel *caption;
  GtkWidget *warning;
  GtkLabel *keyword;
  GtkWidget *cancel_button;
};

G_DEFINE_FINAL_TYPE (NwOutlineRow, nw_outline_row, GTK_TYPE_BOX)

/* The list's own widget around the row is what has the focus, and what a screen reader reads. */
static void
tell (NwOutlineRow *self, GtkAccessibleProperty property, const char *text)
{
  GtkWidget *parent = gtk_widget_get_parent (GTK_WIDGET (self));

  if (parent != NULL)
    gtk_accessible_update_property (GTK_ACCESSIBLE (parent), property, text, -1);
}

static void
show_check (NwOutlineRow *self)
{
  g_auto (NwCheckSummary) summary = nw_check_summarize (self->item);
  const char *styles[] = { summary.style, NULL };
  gboolean is_running = summary.icon_name == NULL;

  gtk_image_set_from_icon_name (self->icon, summary.icon_name);
  gtk_widget_set_css_classes (GTK_WIDGET (self->icon), styles);
  gtk_widget_set_visible (GTK_WIDGET (self->icon), !is_running);
  gtk_widget_set_visible (GTK_WIDGET (self->spinner), is_running);
  gtk_spinner_set_spinning (self->spinner, is_running);
  gtk_widget_set_visible (self->cancel_button,
                          nw_check_item_get_state (self->item) != NW_CHECK_STATE_IDLE);

  gtk_label_set_text (self->caption, summary.caption);
  gtk_widget_set_tooltip_text (GTK_WIDGET (self), summary.tooltip);
  tell (self, GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, summary.caption);
}

static void
show_kind (NwOutlineRow *self, NwDeclarationKind kind)
{
  switch (nw_kind_get (kind)->content)
    {
    case NW_CONTENT_SYSTEM:
      gtk_image_set_from_icon_name (self->icon, "nw-system-symbolic");
      break;
    case NW_CONTENT_PROGRAM:
      gtk_image_set_from_icon_name (self->icon, "nw-program-symbolic");
      break;
    case NW_CONTENT_WORD:
      gtk_image_set_from_icon_name (self->icon, "nw-word-symbolic");
      break;
    case NW_CONTENT_FORMULA:
      gtk_image_set_from_icon_name (self->icon, "nw-formula-symbolic");
      gtk_label_set_text (self->keyword, nw_declaration_kind_get_keyword (kind));
      gtk_widget_show (GTK_WIDGET (self->keyword));
      break;
    case NW_CONTENT_CHECK:
      /* Its icon is its verdict. */
      break;
    }
}

static void
on_released (NwOutlineRow *self, int n_presses, double x, double y, GtkGestureSingle *gesture)
{
  const gboolean wants_menu =
      gtk_gesture_single_get_current_button (gesture) == GDK_BUTTON_SECONDARY;

  gtk_gesture_set_state (GTK_GESTURE (gesture), GTK_EVENT_SEQUENCE_CLAIMED);
  gtk_widget_activate_action (GTK_WIDGET (self), wants_menu ? "outline.open-menu" : "outline.open",
                              "u", nw_outline_row_get_position (self));
}

static void
nw_outline_row_dispose (GObject *object)
{
  g_clear_object (&NW_OUTLINE_ROW (object)->item);

  G_OBJECT_CLASS (nw_outline_row_parent_class)->dispose (object);
}

static void
nw_outline_row_class_init (NwOutlineRowClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = nw_outline_row_dispose;

  gtk_widget_class_set_template_from_resource (widget_class,
                                               NW_RESOURCE_PATH "/window/nw-outline-row.ui");
  gtk_widget_class_bind_template_callback (widget_class, on_released);
  gtk_widget_class_bind_template_child (widget_class, NwOutlineRow, heading);
  gtk_widget_class_bind_template_child (widget_class, NwOutlineRow, title);
  gtk_widget_class_bind_template_child (widget_class, NwOutlineRow, add_button);
  gtk_widget_class_bind_template_child (widget_class, NwOutlineRow, add_formula_button);
  gtk_widget_class_bind_template_child (widget_class, NwOutlineRow, declaration);
  gtk_widget_class_bind_template_child (widget_class, NwOutlineRow, icon);
  gtk_widget_class_bind_template_child (widget_class, NwOutlineRow, spinner);
  gtk_widget_class_bind_template_child (widget_class, NwOutlineRow, name_label);
  gtk_widget_class_bind_template_child (widget_class, NwOutlineRow, caption);
  gtk_widget_class_bind_template_child (widget_class, NwOutlineRow, warning);
  gtk_widget_class_bind_template_child (widget_class, NwOutlineRow, keyword);
  gtk_widget_class_bind_template_child (widget_class, NwOutlineRow, cancel_button);
}

static void
nw_outline_row_init (NwOutlineRow *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

/* The list uses a row again for another line. */
static void
reset (NwOutlineRow *self, gboolean is_heading, NwCheckItem *item)
{
  if (self->item != NULL)
    g_signal_handlers_disconnect_by_data (self->item, self);
  g_set_object (&self->item, item);
  gtk_widget_remove_css_class (self->declaration, "procedure");

  gtk_widget_set_visible (self->heading, is_heading);
  gtk_widget_set_visible (self->declaration, !is_heading);
  gtk_widget_set_visible (GTK_WIDGET (self->caption), item != NULL);
  gtk_widget_hide (GTK_WIDGET (self->keyword));
  gtk_widget_hide (GTK_WIDGET (self->spinner));
  gtk_widget_hide (self->cancel_button);
  gtk_widget_show (GTK_WIDGET (self->icon));
  gtk_widget_set_css_classes (GTK_WIDGET (self->icon), (const char *[]){ "dim-label", NULL });
  gtk_widget_set_tooltip_text (GTK_WIDGET (self), NULL);
  tell (self, GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, "");
}

static void
show_heading (NwOutlineRow *self, NwSection section, GMenuModel *formula_menu)
{
  static const struct
  {
    const char *title;
    const char *tooltip;
    const char *action;
    const char *target;
  } sections[NW_N_SECTIONS] = {
    [NW_SECTION_SYSTEMS] = { N_ ("Systems"), N_ ("Add a System"), "win.add", "system" },
    [NW_SECTION_PROGRAMS] = { N_ ("Programs"), N_ ("Add a Program"), "win.add", "program" },
    [NW_SECTION_WORDS] = { N_ ("Words"), N_ ("Add a Word"), "win.add", "word" },
    [NW_SECTION_FORMULAS] = { N_ ("Formulas"), N_ ("Add a Formula"), "win.add", "ltl" },
    [NW_SECTION_CHECKS] = { N_ ("Checks"), N_ ("Add a Check"), "win.add-check" },
  };
  const char *action = sections[section].action;
  const char *target = sections[section].target;

  gtk_label_set_text (self->title, _ (sections[section].title));
  tell (self, GTK_ACCESSIBLE_PROPERTY_LABEL, _ (sections[section].title));

  /* A menu takes the place of the formulas' button, whose action still tells if it is sensitive. */
  gtk_widget_set_visible (self->add_button, section != NW_SECTION_FORMULAS);
  gtk_widget_set_visible (GTK_WIDGET (self->add_formula_button), section == NW_SECTION_FORMULAS);
  if (section == NW_SECTION_FORMULAS)
    gtk_menu_button_set_menu_model (self->add_formula_button, formula_menu);

  gtk_actionable_set_action_name (GTK_ACTIONABLE (self->add_button), NULL);
  gtk_actionable_set_action_target_value (GTK_ACTIONABLE (self->add_button),
                                          target != NULL ? g_variant_new_string (target) : NULL);
  gtk_actionable_set_action_name (GTK_ACTIONABLE (self->add_button), action);
  gtk_widget_set_tooltip_text (self->add_button, _ (sections[section].tooltip));
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->add_button), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  _ (sections[section].tooltip), -1);
}

static void
show_name (NwOutlineRow *self, const char *name)
{
  gtk_label_set_text (self->name_label, name);
  tell (self, GTK_ACCESSIBLE_PROPERTY_LABEL, name);
}

static void
show_procedure (NwOutlineRow *self, const char *procedure)
{
  show_name (self, procedure);
  gtk_image_clear (self->icon);
  gtk_widget_add_css_class (self->declaration, "procedure");
}

static void
show_declaration (NwOutlineRow *self, const NwOutlineLine *line)
{
  show_name (self, line->name);
  show_kind (self, line->kind);
  if (self->item == NULL)
    return;

  gtk_actionable_set_action_target (GTK_ACTIONABLE (self->cancel_button), "s", line->name);
  gtk_actionable_set_action_name (GTK_ACTIONABLE (self->cancel_button), "outline.cancel");
  nw_observe (self->item, "changed", show_check, self);
  show_check (self);
}

void
nw_outline_row_bind (NwOutlineRow *self, GtkListItem *place, NwCheckItem *item,
                     GMenuModel *formula_menu)
{
  const NwOutlineLine *line = gtk_list_item_get_item (place);

  self->place = place;
  reset (self, line->name == NULL, item);

  if (line->name == NULL)
    show_heading (self, line->section, formula_menu);
  else if (line->procedure != NULL)
    show_procedure (self, line->procedure);
  else
    show_declaration (self, line);
}

void
nw_outline_row_show_warnings (NwOutlineRow *self, const NwSpec *spec)
{
  const NwOutlineLine *line = self->place != NULL ? gtk_list_item_get_item (self->place) : NULL;
  g_autofree char *warnings = line != NULL && line->name != NULL && line->procedure == NULL
                                  ? nw_spec_describe_warnings (spec, line->name)
                                  : NULL;

  gtk_widget_set_visible (self->warning, warnings != NULL);
  gtk_widget_set_tooltip_text (self->warning, warnings);
}

guint
nw_outline_row_get_position (NwOutlineRow *self)
{
  return self->place != NULL ? gtk_list_item_get_position (self->place) : GTK_INVALID_LIST_POSITION;
}
