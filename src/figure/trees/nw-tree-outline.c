#include "figure/trees/nw-tree-outline.h"

#include "figure/trees/nw-tree-parts.h"

/* Beyond so many nodes on show, the outline starts afresh round the node last asked for. */
#define MAX_NODES 500

#define NODES_PER_UNFOLDING 24
#define LEVELS_OF_CONTEXT 6
#define MAX_LEVELS_TO_UNFOLD 40

typedef struct
{
  NwScene *scene;
  NwBox frame;
} Picture;

struct _NwTreeOutline
{
  NwTreeModel *model;
  guint top;
  GHashTable *unfolded; /* nodes; those under a folded one keep their state */
  GHashTable *pictures; /* from nodes to Picture */
  GArray *places;       /* NwTreePlace, for the nodes on show */
};

static void
free_picture (gpointer data)
{
  nw_scene_unref (((Picture *) data)->scene);
  g_free (data);
}

static guint
get_parent (const NwTreeOutline *self, guint node)
{
  return self->model->class->get_parent (self->model, node);
}

static void
list_places (NwTreeOutline *self)
{
  g_array_set_size (self->places, 0);
  g_array_append_vals (self->places, &(NwTreePlace){ self->top, NW_NONE }, 1);

  for (guint index = 0; index < self->places->len; index++)
    {
      NwTreePlace *place = &g_array_index (self->places, NwTreePlace, index);
      const guint depth = place->depth + 1;
      guint children[2];
      guint n_children = self->model->class->get_children (self->model, place->node, children);

      place->is_folded =
          n_children > 0 && !g_hash_table_contains (self->unfolded, GUINT_TO_POINTER (place->node));
      if (place->is_folded)
        n_children = 0;
      place->first_child = self->places->len;
      place->n_children = n_children;

      for (guint i = 0; i < n_children; i++)
        g_array_append_vals (self->places, &(NwTreePlace){ children[i], index, depth }, 1);
    }
}

/* Unfolds @node and, level by level, what lies under it, until about @n_nodes are on show there. */
static void
unfold (NwTreeOutline *self, guint node, guint n_nodes)
{
  g_autoptr (GArray) queue = g_array_new (FALSE, FALSE, sizeof (guint));

  g_array_append_val (queue, node);
  for (guint i = 0; i < queue->len && queue->len < n_nodes; i++)
    {
      guint children[2];

      node = g_array_index (queue, guint, i);
      g_hash_table_add (self->unfolded, GUINT_TO_POINTER (node));
      g_array_append_vals (queue, children,
                           self->model->class->get_children (self->model, node, children));
    }
}

NwTreeOutline *
nw_tree_outline_new (const NwTreeModel *model, guint n_nodes)
{
  NwTreeOutline *self = g_new (NwTreeOutline, 1);

  *self = (NwTreeOutline){
    .model = nw_tree_model_ref (model),
    .top = model->root,
    .unfolded = g_hash_table_new (NULL, NULL),
    .pictures = g_hash_table_new_full (NULL, NULL, NULL, free_picture),
    .places = g_array_new (FALSE, FALSE, sizeof (NwTreePlace)),
  };
  unfold (self, self->top, n_nodes);
  list_places (self);

  return self;
}

void
nw_tree_outline_free (NwTreeOutline *self)
{
  nw_tree_model_unref (self->model);
  g_hash_table_unref (self->unfolded);
  g_hash_table_unref (self->pictures);
  g_array_unref (self->places);
  g_free (self);
}

const NwTreeModel *
nw_tree_outline_get_model (const NwTreeOutline *self)
{
  return self->model;
}

static const NwTreePlace *
find_place (const NwTreeOutline *self, guint node)
{
  for (guint i = 0; i < self->places->len; i++)
    if (g_array_index (self->places, NwTreePlace, i).node == node)
      return &g_array_index (self->places, NwTreePlace, i);

  return NULL;
}

gboolean
nw_tree_outline_shows (const NwTreeOutline *self, guint node)
{
  return find_place (self, node) != NULL;
}

gboolean
nw_tree_outline_is_folded (const NwTreeOutline *self, guint node)
{
  const NwTreePlace *place = find_place (self, node);

  return place != NULL && place->is_folded;
}

/* Unfolds up to @n_levels ancestors of @node, but none above @limit, and gives the highest. */
static guint
unfold_ancestors (NwTreeOutline *self, guint node, guint n_levels, guint limit)
{
  for (; n_levels > 0 && node != limit && node != self->model->root; n_levels--)
    {
      node = get_parent (self, node);
      g_hash_table_add (self->unfolded, GUINT_TO_POINTER (node));
    }

  return node;
}

static void
start_afresh (NwTreeOutline *self, guint node)
{
  g_hash_table_remove_all (self->unfolded);
  g_hash_table_remove_all (self->pictures);

  self->top = unfold_ancestors (self, node, LEVELS_OF_CONTEXT, NW_NONE);
  unfold (self, self->top, NODES_PER_UNFOLDING);
  unfold (self, node, NODES_PER_UNFOLDING);
  list_places (self);
}

static void
update_round (NwTreeOutline *self, guint node)
{
  list_places (self);
  if (self->places->len > MAX_NODES)
    start_afresh (self, node);
}

void
nw_tree_outline_reveal (NwTreeOutline *self, guint node)
{
  guint ancestor = node;

  if (node == get_parent (self, self->top))
    {
      self->top = unfold_ancestors (self, self->top, LEVELS_OF_CONTEXT, NW_NONE);
      update_round (self, node);
      return;
    }

  for (guint i = 0; i < MAX_LEVELS_TO_UNFOLD && ancestor != NW_NONE; i++)
    {
      if (nw_tree_outline_shows (self, ancestor))
        {
          unfold_ancestors (self, node, i, ancestor);
          update_round (self, node);
          return;
        }
      ancestor = get_parent (self, ancestor);
    }

  start_afresh (self, node);
}

void
nw_tree_outline_toggle (NwTreeOutline *self, guint node)
{
  if (!nw_tree_outline_shows (self, node))
    {
      nw_tree_outline_reveal (self, node);
      return;
    }

  if (!g_hash_table_remove (self->unfolded, GUINT_TO_POINTER (node)))
    unfold (self, node, NODES_PER_UNFOLDING);
  update_round (self, node);
}

static const Picture *
ensure_picture (NwTreeOutline *self, guint node)
{
  Picture *picture = g_hash_table_lookup (self->pictures, GUINT_TO_POINTER (node));

  if (picture == NULL)
    {
      picture = g_new (Picture, 1);
      picture->scene = nw_scene_new ();
      picture->frame = self->model->class->draw_node (self->model, node, picture->scene);
      g_hash_table_insert (self->pictures, GUINT_TO_POINTER (node), picture);
    }

  return picture;
}

GArray *
nw_tree_outline_list_unfolded (const NwTreeOutline *self)
{
  g_autoptr (GArray) nodes = g_array_new (FALSE, FALSE, sizeof (guint));
  gboolean is_whole = self->top == self->model->root;

  g_array_append_val (nodes, self->top);
  for (guint i = 0; i < self->places->len; i++)
    if (g_array_index (self->places, NwTreePlace, i).is_folded)
      is_whole = FALSE;
    else
      g_array_append_val (nodes, g_array_index (self->places, NwTreePlace, i).node);

  return is_whole ? NULL : g_steal_pointer (&nodes);
}

void
nw_tree_outline_restore (NwTreeOutline *self, const GArray *unfolded)
{
  self->top = g_array_index (unfolded, guint, 0);
  g_hash_table_remove_all (self->unfolded);
  for (guint i = 1; i < unfolded->len; i++)
    g_hash_table_add (self->unfolded, GUINT_TO_POINTER (g_array_index (unfolded, guint, i)));
  list_places (self);
}

static NwTreePlace *
picture_places (NwTreeOutline *self)
{
  NwTreePlace *places = (NwTreePlace *) self->places->data;

  for (guint i = 0; i < self->places->len; i++)
    {
      const Picture *picture = ensure_picture (self, places[i].node);

      places[i].picture = picture->scene;
      places[i].frame = picture->frame;
    }

  return places;
}

NwScene *
nw_tree_outline_draw (NwTreeOutline *self, NwTreeFinish finish)
{
  NwTreePlace *places = picture_places (self);

  nw_tree_place_nodes (self->model, places, self->places->len);

  return nw_tree_draw_places (self->model, places, self->places->len, finish);
}

NwScene *
nw_tree_outline_draw_within (NwTreeOutline *self, double width)
{
  g_autoptr (NwScene) whole = nw_tree_outline_draw (self, NW_TREE_FOR_PAPER);

  if (nw_box_width (nw_scene_get_bounds (whole)) <= width)
    return g_steal_pointer (&whole);

  return nw_tree_draw_in_parts (self->model, picture_places (self), self->places->len, width);
}

guint
nw_tree_outline_get_top (const NwTreeOutline *self)
{
  return self->top;
}
