#include "app/debugger/nw-grid-view.h"

#include <glib/gi18n.h>

#include "app/common/nw-job.h"
#include "app/common/nw-resources.h"
#include "app/debugger/nw-run-wording.h"
#include "app/scene/nw-zoom-controls.h"
#include "figure/run/nw-grid-figure.h"
#include "model/nw-observe.h"

#define MIN_FIT_ZOOM 0.7
#define MAX_FIT_ZOOM 1.5

struct _NwGridView
{
  AdwBin parent_instance;

  GtkStack *pages;
  GtkLabel *notice;
  NwSceneView *view;

  NwTrace *trace;
  gboolean is_stale; /* it is drawn only while it is in sight */
  GCancellable *job;
};

G_DEFINE_FINAL_TYPE (NwGridView, nw_grid_view, ADW_TYPE_BIN)

static void
follow_cursor (NwGridView *self)
{
  const NwTag tag = NW_TAG (NW_TAG_POSITION, nw_trace_get_cursor (self->trace));

  nw_scene_view_set_emphasis (self->view, NW_EMPHASIS_CURRENT, &tag, 1);
  nw_scene_view_scroll_to_tag (self->view, tag);
}

static gpointer
draw (gconstpointer word, GCancellable *cancellable, GError **error)
{
  return nw_grid_figure_new (word, error);
}

static void
show_notice (NwGridView *self, const char *notice)
{
  gtk_label_set_text (self->notice, notice);
  gtk_stack_set_visible_child_name (self->pages, "notice");
}

static void
on_drawn (gpointer owner, gpointer result, const GError *error)
{
  NwGridView *self = owner;
  g_autoptr (NwScene) scene = result;

  if (scene == NULL)
    {
      show_notice (self, error->message);
      return;
    }

  gtk_stack_set_visible_child_name (self->pages, "grid");
  nw_scene_view_set_scene (self->view, scene);
  nw_scene_view_fit (self->view, MIN_FIT_ZOOM, MAX_FIT_ZOOM);
  follow_cursor (self);
}

static void
catch_up (NwGridView *self)
{
  static const NwJobClass drawing = { draw, (GDestroyNotify) nw_word_unref,
                                      (GDestroyNotify) nw_scene_unref, on_drawn };
  const NwWord *word = nw_trace_get_word (self->trace);

  if (!self->is_stale || !gtk_widget_get_mapped (GTK_WIDGET (self)))
    return;

  self->is_stale = FALSE;
  if (word != NULL)
    nw_job_start (&self->job, &drawing, nw_word_ref (word), self);
  else
    show_notice (self, _ ("Select a word, a system or a violated check to see its run here."));
}

static void
on_run_changed (NwGridView *self)
{
  nw_cancellable_end (&self->job);
  nw_scene_view_set_scene (self->view, NULL);
  self->is_stale = TRUE;
  catch_up (self);
}

static void
on_clicked (NwGridView *self, const NwTag *tag)
{
  if (tag->kind == NW_TAG_POSITION)
    nw_trace_set_cursor (self->trace, tag->index);
}

static char *
describe (NwGridView *self, const NwTag *tag)
{
  return tag->kind == NW_TAG_POSITION
             ? nw_run_describe_position (nw_trace_get_run (self->trace), tag->index)
             : NULL;
}

static void
nw_grid_view_dispose (GObject *object)
{
  nw_cancellable_end (&NW_GRID_VIEW (object)->job);
  g_clear_object (&NW_GRID_VIEW (object)->trace);

  G_OBJECT_CLASS (nw_grid_view_parent_class)->dispose (object);
}

static void
nw_grid_view_class_init (NwGridViewClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = nw_grid_view_dispose;

  g_type_ensure (NW_TYPE_ZOOM_CONTROLS);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               NW_RESOURCE_PATH "/debugger/nw-grid-view.ui");
  gtk_widget_class_bind_template_child (widget_class, NwGridView, pages);
  gtk_widget_class_bind_template_child (widget_class, NwGridView, notice);
  gtk_widget_class_bind_template_child (widget_class, NwGridView, view);
  gtk_widget_class_bind_template_callback (widget_class, on_clicked);
  gtk_widget_class_bind_template_callback (widget_class, describe);
}

static void
nw_grid_view_init (NwGridView *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

GtkWidget *
nw_grid_view_new (NwTrace *trace)
{
  NwGridView *self = g_object_new (NW_TYPE_GRID_VIEW, NULL);

  self->trace = g_object_ref (trace);
  self->is_stale = TRUE;
  nw_observe (trace, "run-changed", on_run_changed, self);
  nw_observe (trace, "cursor-changed", follow_cursor, self);
  g_signal_connect_after (self, "map", G_CALLBACK (catch_up), NULL);

  return GTK_WIDGET (self);
}
