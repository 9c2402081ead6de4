/* The panels of the window, and which of them are worth their room. */

#include "app/window/nw-window-private.h"

#include <glib/gi18n.h>

#include "app/debugger/nw-trace-panel.h"
#include "app/debugger/nw-trace-sidebar.h"
#include "app/outline/nw-outline.h"
#include "app/window/nw-panes.h"
#include "model/nw-observe.h"

static gboolean
is_on_page (GtkStack *stack, const char *name)
{
  return g_strcmp0 (gtk_stack_get_visible_child_name (stack), name) == 0;
}

static gboolean
has_events (NwWindow *self)
{
  const NwWord *word = nw_trace_get_word (self->trace);

  return word != NULL && nw_word_get_length (word) > 0;
}

/* A run gets the height that the form above it would leave empty. */
static gboolean
share_height (GtkWidget *widget, GdkFrameClock *clock, gpointer user_data)
{
  NwWindow *self = NW_WINDOW (widget);

  if (--self->frames_until_sharing > 0)
    return G_SOURCE_CONTINUE;

  if (!self->is_closed && gtk_widget_get_mapped (GTK_WIDGET (self->run_panel)) &&
      gtk_widget_get_mapped (GTK_WIDGET (self->centre)))
    nw_panel_borrow_beyond (GTK_WIDGET (self->run_panel),
                            has_events (self) ? nw_editor_area_get_needed_height (self->editor_area)
                                              : G_MAXINT);

  return G_SOURCE_REMOVE;
}

/* The form and the panel must first have had their sizes. */
static void
queue_sharing (NwWindow *self)
{
  if (self->frames_until_sharing == 0)
    gtk_widget_add_tick_callback (GTK_WIDGET (self), share_height, NULL, NULL);
  self->frames_until_sharing = 3;
}

/* Drawing and writing get the whole height until there is a run to look at. The panel comes and
 * goes only as that changes, so the user's own choice stands in between. */
static void
update_run_panel (NwWindow *self)
{
  GtkStack *editors;
  gboolean is_useful;

  if (self->is_closed)
    return;

  editors = nw_editor_area_get_stack (self->editor_area);
  is_useful = has_events (self) || is_on_page (editors, "form") ||
              (is_on_page (editors, "diagram") && is_on_page (self->side_pages, "debugger"));

  if (is_useful != self->is_run_useful)
    gtk_widget_set_visible (GTK_WIDGET (self->run_panel), is_useful);
  self->is_run_useful = is_useful;
  queue_sharing (self);
}

/* The inspector is of use only beside the diagram of a selected system. */
static void
update_side_panel (NwWindow *self)
{
  gboolean is_editing;

  if (self->is_closed)
    return;

  g_object_get (self->editor_area, "editing-system", &is_editing, NULL);
  if (is_editing != gtk_widget_get_visible (self->side_switcher))
    {
      gtk_widget_set_visible (self->side_switcher, is_editing);
      gtk_stack_set_visible_child_name (self->side_pages, is_editing ? "inspector" : "debugger");
    }

  update_run_panel (self);
}

static void
on_outline_activated (NwWindow *self)
{
  nw_trace_link_restore (self->trace_link);

  /* Whoever clicks a violated check wants to see the counterexample. */
  if (nw_check_runner_find (self->runner, nw_selection_get_name (self->selection)) != NULL &&
      nw_trace_get_run (self->trace) != NULL)
    gtk_widget_show (GTK_WIDGET (self->run_panel));
}

static void
on_enlarge_run (GSimpleAction *action, GVariant *state, gpointer user_data)
{
  NwWindow *self = user_data;
  const gboolean is_enlarged = g_variant_get_boolean (state);

  if (self->is_closed)
    return;

  if (is_enlarged)
    gtk_widget_show (GTK_WIDGET (self->run_panel));
  gtk_widget_set_visible (GTK_WIDGET (self->centre), !is_enlarged);
  g_simple_action_set_state (action, state);
  queue_sharing (self);
}

void
nw_window_show_centre (NwWindow *self)
{
  if (!self->is_closed && !gtk_widget_get_visible (GTK_WIDGET (self->centre)))
    g_action_group_change_action_state (G_ACTION_GROUP (self), "enlarge-run",
                                        g_variant_new_boolean (FALSE));
}

/* The run panel gives way again as soon as the user turns to something in the centre. */
static void
add_enlarging (NwWindow *self)
{
  static const GActionEntry action = { "enlarge-run", NULL, NULL, "false", on_enlarge_run };

  g_action_map_add_action_entries (G_ACTION_MAP (self), &action, 1, self);
  nw_observe (self->run_panel, "hide", nw_window_show_centre, self);
  nw_observe (self->selection, "changed", nw_window_show_centre, self);
  nw_observe (nw_editor_area_get_stack (self->editor_area), "notify::visible-child",
              nw_window_show_centre, self);
}

void
nw_window_create_panels (NwWindow *self)
{
  GtkWidget *outline = nw_outline_new (self->document, self->selection, self->runner);
  GtkWidget *inspector;

  self->editor_area =
      nw_editor_area_new (self->document, self->selection, self->runner, self->trace);
  self->trace_panel = nw_trace_panel_new (self->trace, self->document);
  inspector = nw_diagram_editor_create_inspector (nw_editor_area_get_diagram (self->editor_area));

  adw_bin_set_child (self->outline_panel, outline);
  adw_bin_set_child (self->centre, GTK_WIDGET (self->editor_area));
  adw_bin_set_child (self->run_panel, self->trace_panel);
  gtk_stack_add_titled (self->side_pages, inspector, "inspector", _ ("Inspector"));
  gtk_stack_add_titled (self->side_pages, nw_trace_sidebar_new (self->trace, self->document),
                        "debugger", _ ("Debugger"));
  gtk_stack_set_visible_child_name (self->side_pages, "debugger");
  gtk_stack_switcher_set_stack (self->switcher, nw_editor_area_get_stack (self->editor_area));

  nw_observe (self->editor_area, "notify::editing-system", update_side_panel, self);
  nw_observe (outline, "activated", on_outline_activated, self);
  nw_observe (self->trace, "run-changed", update_run_panel, self);
  nw_observe (self->runner, "notify::busy", update_run_panel, self);
  nw_observe (self->side_pages, "notify::visible-child", update_run_panel, self);
  add_enlarging (self);

  nw_panel_remember_size (GTK_WIDGET (self->outline_panel), "outline-width");
  nw_panel_remember_size (GTK_WIDGET (self->run_panel), "run-height");
  nw_panel_remember_size (GTK_WIDGET (self->side_panel), "sidebar-width");
  nw_panel_remember_visibility (GTK_WIDGET (self->outline_panel), "show-outline");
  nw_panel_remember_visibility (self->side_panel, "show-sidebar");
}
