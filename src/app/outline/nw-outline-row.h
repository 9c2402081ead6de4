/* One line of the outline: a heading or a declaration. A click on a declaration activates
 * outline.open or outline.open-menu with its name, and one on a procedure outline.open-procedure
 * with its program's name and its own. */

#pragma once

#include <gtk/gtk.h>

#include "app/outline/nw-outline-model.h"
#include "model/nw-check-item.h"

#define NW_TYPE_OUTLINE_ROW (nw_outline_row_get_type ())
G_DECLARE_FINAL_TYPE (NwOutlineRow, nw_outline_row, NW, OUTLINE_ROW, GtkBox)

void nw_outline_row_show_heading (NwOutlineRow *self, NwSection section, GMenuModel *formula_menu);

void nw_outline_row_show_procedure (NwOutlineRow *self, const NwOutlineLine *line);

/* @item is NULL unless @line is a check's. */
void nw_outline_row_show_declaration (NwOutlineRow *self, const NwOutlineLine *line,
                                      NwCheckItem *item);

/* Marks the declaration that is shown if @spec has warnings about it. */
void nw_outline_row_show_warnings (NwOutlineRow *self, const NwSpec *spec);

/* NULL for a heading or a procedure. */
const char *nw_outline_row_get_name (NwOutlineRow *self);
