/* A word seen as a tree: what a layout or a view needs to know of a split-tree, a special tree term
 * or a nested tree. A model is immutable, and may be shared between threads. */

#pragma once

#include "decompose/nw-nested-tree.h"
#include "decompose/nw-stt.h"
#include "figure/scene/nw-scene.h"

typedef enum
{
  NW_TREE_SPLIT,
  NW_TREE_STT,
  NW_TREE_NESTED,
} NwTreeKind;

/* The tag of a position of the encoding. NW_TAG_POSITION is always one of the original word. */
#define NW_TAG_ENCODED_POSITION NW_TAG_CUSTOM

typedef struct _NwTreeModel NwTreeModel;

typedef struct
{
  /* Whether the root is on the left, with first children straight on and branches below. */
  gboolean is_sideways;
  double level_gap;
  double sibling_gap;

  /* Fills in the model from its word. */
  gboolean (*build) (NwTreeModel *self, NwMeter *meter, GError **error);

  guint (*get_parent) (const NwTreeModel *self, guint node);
  guint (*get_children) (const NwTreeModel *self, guint node, guint children[2]);

  /* Draws a node anywhere, with a frame tagged NW_TAG_NODE, and gives that frame. */
  NwBox (*draw_node) (const NwTreeModel *self, guint node, NwScene *scene);

  /* An array of NwFactor: the positions of the word that a node stands for. */
  GArray *(*list_factors) (const NwTreeModel *self, guint node);

  /* Translated sentences about a node. */
  char *(*describe) (const NwTreeModel *self, guint node);
} NwTreeModelClass;

struct _NwTreeModel
{
  const NwTreeModelClass *class;

  NwWord *original;
  NwWord *word;   /* its encoding without collapse, of which this is the tree */
  guint *origins; /* for each position of the word, that of the original */

  guint root;
  guint n_nodes;
  guint *leaves;    /* for each position of the word, its own node */
  guint best_width; /* of the split-trees that are known */
  char *summary;    /* translated sentences */

  /* Those that the kind of tree needs. */
  NwSplitTree *split_tree;
  NwStt *term;
  NwNestedTree *nested_tree;
};

extern const NwTreeModelClass nw_split_tree_class;
extern const NwTreeModelClass nw_stt_class;
extern const NwTreeModelClass nw_nested_tree_class;

/* Blocks. Fails, in NW_LOGIC_ERROR, if @word has no events or its tree is too large. */
NwTreeModel *nw_tree_model_new (NwTreeKind kind, const NwWord *word, GCancellable *cancellable,
                                GError **error);
NwTreeModel *nw_tree_model_ref (const NwTreeModel *self);
void nw_tree_model_unref (NwTreeModel *self);

/* The first position of the word that comes from @original_position. */
guint nw_tree_model_encode_position (const NwTreeModel *self, guint original_position);

/* Adds, below what @scene has, the original and its encoding. Of long words, the ends are shown,
 * and what lies round the original position @focus, which may be NW_NONE. */
void nw_tree_model_draw_encoding (const NwTreeModel *self, guint focus, guint max_columns,
                                  NwScene *scene);

/* For a model of NW_TREE_STT, adds likewise the graph that @subterm denotes and its node of the
 * split-tree. Takes time linear in the subterm. */
void nw_tree_model_draw_subterm (const NwTreeModel *self, guint subterm, NwScene *scene);

/* Adds @part below what @scene has, from x = 0 on, under the translated @caption. */
void nw_scene_add_captioned (NwScene *scene, const char *caption, const NwScene *part);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwTreeModel, nw_tree_model_unref)
