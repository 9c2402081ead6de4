#include "config.h"

#include <glib/gi18n.h>

#include "decompose/nw-split-strategy.h"
#include "figure/trees/nw-strip.h"
#include "figure/trees/nw-tree-model.h"

#define MAX_COLUMNS 32
#define NODE_HEIGHT 22.0

static gboolean
build (NwTreeModel *self, NwMeter *meter, GError **error)
{
  self->split_tree = nw_split_by_theorem (self->word, NULL, meter, error);
  if (self->split_tree == NULL)
    return FALSE;

  self->term = nw_stt_new_for_split_tree (self->split_tree);
  self->n_nodes = self->term->length;
  self->root = self->n_nodes - 1;
  self->summary = g_strdup_printf (
      ngettext ("%u colour, for a split-tree of width %u.",
                "%u colours, for a split-tree of width %u.", self->term->n_colours),
      self->term->n_colours, nw_split_tree_get_width (self->split_tree));

  for (guint node = 0; node < self->n_nodes; node++)
    if (self->term->operations[node].kind == NW_STT_VERTEX)
      self->leaves[self->term->operations[node].position] = node;

  return TRUE;
}

static guint
get_parent (const NwTreeModel *self, guint node)
{
  return self->term->operations[node].parent;
}

static guint
get_children (const NwTreeModel *self, guint node, guint children[2])
{
  return nw_stt_get_children (self->term, node, children);
}

static void
append_operator (NwText *text, const NwSttOperation *operation)
{
  static const char *const names[] = {
    [NW_STT_ADD] = "Add",
    [NW_STT_FORGET] = "Forget",
    [NW_STT_RENAME] = "Rename",
  };
  const guint order = operation->edge == NW_STEP_TO_POP1 ? 1 : 2;
  const NwInk ink = nw_ink_for_order (order);
  g_autofree char *colours = operation->kind == NW_STT_FORGET
                                 ? g_strdup_printf ("%u", operation->i)
                                 : g_strdup_printf ("%u,%u", operation->i, operation->j);

  nw_text_append (text, NW_FACE_PLAIN, names[operation->kind]);
  nw_text_append_run (text, &(NwTextRun){ colours, NW_FACE_MATH, NW_SCRIPT_SUB });
  if (operation->kind != NW_STT_ADD)
    return;

  nw_text_append (text, NW_FACE_PLAIN, " ");
  if (operation->edge == NW_STEP_NEXT)
    nw_text_append (text, NW_FACE_MATH, "→");
  else
    {
      nw_text_append_run (text, &(NwTextRun){ "↷", NW_FACE_MATH, NW_SCRIPT_NONE, ink });
      nw_text_append_run (
          text, &(NwTextRun){ order == 1 ? "1" : "2", NW_FACE_MATH, NW_SCRIPT_SUPER, ink });
    }
}

/* The paper's (i, a), where the letter is the position with its operation. */
static void
append_vertex (NwText *text, const NwWord *word, const NwSttOperation *operation)
{
  nw_text_append (text, NW_FACE_MATH, "(");
  nw_text_append_number (text, operation->i);
  nw_text_append (text, NW_FACE_PLAIN, ", ");
  nw_text_append_number (text, operation->position);
  nw_text_append (text, NW_FACE_PLAIN, " ");
  nw_text_append_operation (text, nw_word_get_event (word, operation->position));
  nw_text_append (text, NW_FACE_MATH, ")");
}

static NwBox
draw_node (const NwTreeModel *self, guint node, NwScene *scene)
{
  const NwSttOperation *operation = &self->term->operations[node];
  const NwTag tag = NW_TAG (NW_TAG_NODE, node);
  g_autoptr (NwText) text = nw_text_new ();
  NwStyle style = { NW_INK_FAINT, NW_INK_PAPER };
  NwBox frame;

  if (operation->kind == NW_STT_VERTEX)
    append_vertex (text, self->word, operation);
  else if (operation->kind == NW_STT_UNION)
    nw_text_append (text, NW_FACE_MATH, "⊕");
  else
    append_operator (text, operation);

  if (operation->kind == NW_STT_VERTEX)
    style = (NwStyle){ NW_INK_MUTED, nw_ink_for_series (operation->i - 1) };

  frame =
      nw_box_around (NW_POINT (0, 0), 2 * ceil (nw_text_get_width (text, 0) / 2) + 12, NODE_HEIGHT);
  nw_scene_add_box (scene, tag, &style, frame,
                    operation->kind == NW_STT_UNION ? NODE_HEIGHT / 2 : 5);
  nw_scene_add_text (scene, tag, NULL, NW_POINT (0, 0), text);

  return frame;
}

static GArray *
list_factors (const NwTreeModel *self, guint node)
{
  const NwSttOperation *operation = &self->term->operations[node];
  g_autoptr (NwColouredGraph) graph = NULL;

  /* Only within a leaf has a subterm fewer positions than its node. */
  if (nw_split_tree_get_node (self->split_tree, operation->node)->n_children > 0)
    return nw_split_word_copy (nw_split_tree_get_label (self->split_tree, operation->node));

  graph = nw_stt_evaluate (self->term, node, NULL);

  return nw_coloured_graph_list_factors (graph);
}

static char *
describe (const NwTreeModel *self, guint node)
{
  const NwSttOperation *operation = &self->term->operations[node];

  switch (operation->kind)
    {
    case NW_STT_VERTEX:
      return g_strdup_printf (_ ("Position %u, with colour %u."), operation->position,
                              operation->i);
    case NW_STT_ADD:
      /* Translators: %s is “next”, “nest1” or “nest2”. */
      return g_strdup_printf (_ ("Adds a %s edge from colour %u to colour %u."),
                              nw_stt_edge_get_keyword (operation->edge), operation->i,
                              operation->j);
    case NW_STT_FORGET:
      return g_strdup_printf (_ ("Takes colour %u from its vertex."), operation->i);
    case NW_STT_RENAME:
      return g_strdup_printf (_ ("Exchanges colours %u and %u."), operation->i, operation->j);
    case NW_STT_UNION:
    default:
      return g_strdup (_ ("Puts two graphs side by side."));
    }
}

void
nw_tree_model_draw_subterm (const NwTreeModel *self, guint subterm, NwScene *scene)
{
  g_autoptr (NwColouredGraph) graph = nw_stt_evaluate (self->term, subterm, NULL);
  g_autoptr (GArray) factors = nw_coloured_graph_list_factors (graph);
  g_autoptr (NwScene) strip =
      nw_strip_draw (&(NwStrip){ self->word, nw_split_word_view (factors), MAX_COLUMNS, NW_NONE,
                                 TRUE, NW_TAG_ENCODED_POSITION, graph });
  g_autoptr (NwScene) node = nw_scene_new ();

  nw_split_tree_class.draw_node (self, self->term->operations[subterm].node, node);
  nw_scene_add_captioned (scene,
                          subterm == self->root ? _ ("The term’s graph, with its colours below")
                                                : _ ("The subterm’s graph, with its colours below"),
                          strip);
  nw_scene_add_captioned (scene, _ ("Its node of the split-tree"), node);
}

const NwTreeModelClass nw_stt_class = {
  .level_gap = 8,
  .sibling_gap = 16,
  .build = build,
  .get_parent = get_parent,
  .get_children = get_children,
  .draw_node = draw_node,
  .list_factors = list_factors,
  .describe = describe,
};
