#include "config.h"

#include <glib/gi18n.h>

#include "decompose/nw-split-strategy.h"
#include "figure/trees/nw-strip.h"
#include "figure/trees/nw-tree-model.h"

#define MAX_COLUMNS 28
#define PADDING 5.0

static void
summarise (NwTreeModel *self, NwMeter *meter)
{
  const guint width = nw_split_tree_get_width (self->split_tree);
  const guint pop_bound = nw_word_get_pop_bound (self->word);
  const guint bound = nw_get_split_width_bound (pop_bound);
  g_autoptr (NwSplitTree) best = NULL;

  if (nw_split_word_count_atoms (nw_split_tree_get_label (self->split_tree, 0), self->word) <=
      NW_MAX_PERFECT_ATOMS)
    best = nw_split_exactly (self->word, NULL, meter, NULL);

  self->best_width = best != NULL ? nw_split_tree_get_width (best) : width;
  if (best == NULL)
    self->summary = g_strdup_printf (_ ("Width %u. Pop bound %u never needs more than %u."), width,
                                     pop_bound, bound);
  else
    self->summary = g_strdup_printf (
        _ ("Width %u; the least possible is %u. Pop bound %u never needs more than %u."), width,
        self->best_width, pop_bound, bound);
}

static gboolean
build (NwTreeModel *self, NwMeter *meter, GError **error)
{
  self->split_tree = nw_split_by_theorem (self->word, NULL, meter, error);
  if (self->split_tree == NULL)
    return FALSE;

  self->n_nodes = nw_split_tree_get_n_nodes (self->split_tree);
  summarise (self, meter);

  for (guint node = 0; node < self->n_nodes; node++)
    if (nw_split_tree_get_node (self->split_tree, node)->n_children == 0)
      {
        const NwSplitWord label = nw_split_tree_get_label (self->split_tree, node);

        for (guint i = 0; i < label.width; i++)
          self->leaves[label.factors[i].first] = node;
      }

  return TRUE;
}

static guint
get_parent (const NwTreeModel *self, guint node)
{
  return nw_split_tree_get_node (self->split_tree, node)->parent;
}

static guint
get_children (const NwTreeModel *self, guint node, guint children[2])
{
  const NwSplitNode *entry = nw_split_tree_get_node (self->split_tree, node);

  memcpy (children, entry->children, sizeof entry->children);

  return entry->n_children;
}

/* The width stands beside the frame, and stands out where it is the tree's. */
static void
draw_width (const NwTreeModel *self, guint node, NwBox frame, NwScene *scene)
{
  const guint width = nw_split_tree_get_label (self->split_tree, node).width;
  const gboolean is_widest = width == nw_split_tree_get_width (self->split_tree);
  const NwTextStyle style = { is_widest ? NW_INK_TEXT : NW_INK_MUTED, NW_FONT_SIZE_SMALL,
                              NW_ALIGN_LEFT, is_widest ? NW_INK_HIGHLIGHT_TINT : NW_INK_NONE };
  g_autofree char *number = g_strdup_printf ("%u", width);
  g_autoptr (NwText) text = nw_text_new_with (NW_FACE_NAME, "w");

  nw_text_append (text, NW_FACE_PLAIN, "=");
  nw_text_append (text, is_widest ? NW_FACE_BOLD : NW_FACE_PLAIN, number);
  nw_scene_add_text (scene, NW_NO_TAG, &style, NW_POINT (frame.right + 4, frame.bottom - 9), text);
}

static NwBox
draw_node (const NwTreeModel *self, guint node, NwScene *scene)
{
  g_autoptr (NwScene) strip = nw_strip_draw (&(NwStrip){
      self->word, nw_split_tree_get_label (self->split_tree, node), MAX_COLUMNS, NW_NONE });
  const NwBox bounds = nw_box_grow (nw_scene_get_bounds (strip), PADDING);
  const NwBox frame = NW_BOX (floor (bounds.left), floor (bounds.top), ceil (bounds.right),
                              ceil (bounds.bottom) - 2);

  nw_scene_add_box (scene, NW_TAG (NW_TAG_NODE, node), &(NwStyle){ NW_INK_FAINT, NW_INK_PAPER },
                    frame, 6);
  nw_scene_add_scene (scene, strip, NW_POINT (0, 0));
  draw_width (self, node, frame, scene);

  return frame;
}

static GArray *
list_factors (const NwTreeModel *self, guint node)
{
  return nw_split_word_copy (nw_split_tree_get_label (self->split_tree, node));
}

static char *
describe (const NwTreeModel *self, guint node)
{
  const guint width = nw_split_tree_get_label (self->split_tree, node).width;

  switch (nw_split_tree_get_node (self->split_tree, node)->n_children)
    {
    case 0:
      return g_strdup_printf (_ ("Width %u. It is atomic, so the play ends here."), width);
    case 1:
      return g_strdup_printf (_ ("Width %u. Eve cuts successor edges next."), width);
    default:
      return g_strdup_printf (_ ("Width %u. It falls into two parts, and Adam chooses one."),
                              width);
    }
}

const NwTreeModelClass nw_split_tree_class = {
  .level_gap = 16,
  .sibling_gap = 48,
  .build = build,
  .get_parent = get_parent,
  .get_children = get_children,
  .draw_node = draw_node,
  .list_factors = list_factors,
  .describe = describe,
};
