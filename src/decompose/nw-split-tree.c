#include "decompose/nw-split-tree.h"

#include <glib/gi18n.h>

typedef struct
{
  NwSplitNode public;
  guint first_factor;
  guint width;
} Node;

struct _NwSplitTree
{
  NwWord *word;
  GArray *nodes;
  GArray *factors;
  guint width;
};

typedef struct
{
  guint node;
  int indent;
  const char *bullet;
} Line;

static guint
add_node (NwSplitTree *self, guint parent, NwSplitWord label)
{
  const Node node = { { parent, { NW_NONE, NW_NONE } }, self->factors->len, label.width };

  g_array_append_vals (self->factors, label.factors, label.width);
  g_array_append_val (self->nodes, node);
  self->width = MAX (self->width, label.width);

  return self->nodes->len - 1;
}

NwSplitTree *
nw_split_tree_new (const NwWord *word, const NwSplitWord *root, GError **error)
{
  const NwFactor whole = { 0, nw_word_get_length (word) - 1 };
  NwSplitTree *self;

  if (nw_word_get_length (word) == 0 || nw_word_has_collapse (word))
    {
      g_set_error_literal (error, NW_LOGIC_ERROR, NW_LOGIC_ERROR_INVALID,
                           nw_word_has_collapse (word)
                               ? _ ("a word is split only once its collapses are eliminated")
                               : _ ("a word of no events has no split-tree"));
      return NULL;
    }

  self = g_new0 (NwSplitTree, 1);
  self->word = nw_word_ref (word);
  self->nodes = g_array_new (FALSE, FALSE, sizeof (Node));
  self->factors = g_array_new (FALSE, FALSE, sizeof (NwFactor));
  add_node (self, NW_NONE, root != NULL ? *root : (NwSplitWord){ &whole, 1 });

  return self;
}

void
nw_split_tree_free (NwSplitTree *self)
{
  nw_word_unref (self->word);
  g_array_unref (self->nodes);
  g_array_unref (self->factors);
  g_free (self);
}

guint
nw_split_tree_add_child (NwSplitTree *self, guint parent, NwSplitWord label)
{
  NwSplitNode *node = &g_array_index (self->nodes, Node, parent).public;

  g_assert (node->n_children < 2);
  node->children[node->n_children++] = self->nodes->len;

  return add_node (self, parent, label);
}

/* Cuts @label at the ends of @part's factors. Each piece goes to @all, and to one of @sides: the
 * first if it is in @part. */
static void
cut_along (NwSplitWord label, NwSplitWord part, GArray *all, GArray *sides[2])
{
  const NwFactor *next = part.factors;
  const NwFactor *end = part.factors + part.width;

  for (guint i = 0; i < label.width; i++)
    for (guint first = label.factors[i].first; first <= label.factors[i].last;)
      {
        NwFactor piece = { first, label.factors[i].last };
        gboolean is_inside;

        while (next < end && next->last < first)
          next++;
        is_inside = next < end && next->first <= first;
        if (next < end)
          piece.last = MIN (piece.last, is_inside ? next->last : next->first - 1);

        g_array_append_val (all, piece);
        g_array_append_val (sides[is_inside ? 0 : 1], piece);
        first = piece.last + 1;
      }
}

void
nw_split_tree_carve (NwSplitTree *self, guint node, NwSplitWord part, guint *inside, guint *outside)
{
  const NwSplitWord label = nw_split_tree_get_label (self, node);
  const gboolean is_inside_first =
      nw_split_word_find_factor (part, label.factors[0].first) != NW_NONE;
  g_autoptr (GArray) all = g_array_new (FALSE, FALSE, sizeof (NwFactor));
  g_autoptr (GArray) within = g_array_new (FALSE, FALSE, sizeof (NwFactor));
  g_autoptr (GArray) without = g_array_new (FALSE, FALSE, sizeof (NwFactor));

  cut_along (label, part, all, (GArray *[]){ within, without });
  g_assert (within->len > 0);

  if (all->len > label.width)
    node = nw_split_tree_add_child (self, node, nw_split_word_view (all));

  *inside = node;
  *outside = NW_NONE;
  if (without->len == 0)
    return;

  /* The side that starts first is the left child. */
  if (!is_inside_first)
    *outside = nw_split_tree_add_child (self, node, nw_split_word_view (without));
  *inside = nw_split_tree_add_child (self, node, nw_split_word_view (within));
  if (is_inside_first)
    *outside = nw_split_tree_add_child (self, node, nw_split_word_view (without));
}

const NwWord *
nw_split_tree_get_word (const NwSplitTree *self)
{
  return self->word;
}

guint
nw_split_tree_get_n_nodes (const NwSplitTree *self)
{
  return self->nodes->len;
}

const NwSplitNode *
nw_split_tree_get_node (const NwSplitTree *self, guint node)
{
  g_assert (node < self->nodes->len);

  return &g_array_index (self->nodes, Node, node).public;
}

NwSplitWord
nw_split_tree_get_label (const NwSplitTree *self, guint node)
{
  const Node *entry = (const Node *) nw_split_tree_get_node (self, node);

  return (NwSplitWord){ &g_array_index (self->factors, NwFactor, entry->first_factor),
                        entry->width };
}

guint
nw_split_tree_get_width (const NwSplitTree *self)
{
  return self->width;
}

gsize
nw_split_tree_get_size (const NwSplitTree *self)
{
  return self->factors->len;
}

/* The smaller of Adam's choices is an indented item, and the play goes on below with the other. */
static void
push_children (const NwSplitTree *self, Line line, GArray *lines)
{
  const NwSplitNode *node = nw_split_tree_get_node (self, line.node);
  guint larger = 0;

  if (node->n_children == 2 &&
      nw_split_word_count_positions (nw_split_tree_get_label (self, node->children[0])) <=
          nw_split_word_count_positions (nw_split_tree_get_label (self, node->children[1])))
    larger = 1;

  if (node->n_children > 0)
    g_array_append_vals (lines, &(Line){ node->children[larger], line.indent, "" }, 1);
  if (node->n_children > 1)
    g_array_append_vals (lines, &(Line){ node->children[1 - larger], line.indent + 4, "- " }, 1);
}

char *
nw_split_tree_to_text (const NwSplitTree *self)
{
  GString *text = g_string_new (NULL);
  g_autoptr (GArray) lines = g_array_new (FALSE, FALSE, sizeof (Line));

  g_array_append_vals (lines, &(Line){ 0, 0, "" }, 1);
  while (lines->len > 0)
    {
      const Line line = g_array_index (lines, Line, lines->len - 1);
      g_autofree char *label = nw_split_word_to_string (nw_split_tree_get_label (self, line.node));

      g_array_set_size (lines, lines->len - 1);
      g_string_append_printf (text, "%*s%s\n", line.indent, line.bullet, label);
      push_children (self, line, lines);
    }

  return g_string_free (text, FALSE);
}
