#include "figure/scene/nw-scene-private.h"

/* The index is a tree over the items in their own order, so a search yields them ready to paint. A
 * box at level k holds 2^(FANOUT_BITS (k+1)) items in a row. */
#define FANOUT_BITS 4
#define N_LEVELS 4

struct _NwScene
{
  GArray *items;
  GArray *points;
  GArray *levels[N_LEVELS];
  NwBox bounds;
};

static void
clear_item (gpointer data)
{
  NwItem *item = data;

  if (item->kind == NW_ITEM_TEXT)
    nw_shaped_text_unref (item->text);
}

NwScene *
nw_scene_new (void)
{
  NwScene *self = g_atomic_rc_box_new0 (NwScene);

  self->items = g_array_new (FALSE, FALSE, sizeof (NwItem));
  g_array_set_clear_func (self->items, clear_item);
  self->points = g_array_new (FALSE, FALSE, sizeof (NwPoint));
  for (guint level = 0; level < N_LEVELS; level++)
    self->levels[level] = g_array_new (FALSE, FALSE, sizeof (NwBox));
  self->bounds = NW_BOX_EMPTY;

  return self;
}

NwScene *
nw_scene_ref (const NwScene *self)
{
  return g_atomic_rc_box_acquire ((NwScene *) self);
}

static void
clear_scene (gpointer data)
{
  NwScene *self = data;

  g_array_unref (self->items);
  g_array_unref (self->points);
  for (guint level = 0; level < N_LEVELS; level++)
    g_array_unref (self->levels[level]);
}

void
nw_scene_unref (NwScene *self)
{
  g_atomic_rc_box_release_full (self, clear_scene);
}

static void
add_item (NwScene *self, NwItem item, const NwPoint *points)
{
  guint index = self->items->len;

  item.first_point = self->points->len;
  g_array_append_vals (self->points, points, item.n_points);
  g_array_append_val (self->items, item);

  self->bounds = nw_box_union (self->bounds, item.bounds);
  for (guint level = 0; level < N_LEVELS; level++)
    {
      GArray *boxes = self->levels[level];

      index >>= FANOUT_BITS;
      if (index == boxes->len)
        g_array_append_val (boxes, item.bounds);
      else
        g_array_index (boxes, NwBox, index) =
            nw_box_union (g_array_index (boxes, NwBox, index), item.bounds);
    }
}

static void
add_shape (NwScene *self, NwItemKind kind, NwTag tag, const NwStyle *style, const NwPoint *points,
           guint n_points, double radius)
{
  NwItem item = { .kind = kind, .tag = tag, .n_points = n_points };

  item.style = *style;
  item.radius = radius;
  if (item.style.width <= 0)
    item.style.width = NW_LINE_WIDTH;
  item.bounds = nw_item_measure (&item, points);
  add_item (self, item, points);
}

void
nw_scene_add_line (NwScene *self, NwTag tag, const NwStyle *style, NwPoint from, NwPoint to)
{
  add_shape (self, NW_ITEM_POLYLINE, tag, style, (NwPoint[]){ from, to }, 2, 0);
}

void
nw_scene_add_polyline (NwScene *self, NwTag tag, const NwStyle *style, const NwPoint *points,
                       guint n_points, double radius)
{
  g_return_if_fail (n_points >= 2);

  add_shape (self, NW_ITEM_POLYLINE, tag, style, points, n_points, radius);
}

void
nw_scene_add_curve (NwScene *self, NwTag tag, const NwStyle *style, const NwPoint *points,
                    guint n_points)
{
  g_return_if_fail (n_points >= 4 && n_points % 3 == 1);

  add_shape (self, NW_ITEM_CURVE, tag, style, points, n_points, 0);
}

void
nw_scene_add_box (NwScene *self, NwTag tag, const NwStyle *style, NwBox box, double radius)
{
  const NwPoint corners[] = { { box.left, box.top }, { box.right, box.bottom } };

  if (!nw_box_is_empty (box))
    add_shape (self, NW_ITEM_BOX, tag, style, corners, 2,
               fmin (radius, fmin (nw_box_width (box), nw_box_height (box)) / 2));
}

void
nw_scene_add_circle (NwScene *self, NwTag tag, const NwStyle *style, NwPoint centre, double radius)
{
  add_shape (self, NW_ITEM_CIRCLE, tag, style, &centre, 1, radius);
}

NwBox
nw_scene_add_text (NwScene *self, NwTag tag, const NwTextStyle *style, NwPoint anchor,
                   const NwText *text)
{
  NwItem item = { .kind = NW_ITEM_TEXT, .tag = tag, .n_points = 1 };

  item.text_style = nw_text_style_resolve (style);
  item.text = nw_text_shape (text);
  item.bounds = nw_shaped_text_get_box (item.text, anchor, &item.text_style);
  add_item (self, item, &anchor);

  return item.bounds;
}

NwBox
nw_scene_add_string (NwScene *self, NwTag tag, const NwTextStyle *style, NwPoint anchor,
                     NwFace face, const char *string)
{
  g_autoptr (NwText) text = nw_text_new_with (face, string);

  return nw_scene_add_text (self, tag, style, anchor, text);
}

void
nw_scene_add_scene (NwScene *self, const NwScene *other, NwPoint offset)
{
  guint first_point = self->points->len;

  g_return_if_fail (self != other);

  for (guint i = 0; i < other->items->len; i++)
    {
      NwItem item = *nw_scene_get_item (other, i);

      if (item.kind == NW_ITEM_TEXT)
        nw_shaped_text_ref (item.text);
      item.bounds = nw_box_move (item.bounds, offset);
      add_item (self, item, nw_scene_get_points (other, &item));
    }

  for (guint i = first_point; i < self->points->len; i++)
    {
      g_array_index (self->points, NwPoint, i).x += offset.x;
      g_array_index (self->points, NwPoint, i).y += offset.y;
    }
}

guint
nw_scene_get_n_items (const NwScene *self)
{
  return self->items->len;
}

const NwItem *
nw_scene_get_item (const NwScene *self, guint index)
{
  return &g_array_index (self->items, NwItem, index);
}

const NwPoint *
nw_scene_get_points (const NwScene *self, const NwItem *item)
{
  return &g_array_index (self->points, NwPoint, item->first_point);
}

NwBox
nw_scene_get_bounds (const NwScene *self)
{
  return self->bounds;
}

/* How many items from @index on are in one box of the index that misses @region. */
static guint
count_missed (const NwScene *self, guint index, NwBox region)
{
  for (guint level = N_LEVELS; level > 0; level--)
    {
      guint size = 1U << (FANOUT_BITS * level);

      if (index % size == 0 &&
          !nw_box_meets (g_array_index (self->levels[level - 1], NwBox, index / size), region))
        return size;
    }

  return nw_box_meets (nw_scene_get_item (self, index)->bounds, region) ? 0 : 1;
}

void
nw_scene_foreach (const NwScene *self, NwBox region, NwItemFunc func, gpointer user_data)
{
  for (guint index = 0; index < self->items->len;)
    {
      const NwItem *item = nw_scene_get_item (self, index);
      guint missed = count_missed (self, index, region);

      if (missed == 0)
        func (item, nw_scene_get_points (self, item), user_data);
      index += MAX (missed, 1);
    }
}

gboolean
nw_scene_find (const NwScene *self, NwTag tag, NwBox *bounds)
{
  NwBox found = NW_BOX_EMPTY;

  for (guint i = 0; i < self->items->len; i++)
    if (nw_tag_equal (nw_scene_get_item (self, i)->tag, tag))
      found = nw_box_union (found, nw_scene_get_item (self, i)->bounds);

  if (bounds != NULL)
    *bounds = found;

  return !nw_box_is_empty (found);
}

typedef struct
{
  NwPoint point;
  double tolerance;
  NwTag tag;
  double distance; /* that a line must match to be hit instead */
} Hit;

static gboolean
polygon_contains (const NwPoint *points, guint n_points, NwPoint point)
{
  gboolean is_inside = FALSE;

  for (guint i = 0; i < n_points; i++)
    {
      NwPoint a = points[i];
      NwPoint b = points[(i + 1) % n_points];

      if ((a.y > point.y) != (b.y > point.y) &&
          point.x < nw_point_between (a, b, (point.y - a.y) / (b.y - a.y)).x)
        is_inside = !is_inside;
    }

  return is_inside;
}

static gboolean
area_contains (const NwItem *item, const NwPoint *points, NwPoint point)
{
  if (item->kind == NW_ITEM_CIRCLE)
    return nw_point_distance (points[0], point) <= item->radius + item->style.width / 2;
  if (item->kind == NW_ITEM_POLYLINE || item->kind == NW_ITEM_CURVE)
    return polygon_contains (points, item->n_points, point);

  return nw_box_contains (item->bounds, point);
}

static void
try_hit (const NwItem *item, const NwPoint *points, gpointer user_data)
{
  Hit *hit = user_data;

  if (item->tag.kind == NW_TAG_NONE)
    return;

  if (nw_item_is_line (item))
    {
      double distance = nw_item_get_distance (item, points, hit->point) - item->style.width / 2;

      if (distance <= hit->distance)
        {
          hit->tag = item->tag;
          hit->distance = distance;
        }
    }
  else if (area_contains (item, points, hit->point))
    {
      hit->tag = item->tag;
      hit->distance = hit->tolerance;
    }
}

NwTag
nw_scene_hit_test (const NwScene *self, NwPoint point, double tolerance)
{
  Hit hit = { .point = point, .tolerance = tolerance, .distance = tolerance };

  nw_scene_foreach (self, nw_box_around (point, 2 * tolerance, 2 * tolerance), try_hit, &hit);

  return hit.tag;
}
