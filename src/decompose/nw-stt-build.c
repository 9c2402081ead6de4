/* A position gets its colour in the highest node where it ends a factor, and keeps it from there
 * down to its leaf. It takes the least colour that no other end in that node has. */

#include "decompose/nw-stt.h"

typedef struct
{
  const NwSplitTree *tree;
  GArray *operations;
  guint *colours; /* by position; 0 until it has one */
  guint *users;   /* by colour: the last node that was seen to use it, plus one */
} Builder;

static guint
get_end (NwSplitWord label, guint index)
{
  return index % 2 == 0 ? label.factors[index / 2].first : label.factors[index / 2].last;
}

static void
colour_ends (Builder *self, guint node)
{
  const NwSplitWord label = nw_split_tree_get_label (self->tree, node);
  guint colour = 1;

  for (guint i = 0; i < 2 * label.width; i++)
    self->users[self->colours[get_end (label, i)]] = node + 1;

  for (guint i = 0; i < 2 * label.width; i++)
    if (self->colours[get_end (label, i)] == 0)
      {
        while (self->users[colour] == node + 1)
          colour++;
        self->colours[get_end (label, i)] = colour++;
      }
}

static void
emit (Builder *self, guint node, NwSttOperation operation)
{
  operation.node = node;
  g_array_append_val (self->operations, operation);
}

static void
emit_edge (Builder *self, guint node, NwStep edge, guint source, guint target)
{
  emit (self, node,
        (NwSttOperation){ NW_STT_ADD, self->colours[source], self->colours[target], .edge = edge });
}

static void
emit_leaf (Builder *self, guint node)
{
  const NwSplitWord label = nw_split_tree_get_label (self->tree, node);
  const guint push = label.factors[0].first;
  const NwEvent *event = nw_word_get_event (nw_split_tree_get_word (self->tree), push);

  for (guint i = 0; i < label.width; i++)
    {
      const guint position = label.factors[i].first;

      emit (self, node,
            (NwSttOperation){ NW_STT_VERTEX, self->colours[position], .position = position });
      if (i > 0)
        emit (self, node, (NwSttOperation){ NW_STT_UNION });
    }

  for (guint i = 1; i < label.width; i++)
    emit_edge (self, node, event->operation == NW_OP_PUSH1 ? NW_STEP_TO_POP1 : NW_STEP_TO_POP2,
               push, label.factors[i].first);
}

/* Joins the pieces of each factor from the left, and forgets what is no longer an end. */
static void
emit_joins (Builder *self, guint node, guint child)
{
  const NwSplitWord label = nw_split_tree_get_label (self->tree, node);
  const NwFactor *piece = nw_split_tree_get_label (self->tree, child).factors;

  for (guint i = 0; i < label.width; i++, piece++)
    for (; piece->last < label.factors[i].last; piece++)
      {
        emit_edge (self, node, NW_STEP_NEXT, piece->last, piece[1].first);
        if (piece->last != label.factors[i].first)
          emit (self, node, (NwSttOperation){ NW_STT_FORGET, self->colours[piece->last] });
        if (piece[1].first != piece[1].last)
          emit (self, node, (NwSttOperation){ NW_STT_FORGET, self->colours[piece[1].first] });
      }
}

static void
emit_node (Builder *self, guint index)
{
  const NwSplitNode *node = nw_split_tree_get_node (self->tree, index);

  if (node->n_children == 0)
    emit_leaf (self, index);
  else if (node->n_children == 1)
    emit_joins (self, index, node->children[0]);
  else
    emit (self, index, (NwSttOperation){ NW_STT_UNION });
}

static guint
find_leftmost_leaf (const NwSplitTree *tree, guint node)
{
  while (nw_split_tree_get_node (tree, node)->n_children > 0)
    node = nw_split_tree_get_node (tree, node)->children[0];

  return node;
}

static guint
find_next_in_postorder (const NwSplitTree *tree, guint node)
{
  const guint parent = nw_split_tree_get_node (tree, node)->parent;
  const guint sibling =
      parent != NW_NONE ? nw_split_tree_get_node (tree, parent)->children[1] : NW_NONE;

  return sibling == NW_NONE || sibling == node ? parent : find_leftmost_leaf (tree, sibling);
}

NwStt *
nw_stt_new_for_split_tree (const NwSplitTree *tree)
{
  g_autofree guint *colours = g_new0 (guint, nw_word_get_length (nw_split_tree_get_word (tree)));
  g_autofree guint *users = g_new0 (guint, 2 * (gsize) nw_split_tree_get_width (tree) + 1);
  Builder builder = { tree, g_array_new (FALSE, FALSE, sizeof (NwSttOperation)), colours, users };

  for (guint node = 0; node < nw_split_tree_get_n_nodes (tree); node++)
    colour_ends (&builder, node);

  for (guint node = find_leftmost_leaf (tree, 0); node != NW_NONE;
       node = find_next_in_postorder (tree, node))
    emit_node (&builder, node);

  return nw_stt_new_take (builder.operations, NULL);
}
