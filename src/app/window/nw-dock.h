/* Content with a panel at one edge, and a handle between them. The panel keeps the size that the
 * user gave it, however the window has squeezed it since. One at a side can be folded away, and is
 * then revealed over the content.
 *
 * Properties: "content" and "panel" (widgets), "edge" (GtkPositionType; not the top), "size" (what
 * the panel has if there is room), "docked" (whether the panel is shown while not
 * folded), and "revealed" (whether it is shown now). */

#pragma once

#include <adwaita.h>

#define NW_TYPE_DOCK (nw_dock_get_type ())
G_DECLARE_FINAL_TYPE (NwDock, nw_dock, NW, DOCK, GtkWidget)

void nw_dock_set_revealed (NwDock *self, gboolean is_revealed);
void nw_dock_set_folded (NwDock *self, gboolean is_folded);

/* Hides the panel if it covers the content. */
void nw_dock_uncover (NwDock *self);

/* The height that the content can use at @width, or G_MAXINT. */
typedef int (*NwNeedFunc) (gpointer user_data, int width);

/* From now until the user moves the handle, a panel at the bottom also gets the height that the
 * content would leave empty. */
void nw_dock_lend_spare_height (NwDock *self, NwNeedFunc get_need, gpointer user_data);
