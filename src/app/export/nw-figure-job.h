/* Drawing, encoding and saving a figure in the background. */

#pragma once

#include "figure/export/nw-export.h"
#include "model/trace/nw-run.h"

/* What there is to export. Any part may be NULL. */
typedef struct
{
  const NwSystem *system;
  const NwRun *run;
  const NwAnnotations *annotations;
  GArray *word_folds; /* as in NwSubject */
  GArray *tree_folds; /* likewise, for tree_view */
  NwView tree_view;
} NwFigureSources;

/* Copies @sources into @self, and adds a reference to each part. */
void nw_figure_sources_init (NwFigureSources *self, const NwFigureSources *sources);
void nw_figure_sources_clear (NwFigureSources *self);
NwSubject nw_figure_sources_get_subject (const NwFigureSources *self, NwView view);

/* The input of a job. @file is only for saving. */
typedef struct _NwFigureRequest NwFigureRequest;

NwFigureRequest *nw_figure_request_new (const NwFigureSources *sources,
                                        const NwFigureOptions *options, GFile *file);
void nw_figure_request_free (gpointer request);

/* The work of a job: these give an NwFigure, GBytes, and the GFile. */
gpointer nw_figure_request_draw (gconstpointer request, GCancellable *cancellable, GError **error);
gpointer nw_figure_request_encode (gconstpointer request, GCancellable *cancellable,
                                   GError **error);
gpointer nw_figure_request_save (gconstpointer request, GCancellable *cancellable, GError **error);
