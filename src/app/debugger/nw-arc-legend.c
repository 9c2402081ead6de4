#include "app/debugger/nw-arc-legend.h"

#include <glib/gi18n.h>

#include "app/common/nw-typeset.h"

struct _NwArcLegend
{
  GtkBox parent_instance;
};

G_DEFINE_FINAL_TYPE (NwArcLegend, nw_arc_legend, GTK_TYPE_BOX)

static void
add_entry (NwArcLegend *self, const char *step, const char *meaning)
{
  GtkWidget *sign = gtk_label_new (NULL);
  GtkWidget *text = gtk_label_new (meaning);

  nw_typeset_text (GTK_LABEL (sign), step);
  gtk_label_set_ellipsize (GTK_LABEL (text), PANGO_ELLIPSIZE_END);
  gtk_widget_add_css_class (text, "caption");
  gtk_widget_set_margin_end (text, 12);

  gtk_box_append (GTK_BOX (self), sign);
  gtk_box_append (GTK_BOX (self), text);
}

static void
nw_arc_legend_class_init (NwArcLegendClass *klass)
{
}

static void
nw_arc_legend_init (NwArcLegend *self)
{
  gtk_box_set_spacing (GTK_BOX (self), 4);
  /* Translators: what an arc of order 1 joins. */
  add_entry (self, "↷1", _ ("from a symbol’s push to its pops"));
  /* Translators: what an arc of order 2 joins. */
  add_entry (self, "↷2", _ ("from a stack’s copy to its drop"));
}
