#include "app/debugger/nw-trace-panel.h"

#include <glib/gi18n.h>

#include "app/debugger/nw-arc-legend.h"
#include "app/debugger/nw-find-bar.h"
#include "app/debugger/nw-grid-view.h"
#include "app/debugger/nw-overview.h"
#include "app/debugger/nw-rewriting-view.h"
#include "app/debugger/nw-transport.h"
#include "app/scene/nw-zoom-controls.h"
#include "app/trees/nw-tree-pane.h"
#include "model/nw-observe.h"

struct _NwTracePanel
{
  AdwBin parent_instance;

  GtkStack *views;
  GtkDropDown *view_chooser; /* in place of the tabs where they do not fit */
  GtkStack *run_stack;
  GtkLabel *notice;
  NwTransport *transport;
  NwFindBar *find_bar;
  NwRunView *run_view;
  NwOverview *overview;
  NwArcLegend *legend;
  GtkToggleButton *timeline_button;
  GtkToggleButton *machine_button; /* takes its place for a program */
  GtkWidget *rewriting_view;

  NwTrace *trace;
};

G_DEFINE_FINAL_TYPE (NwTracePanel, nw_trace_panel, ADW_TYPE_BIN)

static gboolean
has_program (NwTracePanel *self)
{
  const NwRun *run = nw_trace_get_run (self->trace);

  return run != NULL && run->program != NULL;
}

static GtkToggleButton *
get_stacks_button (NwTracePanel *self)
{
  return has_program (self) ? self->machine_button : self->timeline_button;
}

static void
on_machine_toggled (NwTracePanel *self)
{
  nw_trace_set_shows_machine (self->trace, gtk_toggle_button_get_active (self->machine_button));
}

static void
update (NwTracePanel *self)
{
  const NwWord *word = nw_trace_get_word (self->trace);
  const char *notice = nw_trace_get_notice (self->trace);
  const gboolean has_events = word != NULL && nw_word_get_length (word) > 0;

  if (has_program (self))
    notice = _ ("No events yet. Start the program under Simulate, and the run grows here.");
  else if (word != NULL && nw_trace_get_run (self->trace)->system != NULL)
    notice = _ ("No events yet. Fire a transition under Simulate, and the run grows here.");
  else if (word != NULL)
    notice = _ ("This word has no events yet.");
  else if (notice == NULL)
    notice = _ ("Select a word, a system or a violated check to see its run here.");

  gtk_label_set_text (self->notice, notice);
  nw_arc_legend_set_in_steps (self->legend, nw_trace_is_in_steps (self->trace));
  gtk_stack_set_visible_child_name (self->run_stack, has_events ? "word" : "notice");
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "trace.find", has_events);
  gtk_widget_set_visible (GTK_WIDGET (self->machine_button), has_program (self));
  gtk_widget_set_visible (GTK_WIDGET (self->timeline_button), !has_program (self));
  gtk_widget_set_sensitive (
      GTK_WIDGET (get_stacks_button (self)),
      has_events && g_str_equal (gtk_stack_get_visible_child_name (self->views), "word"));
}

static void
on_view_chosen (NwTracePanel *self)
{
  GtkStackPage *page = gtk_drop_down_get_selected_item (self->view_chooser);

  if (page != NULL && self->trace != NULL)
    gtk_stack_set_visible_child (self->views, gtk_stack_page_get_child (page));
}

static void
on_view_changed (NwTracePanel *self)
{
  g_autoptr (GtkSelectionModel) pages = gtk_stack_get_pages (self->views);
  g_autoptr (GtkBitset) selected = gtk_selection_model_get_selection (pages);

  gtk_drop_down_set_selected (self->view_chooser, gtk_bitset_get_minimum (selected));
  update (self);
}

/* A scheme's author knows its terms, and not the events of its translation. The view is the last
 * page, which the chooser would list even while it is hidden. */
static void
offer_rewriting (NwTracePanel *self)
{
  GtkSliceListModel *offered = GTK_SLICE_LIST_MODEL (gtk_drop_down_get_model (self->view_chooser));
  const guint n_pages = g_list_model_get_n_items (gtk_slice_list_model_get_model (offered));
  const gboolean is_offered = gtk_widget_get_visible (self->rewriting_view);

  gtk_stack_page_set_visible (gtk_stack_get_page (self->views, self->rewriting_view), is_offered);
  gtk_slice_list_model_set_size (offered, is_offered ? n_pages : n_pages - 1);
  if (is_offered)
    gtk_stack_set_visible_child (self->views, self->rewriting_view);
}

static void
find_action (GtkWidget *widget, const char *name, GVariant *parameter)
{
  NwTracePanel *self = NW_TRACE_PANEL (widget);

  gtk_stack_set_visible_child_name (self->views, "word");
  nw_find_bar_open (self->find_bar);
}

static void
find_again_action (GtkWidget *widget, const char *name, GVariant *is_forward)
{
  nw_find_bar_step (NW_TRACE_PANEL (widget)->find_bar, g_variant_get_boolean (is_forward));
}

static void
nw_trace_panel_dispose (GObject *object)
{
  g_clear_object (&NW_TRACE_PANEL (object)->trace);

  G_OBJECT_CLASS (nw_trace_panel_parent_class)->dispose (object);
}

static void
nw_trace_panel_class_init (NwTracePanelClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = nw_trace_panel_dispose;

  g_type_ensure (NW_TYPE_ARC_LEGEND);
  g_type_ensure (NW_TYPE_FIND_BAR);
  g_type_ensure (NW_TYPE_OVERVIEW);
  g_type_ensure (NW_TYPE_RUN_VIEW);
  g_type_ensure (NW_TYPE_TRANSPORT);
  g_type_ensure (NW_TYPE_ZOOM_CONTROLS);

  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/nestwork/Nestwork/debugger/nw-trace-panel.ui");
  gtk_widget_class_bind_template_child (widget_class, NwTracePanel, views);
  gtk_widget_class_bind_template_child (widget_class, NwTracePanel, view_chooser);
  gtk_widget_class_bind_template_child (widget_class, NwTracePanel, run_stack);
  gtk_widget_class_bind_template_child (widget_class, NwTracePanel, notice);
  gtk_widget_class_bind_template_child (widget_class, NwTracePanel, transport);
  gtk_widget_class_bind_template_child (widget_class, NwTracePanel, find_bar);
  gtk_widget_class_bind_template_child (widget_class, NwTracePanel, run_view);
  gtk_widget_class_bind_template_child (widget_class, NwTracePanel, overview);
  gtk_widget_class_bind_template_child (widget_class, NwTracePanel, legend);
  gtk_widget_class_bind_template_child (widget_class, NwTracePanel, timeline_button);
  gtk_widget_class_bind_template_child (widget_class, NwTracePanel, machine_button);
  gtk_widget_class_bind_template_callback (widget_class, on_machine_toggled);
  gtk_widget_class_bind_template_callback (widget_class, on_view_chosen);

  gtk_widget_class_install_action (widget_class, "trace.find", NULL, find_action);
  gtk_widget_class_install_action (widget_class, "trace.find-again", "b", find_again_action);
}

static void
nw_trace_panel_init (NwTracePanel *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  nw_observe (self->find_bar, "closed", gtk_widget_grab_focus, self->run_view);
}

GtkWidget *
nw_trace_panel_new (NwTrace *trace, NwDocument *document)
{
  NwTracePanel *self = g_object_new (NW_TYPE_TRACE_PANEL, NULL);
  g_autoptr (GListModel) pages = G_LIST_MODEL (
      gtk_slice_list_model_new (G_LIST_MODEL (gtk_stack_get_pages (self->views)), 0, 1));

  self->trace = g_object_ref (trace);
  nw_run_view_attach (self->run_view, trace);
  nw_overview_attach (self->overview, trace, self->run_view);
  nw_transport_attach (self->transport, trace, GTK_WIDGET (self->run_view));
  nw_find_bar_attach (self->find_bar, trace, document);

  gtk_stack_add_titled (self->views, nw_grid_view_new (trace), "grid", _ ("Grid"));
  gtk_stack_add_titled (self->views, nw_split_view_new (trace), "split-tree", _ ("Split-Tree"));
  /* Translators: short for "special tree term". */
  gtk_stack_add_titled (self->views, nw_stt_view_new (trace), "stt", _ ("STT"));
  gtk_stack_add_titled (self->views, nw_nested_tree_view_new (trace), "nested-tree",
                        _ ("Nested Tree"));

  self->rewriting_view = nw_rewriting_view_new (trace, document);
  gtk_stack_add_titled (self->views, self->rewriting_view, "rewriting", _ ("Rewriting"));
  nw_observe (self->rewriting_view, "notify::visible", offer_rewriting, self);

  gtk_drop_down_set_model (self->view_chooser, pages);
  nw_observe (trace, "run-changed", update, self);
  nw_observe (trace, "machine-changed", update, self);
  nw_observe (self->views, "notify::visible-child", on_view_changed, self);
  offer_rewriting (self);
  update (self);

  return GTK_WIDGET (self);
}

const char *
nw_trace_panel_get_view_name (NwTracePanel *self)
{
  const char *name = gtk_stack_get_visible_child_name (self->views);

  if (g_str_equal (name, "word") && gtk_toggle_button_get_active (get_stacks_button (self)))
    return "timeline";

  return name;
}

void
nw_trace_panel_set_view_name (NwTracePanel *self, const char *name)
{
  const gboolean is_timeline = g_str_equal (name, "timeline");

  if (is_timeline || g_str_equal (name, "word"))
    gtk_toggle_button_set_active (self->timeline_button, is_timeline);
  gtk_stack_set_visible_child_name (self->views, is_timeline ? "word" : name);
}

GArray *
nw_trace_panel_dup_tree_folds (NwTracePanel *self)
{
  return nw_tree_pane_list_unfolded (gtk_stack_get_visible_child (self->views));
}
