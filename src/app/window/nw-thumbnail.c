#include "app/window/nw-thumbnail.h"

#include "app/common/nw-job.h"
#include "checker/nw-check.h"
#include "figure/export/nw-figure.h"
#include "syntax/nw-spec.h"

#define HEIGHT 104

/* Of a longer witness, only the start is drawn. */
#define MAX_EVENTS 16

/* A program's events have wide captions, and the last ones tell the story. */
#define MAX_PROGRAM_EVENTS 4

struct _NwThumbnail
{
  NwSceneView parent_instance;

  const NwExample *example; /* NULL once the job has it */
  GCancellable *job;
};

G_DEFINE_FINAL_TYPE (NwThumbnail, nw_thumbnail, NW_TYPE_SCENE_VIEW)

static guint
find_program_ending (const NwWord *word)
{
  guint position = nw_word_get_length (word);

  for (guint n_shown = 0; position > 0 && n_shown < MAX_PROGRAM_EVENTS;)
    n_shown += nw_word_get_event (word, --position)->label != NULL;

  return position;
}

static gpointer
draw (gconstpointer input, GCancellable *cancellable, GError **error)
{
  const NwExample *example = input;
  g_autoptr (NwSpec) spec = nw_spec_parse (example->text);
  const NwDeclaration *shown = nw_spec_find (spec, example->pictured);
  NwSubject subject = { shown->system, shown->word };
  NwFigureOptions options = NW_FIGURE_OPTIONS_DEFAULT;
  g_autoptr (NwResult) result = NULL;
  g_autoptr (NwFigure) figure = NULL;

  if (shown->check.query != NULL)
    {
      result = nw_check_run (shown->check.query, &(NwCheckOptions){ .cancellable = cancellable });
      subject.word = result->witness;
      if (result->witness != NULL && shown->check.query->program != NULL)
        options.first = find_program_ending (result->witness);
      else if (result->length > MAX_EVENTS)
        options.last = MAX_EVENTS - 1;
    }

  options.shows_numbers = FALSE;
  if (nw_view_parse (example->view, &options.view, error))
    figure = nw_figure_draw (&subject, &options, cancellable, error);

  return figure != NULL ? nw_scene_ref (figure->pages->pdata[0]) : NULL;
}

static void
on_drawn (gpointer self, gpointer result, const GError *error)
{
  g_autoptr (NwScene) scene = result;

  nw_scene_view_set_scene (self, scene);
  nw_scene_view_fit (self, 0, 0.9);
}

static void
nw_thumbnail_map (GtkWidget *widget)
{
  static const NwJobClass drawing = { draw, NULL, (GDestroyNotify) nw_scene_unref, on_drawn };
  NwThumbnail *self = NW_THUMBNAIL (widget);

  GTK_WIDGET_CLASS (nw_thumbnail_parent_class)->map (widget);

  if (self->example != NULL)
    nw_job_start (&self->job, &drawing, (gpointer) g_steal_pointer (&self->example), self);
}

static void
nw_thumbnail_dispose (GObject *object)
{
  nw_cancellable_end (&NW_THUMBNAIL (object)->job);

  G_OBJECT_CLASS (nw_thumbnail_parent_class)->dispose (object);
}

static void
nw_thumbnail_class_init (NwThumbnailClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = nw_thumbnail_dispose;
  GTK_WIDGET_CLASS (klass)->map = nw_thumbnail_map;
  gtk_widget_class_set_accessible_role (GTK_WIDGET_CLASS (klass), GTK_ACCESSIBLE_ROLE_PRESENTATION);
}

static void
nw_thumbnail_init (NwThumbnail *self)
{
}

GtkWidget *
nw_thumbnail_new (const NwExample *example)
{
  NwThumbnail *self = g_object_new (NW_TYPE_THUMBNAIL, "can-target", FALSE, "focusable", FALSE,
                                    "height-request", HEIGHT, NULL);

  self->example = example;

  return GTK_WIDGET (self);
}
