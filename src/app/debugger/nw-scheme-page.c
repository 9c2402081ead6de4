#include "app/debugger/nw-scheme-page.h"

#include "app/debugger/nw-source-pane.h"
#include "model/nw-observe.h"

struct _NwSchemePage
{
  AdwBin parent_instance;

  NwSourcePane *pane;
  NwDocument *document;
  NwRewritingList *steps;
};

G_DEFINE_FINAL_TYPE (NwSchemePage, nw_scheme_page, ADW_TYPE_BIN)

static void
update (NwSchemePage *self)
{
  const NwScheme *scheme = nw_document_get_scheme (self->document);
  const NwRewriting *rewriting = nw_rewriting_list_get_rewriting (self->steps);
  NwSpan span = { 0 };

  if (rewriting != NULL)
    span = nw_rewriting_get_step (rewriting, nw_rewriting_list_get_current (self->steps))->span;

  nw_source_pane_show (self->pane, scheme != NULL ? nw_scheme_get_source (scheme) : NULL,
                       "nestwork-scheme");
  nw_source_pane_mark (self->pane, span);
}

/* Of the terms around @offset, the innermost is meant. */
static void
on_clicked (NwSchemePage *self, guint offset)
{
  const NwRewriting *rewriting = nw_rewriting_list_get_rewriting (self->steps);
  const guint count = g_list_model_get_n_items (G_LIST_MODEL (self->steps));
  guint least_size = G_MAXUINT;
  guint best = NW_NONE;

  for (guint i = 1; i <= count; i++)
    {
      const guint step = (nw_rewriting_list_get_current (self->steps) + i) % count;
      const NwSpan span = nw_rewriting_get_step (rewriting, step)->span;

      if (span.start <= offset && offset < span.end && span.end - span.start < least_size)
        {
          least_size = span.end - span.start;
          best = step;
        }
    }

  if (best != NW_NONE)
    nw_rewriting_list_go_to (self->steps, best);
}

static void
nw_scheme_page_dispose (GObject *object)
{
  g_clear_object (&NW_SCHEME_PAGE (object)->steps);
  g_clear_object (&NW_SCHEME_PAGE (object)->document);

  G_OBJECT_CLASS (nw_scheme_page_parent_class)->dispose (object);
}

static void
nw_scheme_page_class_init (NwSchemePageClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = nw_scheme_page_dispose;
}

static void
nw_scheme_page_init (NwSchemePage *self)
{
  self->pane = g_object_new (NW_TYPE_SOURCE_PANE, NULL);
  adw_bin_set_child (ADW_BIN (self), GTK_WIDGET (self->pane));
  nw_observe (self->pane, "clicked", on_clicked, self);
}

GtkWidget *
nw_scheme_page_new (NwTrace *trace, NwDocument *document)
{
  NwSchemePage *self = g_object_new (NW_TYPE_SCHEME_PAGE, NULL);

  self->document = g_object_ref (document);
  self->steps = nw_rewriting_list_new (trace, document);
  nw_observe (trace, "cursor-changed", update, self);
  nw_observe (document, "scheme-changed", update, self);
  update (self);

  return GTK_WIDGET (self);
}
