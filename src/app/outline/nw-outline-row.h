/* One declaration in the outline. */

#pragma once

#include <gtk/gtk.h>

#include "model/nw-check-item.h"

#define NW_TYPE_OUTLINE_ROW (nw_outline_row_get_type ())
G_DECLARE_FINAL_TYPE (NwOutlineRow, nw_outline_row, NW, OUTLINE_ROW, GtkListBoxRow)

/* @item is NULL unless @declaration is a check. */
NwOutlineRow *nw_outline_row_new (const NwDeclaration *declaration, NwCheckItem *item);

const char *nw_outline_row_get_name (NwOutlineRow *self);

/* Whether nw_outline_row_new() would make the same row of these. */
gboolean nw_outline_row_matches (NwOutlineRow *self, const NwDeclaration *declaration,
                                 NwCheckItem *item);
