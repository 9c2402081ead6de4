#include "figure/trees/nw-tree-parts.h"

#define CONNECTOR_RADIUS 12.0
#define CONNECTOR_FRAME                                                                            \
  NW_BOX (-CONNECTOR_RADIUS, -CONNECTOR_RADIUS, CONNECTOR_RADIUS, CONNECTOR_RADIUS)
#define STEM_LENGTH 26.0
#define PART_GAP 26.0

/* For the strokes of frames, and for rounding. */
#define FRAME_SLACK 3.0

typedef struct
{
  const NwTreeModel *model;
  const NwTreePlace *whole;
  double width;
  gboolean *is_taken; /* for each place of the whole, whether it is in a part so far */
  GArray *tops;       /* of the parts, which are numbered from 0, as indices of the whole */

  /* The part in the making, with a connector for each child that it has not taken. */
  GArray *part;    /* NwTreePlace */
  GArray *origins; /* their indices in the whole */
} Cutter;

static NwTreePlace *
get_place (const Cutter *self, guint index)
{
  return &g_array_index (self->part, NwTreePlace, index);
}

static void
add_place (Cutter *self, guint origin, guint parent)
{
  NwTreePlace place = self->whole[origin];

  place.parent = parent;
  place.depth = parent == NW_NONE ? 0 : get_place (self, parent)->depth + 1;
  if (!self->is_taken[origin])
    place = (NwTreePlace){ place.node, parent, place.depth, .frame = CONNECTOR_FRAME };

  g_array_append_val (self->part, place);
  g_array_append_val (self->origins, origin);
}

/* Places the part under @top, and gives its width. */
static double
place_part (Cutter *self, guint top)
{
  NwBox bounds = NW_BOX_EMPTY;

  g_array_set_size (self->part, 0);
  g_array_set_size (self->origins, 0);
  add_place (self, top, NW_NONE);
  for (guint index = 0; index < self->part->len; index++)
    {
      const guint first_child = get_place (self, index)->first_child;

      get_place (self, index)->first_child = self->part->len;
      for (guint i = 0; i < get_place (self, index)->n_children; i++)
        add_place (self, first_child + i, index);
    }

  nw_tree_place_nodes (self->model, get_place (self, 0), self->part->len);
  for (guint index = 0; index < self->part->len; index++)
    {
      const NwTreePlace *place = get_place (self, index);

      bounds = nw_box_union (bounds,
                             place->picture != NULL
                                 ? nw_box_move (nw_scene_get_bounds (place->picture), place->offset)
                                 : place->frame);
    }

  return nw_box_width (bounds);
}

static void
set_taken (Cutter *self, const guint *origins, guint n_origins, gboolean is_taken)
{
  for (guint i = 0; i < n_origins; i++)
    self->is_taken[origins[i]] = is_taken;
}

static gboolean
try_taking (Cutter *self, guint top, const guint *origins, guint n_origins)
{
  set_taken (self, origins, n_origins, TRUE);
  if (place_part (self, top) <= self->width)
    return TRUE;

  set_taken (self, origins, n_origins, FALSE);

  return FALSE;
}

/* Takes level after level, and of a level that does not fit whole, the nodes that do. */
static void
grow_part (Cutter *self, guint top)
{
  g_autoptr (GArray) queue = g_array_new (FALSE, FALSE, sizeof (guint));

  self->is_taken[top] = TRUE;
  g_array_append_val (queue, top);
  for (guint first = 0, end = 1; first < end; first = end, end = queue->len)
    {
      for (guint i = first; i < end; i++)
        {
          const guint origin = g_array_index (queue, guint, i);

          for (guint j = 0; self->is_taken[origin] && j < self->whole[origin].n_children; j++)
            g_array_append_vals (queue, &(guint){ self->whole[origin].first_child + j }, 1);
        }

      if (end < queue->len &&
          !try_taking (self, top, &g_array_index (queue, guint, end), queue->len - end))
        for (guint i = end; i < queue->len; i++)
          try_taking (self, top, &g_array_index (queue, guint, i), 1);
    }

  place_part (self, top);
}

static void
add_connector (NwScene *scene, NwPoint centre, guint number)
{
  g_autoptr (NwText) text = nw_text_new_with (NW_FACE_NAME, "T");
  g_autofree char *digits = g_strdup_printf ("%u", number);

  nw_text_append_run (text, &(NwTextRun){ digits, NW_FACE_MATH, NW_SCRIPT_SUB });
  nw_scene_add_circle (scene, NW_NO_TAG, &(NwStyle){ NW_INK_MUTED, NW_INK_ACCENT_TINT }, centre,
                       CONNECTOR_RADIUS);
  nw_scene_add_text (scene, NW_NO_TAG, &(NwTextStyle){ .size = NW_FONT_SIZE_SMALL }, centre, text);
}

static NwScene *
draw_part (Cutter *self, guint number)
{
  g_autoptr (NwScene) nothing = nw_scene_new ();
  g_autoptr (NwScene) connectors = nw_scene_new ();
  NwScene *scene;

  grow_part (self, g_array_index (self->tops, guint, number));
  for (guint i = 0; i < self->part->len; i++)
    if (get_place (self, i)->picture == NULL)
      {
        get_place (self, i)->picture = nothing;
        add_connector (connectors, nw_box_centre (get_place (self, i)->frame), self->tops->len);
        g_array_append_val (self->tops, g_array_index (self->origins, guint, i));
      }

  if (number > 0)
    add_connector (connectors, nw_tree_get_stub_end (self->model, get_place (self, 0), STEM_LENGTH),
                   number);

  scene =
      nw_tree_draw_places (self->model, get_place (self, 0), self->part->len, NW_TREE_FOR_PAPER);
  nw_scene_add_scene (scene, connectors, NW_POINT (0, 0));

  return scene;
}

NwScene *
nw_tree_draw_in_parts (const NwTreeModel *model, const NwTreePlace *places, guint n_places,
                       double width)
{
  g_autofree gboolean *is_taken = g_new0 (gboolean, n_places);
  g_autoptr (GArray) tops = g_array_new (FALSE, TRUE, sizeof (guint));
  g_autoptr (GArray) part = g_array_new (FALSE, FALSE, sizeof (NwTreePlace));
  g_autoptr (GArray) origins = g_array_new (FALSE, FALSE, sizeof (guint));
  const double lead = model->class->is_sideways ? STEM_LENGTH + CONNECTOR_RADIUS : 0;
  Cutter cutter = { model, places, 0, is_taken, tops, part, origins };
  NwScene *scene = nw_scene_new ();
  NwPoint corner = NW_POINT (0, 0);

  for (guint i = 0; i < n_places; i++)
    width =
        fmax (width, nw_box_width (nw_scene_get_bounds (places[i].picture)) + lead + FRAME_SLACK);
  cutter.width = width - lead - FRAME_SLACK;

  /* The parts follow one another like words in a paragraph. */
  g_array_set_size (tops, 1);
  for (guint number = 0; number < tops->len; number++)
    {
      g_autoptr (NwScene) drawn = draw_part (&cutter, number);
      const NwBox bounds = nw_scene_get_bounds (drawn);

      if (number > 0 && corner.x + nw_box_width (bounds) > width)
        corner = NW_POINT (0, nw_scene_get_bounds (scene).bottom + PART_GAP);
      nw_scene_add_scene (scene, drawn,
                          NW_POINT (round (corner.x - bounds.left), round (corner.y - bounds.top)));
      corner.x += nw_box_width (bounds) + PART_GAP;
    }

  return scene;
}
