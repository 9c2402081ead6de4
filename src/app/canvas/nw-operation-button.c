#include "app/canvas/nw-operation-button.h"

#include <adwaita.h>

#include "figure/scene/nw-paint.h"
#include "model/nw-observe.h"

static void
draw_operation (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer user_data)
{
  const gboolean is_dark = adw_style_manager_get_dark (adw_style_manager_get_default ());
  const NwEvent event = { .operation = (NwOperation) GPOINTER_TO_UINT (user_data) };
  g_autoptr (NwScene) scene = nw_scene_new ();
  g_autoptr (NwText) text = nw_text_new ();

  if (event.operation == NW_OP_NOP)
    nw_text_append (text, NW_FACE_PLAIN, "–");
  else
    nw_text_append_operation (text, &event);

  nw_scene_add_text (scene, NW_NO_TAG, &(NwTextStyle){ .size = 16 },
                     NW_POINT (width / 2.0, height / 2.0), text);
  nw_scene_paint (scene, cr,
                  &(NwPaintOptions){ is_dark ? NW_PALETTE_DARK : NW_PALETTE_LIGHT, NULL, TRUE });
}

void
nw_operation_button_set_up (GtkWidget *button, NwOperation operation)
{
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_VERTICAL, 0);
  GtkWidget *glyph = g_object_new (GTK_TYPE_DRAWING_AREA, "content-height", 22, NULL);
  GtkWidget *keyword = gtk_label_new (nw_operation_get_keyword (operation));

  gtk_drawing_area_set_draw_func (GTK_DRAWING_AREA (glyph), draw_operation,
                                  GUINT_TO_POINTER (operation), NULL);
  nw_observe (adw_style_manager_get_default (), "notify::dark", gtk_widget_queue_draw, glyph);
  gtk_box_append (GTK_BOX (box), glyph);
  gtk_box_append (GTK_BOX (box), keyword);

  gtk_button_set_child (GTK_BUTTON (button), box);
  gtk_widget_set_hexpand (button, TRUE);
  gtk_widget_set_focus_on_click (button, FALSE);
  gtk_accessible_update_property (GTK_ACCESSIBLE (button), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  nw_operation_get_keyword (operation), -1);
}
