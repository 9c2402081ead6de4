#include "config.h"

#include "figure/trees/nw-tree-figure.h"

#include <glib/gi18n.h>

#include "figure/trees/nw-tree-outline.h"

#define MAX_ENCODING_COLUMNS 64
#define ENCODING_GAP 28.0

static NwScene *
add_encoding (const NwTreeModel *model, const NwScene *tree)
{
  NwScene *scene = nw_scene_new ();
  const NwBox below = nw_scene_get_bounds (tree);
  NwBox above;

  nw_tree_model_draw_encoding (model, NW_NONE, MAX_ENCODING_COLUMNS, scene);
  above = nw_scene_get_bounds (scene);
  nw_scene_add_scene (scene, tree,
                      NW_POINT (round (nw_box_centre (above).x - nw_box_centre (below).x),
                                round (above.bottom + ENCODING_GAP - below.top)));

  return scene;
}

NwScene *
nw_tree_figure_new (NwTreeKind kind, const NwWord *word, GCancellable *cancellable, GError **error)
{
  g_autoptr (NwTreeModel) model = nw_tree_model_new (kind, word, cancellable, error);
  g_autoptr (NwTreeOutline) outline = NULL;
  g_autoptr (NwScene) tree = NULL;

  if (model == NULL)
    return NULL;

  if (model->n_nodes > NW_MAX_TREE_FIGURE_NODES)
    {
      g_set_error (error, NW_LOGIC_ERROR, NW_LOGIC_ERROR_TOO_LARGE,
                   _ ("The tree is too large for one figure: it has %u nodes, and the limit is %d"),
                   model->n_nodes, NW_MAX_TREE_FIGURE_NODES);
      return NULL;
    }

  outline = nw_tree_outline_new (model, G_MAXUINT);
  tree = nw_tree_outline_draw (outline, NW_TREE_FOR_PAPER);

  return nw_word_has_collapse (word) ? add_encoding (model, tree) : g_steal_pointer (&tree);
}
