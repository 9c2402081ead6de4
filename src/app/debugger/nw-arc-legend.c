#include "app/debugger/nw-arc-legend.h"

#include <glib/gi18n.h>

#include "app/common/nw-typeset.h"

struct _NwArcLegend
{
  GtkBox parent_instance;

  GtkWidget *orders[2];
  GtkWidget *calls;
};

G_DEFINE_FINAL_TYPE (NwArcLegend, nw_arc_legend, GTK_TYPE_BOX)

static GtkWidget *
add_entry (NwArcLegend *self, const char *step, const char *meaning)
{
  GtkWidget *entry = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 4);
  GtkWidget *sign = gtk_label_new (NULL);
  GtkWidget *text = gtk_label_new (meaning);

  nw_typeset_text (GTK_LABEL (sign), step);
  gtk_label_set_ellipsize (GTK_LABEL (text), PANGO_ELLIPSIZE_END);
  gtk_widget_add_css_class (text, "caption");
  gtk_widget_set_margin_end (text, 12);

  gtk_box_append (GTK_BOX (entry), sign);
  gtk_box_append (GTK_BOX (entry), text);
  gtk_box_append (GTK_BOX (self), entry);

  return entry;
}

static void
nw_arc_legend_class_init (NwArcLegendClass *klass)
{
}

static void
nw_arc_legend_init (NwArcLegend *self)
{
  /* Translators: what an arc of order 1 joins. */
  self->orders[0] = add_entry (self, "↷1", _ ("from a symbol’s push to its pops"));
  /* Translators: what an arc of order 2 joins. */
  self->orders[1] = add_entry (self, "↷2", _ ("from a stack’s copy to its drop"));
  /* Translators: what an arc joins in a program's run. Keep “call” and “try”. */
  self->calls = add_entry (self, "↷1", _ ("from a “call” or a “try” to its end"));
}

void
nw_arc_legend_set_in_steps (NwArcLegend *self, gboolean is_in_steps)
{
  gtk_widget_set_visible (self->orders[0], !is_in_steps);
  gtk_widget_set_visible (self->orders[1], !is_in_steps);
  gtk_widget_set_visible (self->calls, is_in_steps);
}
