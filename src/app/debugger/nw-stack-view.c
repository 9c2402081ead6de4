#include "app/debugger/nw-stack-view.h"

#include <glib/gi18n.h>

#include "app/debugger/nw-run-wording.h"
#include "figure/stack/nw-stack-figure.h"
#include "model/nw-observe.h"

/* A larger stack scrolls, since its text could not be read. */
#define MIN_FIT_ZOOM 0.75
#define MAX_FIT_ZOOM 1.1

struct _NwStackView
{
  GtkBox parent_instance;

  GtkLabel *heading;
  GtkLabel *state;
  GtkLabel *change;
  NwSceneView *view;

  NwTrace *trace;
  NwStackFigure *figure;
};

G_DEFINE_FINAL_TYPE (NwStackView, nw_stack_view, GTK_TYPE_BOX)

/* A word of the document is measured against its own pop bound. */
static guint
get_bound (const NwRun *run)
{
  return run->origin == NW_RUN_WORD ? nw_word_get_pop_bound (run->word) : run->bound;
}

static NwScene *
lay_out (const NwViewport *viewport, gpointer figure)
{
  return nw_stack_figure_lay_out (figure, viewport);
}

static void
update_labels (NwStackView *self, const NwRun *run, guint time)
{
  g_autofree char *heading = time > 0 ? g_strdup_printf (_ ("Stack After Position %u"), time - 1)
                                      : g_strdup (_ ("Initial Stack"));
  g_autofree char *change = nw_run_describe_change (run, time);
  g_autofree char *configuration = nw_run_describe_configuration (run, time);

  gtk_label_set_text (self->heading, heading);
  gtk_label_set_text (self->change, change);
  gtk_label_set_text (self->state, run->system != NULL ? nw_run_get_state_name (run, time) : "");
  gtk_widget_set_visible (GTK_WIDGET (self->state), run->system != NULL);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->view), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                  configuration, -1);
}

static void
on_cursor_changed (NwStackView *self)
{
  const NwRun *run = nw_trace_get_run (self->trace);
  const guint time = nw_trace_get_time (self->trace);

  if (run == NULL)
    return;

  update_labels (self, run, time);
  nw_stack_figure_set_time (self->figure, time);
  nw_scene_view_set_source (self->view, nw_stack_figure_get_bounds (self->figure), 0, lay_out,
                            self->figure, NULL);
  nw_scene_view_fit (self->view, MIN_FIT_ZOOM, MAX_FIT_ZOOM);
  nw_scene_view_scroll_to_box (self->view, nw_stack_figure_get_focus (self->figure));
}

static void
forget_figure (NwStackView *self)
{
  if (self->figure != NULL)
    nw_scene_view_set_scene (self->view, NULL);
  g_clear_pointer (&self->figure, nw_stack_figure_free);
}

static void
on_run_changed (NwStackView *self)
{
  const NwRun *run = nw_trace_get_run (self->trace);

  forget_figure (self);
  if (run != NULL)
    self->figure = nw_stack_figure_new (run->word, get_bound (run));
  gtk_widget_set_visible (GTK_WIDGET (self), run != NULL);
}

static char *
describe_symbol (NwStackView *self, const NwRun *run, guint push)
{
  const guint n_pops = nw_word_count_pops (run->word, push, nw_trace_get_time (self->trace));
  GString *text = g_string_new (NULL);

  g_string_append_printf (text, _ ("“%s” was pushed at position %u. Click to go there."),
                          nw_word_get_event (run->word, push)->symbol, push);
  g_string_append_c (text, '\n');
  g_string_append_printf (text,
                          ngettext ("It and its copies have been popped %u time so far.",
                                    "It and its copies have been popped %u times so far.", n_pops),
                          n_pops);

  return g_string_free (text, FALSE);
}

static char *
describe (NwStackView *self, const NwTag *tag)
{
  const NwRun *run = nw_trace_get_run (self->trace);

  if (run == NULL || tag->kind == NW_TAG_NONE)
    return NULL;
  if (tag->index == NW_NONE)
    return g_strdup (_ ("The bottom stack"));
  if (tag->kind == NW_TAG_STACK)
    return g_strdup_printf (_ ("Stack %u was made at position %u. Click to go there."),
                            tag->detail + 1, tag->index);
  if (tag->kind == NW_TAG_LINK)
    return g_strdup_printf (_ ("A collapse on “%s” leaves stack %u on top."),
                            nw_word_get_event (run->word, tag->index)->symbol,
                            nw_word_get_stack (run->word, tag->index)->height - 1);

  return describe_symbol (self, run, tag->index);
}

static void
on_clicked (NwStackView *self, const NwTag *tag, int n_presses)
{
  if (n_presses == 1 && (tag->kind == NW_TAG_SYMBOL || tag->kind == NW_TAG_STACK))
    nw_trace_set_cursor (self->trace, tag->index);
}

static void
nw_stack_view_dispose (GObject *object)
{
  NwStackView *self = NW_STACK_VIEW (object);

  forget_figure (self);
  g_clear_object (&self->trace);

  G_OBJECT_CLASS (nw_stack_view_parent_class)->dispose (object);
}

static void
nw_stack_view_class_init (NwStackViewClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = nw_stack_view_dispose;

  g_type_ensure (NW_TYPE_SCENE_VIEW);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/nestwork/Nestwork/debugger/nw-stack-view.ui");
  gtk_widget_class_bind_template_child (widget_class, NwStackView, heading);
  gtk_widget_class_bind_template_child (widget_class, NwStackView, state);
  gtk_widget_class_bind_template_child (widget_class, NwStackView, change);
  gtk_widget_class_bind_template_child (widget_class, NwStackView, view);
  gtk_widget_class_bind_template_callback (widget_class, describe);
  gtk_widget_class_bind_template_callback (widget_class, on_clicked);
}

static void
nw_stack_view_init (NwStackView *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

void
nw_stack_view_attach (NwStackView *self, NwTrace *trace)
{
  self->trace = g_object_ref (trace);
  nw_observe (trace, "run-changed", on_run_changed, self);
  nw_observe (trace, "cursor-changed", on_cursor_changed, self);
  on_run_changed (self);
  on_cursor_changed (self);
}

NwSceneView *
nw_stack_view_get_view (NwStackView *self)
{
  return self->view;
}
