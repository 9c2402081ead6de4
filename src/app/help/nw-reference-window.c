#include "app/help/nw-reference-window.h"

#include <glib/gi18n.h>

#include "app/common/nw-resources.h"
#include "app/help/nw-markdown.h"

struct _NwReferenceWindow
{
  AdwWindow parent_instance;

  GtkStack *pages;
};

G_DEFINE_FINAL_TYPE (NwReferenceWindow, nw_reference_window, ADW_TYPE_WINDOW)

static void
add_page (NwReferenceWindow *self, const char *path, const char *title)
{
  g_autoptr (GBytes) bytes = g_resources_lookup_data (path, 0, NULL);
  GtkWidget *column = nw_markdown_render (g_bytes_get_data (bytes, NULL));
  GtkWidget *clamp = g_object_new (ADW_TYPE_CLAMP, "maximum-size", 900, "tightening-threshold", 900,
                                   "child", column, NULL);

  gtk_widget_add_css_class (column, "reference");
  gtk_stack_add_titled (self->pages,
                        g_object_new (GTK_TYPE_SCROLLED_WINDOW, "hscrollbar-policy",
                                      GTK_POLICY_NEVER, "child", clamp, NULL),
                        path, title);
}

static void
nw_reference_window_class_init (NwReferenceWindowClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  gtk_widget_class_set_template_from_resource (widget_class,
                                               NW_RESOURCE_PATH "/window/nw-reference-window.ui");
  gtk_widget_class_bind_template_child (widget_class, NwReferenceWindow, pages);
}

static void
nw_reference_window_init (NwReferenceWindow *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));

  add_page (self, NW_RESOURCE_PATH "/docs/format.md", _ ("Documents"));
  add_page (self, NW_RESOURCE_PATH "/docs/programs.md", _ ("Programs"));
  add_page (self, NW_RESOURCE_PATH "/docs/logics.md", _ ("Logics"));
  gtk_widget_grab_focus (gtk_stack_get_visible_child (self->pages));
}

void
nw_reference_window_show (GtkApplication *application)
{
  GList *link = gtk_application_get_windows (application);

  while (link != NULL && !NW_IS_REFERENCE_WINDOW (link->data))
    link = link->next;

  gtk_window_present (
      link != NULL ? link->data
                   : g_object_new (NW_TYPE_REFERENCE_WINDOW, "application", application, NULL));
}
