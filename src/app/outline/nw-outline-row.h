/* One line of the outline. A click on any but a heading activates outline.open, or for the other
 * button outline.open-menu, with the line's position. */

#pragma once

#include <gtk/gtk.h>

#include "app/outline/nw-outline-model.h"
#include "model/nw-check-item.h"

#define NW_TYPE_OUTLINE_ROW (nw_outline_row_get_type ())
G_DECLARE_FINAL_TYPE (NwOutlineRow, nw_outline_row, NW, OUTLINE_ROW, GtkBox)

/* Shows the line of @place, which the row is the child of. @item is NULL unless that is a check's.
 */
void nw_outline_row_bind (NwOutlineRow *self, GtkListItem *place, NwCheckItem *item,
                          GMenuModel *formula_menu);

/* Marks the declaration that is shown if @spec has warnings about it. */
void nw_outline_row_show_warnings (NwOutlineRow *self, const NwSpec *spec);

/* GTK_INVALID_LIST_POSITION while the list has no use for the row. */
guint nw_outline_row_get_position (NwOutlineRow *self);
