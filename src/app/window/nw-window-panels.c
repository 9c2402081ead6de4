/* The panels of the window, and which of them are worth their room. */

#include "app/window/nw-window-private.h"

#include <glib/gi18n.h>

#include "app/common/nw-settings.h"
#include "app/debugger/nw-trace-panel.h"
#include "app/debugger/nw-trace-sidebar.h"
#include "app/window/nw-presentation.h"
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
static int
get_centre_need (gpointer user_data, int width)
{
  NwWindow *self = user_data;

  return has_events (self) ? nw_editor_area_get_needed_height (self->editor_area, width) : G_MAXINT;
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
    nw_dock_set_revealed (self->run_dock, is_useful);
  self->is_run_useful = is_useful;
  nw_dock_lend_spare_height (self->run_dock, get_centre_need, self);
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
  nw_dock_uncover (self->outline_dock);

  /* Whoever clicks a violated check wants to see the counterexample. */
  if (nw_check_runner_find (self->runner, nw_selection_get_name (self->selection)) != NULL &&
      nw_trace_get_run (self->trace) != NULL)
    nw_dock_set_revealed (self->run_dock, TRUE);
}

static void
on_enlarge_run (GSimpleAction *action, GVariant *state, gpointer user_data)
{
  NwWindow *self = user_data;
  const gboolean is_enlarged = g_variant_get_boolean (state);

  if (self->is_closed)
    return;

  if (is_enlarged)
    nw_dock_set_revealed (self->run_dock, TRUE);
  gtk_widget_set_visible (GTK_WIDGET (self->editor_area), !is_enlarged);
  g_simple_action_set_state (action, state);
}

void
nw_window_show_centre (NwWindow *self)
{
  if (!self->is_closed && !gtk_widget_get_visible (GTK_WIDGET (self->editor_area)))
    g_action_group_change_action_state (G_ACTION_GROUP (self), "enlarge-run",
                                        g_variant_new_boolean (FALSE));
}

/* The run panel gives way again as soon as the user turns to something in the centre. */
static void
add_enlarging (NwWindow *self)
{
  static const GActionEntry action = { "enlarge-run", NULL, NULL, "false", on_enlarge_run };

  g_action_map_add_action_entries (G_ACTION_MAP (self), &action, 1, self);
  nw_observe (self->trace_panel, "unmap", nw_window_show_centre, self);
  nw_observe (self->selection, "changed", nw_window_show_centre, self);
  nw_observe (nw_editor_area_get_stack (self->editor_area), "notify::visible-child",
              nw_window_show_centre, self);
}

void
nw_window_toggle_presentation (NwWindow *self)
{
  if (self->presentation != NULL)
    {
      gtk_stack_set_visible_child (self->modes, self->adaptive_bin);
      gtk_widget_grab_focus (GTK_WIDGET (self->editor_area));
      gtk_stack_remove (self->modes, g_steal_pointer (&self->presentation));
      gtk_window_unfullscreen (GTK_WINDOW (self));
    }
  else if (nw_trace_get_run (self->trace) != NULL)
    {
      self->presentation = nw_presentation_new (self->trace, self->document);
      gtk_stack_add_child (self->modes, self->presentation);
      gtk_stack_set_visible_child (self->modes, self->presentation);
      gtk_widget_grab_focus (self->presentation);
      gtk_window_fullscreen (GTK_WINDOW (self));
    }
  else
    nw_window_show_toast (self, _ ("Select a system, a word or a check’s result to present"));

  nw_window_update_actions (self);
}

/* The window manager has keys of its own to leave the full screen. */
static void
on_fullscreen_changed (NwWindow *self)
{
  if (self->presentation != NULL && !self->is_closed &&
      !gtk_window_is_fullscreen (GTK_WINDOW (self)))
    nw_window_toggle_presentation (self);
}

void
nw_window_adapt (NwWindow *self)
{
  gboolean is_narrow;
  gboolean is_cramped;

  if (self->editor_area == NULL || self->is_closed)
    return;

  g_object_get (self->adaptive_bin, "narrow", &is_narrow, "cramped", &is_cramped, NULL);
  nw_dock_set_folded (self->outline_dock, is_narrow);
  nw_dock_set_folded (self->side_dock, is_cramped);
  adw_button_content_set_label (self->run_content, is_narrow ? "" : _ ("_Run Checks"));
  adw_button_content_set_label (self->cancel_content, is_narrow ? "" : _ ("_Cancel Checks"));
}

/* Each window has its own state, and the last one changed is that of the next window. */
static void
remember (NwDock *dock, const char *property, const char *key)
{
  g_settings_bind (nw_settings_get_default (), key, dock, property,
                   G_SETTINGS_BIND_GET | G_SETTINGS_BIND_SET | G_SETTINGS_BIND_GET_NO_CHANGES |
                       G_SETTINGS_BIND_NO_SENSITIVITY);
}

void
nw_window_create_panels (NwWindow *self)
{
  GtkWidget *inspector;

  self->outline = NW_OUTLINE (nw_outline_new (self->document, self->selection, self->runner));
  self->editor_area =
      nw_editor_area_new (self->document, self->selection, self->runner, self->trace);
  self->trace_panel = nw_trace_panel_new (self->trace, self->document);
  inspector = nw_diagram_editor_create_inspector (nw_editor_area_get_diagram (self->editor_area));

  g_object_set (self->outline_dock, "panel", self->outline, NULL);
  g_object_set (self->run_dock, "content", self->editor_area, "panel", self->trace_panel, NULL);
  gtk_stack_add_titled (self->side_pages, inspector, "inspector", _ ("Inspector"));
  gtk_stack_add_titled (self->side_pages, nw_trace_sidebar_new (self->trace, self->document),
                        "debugger", _ ("Debugger"));
  gtk_stack_set_visible_child_name (self->side_pages, "debugger");
  gtk_stack_switcher_set_stack (self->switcher, nw_editor_area_get_stack (self->editor_area));

  nw_observe (self->editor_area, "notify::editing-system", update_side_panel, self);
  nw_observe (self->outline, "activated", on_outline_activated, self);
  nw_observe (self->trace, "run-changed", update_run_panel, self);
  nw_observe (self->runner, "notify::busy", update_run_panel, self);
  nw_observe (self->side_pages, "notify::visible-child", update_run_panel, self);
  g_signal_connect (self, "notify::fullscreened", G_CALLBACK (on_fullscreen_changed), NULL);
  add_enlarging (self);

  remember (self->outline_dock, "size", "outline-width");
  remember (self->run_dock, "size", "run-height");
  remember (self->side_dock, "size", "sidebar-width");
  remember (self->outline_dock, "docked", "show-outline");
  remember (self->side_dock, "docked", "show-sidebar");
  nw_window_adapt (self);
}
