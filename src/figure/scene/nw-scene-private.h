/* The items of a scene, for the painters. */

#pragma once

#include "figure/scene/nw-scene.h"
#include "figure/scene/nw-text-private.h"

/* Right angles are sharp; sharper corners are cut off, and so stay within the bounds. */
#define NW_MITER_LIMIT 1.5

typedef enum
{
  NW_ITEM_POLYLINE,
  NW_ITEM_CURVE,
  NW_ITEM_BOX,    /* its points are two opposite corners */
  NW_ITEM_CIRCLE, /* its point is the centre */
  NW_ITEM_TEXT,   /* its point is the anchor */
} NwItemKind;

typedef struct
{
  NwItemKind kind;
  NwTag tag;
  NwBox bounds;
  guint first_point;
  guint n_points;
  union
  {
    struct
    {
      NwStyle style; /* with its width filled in */
      double radius;
    };
    struct
    {
      NwTextStyle text_style; /* resolved */
      NwShapedText *text;
    };
  };
} NwItem;

const NwItem *nw_scene_get_item (const NwScene *self, guint index);
const NwPoint *nw_scene_get_points (const NwScene *self, const NwItem *item);

typedef void (*NwItemFunc) (const NwItem *item, const NwPoint *points, gpointer user_data);

/* Visits the items that meet @region, in the order of painting. */
void nw_scene_foreach (const NwScene *self, NwBox region, NwItemFunc func, gpointer user_data);

/* Whether the item is an open line, and not an area or a text. */
gboolean nw_item_is_line (const NwItem *self);
gboolean nw_item_has_ink (const NwItem *self);

/* Outlines, for the formats that have no rounded corners or arrowheads of their own. */

typedef struct
{
  void (*move) (gpointer pen, NwPoint to);
  void (*line) (gpointer pen, NwPoint to);
  void (*curve) (gpointer pen, NwPoint first, NwPoint second, NwPoint to);
  void (*close) (gpointer pen);
} NwPenClass;

/* Traces a shape. A line stops short inside its arrowhead, so that the tip stays sharp. */
void nw_item_trace (const NwItem *self, const NwPoint *points, const NwPenClass *klass,
                    gpointer pen);

/* Traces the arrowheads of a line, to be filled. */
void nw_item_trace_arrow (const NwItem *self, const NwPoint *points, const NwPenClass *klass,
                          gpointer pen);

double nw_arrow_get_length (double line_width);

/* Holds a shape with its stroke and arrowheads. */
NwBox nw_item_measure (const NwItem *self, const NwPoint *points);

/* From @point to the outline of a shape. */
double nw_item_get_distance (const NwItem *self, const NwPoint *points, NwPoint point);
