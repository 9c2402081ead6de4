/* The scrollable widget that shows a scene. Put it in a GtkScrolledWindow; derive from it, or use
 * it as it is.
 *
 * Ctrl+scroll and pinching zoom about the pointer, and dragging pans. With the focus, + and − zoom,
 * 0 gives 100%, F fits, and the arrow and page keys scroll; a key controller that is added to the
 * view sees each key first. The actions are view.zoom-in, view.zoom-out, view.zoom-reset and
 * view.zoom-fit.
 *
 * Properties: "zoom" (double), "drag-pans" (whether the primary button pans, as the middle one
 * always does; TRUE at first), "unbounded" (whether the view may rest beyond the scene, and so
 * stays still when the scene changes, as an editor needs; FALSE at first), "fits-one-way" (whether
 * a scene too large to fit is fitted in one direction, and not at the least zoom; FALSE at first),
 * "xalign" and "yalign" (where a scene smaller than the view lies; 0.5 at first).
 *
 * Signals are those of the class. */

#pragma once

#include <gtk/gtk.h>

#include "figure/scene/nw-paint.h"

#define NW_TYPE_SCENE_VIEW (nw_scene_view_get_type ())
G_DECLARE_DERIVABLE_TYPE (NwSceneView, nw_scene_view, NW, SCENE_VIEW, GtkWidget)

struct _NwSceneViewClass
{
  GtkWidgetClass parent_class;

  /* "hovered": the pointer moved to another tag, which may be NW_NO_TAG. */
  void (*hovered) (NwSceneView *self, const NwTag *tag);

  /* "clicked": the primary button was released without a drag, perhaps on NW_NO_TAG. */
  void (*clicked) (NwSceneView *self, const NwTag *tag, int n_presses, GdkModifierType modifiers);

  /* "context-menu": the secondary button was pressed, at these widget coordinates. */
  void (*context_menu) (NwSceneView *self, const NwTag *tag, double x, double y);

  /* "describe": gives the plain text of a tag's tooltip, newly allocated, or NULL for none. */
  char *(*describe) (NwSceneView *self, const NwTag *tag);

  /* "draw-underlay" and "draw-overlay": @cr, a pointer, is in the scene's coordinates. */
  void (*draw_underlay) (NwSceneView *self, cairo_t *cr);
  void (*draw_overlay) (NwSceneView *self, cairo_t *cr);

  /* "viewport-changed": the view was scrolled, zoomed or resized. */
  void (*viewport_changed) (NwSceneView *self);
};

/* Adds a reference to @scene, which may be NULL. Zoom, place and emphases are kept. */
void nw_scene_view_set_scene (NwSceneView *self, const NwScene *scene);

/* Makes a scene with at least what lies in the viewport. It must be quick. */
typedef NwScene *(*NwSceneSource) (const NwViewport *viewport, gpointer user_data);

/* Shows a figure that is too large to lay out whole. @bounds are those before any squeeze. Below
 * the zoom @min_scale, which may be 0, the figure keeps its height and is only squeezed. Set the
 * source again whenever the figure changes. */
void nw_scene_view_set_source (NwSceneView *self, NwBox bounds, double min_scale,
                               NwSceneSource source, gpointer user_data, GDestroyNotify destroy);

/* The scene on show, or NULL. That of a source is valid until the viewport changes. */
const NwScene *nw_scene_view_get_scene (NwSceneView *self);

NwViewport nw_scene_view_get_viewport (NwSceneView *self);

/* The palette follows the light or dark style, until one is set. */
NwPalette nw_scene_view_get_palette (NwSceneView *self);
void nw_scene_view_set_palette (NwSceneView *self, NwPalette palette);

/* Replaces the tags that have @emphasis. The view itself keeps NW_EMPHASIS_HOVER. */
void nw_scene_view_set_emphasis (NwSceneView *self, NwEmphasis emphasis, const NwTag *tags,
                                 guint n_tags);

/* Between the widget's coordinates and those of the scene on show. */
NwPoint nw_scene_view_to_scene (NwSceneView *self, double x, double y);
NwPoint nw_scene_view_to_widget (NwSceneView *self, NwPoint point);

/* The tag at these widget coordinates, or NW_NO_TAG. */
NwTag nw_scene_view_pick (NwSceneView *self, double x, double y);

double nw_scene_view_get_zoom (NwSceneView *self);

/* Zooms about the middle of the view. */
void nw_scene_view_set_zoom (NwSceneView *self, double zoom);

/* Shows as much as it can at a zoom between these two; 0 means no bound. The view is fitted again
 * when it is resized, until the user zooms or pans. May be called before the view has a size. */
void nw_scene_view_fit (NwSceneView *self, double min_zoom, double max_zoom);

/* From now on, fitting may zoom in this many times further. */
void nw_scene_view_magnify (NwSceneView *self, double factor);

/* Scrolls no more than it must to show @box, whose x are those before any squeeze. May be called
 * before the view has a size. */
void nw_scene_view_scroll_to_box (NwSceneView *self, NwBox box);

/* FALSE if the scene on show has no such tag. */
gboolean nw_scene_view_scroll_to_tag (NwSceneView *self, NwTag tag);

/* Puts @point, whose x is that before any squeeze, in the middle of the view. */
void nw_scene_view_centre_on (NwSceneView *self, NwPoint point);
