#include "app/debugger/nw-trace-sidebar.h"

#include "app/debugger/nw-arc-page.h"
#include "app/debugger/nw-call-stack-view.h"
#include "app/debugger/nw-inputs-page.h"
#include "app/debugger/nw-run-wording.h"
#include "app/debugger/nw-simulator-page.h"
#include "app/debugger/nw-stack-view.h"
#include "app/debugger/nw-why-page.h"
#include "model/nw-observe.h"

struct _NwTraceSidebar
{
  AdwBin parent_instance;

  GtkLabel *title;
  GtkStack *stacks;
  NwStackView *stack_view;
  NwCallStackView *call_stack_view;
  GtkStack *pages;
  NwWhyPage *why_page;
  NwArcPage *arc_page;
  NwSimulatorPage *simulator_page;
  NwInputsPage *inputs_page;

  NwTrace *trace;
};

G_DEFINE_FINAL_TYPE (NwTraceSidebar, nw_trace_sidebar, ADW_TYPE_BIN)

static gboolean
is_on_page (NwTraceSidebar *self, const char *name)
{
  return g_str_equal (gtk_stack_get_visible_child_name (self->pages), name);
}

static void
show_page (NwTraceSidebar *self, const char *name)
{
  gtk_stack_set_visible_child_name (self->pages, name);
}

static void
choose_stack (NwTraceSidebar *self)
{
  gtk_stack_set_visible_child (self->stacks, nw_trace_is_in_steps (self->trace)
                                                 ? GTK_WIDGET (self->call_stack_view)
                                                 : GTK_WIDGET (self->stack_view));
}

static void
on_run_changed (NwTraceSidebar *self)
{
  const NwRun *run = nw_trace_get_run (self->trace);
  g_autofree char *title = run != NULL ? nw_run_describe (run) : NULL;

  choose_stack (self);
  gtk_widget_set_visible (GTK_WIDGET (self->stacks), run != NULL);
  gtk_widget_set_visible (GTK_WIDGET (self->title), run != NULL);
  if (run == NULL)
    return;

  gtk_label_set_text (self->title, title);
  gtk_widget_set_tooltip_text (GTK_WIDGET (self->title), title);

  if (run->origin == NW_RUN_SIMULATION && nw_word_get_length (run->word) == 0 &&
      !is_on_page (self, "inputs"))
    show_page (self, "simulator");
  else if (run->origin != NW_RUN_SIMULATION && run->origin != NW_RUN_WORD &&
           nw_trace_get_sentence (self->trace) != NULL)
    show_page (self, "why");
}

static void
on_sentence_changed (NwTraceSidebar *self)
{
  if (nw_trace_get_sentence (self->trace) != NULL)
    show_page (self, "why");
}

static void
on_selection_changed (NwTraceSidebar *self)
{
  NwRange arc;

  if (nw_trace_get_selected_arc (self->trace, &arc))
    show_page (self, "arcs");
}

static void
nw_trace_sidebar_dispose (GObject *object)
{
  g_clear_object (&NW_TRACE_SIDEBAR (object)->trace);

  G_OBJECT_CLASS (nw_trace_sidebar_parent_class)->dispose (object);
}

static void
nw_trace_sidebar_class_init (NwTraceSidebarClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = nw_trace_sidebar_dispose;

  g_type_ensure (NW_TYPE_ARC_PAGE);
  g_type_ensure (NW_TYPE_CALL_STACK_VIEW);
  g_type_ensure (NW_TYPE_INPUTS_PAGE);
  g_type_ensure (NW_TYPE_SIMULATOR_PAGE);
  g_type_ensure (NW_TYPE_STACK_VIEW);
  g_type_ensure (NW_TYPE_WHY_PAGE);

  gtk_widget_class_set_template_from_resource (
      widget_class, "/org/nestwork/Nestwork/debugger/nw-trace-sidebar.ui");
  gtk_widget_class_bind_template_child (widget_class, NwTraceSidebar, title);
  gtk_widget_class_bind_template_child (widget_class, NwTraceSidebar, stacks);
  gtk_widget_class_bind_template_child (widget_class, NwTraceSidebar, stack_view);
  gtk_widget_class_bind_template_child (widget_class, NwTraceSidebar, call_stack_view);
  gtk_widget_class_bind_template_child (widget_class, NwTraceSidebar, pages);
  gtk_widget_class_bind_template_child (widget_class, NwTraceSidebar, why_page);
  gtk_widget_class_bind_template_child (widget_class, NwTraceSidebar, arc_page);
  gtk_widget_class_bind_template_child (widget_class, NwTraceSidebar, simulator_page);
  gtk_widget_class_bind_template_child (widget_class, NwTraceSidebar, inputs_page);
}

static void
nw_trace_sidebar_init (NwTraceSidebar *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

GtkWidget *
nw_trace_sidebar_new (NwTrace *trace, NwDocument *document)
{
  NwTraceSidebar *self = g_object_new (NW_TYPE_TRACE_SIDEBAR, NULL);

  self->trace = g_object_ref (trace);
  nw_stack_view_attach (self->stack_view, trace);
  nw_call_stack_view_attach (self->call_stack_view, trace);
  nw_why_page_attach (self->why_page, trace, document);
  nw_arc_page_attach (self->arc_page, trace);
  nw_simulator_page_attach (self->simulator_page, trace, document);
  nw_inputs_page_attach (self->inputs_page, trace, document);

  nw_observe (trace, "run-changed", on_run_changed, self);
  nw_observe (trace, "machine-changed", choose_stack, self);
  nw_observe (trace, "sentence-changed", on_sentence_changed, self);
  nw_observe (trace, "selection-changed", on_selection_changed, self);
  on_run_changed (self);

  return GTK_WIDGET (self);
}
