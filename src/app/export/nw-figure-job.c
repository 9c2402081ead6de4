#include "app/export/nw-figure-job.h"

typedef struct
{
  NwFigureJobKind kind;
  NwFigureSources sources;
  NwFigureOptions options;
  GFile *file;
} Job;

void
nw_figure_sources_init (NwFigureSources *self, const NwFigureSources *sources)
{
  *self = (NwFigureSources){
    sources->system != NULL ? nw_system_ref (sources->system) : NULL,
    sources->run != NULL ? nw_run_ref (sources->run) : NULL,
    sources->annotations != NULL ? nw_annotations_ref (sources->annotations) : NULL,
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
  *self = (NwFigureSources){ 0 };
}

NwSubject
nw_figure_sources_get_subject (const NwFigureSources *self, NwView view)
{
  if (view == NW_VIEW_SYSTEM || self->run == NULL)
    return (NwSubject){ .system = self->system };

  return (NwSubject){ self->run->system, self->run->word, self->run->transitions,
                      self->annotations };
}

static void
job_free (gpointer data)
{
  Job *job = data;

  nw_figure_sources_clear (&job->sources);
  g_clear_object (&job->file);
  g_free (job);
}

static void
run_job (GTask *task, gpointer owner, gpointer data, GCancellable *cancellable)
{
  const Job *job = data;
  NwSubject subject = nw_figure_sources_get_subject (&job->sources, job->options.view);
  g_autoptr (NwScene) scene = NULL;
  g_autoptr (GBytes) contents = NULL;
  GError *error = NULL;

  if (g_task_return_error_if_cancelled (task))
    return;

  scene = nw_figure_draw (&subject, &job->options, cancellable, &error);
  if (scene != NULL && job->kind != NW_FIGURE_JOB_DRAW)
    contents = nw_export_scene (scene, &job->options, &error);
  if (contents != NULL && job->kind == NW_FIGURE_JOB_SAVE)
    nw_export_save (contents, job->file, cancellable, &error);

  if (error != NULL)
    g_task_return_error (task, error);
  else if (job->kind == NW_FIGURE_JOB_DRAW)
    g_task_return_pointer (task, g_steal_pointer (&scene), (GDestroyNotify) nw_scene_unref);
  else if (job->kind == NW_FIGURE_JOB_ENCODE)
    g_task_return_pointer (task, g_steal_pointer (&contents), (GDestroyNotify) g_bytes_unref);
  else
    g_task_return_pointer (task, g_object_ref (job->file), g_object_unref);
}

void
nw_figure_job_start (gpointer owner, NwFigureJobKind kind, const NwFigureSources *sources,
                     const NwFigureOptions *options, GFile *file, GCancellable *cancellable,
                     GAsyncReadyCallback callback)
{
  g_autoptr (GTask) task = g_task_new (owner, cancellable, callback, NULL);
  Job *job = g_new0 (Job, 1);

  job->kind = kind;
  job->options = *options;
  nw_figure_sources_init (&job->sources, sources);
  g_set_object (&job->file, file);
  g_task_set_task_data (task, job, job_free);
  g_task_run_in_thread (task, run_job);
}
