#include "app/window/nw-welcome.h"

#include "app/common/nw-examples.h"
#include "app/common/nw-list-box.h"
#include "app/common/nw-recent.h"
#include "app/common/nw-resources.h"
#include "app/common/nw-settings.h"
#include "app/window/nw-thumbnail.h"
#include "model/nw-observe.h"

struct _NwWelcome
{
  AdwBin parent_instance;

  GtkFlowBox *examples;
  GtkWidget *recent_group;
  GtkListBox *recent;
};

G_DEFINE_FINAL_TYPE (NwWelcome, nw_welcome, ADW_TYPE_BIN)

static GtkWidget *
create_label (const char *text, const char *style)
{
  GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "wrap", TRUE,
                                   "max-width-chars", 24, NULL);

  gtk_widget_add_css_class (label, style);

  return label;
}

static GtkWidget *
create_line (const char *text, const char *style)
{
  GtkWidget *label = create_label (text, style);

  g_object_set (label, "wrap", FALSE, "ellipsize", PANGO_ELLIPSIZE_MIDDLE, NULL);

  return label;
}

static void
add_example (NwWelcome *self, const NwExample *example, guint number)
{
  g_autofree char *numeral = g_strdup_printf ("%u", number);
  GtkWidget *heading = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 6);
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_VERTICAL, 4);
  GtkWidget *card = g_object_new (GTK_TYPE_BUTTON, "child", box, NULL);

  gtk_box_append (GTK_BOX (heading), create_label (numeral, "lesson"));
  gtk_box_append (GTK_BOX (heading), create_label (example->title, "heading"));
  gtk_box_append (GTK_BOX (box), nw_thumbnail_new (example));
  gtk_box_append (GTK_BOX (box), heading);
  gtk_box_append (GTK_BOX (box), create_label (example->description, "detail"));
  gtk_widget_add_css_class (card, "card");
  gtk_accessible_update_property (GTK_ACCESSIBLE (card), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  example->title, GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                  example->description, -1);
  gtk_actionable_set_action_target (GTK_ACTIONABLE (card), "s", example->uri);
  gtk_actionable_set_action_name (GTK_ACTIONABLE (card), "win.open-uri");

  /* The card takes the focus, so its cell must not. */
  gtk_flow_box_append (self->examples, card);
  gtk_widget_set_focusable (gtk_widget_get_parent (card), FALSE);
}

static GtkWidget *
create_recent_row (GFile *file)
{
  g_autofree char *uri = g_file_get_uri (file);
  g_autofree char *name = nw_file_dup_name (file);
  g_autofree char *folder = nw_file_dup_folder_name (file);
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_VERTICAL, 0);
  GtkWidget *row = g_object_new (GTK_TYPE_LIST_BOX_ROW, "child", box, NULL);

  gtk_box_append (GTK_BOX (box), create_line (name, "body"));
  gtk_box_append (GTK_BOX (box), create_line (folder, "detail"));
  gtk_actionable_set_action_target (GTK_ACTIONABLE (row), "s", uri);
  gtk_actionable_set_action_name (GTK_ACTIONABLE (row), "win.open-uri");

  return row;
}

static void
update_recent (NwWelcome *self)
{
  g_autoptr (GPtrArray) files = nw_recent_list ();

  nw_list_box_clear (self->recent);

  for (guint i = 0; i < files->len; i++)
    gtk_list_box_append (self->recent, create_recent_row (files->pdata[i]));

  gtk_widget_set_visible (self->recent_group, files->len > 0);
}

static void
nw_welcome_class_init (NwWelcomeClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  gtk_widget_class_set_template_from_resource (widget_class,
                                               NW_RESOURCE_PATH "/window/nw-welcome.ui");
  gtk_widget_class_bind_template_child (widget_class, NwWelcome, examples);
  gtk_widget_class_bind_template_child (widget_class, NwWelcome, recent_group);
  gtk_widget_class_bind_template_child (widget_class, NwWelcome, recent);
  gtk_widget_class_set_css_name (widget_class, "nwwelcome");
}

static void
nw_welcome_init (NwWelcome *self)
{
  const NwExample *examples = nw_examples_get ();

  gtk_widget_init_template (GTK_WIDGET (self));

  for (guint i = 0; examples[i].name != NULL; i++)
    add_example (self, &examples[i], i + 1);

  nw_observe (nw_settings_get_default (), "changed::" NW_RECENT_KEY, update_recent, self);
  update_recent (self);
}
