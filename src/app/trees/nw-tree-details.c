#include "app/trees/nw-tree-details.h"

#include "app/common/nw-job.h"
#include "model/nw-observe.h"

#define MAX_COLUMNS 32
#define MIN_FIT_ZOOM 0.7

struct _NwTreeDetails
{
  NwSceneView parent_instance;

  NwTrace *trace;
  NwTreeView *tree; /* a sibling, which goes when this does */
  GCancellable *job;
};

G_DEFINE_FINAL_TYPE (NwTreeDetails, nw_tree_details, NW_TYPE_SCENE_VIEW)

typedef struct
{
  NwTreeModel *model;
  guint node;
  guint cursor;
} Request;

static void
free_request (gpointer data)
{
  nw_tree_model_unref (((Request *) data)->model);
  g_free (data);
}

static gpointer
draw (gconstpointer input, GCancellable *cancellable, GError **error)
{
  const Request *request = input;
  const NwTreeModel *model = request->model;
  NwScene *scene = nw_scene_new ();

  if (model->term != NULL)
    nw_tree_model_draw_subterm (model, request->node != NW_NONE ? request->node : model->root,
                                scene);
  if (nw_word_has_collapse (model->original))
    nw_tree_model_draw_encoding (model, request->cursor, MAX_COLUMNS, scene);

  return scene;
}

/* A subterm's graph matters more than the cursor. */
static void
scroll_to_cursor (NwTreeDetails *self)
{
  if (nw_tree_view_get_model (self->tree)->term == NULL)
    nw_scene_view_scroll_to_tag (NW_SCENE_VIEW (self),
                                 NW_TAG (NW_TAG_POSITION, nw_trace_get_cursor (self->trace)));
}

static void
show (gpointer owner, gpointer result, const GError *error)
{
  g_autoptr (NwScene) scene = result;
  const gboolean is_first = nw_scene_view_get_scene (owner) == NULL;

  nw_scene_view_set_scene (owner, scene);
  if (is_first)
    nw_scene_view_fit (owner, MIN_FIT_ZOOM, 1);
  else
    scroll_to_cursor (owner);
}

static const NwJobClass drawing = { draw, free_request, (GDestroyNotify) nw_scene_unref, show };

/* NULL unless there is something to show of the trace's word. */
static const NwTreeModel *
get_model (NwTreeDetails *self)
{
  const NwTreeModel *model = nw_tree_view_get_model (self->tree);

  if (model == NULL || model->original != nw_trace_get_word (self->trace))
    return NULL;

  return model->term != NULL || nw_word_has_collapse (model->original) ? model : NULL;
}

static void
redraw (NwTreeDetails *self, const NwTreeModel *model)
{
  const Request request = { nw_tree_model_ref (model), nw_tree_view_get_selected (self->tree),
                            nw_trace_get_cursor (self->trace) };

  nw_job_start (&self->job, &drawing, g_memdup2 (&request, sizeof request), self);
}

/* Both words' positions from the encoding's @factors. Of a long factor, only the ends can be seen.
 */
static void
emphasise (NwTreeDetails *self, const NwTreeModel *model, NwEmphasis emphasis, NwSplitWord factors)
{
  g_autoptr (GArray) tags = g_array_new (FALSE, FALSE, sizeof (NwTag));

  for (guint i = 0; i < MIN (factors.width, MAX_COLUMNS); i++)
    for (guint position = factors.factors[i].first; position <= factors.factors[i].last; position++)
      {
        const NwTag both[] = { NW_TAG (NW_TAG_ENCODED_POSITION, position),
                               NW_TAG (NW_TAG_POSITION, model->origins[position]) };

        g_array_append_vals (tags, both, G_N_ELEMENTS (both));
        if (position == factors.factors[i].first + MAX_COLUMNS &&
            position + MAX_COLUMNS < factors.factors[i].last)
          position = factors.factors[i].last - MAX_COLUMNS;
      }

  nw_scene_view_set_emphasis (NW_SCENE_VIEW (self), emphasis, (const NwTag *) tags->data,
                              tags->len);
}

static void
on_node_selected (NwTreeDetails *self)
{
  const NwTreeModel *model = get_model (self);
  const guint node = nw_tree_view_get_selected (self->tree);
  g_autoptr (GArray) factors = NULL;

  nw_scene_view_set_emphasis (NW_SCENE_VIEW (self), NW_EMPHASIS_RELATED, NULL, 0);
  if (model != NULL && model->term != NULL)
    redraw (self, model);
  else if (model != NULL && node != NW_NONE)
    {
      factors = model->class->list_factors (model, node);
      emphasise (self, model, NW_EMPHASIS_RELATED, nw_split_word_view (factors));
    }
}

static void
on_cursor_changed (NwTreeDetails *self)
{
  const NwTreeModel *model = get_model (self);
  const guint cursor = nw_trace_get_cursor (self->trace);
  NwFactor block;

  nw_scene_view_set_emphasis (NW_SCENE_VIEW (self), NW_EMPHASIS_CURRENT, NULL, 0);
  if (model == NULL || cursor == NW_NONE)
    return;

  block.first = block.last = nw_tree_model_encode_position (model, cursor);
  if (nw_word_get_event (model->original, cursor)->operation == NW_OP_COLLAPSE)
    block.last += nw_word_get_partners (model->original, cursor).length;
  emphasise (self, model, NW_EMPHASIS_CURRENT, (NwSplitWord){ &block, 1 });

  /* Of a long word, the part that is shown follows the cursor. */
  if (nw_word_has_collapse (model->original) && nw_word_get_length (model->word) > MAX_COLUMNS &&
      gtk_widget_get_mapped (GTK_WIDGET (self)))
    redraw (self, model);
  else
    scroll_to_cursor (self);
}

static void
nw_tree_details_clicked (NwSceneView *view, const NwTag *tag, int n_presses,
                         GdkModifierType modifiers)
{
  NwTreeDetails *self = NW_TREE_DETAILS (view);
  const NwTreeModel *model = get_model (self);

  if (model != NULL && tag->kind == NW_TAG_POSITION)
    nw_trace_set_cursor (self->trace, tag->index);
  if (model != NULL && tag->kind == NW_TAG_ENCODED_POSITION)
    nw_trace_set_cursor (self->trace, model->origins[tag->index]);
}

static void
nw_tree_details_dispose (GObject *object)
{
  NwTreeDetails *self = NW_TREE_DETAILS (object);

  nw_cancellable_end (&self->job);
  g_clear_object (&self->trace);

  G_OBJECT_CLASS (nw_tree_details_parent_class)->dispose (object);
}

static void
nw_tree_details_class_init (NwTreeDetailsClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = nw_tree_details_dispose;
  NW_SCENE_VIEW_CLASS (klass)->clicked = nw_tree_details_clicked;
}

static void
nw_tree_details_init (NwTreeDetails *self)
{
}

void
nw_tree_details_attach (NwTreeDetails *self, NwTrace *trace, NwTreeView *tree)
{
  self->trace = g_object_ref (trace);
  self->tree = tree;
  nw_observe (trace, "cursor-changed", on_cursor_changed, self);
  nw_observe (tree, "node-selected", on_node_selected, self);
}

gboolean
nw_tree_details_reset (NwTreeDetails *self)
{
  const NwTreeModel *model = get_model (self);

  nw_cancellable_end (&self->job);
  nw_scene_view_set_scene (NW_SCENE_VIEW (self), NULL);
  on_cursor_changed (self);
  if (model != NULL)
    redraw (self, model);

  return model != NULL;
}
