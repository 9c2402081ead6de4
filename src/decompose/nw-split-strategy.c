#include "decompose/nw-split-strategy.h"

#include <glib/gi18n.h>

#include "decompose/nw-derivation.h"

guint
nw_get_split_width_bound (guint pop_bound)
{
  return MAX (3, 2 * pop_bound + 2);
}

guint
nw_split_tree_carve_first_atom (NwSplitTree *self, guint node)
{
  const guint first = nw_split_tree_get_label (self, node).factors[0].first;
  const NwPositions pops = nw_word_get_partners (nw_split_tree_get_word (self), first);
  g_autofree NwFactor *atom = g_new (NwFactor, pops.length + 1);
  guint leaf;
  guint rest;

  atom[0] = (NwFactor){ first, first };
  for (guint i = 0; i < pops.length; i++)
    atom[i + 1] = (NwFactor){ pops.items[i], pops.items[i] };
  nw_split_tree_carve (self, node, (NwSplitWord){ atom, pops.length + 1 }, &leaf, &rest);

  return rest;
}

/* Parts from @node whatever it has strictly between the position @after, which it holds, and @end.
 * That becomes a task, and the node of the rest is returned. */
static guint
carve_between (NwSplitTree *tree, guint node, guint after, guint end, GArray *tasks)
{
  const NwSplitWord label = nw_split_tree_get_label (tree, node);
  const guint index = nw_split_word_find_factor (label, after);
  NwFactor part = { after + 1, end - 1 };
  guint inside;
  guint outside;

  if (label.factors[index].last == after)
    part.first = index + 1 < label.width ? label.factors[index + 1].first : end;
  if (part.first >= end)
    return node;

  nw_split_tree_carve (tree, node, (NwSplitWord){ &part, 1 }, &inside, &outside);
  g_array_append_val (tasks, inside);

  return outside;
}

/* One round of the proof: what no edge ties to the first event's own part goes first, then that
 * event with its pops. The parts that remain are added to @tasks. */
static void
decompose (NwSplitTree *tree, guint node, GArray *tasks)
{
  const NwWord *word = nw_split_tree_get_word (tree);
  const guint length = nw_word_get_length (word);
  const guint first = nw_split_tree_get_label (tree, node).factors[0].first;
  const NwPositions pops = nw_word_get_partners (word, first);
  const gboolean is_push1 = nw_word_get_event (word, first)->operation == NW_OP_PUSH1;

  for (guint i = pops.length; i-- > 0 && nw_split_tree_get_size (tree) <= NW_MAX_SPLIT_SIZE;)
    {
      const guint pop = pops.items[i];
      guint end = length;

      /* A nest2 edge from before the first event is not in this split-word. */
      if (is_push1 &&
          nw_word_get_stack (word, pop)->push2 != nw_word_get_stack (word, first)->push2)
        end = MIN (length, nw_word_get_context (word, pop).pop);

      node = carve_between (tree, node, pop, end, tasks);
    }

  node = nw_split_tree_carve_first_atom (tree, node);
  if (node != NW_NONE)
    g_array_append_val (tasks, node);
}

NwSplitTree *
nw_split_by_theorem (const NwWord *word, const NwSplitWord *root, NwMeter *meter, GError **error)
{
  g_autoptr (NwSplitTree) tree = nw_split_tree_new (word, root, error);
  g_autoptr (GArray) tasks = g_array_new (FALSE, TRUE, sizeof (guint));

  if (tree == NULL)
    return NULL;

  g_array_set_size (tasks, 1);
  while (tasks->len > 0 && !nw_meter_is_stopped (meter))
    {
      const guint node = g_array_index (tasks, guint, tasks->len - 1);
      const gsize size = nw_split_tree_get_size (tree);

      g_array_set_size (tasks, tasks->len - 1);
      decompose (tree, node, tasks);
      nw_meter_spend (meter, 50 + (guint) (nw_split_tree_get_size (tree) - size));

      if (nw_split_tree_get_size (tree) > NW_MAX_SPLIT_SIZE)
        {
          g_set_error (error, NW_LOGIC_ERROR, NW_LOGIC_ERROR_TOO_LARGE,
                       _ ("at pop bound %u, the split-tree of so long a word has more factors than "
                          "the limit of %u"),
                       nw_word_get_pop_bound (word), NW_MAX_SPLIT_SIZE);
          return NULL;
        }
    }

  return nw_meter_check (meter, error) ? g_steal_pointer (&tree) : NULL;
}
