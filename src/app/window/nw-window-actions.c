/* The actions behind the window's buttons, menus and keys. */

#include "app/window/nw-window-private.h"

#include <glib/gi18n.h>

#include "app/debugger/nw-trace-panel.h"
#include "app/export/nw-export-dialog.h"
#include "app/export/nw-report-dialog.h"
#include "syntax/nw-rewrite.h"

static void
start_document (NwWindow *self, NwDeclarationKind kind)
{
  NwWindow *window = nw_window_obtain_vacant (self);
  g_autofree char *text = nw_rewrite_add_blank (nw_document_get_spec (window->document), kind,
                                                nw_kind_get (kind)->stem);

  nw_document_reset (window->document, text);
  nw_window_show_document (window);
}

static void
on_new (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  start_document (self, NW_DECLARATION_SYSTEM);
}

static void
on_new_program (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  start_document (self, NW_DECLARATION_PROGRAM);
}

static void
on_open (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  nw_window_choose_and_open (self);
}

static void
on_open_uri (GSimpleAction *action, GVariant *uri, gpointer self)
{
  g_autoptr (GFile) file = g_file_new_for_uri (g_variant_get_string (uri, NULL));

  nw_window_open (self, file);
}

static void
on_reload (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  nw_window_reload (self);
}

static void
on_save (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  nw_window_save (self);
}

static void
on_save_as (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  nw_window_save_as (self);
}

static void
on_undo (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  nw_document_undo (NW_WINDOW (self)->document);
}

static void
on_redo (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  nw_document_redo (NW_WINDOW (self)->document);
}

/* The parameter is the keyword of a kind of declaration. */
static void
on_add (GSimpleAction *action, GVariant *keyword, gpointer user_data)
{
  NwWindow *self = user_data;
  const NwSpec *spec = nw_document_get_spec (self->document);

  for (NwDeclarationKind kind = 0; kind < NW_N_DECLARATION_KINDS; kind++)
    if (g_str_equal (nw_declaration_kind_get_keyword (kind), g_variant_get_string (keyword, NULL)))
      {
        const char *name = nw_spec_make_fresh_name (spec, nw_kind_get (kind)->stem);
        g_autofree char *text = nw_rewrite_add_blank (spec, kind, name);

        nw_document_apply (self->document, text);
        nw_selection_select (self->selection, name);
        gtk_widget_grab_focus (GTK_WIDGET (self->editor_area));
      }
}

static void
on_add_check (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  NwWindow *self = user_data;

  if (nw_selection_add_check (self->selection))
    gtk_widget_grab_focus (GTK_WIDGET (self->editor_area));
  else
    nw_window_show_toast (self, _ ("Only a sentence can be checked, and none uses this formula"));
}

static void
offer_first_check (NwWindow *self)
{
  AdwToast *toast = adw_toast_new (_ ("There are no checks yet"));

  adw_toast_set_button_label (toast, _ ("Add a Check"));
  adw_toast_set_action_name (toast, "win.add-check");
  adw_toast_set_priority (toast, ADW_TOAST_PRIORITY_HIGH);
  adw_toast_overlay_add_toast (self->toasts, toast);
}

static void
on_run_checks (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  NwWindow *self = user_data;

  if (nw_document_get_error (self->document) != NULL)
    nw_window_show_toast (self, _ ("Checks cannot run while the source has an error"));
  else if (nw_document_is_parsing (self->document))
    nw_window_show_toast (self, _ ("The document is still being read"));
  else if (g_list_model_get_n_items (G_LIST_MODEL (self->runner)) == 0)
    offer_first_check (self);
  else
    nw_check_runner_run_all (self->runner);

  /* That is where the verdicts appear. */
  nw_dock_set_revealed (self->outline_dock, TRUE);
  nw_outline_show_checks (self->outline);
}

static void
on_cancel_checks (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  nw_check_runner_cancel_all (NW_WINDOW (self)->runner);
}

static void
on_export (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  NwWindow *self = user_data;
  const NwDeclaration *selected = nw_selection_get_declaration (self->selection);
  NwDiagramEditor *diagram = nw_editor_area_get_diagram (self->editor_area);
  const NwSystem *system = nw_diagram_editor_get_placed_system (diagram);
  const char *name = system != NULL ? nw_editor_area_get_system_name (self->editor_area) : NULL;
  g_autoptr (GFile) folder = nw_window_dup_folder (self);
  g_autoptr (GArray) tree_folds =
      nw_trace_panel_dup_tree_folds (NW_TRACE_PANEL (self->trace_panel));
  NwView view = NW_VIEW_WORD;

  if (selected != NULL && selected->kind == NW_DECLARATION_SYSTEM)
    view = NW_VIEW_SYSTEM;
  else
    nw_view_parse (nw_trace_panel_get_view_name (NW_TRACE_PANEL (self->trace_panel)), &view, NULL);

  nw_export_dialog_show (GTK_WINDOW (self), self->trace, system, name, view, tree_folds, folder);
}

static void
on_report (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  NwWindow *self = user_data;
  g_autofree char *name = nw_window_dup_document_name (self);
  g_autoptr (GFile) folder = nw_window_dup_folder (self);

  nw_report_dialog_show (GTK_WINDOW (self), name, nw_document_get_spec (self->document),
                         self->runner, folder);
}

static void
on_show_design (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  nw_window_show_centre (self);
  nw_editor_area_show_design (NW_WINDOW (self)->editor_area);
}

static void
on_show_source (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  nw_window_show_centre (self);
  nw_editor_area_show_source (NW_WINDOW (self)->editor_area);
}

static void
on_find (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  nw_window_show_centre (self);
  nw_editor_area_find (NW_WINDOW (self)->editor_area);
}

static void
on_present (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  nw_window_toggle_presentation (self);
}

static void
on_select (GSimpleAction *action, GVariant *name, gpointer self)
{
  nw_selection_select (NW_WINDOW (self)->selection, g_variant_get_string (name, NULL));
}

static void
on_toast (GSimpleAction *action, GVariant *text, gpointer self)
{
  nw_window_show_toast (self, g_variant_get_string (text, NULL));
}

static void
add_toggle (NwWindow *self, NwDock *dock, const char *name)
{
  g_autoptr (GPropertyAction) action = g_property_action_new (name, dock, "revealed");

  g_action_map_add_action (G_ACTION_MAP (self), G_ACTION (action));
}

void
nw_window_add_actions (NwWindow *self)
{
  static const GActionEntry actions[] = {
    { "new", on_new },
    { "new-program", on_new_program },
    { "open", on_open },
    { "open-uri", on_open_uri, "s" },
    { "reload", on_reload },
    { "save", on_save },
    { "save-as", on_save_as },
    { "undo", on_undo },
    { "redo", on_redo },
    { "add", on_add, "s" },
    { "add-check", on_add_check },
    { "run-checks", on_run_checks },
    { "cancel-checks", on_cancel_checks },
    { "export", on_export },
    { "report", on_report },
    { "show-design", on_show_design },
    { "show-source", on_show_source },
    { "find", on_find },
    { "present", on_present },
    { "select", on_select, "s" },
    { "toast", on_toast, "s" },
  };

  g_action_map_add_action_entries (G_ACTION_MAP (self), actions, G_N_ELEMENTS (actions), self);
  add_toggle (self, self->outline_dock, "show-outline");
  add_toggle (self, self->run_dock, "show-run");
  add_toggle (self, self->side_dock, "show-sidebar");
  nw_window_update_actions (self);
}

static void
enable (NwWindow *self, const char *name, gboolean is_enabled)
{
  g_simple_action_set_enabled (
      G_SIMPLE_ACTION (g_action_map_lookup_action (G_ACTION_MAP (self), name)), is_enabled);
}

void
nw_window_update_actions (NwWindow *self)
{
  static const char *const needing_document[] = {
    "save", "save-as", "export", "present", "show-design", "show-source", "find", "enlarge-run",
  };
  gboolean is_editable = self->has_document && nw_document_is_editable (self->document);
  gboolean is_busy = nw_check_runner_is_busy (self->runner);

  if (self->is_closed)
    return;

  for (guint i = 0; i < G_N_ELEMENTS (needing_document); i++)
    enable (self, needing_document[i], self->has_document);

  /* A presenter's remote sends F5 to start the show. */
  enable (self, "run-checks", self->has_document && self->presentation == NULL);
  enable (self, "undo", nw_document_can_undo (self->document));
  enable (self, "redo", nw_document_can_redo (self->document));
  enable (self, "add", is_editable);
  enable (self, "add-check", is_editable);
  enable (self, "report",
          is_editable && g_list_model_get_n_items (G_LIST_MODEL (self->runner)) > 0);
  enable (self, "cancel-checks", self->has_document);

  gtk_stack_set_visible_child_name (self->run_buttons, is_busy ? "cancel" : "run");
}
