#include "app/window/nw-window-private.h"

#include <glib/gi18n.h>

#include "app/canvas/nw-excerpt-view.h"
#include "app/common/nw-examples.h"
#include "app/common/nw-resources.h"
#include "app/common/nw-settings.h"
#include "app/window/nw-adaptive-bin.h"
#include "app/window/nw-open-menu.h"
#include "app/window/nw-welcome.h"
#include "model/nw-observe.h"

G_DEFINE_FINAL_TYPE (NwWindow, nw_window, ADW_TYPE_APPLICATION_WINDOW)

static const NwDeclaration *
find_first_system (const NwSpec *spec)
{
  for (guint i = 0; i < nw_spec_get_n_declarations (spec); i++)
    if (nw_kind_get (nw_spec_get_declaration (spec, i)->kind)->rank == NW_RANK_SYSTEM)
      return nw_spec_get_declaration (spec, i);

  return NULL;
}

/* So that the centre is never blank: the first system, or else whatever comes first. */
static void
select_something (NwWindow *self)
{
  const NwSpec *spec = nw_document_get_spec (self->document);
  const NwDeclaration *system = find_first_system (spec);

  if (nw_spec_get_n_declarations (spec) > 0 && nw_selection_get_name (self->selection) == NULL)
    nw_selection_select (self->selection,
                         (system != NULL ? system : nw_spec_get_declaration (spec, 0))->name);
}

/* An example with a large system opens on the check that its thumbnail shows. */
static void
introduce_example (NwWindow *self)
{
  const NwOrigin *origin = nw_document_file_get_origin (self->file);
  const NwDeclaration *first = nw_selection_get_declaration (self->selection);
  g_autofree char *uri =
      origin->kind == NW_ORIGIN_EXAMPLE ? g_file_get_uri (origin->location) : NULL;

  if (uri == NULL || first == NULL || first->system == NULL || !nw_system_is_large (first->system))
    return;

  for (const NwExample *example = nw_examples_get (); example->name != NULL; example++)
    {
      NwCheckItem *item = nw_check_runner_find (self->runner, example->pictured);

      if (g_str_equal (example->uri, uri) && item != NULL)
        {
          nw_selection_select (self->selection, example->pictured);
          nw_check_runner_run (self->runner, item, NW_CHECK_MODE_PLAIN);
        }
    }
}

static void
on_parsed (NwWindow *self)
{
  if (!self->has_document ||
      g_str_equal (gtk_stack_get_visible_child_name (self->pages), "document"))
    return;

  gtk_stack_set_visible_child_name (self->pages, "document");
  introduce_example (self);

  if (nw_document_get_error (self->document) != NULL)
    gtk_widget_activate_action (GTK_WIDGET (self->editor_area), "area.show-error", NULL);
  else
    gtk_widget_grab_focus (GTK_WIDGET (self->editor_area));
}

static void
on_draft_failed (NwWindow *self, const char *reason)
{
  /* Translators: %s is a sentence, such as "The disk is full." */
  g_autofree char *text = g_strdup_printf (_ ("No recovery copy can be kept. %s"), reason);

  nw_window_show_toast (self, text);
}

static void
on_active_changed (NwWindow *self)
{
  /* Not every file system tells a monitor. */
  if (gtk_window_is_active (GTK_WINDOW (self)) && !self->is_closed)
    nw_document_file_check_disk (self->file);
}

static gboolean
on_file_dropped (NwWindow *self, const GValue *value)
{
  nw_window_open (self, g_value_get_object (value));

  return TRUE;
}

static void
create_model (NwWindow *self)
{
  static const char *const keys[] = { "timeout", "memory", "automatic", "automatic-timeout" };

  /* Each follows a new spec in this order, so the selection never names a check unknown to the
   * runner. */
  self->document = nw_document_new ();
  self->runner = nw_check_runner_new (self->document);
  self->selection = nw_selection_new (self->document);
  self->trace = nw_trace_new ();
  self->trace_link = nw_trace_link_new (self->document, self->selection, self->runner, self->trace);
  self->file = nw_document_file_new (self->document);
  self->draft = nw_draft_new (self->file);

  for (guint i = 0; i < G_N_ELEMENTS (keys); i++)
    g_settings_bind (nw_settings_get_default (), keys[i], self->runner, keys[i],
                     G_SETTINGS_BIND_GET);

  nw_observe (self->document, "parsed", select_something, self);
  nw_observe (self->document, "parsed", on_parsed, self);
  nw_observe (self->document, "notify", nw_window_update_actions, self);
  nw_observe (self->document, "notify::modified", nw_window_update_title, self);
  nw_observe (self->runner, "notify::busy", nw_window_update_actions, self);
  nw_observe (self->runner, "notify::busy", nw_window_warn_of_unfinished, self);
  nw_observe (self->runner, "items-changed", nw_window_update_actions, self);
  nw_observe (self->file, "changed", nw_window_update_title, self);
  nw_observe (self->file, "changed", nw_window_update_banner, self);
  nw_observe (self->draft, "failed", on_draft_failed, self);
}

static void
store_size (NwWindow *self)
{
  GSettings *settings = nw_settings_get_default ();
  int width;
  int height;

  gtk_window_get_default_size (GTK_WINDOW (self), &width, &height);
  g_settings_set_int (settings, "window-width", width);
  g_settings_set_int (settings, "window-height", height);
  g_settings_set_boolean (settings, "window-maximized",
                          gtk_window_is_maximized (GTK_WINDOW (self)));
}

/* Any earlier, the default of the property "maximized" would undo this. */
static void
nw_window_constructed (GObject *self)
{
  GSettings *settings = nw_settings_get_default ();

  G_OBJECT_CLASS (nw_window_parent_class)->constructed (self);

  gtk_window_set_default_size (GTK_WINDOW (self), g_settings_get_int (settings, "window-width"),
                               g_settings_get_int (settings, "window-height"));
  if (g_settings_get_boolean (settings, "window-maximized"))
    gtk_window_maximize (GTK_WINDOW (self));
}

static gboolean
nw_window_close_request (GtkWindow *window)
{
  NwWindow *self = NW_WINDOW (window);

  if (nw_document_file_is_saving (self->file))
    self->closes_after_save = TRUE;
  else if (nw_document_is_modified (self->document))
    nw_window_ask_before_closing (self);
  else
    nw_window_close_now (self);

  return GDK_EVENT_STOP;
}

static void
nw_window_dispose (GObject *object)
{
  NwWindow *self = NW_WINDOW (object);

  self->is_closed = TRUE;
  g_clear_object (&self->chooser);
  g_clear_object (&self->trace_link);

  G_OBJECT_CLASS (nw_window_parent_class)->dispose (object);
}

static void
nw_window_finalize (GObject *object)
{
  NwWindow *self = NW_WINDOW (object);

  g_object_unref (self->draft);
  g_object_unref (self->file);
  g_object_unref (self->trace);
  g_object_unref (self->selection);
  g_object_unref (self->runner);
  g_object_unref (self->document);

  G_OBJECT_CLASS (nw_window_parent_class)->finalize (object);
}

static void
nw_window_class_init (NwWindowClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->constructed = nw_window_constructed;
  G_OBJECT_CLASS (klass)->dispose = nw_window_dispose;
  G_OBJECT_CLASS (klass)->finalize = nw_window_finalize;
  GTK_WINDOW_CLASS (klass)->close_request = nw_window_close_request;

  g_type_ensure (NW_TYPE_ADAPTIVE_BIN);
  g_type_ensure (NW_TYPE_BANNER);
  g_type_ensure (NW_TYPE_DOCK);
  g_type_ensure (NW_TYPE_WELCOME);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               NW_RESOURCE_PATH "/window/nw-window.ui");
  gtk_widget_class_bind_template_child (widget_class, NwWindow, modes);
  gtk_widget_class_bind_template_child (widget_class, NwWindow, adaptive_bin);
  gtk_widget_class_bind_template_child (widget_class, NwWindow, title);
  gtk_widget_class_bind_template_child (widget_class, NwWindow, open_button);
  gtk_widget_class_bind_template_child (widget_class, NwWindow, start_tools);
  gtk_widget_class_bind_template_child (widget_class, NwWindow, end_tools);
  gtk_widget_class_bind_template_child (widget_class, NwWindow, switcher);
  gtk_widget_class_bind_template_child (widget_class, NwWindow, run_buttons);
  gtk_widget_class_bind_template_child (widget_class, NwWindow, run_content);
  gtk_widget_class_bind_template_child (widget_class, NwWindow, cancel_content);
  gtk_widget_class_bind_template_child (widget_class, NwWindow, toasts);
  gtk_widget_class_bind_template_child (widget_class, NwWindow, banner);
  gtk_widget_class_bind_template_child (widget_class, NwWindow, pages);
  gtk_widget_class_bind_template_child (widget_class, NwWindow, outline_dock);
  gtk_widget_class_bind_template_child (widget_class, NwWindow, side_dock);
  gtk_widget_class_bind_template_child (widget_class, NwWindow, run_dock);
  gtk_widget_class_bind_template_child (widget_class, NwWindow, side_switcher);
  gtk_widget_class_bind_template_child (widget_class, NwWindow, side_pages);
  gtk_widget_class_bind_template_callback (widget_class, on_active_changed);
  gtk_widget_class_bind_template_callback (widget_class, nw_window_adapt);

  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_z, GDK_CONTROL_MASK, "win.undo", NULL);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_z, GDK_CONTROL_MASK | GDK_SHIFT_MASK,
                                       "win.redo", NULL);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_y, GDK_CONTROL_MASK, "win.redo", NULL);
}

static void
nw_window_init (NwWindow *self)
{
  g_autoptr (GMenuModel) open_menu = nw_open_menu_new ();
  g_autoptr (GtkWindowGroup) group = gtk_window_group_new ();
  GtkDropTarget *drop = gtk_drop_target_new (G_TYPE_FILE, GDK_ACTION_COPY);

  gtk_widget_init_template (GTK_WIDGET (self));
  adw_split_button_set_menu_model (self->open_button, open_menu);
  nw_observe (drop, "drop", on_file_dropped, self);
  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (drop));

  /* A question about one document does not block the others. */
  gtk_window_group_add_window (group, GTK_WINDOW (self));

  create_model (self);
  nw_window_create_panels (self);
  nw_window_add_actions (self);
  nw_window_update_title (self);
}

NwWindow *
nw_window_new (GtkApplication *application)
{
  return g_object_new (NW_TYPE_WINDOW, "application", application, NULL);
}

NwWindow *
nw_window_obtain_vacant (NwWindow *self)
{
  return self->has_document ? nw_window_new (gtk_window_get_application (GTK_WINDOW (self))) : self;
}

void
nw_window_show_document (NwWindow *self)
{
  self->has_document = TRUE;
  gtk_widget_show (self->start_tools);
  gtk_widget_show (self->end_tools);
  nw_window_update_title (self);
  nw_window_update_actions (self);
  gtk_window_present (GTK_WINDOW (self));

  if (nw_document_is_parsing (self->document))
    gtk_stack_set_visible_child_name (self->pages, "loading");
  else
    on_parsed (self);
}

void
nw_window_close_now (NwWindow *self)
{
  store_size (self);
  nw_draft_discard (self->draft);
  nw_check_runner_cancel_all (self->runner);
  self->is_closed = TRUE;
  gtk_window_destroy (GTK_WINDOW (self));
}

gboolean
nw_window_restore_draft (NwWindow *self, const char *name)
{
  gboolean can_reload;

  if (!nw_draft_restore (self->draft, name))
    return FALSE;

  can_reload = nw_document_file_get_origin (self->file)->location != NULL;
  nw_banner_show (self->banner,
                  _ ("Nestwork did not close properly. Your unsaved changes have been restored."),
                  can_reload ? _ ("_Discard Changes") : NULL, can_reload ? "win.reload" : NULL);
  nw_window_show_document (self);

  return TRUE;
}

void
nw_window_show_toast (NwWindow *self, const char *text)
{
  g_autofree char *markup = g_markup_escape_text (text, -1);
  AdwToast *toast = adw_toast_new (markup);

  adw_toast_set_priority (toast, ADW_TOAST_PRIORITY_HIGH);
  adw_toast_overlay_add_toast (self->toasts, toast);
}

NwDocument *
nw_window_get_document (NwWindow *self)
{
  return self->document;
}

NwSelection *
nw_window_get_selection (NwWindow *self)
{
  return self->selection;
}

NwCheckRunner *
nw_window_get_runner (NwWindow *self)
{
  return self->runner;
}

NwTrace *
nw_window_get_trace (NwWindow *self)
{
  return self->trace;
}
