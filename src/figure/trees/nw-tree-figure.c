#include "config.h"

#include "figure/trees/nw-tree-figure.h"

#include <glib/gi18n.h>

#include "figure/trees/nw-tree-outline.h"

#define MAX_ENCODING_COLUMNS 64
#define MIN_ENCODING_COLUMNS 8
#define ENCODING_GAP 28.0

/* Leaves out as much of the middle of the words as @width demands. */
static NwScene *
draw_encoding (const NwTreeModel *model, double width)
{
  for (guint n_columns = MAX_ENCODING_COLUMNS;; n_columns -= 2)
    {
      g_autoptr (NwScene) scene = nw_scene_new ();

      nw_tree_model_draw_encoding (model, NW_NONE, n_columns, scene);
      if (n_columns <= MIN_ENCODING_COLUMNS || nw_box_width (nw_scene_get_bounds (scene)) <= width)
        return g_steal_pointer (&scene);
    }
}

static NwScene *
add_encoding (const NwTreeModel *model, const NwScene *tree, double width)
{
  NwScene *scene = draw_encoding (model, fmax (width, nw_box_width (nw_scene_get_bounds (tree))));
  const NwBox below = nw_scene_get_bounds (tree);
  const NwBox above = nw_scene_get_bounds (scene);

  nw_scene_add_scene (scene, tree,
                      NW_POINT (round (nw_box_centre (above).x - nw_box_centre (below).x),
                                round (above.bottom + ENCODING_GAP - below.top)));

  return scene;
}

NwScene *
nw_tree_figure_new (NwTreeKind kind, const NwWord *word, const GArray *unfolded, double width,
                    GCancellable *cancellable, GError **error)
{
  g_autoptr (NwTreeModel) model = nw_tree_model_new (kind, word, cancellable, error);
  g_autoptr (NwTreeOutline) outline = NULL;
  g_autoptr (NwScene) tree = NULL;

  if (model == NULL)
    return NULL;

  if (unfolded == NULL && model->n_nodes > NW_MAX_TREE_FIGURE_NODES)
    {
      g_set_error (error, NW_LOGIC_ERROR, NW_LOGIC_ERROR_TOO_LARGE,
                   _ ("The tree is too large for one figure: it has %u nodes, and the limit is %d"),
                   model->n_nodes, NW_MAX_TREE_FIGURE_NODES);
      return NULL;
    }

  outline = nw_tree_outline_new (model, unfolded == NULL ? G_MAXUINT : 1);
  if (unfolded != NULL)
    nw_tree_outline_restore (outline, unfolded);
  tree = nw_tree_outline_draw_within (outline, width);

  return nw_word_has_collapse (word) ? add_encoding (model, tree, width) : g_steal_pointer (&tree);
}
