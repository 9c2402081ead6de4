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
} NwFigureSources;

/* Copies @sources into @self, and adds a reference to each part. */
void nw_figure_sources_init (NwFigureSources *self, const NwFigureSources *sources);
void nw_figure_sources_clear (NwFigureSources *self);
NwSubject nw_figure_sources_get_subject (const NwFigureSources *self, NwView view);

typedef enum
{
  NW_FIGURE_JOB_DRAW,   /* gives an NwScene */
  NW_FIGURE_JOB_ENCODE, /* gives GBytes */
  NW_FIGURE_JOB_SAVE,   /* gives the GFile */
} NwFigureJobKind;

/* @file is only for saving. Finish with g_task_propagate_pointer(). */
void nw_figure_job_start (gpointer owner, NwFigureJobKind kind, const NwFigureSources *sources,
                          const NwFigureOptions *options, GFile *file, GCancellable *cancellable,
                          GAsyncReadyCallback callback);
