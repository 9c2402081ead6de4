/* No node needs its nesting edges looked at but the leaves: if each leaf holds a whole push with
 * its pops, then no edge was parted on the way down. */

#include <glib/gi18n.h>

#include "decompose/nw-split-tree.h"

static gboolean
is_refinement (NwSplitWord coarse, NwSplitWord fine)
{
  guint next = 0;

  for (guint i = 0; i < coarse.width; i++)
    for (guint first = coarse.factors[i].first; first <= coarse.factors[i].last; next++)
      {
        if (next == fine.width || fine.factors[next].first != first ||
            fine.factors[next].last < first || fine.factors[next].last > coarse.factors[i].last)
          return FALSE;
        first = fine.factors[next].last + 1;
      }

  return next == fine.width && fine.width > coarse.width;
}

static gboolean
take_factor (NwSplitWord *side, NwFactor factor)
{
  if (side->width == 0 || side->factors->first != factor.first ||
      side->factors->last != factor.last)
    return FALSE;

  side->factors++;
  side->width--;

  return TRUE;
}

static gboolean
is_partition (NwSplitWord whole, NwSplitWord left, NwSplitWord right)
{
  if (left.width == 0 || right.width == 0 || left.width + right.width != whole.width)
    return FALSE;

  for (guint i = 0; i < whole.width; i++)
    if (!take_factor (&left, whole.factors[i]) && !take_factor (&right, whole.factors[i]))
      return FALSE;

  return TRUE;
}

static char *
find_fault (const NwSplitTree *self, guint index)
{
  const NwSplitNode *node = nw_split_tree_get_node (self, index);
  const NwSplitWord label = nw_split_tree_get_label (self, index);

  if (node->n_children == 0 && !nw_split_word_is_atomic (label, nw_split_tree_get_word (self)))
    return g_strdup_printf (_ ("the leaf %u is not atomic"), index);

  if (node->n_children == 1 &&
      !is_refinement (label, nw_split_tree_get_label (self, node->children[0])))
    return g_strdup_printf (_ ("the child of node %u does not come from cutting its factors"),
                            index);

  if (node->n_children == 2 &&
      !is_partition (label, nw_split_tree_get_label (self, node->children[0]),
                     nw_split_tree_get_label (self, node->children[1])))
    return g_strdup_printf (_ ("the children of node %u do not share out its factors"), index);

  return NULL;
}

gboolean
nw_split_tree_verify (const NwSplitTree *self, GError **error)
{
  /* Parents come first, so each label is known to be well formed when its turn comes. */
  for (guint node = 0; node < nw_split_tree_get_n_nodes (self); node++)
    {
      g_autofree char *fault = find_fault (self, node);

      if (fault != NULL)
        {
          g_set_error_literal (error, NW_LOGIC_ERROR, NW_LOGIC_ERROR_INVALID, fault);
          return FALSE;
        }
    }

  return TRUE;
}
