#include "app/export/nw-figure-job.h"

struct _NwFigureRequest
{
  NwFigureSources sources;
  NwFigureOptions options;
  GFile *file;
};

void
nw_figure_sources_init (NwFigureSources *self, const NwFigureSources *sources)
{
  *self = (NwFigureSources){
    sources->system != NULL ? nw_system_ref (sources->system) : NULL,
    sources->run != NULL ? nw_run_ref (sources->run) : NULL,
    sources->annotations != NULL ? nw_annotations_ref (sources->annotations) : NULL,
    sources->word_folds != NULL ? g_array_ref (sources->word_folds) : NULL,
    sources->tree_folds != NULL ? g_array_ref (sources->tree_folds) : NULL,
    sources->tree_view,
  };
}

void
nw_figure_sources_clear (NwFigureSources *self)
{
  if (self->system != NULL)
    nw_system_unref ((NwSystem *) self->system);
  if (self->run != NULL)
    nw_run_unref ((NwRun *) self->run);
  if (self->annotations != NULL)
    nw_annotations_unref ((NwAnnotations *) self->annotations);
  g_clear_pointer (&self->word_folds, g_array_unref);
  g_clear_pointer (&self->tree_folds, g_array_unref);
  *self = (NwFigureSources){ 0 };
}

NwSubject
nw_figure_sources_get_subject (const NwFigureSources *self, NwView view)
{
  if (view == NW_VIEW_SYSTEM || self->run == NULL)
    return (NwSubject){ .system = self->system };

  return (NwSubject){ self->run->system,
                      self->run->word,
                      self->run->transitions,
                      self->annotations,
                      .word_folds = self->word_folds,
                      .tree_folds = view == self->tree_view ? self->tree_folds : NULL };
}

NwFigureRequest *
nw_figure_request_new (const NwFigureSources *sources, const NwFigureOptions *options, GFile *file)
{
  NwFigureRequest *self = g_new0 (NwFigureRequest, 1);

  nw_figure_sources_init (&self->sources, sources);
  self->options = *options;
  g_set_object (&self->file, file);

  return self;
}

void
nw_figure_request_free (gpointer request)
{
  NwFigureRequest *self = request;

  nw_figure_sources_clear (&self->sources);
  g_clear_object (&self->file);
  g_free (self);
}

gpointer
nw_figure_request_draw (gconstpointer request, GCancellable *cancellable, GError **error)
{
  const NwFigureRequest *self = request;
  const NwSubject subject = nw_figure_sources_get_subject (&self->sources, self->options.view);

  if (g_cancellable_set_error_if_cancelled (cancellable, error))
    return NULL;

  return nw_figure_draw (&subject, &self->options, cancellable, error);
}

gpointer
nw_figure_request_encode (gconstpointer request, GCancellable *cancellable, GError **error)
{
  const NwFigureRequest *self = request;
  const NwSubject subject = nw_figure_sources_get_subject (&self->sources, self->options.view);

  return nw_export_figure (&subject, &self->options, NULL, cancellable, error);
}

gpointer
nw_figure_request_save (gconstpointer request, GCancellable *cancellable, GError **error)
{
  const NwFigureRequest *self = request;
  g_autoptr (GBytes) contents = nw_figure_request_encode (self, cancellable, error);

  if (contents == NULL || !nw_export_save (contents, self->file, cancellable, error))
    return NULL;

  return g_object_ref (self->file);
}
