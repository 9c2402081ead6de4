#include "model/trace/nw-rewriting-list.h"

#include "model/nw-observe.h"

struct _NwRewritingList
{
  GObject parent_instance;

  NwTrace *trace;
  NwDocument *document;
  NwRewriting *rewriting;
};

static GType
get_item_type (GListModel *model)
{
  return G_TYPE_OBJECT;
}

static guint
get_n_items (GListModel *model)
{
  const NwRewriting *rewriting = NW_REWRITING_LIST (model)->rewriting;

  return rewriting != NULL ? nw_rewriting_get_n_steps (rewriting) : 0;
}

static gpointer
get_item (GListModel *model, guint position)
{
  return position < get_n_items (model) ? g_object_new (G_TYPE_OBJECT, NULL) : NULL;
}

static void
list_model_init (GListModelInterface *iface)
{
  iface->get_item_type = get_item_type;
  iface->get_n_items = get_n_items;
  iface->get_item = get_item;
}

G_DEFINE_FINAL_TYPE_WITH_CODE (NwRewritingList, nw_rewriting_list, G_TYPE_OBJECT,
                               G_IMPLEMENT_INTERFACE (G_TYPE_LIST_MODEL, list_model_init))

static void
follow_run (NwRewritingList *self)
{
  const NwRun *run = nw_trace_get_run (self->trace);
  const NwScheme *scheme = nw_document_get_scheme (self->document);
  const guint n_before = get_n_items (G_LIST_MODEL (self));

  g_clear_pointer (&self->rewriting, nw_rewriting_free);
  if (run != NULL && nw_scheme_is_translated_by (scheme, run->system))
    self->rewriting = nw_rewriting_new (scheme, run->transitions, nw_word_get_length (run->word));

  if (n_before > 0 || self->rewriting != NULL)
    g_list_model_items_changed (G_LIST_MODEL (self), 0, n_before,
                                get_n_items (G_LIST_MODEL (self)));
}

static void
nw_rewriting_list_finalize (GObject *object)
{
  NwRewritingList *self = NW_REWRITING_LIST (object);

  g_clear_pointer (&self->rewriting, nw_rewriting_free);
  g_object_unref (self->trace);
  g_object_unref (self->document);

  G_OBJECT_CLASS (nw_rewriting_list_parent_class)->finalize (object);
}

static void
nw_rewriting_list_class_init (NwRewritingListClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = nw_rewriting_list_finalize;
}

static void
nw_rewriting_list_init (NwRewritingList *self)
{
}

NwRewritingList *
nw_rewriting_list_new (NwTrace *trace, NwDocument *document)
{
  NwRewritingList *self = g_object_new (NW_TYPE_REWRITING_LIST, NULL);

  self->trace = g_object_ref (trace);
  self->document = g_object_ref (document);
  nw_observe (trace, "run-changed", follow_run, self);
  nw_observe (document, "scheme-changed", follow_run, self);
  follow_run (self);

  return self;
}

const NwRewriting *
nw_rewriting_list_get_rewriting (NwRewritingList *self)
{
  return self->rewriting;
}

guint
nw_rewriting_list_get_current (NwRewritingList *self)
{
  const guint cursor = nw_trace_get_cursor (self->trace);

  if (self->rewriting == NULL)
    return NW_NONE;

  return cursor != NW_NONE ? nw_rewriting_find_step (self->rewriting, cursor) : 0;
}

void
nw_rewriting_list_go_to (NwRewritingList *self, guint step)
{
  nw_trace_set_cursor (self->trace, nw_rewriting_get_step (self->rewriting, step)->position);
}
