#include "config.h"

#include "figure/trees/nw-tree-model.h"

#include <glib/gi18n.h>

#include "figure/trees/nw-strip.h"
#include "logic/nw-collapse.h"

NwTreeModel *
nw_tree_model_new (NwTreeKind kind, const NwWord *word, GCancellable *cancellable, GError **error)
{
  static const NwTreeModelClass *const classes[] = {
    [NW_TREE_SPLIT] = &nw_split_tree_class,
    [NW_TREE_STT] = &nw_stt_class,
    [NW_TREE_NESTED] = &nw_nested_tree_class,
  };
  g_autoptr (NwTreeModel) self = g_atomic_rc_box_new0 (NwTreeModel);

  self->class = classes[kind];
  self->original = nw_word_ref (word);
  self->word = nw_word_eliminate_collapse (word, &self->origins);
  self->leaves = g_new0 (guint, nw_word_get_length (self->word));

  return self->class->build (self, &(NwMeter){ cancellable }, error) ? g_steal_pointer (&self)
                                                                     : NULL;
}

NwTreeModel *
nw_tree_model_ref (const NwTreeModel *self)
{
  return g_atomic_rc_box_acquire ((NwTreeModel *) self);
}

static void
clear_model (gpointer data)
{
  NwTreeModel *self = data;

  nw_word_unref (self->original);
  nw_word_unref (self->word);
  g_free (self->origins);
  g_free (self->leaves);
  g_free (self->summary);
  g_clear_pointer (&self->split_tree, nw_split_tree_free);
  g_clear_pointer (&self->term, nw_stt_free);
  g_clear_pointer (&self->nested_tree, nw_nested_tree_free);
}

void
nw_tree_model_unref (NwTreeModel *self)
{
  g_atomic_rc_box_release_full (self, clear_model);
}

guint
nw_tree_model_encode_position (const NwTreeModel *self, guint original_position)
{
  guint position = original_position;

  /* The origins rise by at most one at a time, so no jump overshoots. */
  while (self->origins[position] < original_position)
    position += original_position - self->origins[position];

  return position;
}

void
nw_scene_add_captioned (NwScene *scene, const char *caption, const NwScene *part)
{
  const NwTextStyle style = { NW_INK_MUTED, NW_FONT_SIZE_SMALL, NW_ALIGN_LEFT };
  const NwBox bounds = nw_scene_get_bounds (part);
  const double y =
      nw_scene_get_n_items (scene) > 0 ? ceil (nw_scene_get_bounds (scene).bottom) + 16 : 0;

  nw_scene_add_string (scene, NW_NO_TAG, &style, NW_POINT (0, y), NW_FACE_PLAIN, caption);
  nw_scene_add_scene (scene, part, NW_POINT (-floor (bounds.left), y + 10 - floor (bounds.top)));
}

static NwScene *
draw_whole (const NwWord *word, guint focus, guint max_columns, guint position_kind)
{
  const NwFactor whole = { 0, nw_word_get_length (word) - 1 };

  return nw_strip_draw (&(NwStrip){ word, { &whole, 1 }, max_columns, focus, TRUE, position_kind });
}

void
nw_tree_model_draw_encoding (const NwTreeModel *self, guint focus, guint max_columns,
                             NwScene *scene)
{
  g_autoptr (NwScene) original = draw_whole (self->original, focus, max_columns, NW_TAG_POSITION);
  g_autoptr (NwScene) encoding = draw_whole (
      self->word, focus != NW_NONE ? nw_tree_model_encode_position (self, focus) : focus,
      max_columns, NW_TAG_ENCODED_POSITION);

  nw_scene_add_captioned (scene, _ ("The word"), original);
  nw_scene_add_captioned (scene, _ ("Its encoding without collapse, whose tree this is"), encoding);
}
