#include "app/window/nw-presentation.h"

#include "app/canvas/nw-run-diagram.h"
#include "app/common/nw-resources.h"
#include "app/debugger/nw-call-stack-view.h"
#include "app/debugger/nw-run-view.h"
#include "app/debugger/nw-run-wording.h"
#include "app/debugger/nw-source-pane.h"
#include "app/debugger/nw-stack-view.h"
#include "model/nw-observe.h"
#include "model/trace/nw-origins.h"

#define MAGNIFICATION 2.5

struct _NwPresentation
{
  AdwBin parent_instance;

  GtkLabel *title;
  GtkGrid *figures;
  NwStackView *stack_view;
  GtkWidget *run_scroller;
  NwRunView *run_view;
  NwRunDiagram *diagram;
  NwSourcePane *source;             /* for a program, in place of the diagram */
  NwCallStackView *call_stack_view; /* and of the stack */

  NwTrace *trace;
  NwDocument *document;
};

G_DEFINE_FINAL_TYPE (NwPresentation, nw_presentation, ADW_TYPE_BIN)

static void
place (NwPresentation *self, gpointer figure, int column, int row, int width, int height)
{
  GtkLayoutManager *manager = gtk_widget_get_layout_manager (GTK_WIDGET (self->figures));

  g_object_set (gtk_layout_manager_get_layout_child (manager, figure), "column", column, "row", row,
                "column-span", width, "row-span", height, NULL);
}

/* Before the first event, the mark is on the heading of `main`. */
static void
mark_program (NwPresentation *self)
{
  const NwRun *run = nw_trace_get_run (self->trace);
  const NwOrigins origins = nw_origins_find (run, nw_document_get_spec (self->document));
  const guint cursor = nw_trace_get_cursor (self->trace);
  NwSpan span = nw_origins_get (&origins, cursor);

  if (cursor == NW_NONE && origins.system != NULL && run->program != NULL)
    span = (NwSpan){ origins.base + run->program->main->heading.start,
                     origins.base + run->program->main->heading.end };

  nw_source_pane_mark (self->source, span);
}

static void
show_source (NwPresentation *self)
{
  g_autoptr (NwSource) source =
      nw_source_new (NULL, nw_spec_get_text (nw_document_get_spec (self->document)), -1, 1);

  nw_source_pane_show (self->source, source, "nestwork");
  mark_program (self);
}

/* The grid's cells are all alike, so these spans are proportions. */
static void
update (NwPresentation *self)
{
  const NwRun *run = nw_trace_get_run (self->trace);
  const gboolean has_events = run != NULL && nw_word_get_length (run->word) > 0;
  const gboolean has_program = run != NULL && run->program != NULL;
  const gboolean is_in_steps = nw_trace_is_in_steps (self->trace);
  const int diagram_width =
      has_program || gtk_widget_get_visible (GTK_WIDGET (self->diagram)) ? 3 : 0;
  g_autofree char *title =
      has_events ? nw_run_describe (run) : g_strdup (run != NULL ? run->system_name : NULL);

  gtk_label_set_text (self->title, title != NULL ? title : "");
  gtk_widget_set_visible (self->run_scroller, has_events);
  gtk_widget_set_visible (GTK_WIDGET (self->stack_view), has_events && !is_in_steps);
  gtk_widget_set_visible (GTK_WIDGET (self->call_stack_view), has_events && is_in_steps);
  gtk_widget_set_visible (GTK_WIDGET (self->source), has_program);
  if (has_program)
    show_source (self);

  place (self, self->diagram, 0, 0, 3, 1);
  place (self, self->stack_view, diagram_width, 0, 5 - diagram_width, 1);
  place (self, self->run_scroller, 0, 1, 5, 1);
}

/* While the screen is blank, a step only brings the picture back. */
static void
move (NwPresentation *self, NwMotion motion)
{
  if (gtk_widget_has_css_class (GTK_WIDGET (self), "blank"))
    gtk_widget_remove_css_class (GTK_WIDGET (self), "blank");
  else
    nw_trace_set_cursor (self->trace, nw_trace_find_target (self->trace, motion));
}

static void
on_back (NwPresentation *self)
{
  move (self, NW_MOTION_BACK);
}

static void
on_forward (NwPresentation *self)
{
  move (self, NW_MOTION_FORWARD);
}

static gboolean
on_key_pressed (NwPresentation *self, guint key)
{
  static const struct
  {
    NwMotion motion;
    guint keys[4];
  } steps[] = {
    { NW_MOTION_FORWARD, { GDK_KEY_Page_Down, GDK_KEY_Right, GDK_KEY_Down, GDK_KEY_space } },
    { NW_MOTION_BACK, { GDK_KEY_Page_Up, GDK_KEY_Left, GDK_KEY_Up, GDK_KEY_BackSpace } },
    { NW_MOTION_START, { GDK_KEY_Home, GDK_KEY_F5 } },
    { NW_MOTION_END, { GDK_KEY_End } },
  };
  GtkWidget *widget = GTK_WIDGET (self);

  if (key == GDK_KEY_Escape)
    return gtk_widget_activate_action (widget, "win.present", NULL);

  if (key == GDK_KEY_b || key == GDK_KEY_period)
    {
      if (gtk_widget_has_css_class (widget, "blank"))
        gtk_widget_remove_css_class (widget, "blank");
      else
        gtk_widget_add_css_class (widget, "blank");
      return GDK_EVENT_STOP;
    }

  for (guint i = 0; i < G_N_ELEMENTS (steps); i++)
    for (guint j = 0; j < G_N_ELEMENTS (steps[i].keys); j++)
      if (key == steps[i].keys[j])
        {
          move (self, steps[i].motion);
          return GDK_EVENT_STOP;
        }

  return GDK_EVENT_PROPAGATE;
}

static void
nw_presentation_dispose (GObject *object)
{
  g_clear_object (&NW_PRESENTATION (object)->trace);
  g_clear_object (&NW_PRESENTATION (object)->document);

  G_OBJECT_CLASS (nw_presentation_parent_class)->dispose (object);
}

static void
nw_presentation_class_init (NwPresentationClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = nw_presentation_dispose;

  g_type_ensure (NW_TYPE_RUN_VIEW);
  g_type_ensure (NW_TYPE_STACK_VIEW);
  gtk_widget_class_set_css_name (widget_class, "nwpresentation");
  gtk_widget_class_set_template_from_resource (widget_class,
                                               NW_RESOURCE_PATH "/window/nw-presentation.ui");
  gtk_widget_class_bind_template_child (widget_class, NwPresentation, title);
  gtk_widget_class_bind_template_child (widget_class, NwPresentation, figures);
  gtk_widget_class_bind_template_child (widget_class, NwPresentation, stack_view);
  gtk_widget_class_bind_template_child (widget_class, NwPresentation, run_scroller);
  gtk_widget_class_bind_template_child (widget_class, NwPresentation, run_view);
  gtk_widget_class_bind_template_callback (widget_class, on_key_pressed);
  gtk_widget_class_bind_template_callback (widget_class, on_back);
  gtk_widget_class_bind_template_callback (widget_class, on_forward);
}

static void
nw_presentation_init (NwPresentation *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

GtkWidget *
nw_presentation_new (NwTrace *trace, NwDocument *document)
{
  NwPresentation *self = g_object_new (NW_TYPE_PRESENTATION, NULL);

  self->trace = g_object_ref (trace);
  self->document = g_object_ref (document);
  self->diagram = nw_run_diagram_new (trace, document);
  gtk_grid_attach (self->figures, GTK_WIDGET (self->diagram), 0, 0, 1, 1);
  self->source = g_object_new (NW_TYPE_SOURCE_PANE, "can-focus", FALSE, NULL);
  gtk_grid_attach (self->figures, GTK_WIDGET (self->source), 0, 0, 3, 1);
  self->call_stack_view = g_object_new (NW_TYPE_CALL_STACK_VIEW, "can-focus", FALSE, NULL);
  gtk_grid_attach (self->figures, GTK_WIDGET (self->call_stack_view), 3, 0, 2, 1);

  nw_scene_view_magnify (nw_run_diagram_get_view (self->diagram), MAGNIFICATION);
  nw_scene_view_magnify (nw_stack_view_get_view (self->stack_view), MAGNIFICATION);
  nw_scene_view_magnify (NW_SCENE_VIEW (self->run_view), MAGNIFICATION);
  nw_run_diagram_set_wanted (self->diagram, TRUE);
  nw_stack_view_attach (self->stack_view, trace);
  nw_call_stack_view_attach (self->call_stack_view, trace);
  nw_run_view_attach (self->run_view, trace);

  nw_observe (trace, "run-changed", update, self);
  nw_observe (trace, "machine-changed", update, self);
  nw_observe (trace, "cursor-changed", mark_program, self);
  nw_observe (document, "spec-changed", update, self);
  nw_observe (self->diagram, "notify::visible", update, self);
  update (self);

  return GTK_WIDGET (self);
}
