#include "config.h"

#include <glib/gi18n.h>

#include "figure/trees/nw-tree-model.h"

#define NODE_HEIGHT 22.0

static gboolean
build (NwTreeModel *self, NwMeter *meter, GError **error)
{
  guint n_branches = 0;

  self->nested_tree = nw_nested_tree_new_for_word (self->word, error);
  if (self->nested_tree == NULL)
    return FALSE;

  self->n_nodes = self->nested_tree->n_nodes;
  for (guint node = 0; node < self->n_nodes; node++)
    {
      self->leaves[node] = node;
      n_branches += self->nested_tree->nodes[node].left == NW_NONE &&
                    self->nested_tree->nodes[node].right == NW_NONE;
    }

  self->summary = g_strdup_printf (
      ngettext ("%u branch. Each pop2 hangs from its push2, and arrows join calls to returns.",
                "%u branches. Each pop2 hangs from its push2, and arrows join calls to returns.",
                n_branches),
      n_branches);

  return TRUE;
}

static guint
get_parent (const NwTreeModel *self, guint node)
{
  return self->nested_tree->nodes[node].parent;
}

static guint
get_children (const NwTreeModel *self, guint node, guint children[2])
{
  const NwTreeNode *entry = &self->nested_tree->nodes[node];
  guint n_children = 0;

  if (entry->left != NW_NONE)
    children[n_children++] = entry->left;
  if (entry->right != NW_NONE)
    children[n_children++] = entry->right;

  return n_children;
}

static NwBox
draw_node (const NwTreeModel *self, guint node, NwScene *scene)
{
  const NwEvent *event = &self->nested_tree->nodes[node].event;
  const NwTag tag = NW_TAG (NW_TAG_NODE, node);
  g_autoptr (NwText) text = nw_text_new ();
  NwBox frame;

  nw_text_append_number (text, node);
  nw_text_append (text, NW_FACE_PLAIN, " ");
  if (event->label != NULL)
    {
      nw_text_append (text, NW_FACE_NAME, event->label);
      nw_text_append (text, NW_FACE_PLAIN, " ");
    }
  nw_text_append_operation (text, event);

  frame =
      nw_box_around (NW_POINT (0, 0), 2 * ceil (nw_text_get_width (text, 0) / 2) + 10, NODE_HEIGHT);
  nw_scene_add_box (scene, tag, &(NwStyle){ NW_INK_FAINT, NW_INK_SURFACE }, frame, 7);
  nw_scene_add_text (scene, tag, NULL, NW_POINT (0, 0), text);

  return frame;
}

static GArray *
list_factors (const NwTreeModel *self, guint node)
{
  return nw_split_word_copy ((NwSplitWord){ &(NwFactor){ node, node }, 1 });
}

static char *
describe (const NwTreeModel *self, guint node)
{
  const NwTreeNode *entry = &self->nested_tree->nodes[node];

  if (entry->call != NW_NONE)
    return g_strdup_printf (_ ("Position %u returns from the call at %u."), node, entry->call);
  if (entry->event.operation == NW_OP_PUSH1)
    return g_strdup_printf (_ ("Position %u is a call."), node);
  if (entry->event.operation == NW_OP_POP2)
    return g_strdup_printf (_ ("Position %u starts a branch from the push2 at %u."), node,
                            entry->parent);

  return g_strdup_printf (_ ("Position %u is internal."), node);
}

const NwTreeModelClass nw_nested_tree_class = {
  .is_sideways = TRUE,
  .level_gap = 12,
  .sibling_gap = 34, /* room for the arcs */
  .build = build,
  .get_parent = get_parent,
  .get_children = get_children,
  .draw_node = draw_node,
  .list_factors = list_factors,
  .describe = describe,
};
