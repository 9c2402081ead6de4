#include "config.h"

#include "app/nw-application.h"

#include <glib/gi18n.h>
#include <gtksourceview/gtksource.h>
#include <locale.h>

#include "app/common/nw-clicks.h"
#include "app/common/nw-popovers.h"
#include "app/common/nw-resources.h"
#include "app/common/nw-settings.h"
#include "app/help/nw-about.h"
#include "app/help/nw-reference-window.h"
#include "app/nw-preferences.h"
#include "app/window/nw-window.h"
#include "model/nw-draft.h"

struct _NwApplication
{
  AdwApplication parent_instance;

  gboolean has_restored_drafts;
};

G_DEFINE_FINAL_TYPE (NwApplication, nw_application, ADW_TYPE_APPLICATION)

/* These work wherever the focus is. Undo and Redo are the window's, so that fields come first. */
static const struct
{
  const char *action;
  const char *keys[3];
} accelerators[] = {
  { "app.new-window", { "<Control><Shift>n" } },
  { "app.preferences", { "<Control>comma" } },
  { "app.reference", { "F1" } },
  { "app.quit", { "<Control>q" } },
  { "win.new", { "<Control>n" } },
  { "win.open", { "<Control>o" } },
  { "win.save", { "<Control>s" } },
  { "win.save-as", { "<Control><Shift>s" } },
  { "win.export", { "<Control>e" } },
  { "win.find", { "<Control>f" } },
  { "win.run-checks", { "<Control>r", "F5" } },
  { "win.cancel-checks", { "<Control><Shift>r", "<Shift>F5" } },
  { "win.show-design", { "<Control>1" } },
  { "win.show-source", { "<Control>2" } },
  { "win.show-outline", { "F9" } },
  { "win.show-run", { "<Control>F9" } },
  { "win.enlarge-run", { "<Shift>F11" } },
  { "win.present", { "F11" } },
  { "win.show-sidebar", { "<Shift>F9" } },
  { "window.close", { "<Control>w" } },
};

/* The document window that was used last, or NULL. */
static NwWindow *
find_window (GtkApplication *self)
{
  for (GList *link = gtk_application_get_windows (self); link != NULL; link = link->next)
    if (NW_IS_WINDOW (link->data))
      return link->data;

  return NULL;
}

static void
on_new_window (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  gtk_window_present (GTK_WINDOW (nw_window_new (self)));
}

static void
on_preferences (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  nw_preferences_show (gtk_application_get_active_window (self));
}

static void
on_reference (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  nw_reference_window_show (self);
}

static void
on_about (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  nw_about_show (gtk_application_get_active_window (self));
}

/* Each window asks about its own changes, and the application ends with the last. */
static void
on_quit (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  g_autolist (GtkWindow) windows = g_list_copy_deep (gtk_application_get_windows (self),
                                                     (GCopyFunc) (GCallback) g_object_ref, NULL);

  for (GList *link = windows; link != NULL; link = link->next)
    gtk_window_close (link->data);
}

/* Each part of the window has a folder of resources, and perhaps a style sheet in it. */
static void
load_style_sheets (void)
{
  g_auto (GStrv) folders = g_resources_enumerate_children (NW_RESOURCE_PATH, 0, NULL);

  for (guint i = 0; folders[i] != NULL; i++)
    {
      g_autofree char *path = g_strconcat (NW_RESOURCE_PATH "/", folders[i], "style.css", NULL);
      g_autoptr (GtkCssProvider) provider = NULL;

      if (!g_resources_get_info (path, 0, NULL, NULL, NULL))
        continue;

      provider = gtk_css_provider_new ();
      gtk_css_provider_load_from_resource (provider, path);
      gtk_style_context_add_provider_for_display (gdk_display_get_default (),
                                                  GTK_STYLE_PROVIDER (provider),
                                                  GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
    }
}

static void
apply_color_scheme (GSettings *settings)
{
  g_autofree char *name = g_settings_get_string (settings, "color-scheme");
  AdwColorScheme scheme = ADW_COLOR_SCHEME_DEFAULT;

  if (g_str_equal (name, "light"))
    scheme = ADW_COLOR_SCHEME_FORCE_LIGHT;
  else if (g_str_equal (name, "dark"))
    scheme = ADW_COLOR_SCHEME_FORCE_DARK;

  adw_style_manager_set_color_scheme (adw_style_manager_get_default (), scheme);
}

static void
nw_application_startup (GApplication *application)
{
  static const GActionEntry actions[] = {
    { "new-window", on_new_window },
    { "preferences", on_preferences },
    { "reference", on_reference },
    { "about", on_about },
    { "quit", on_quit },
  };
  GSettings *settings = nw_settings_get_default ();

  G_APPLICATION_CLASS (nw_application_parent_class)->startup (application);

  gtk_source_init ();
  gtk_source_language_manager_prepend_search_path (gtk_source_language_manager_get_default (),
                                                   "resource://" NW_RESOURCE_PATH "/language");
  gtk_window_set_default_icon_name (NW_APP_ID);
  load_style_sheets ();
  nw_popovers_release_when_closed ();
  nw_clicks_protect ();

  g_signal_connect (settings, "changed::color-scheme", G_CALLBACK (apply_color_scheme), NULL);
  apply_color_scheme (settings);

  g_action_map_add_action_entries (G_ACTION_MAP (application), actions, G_N_ELEMENTS (actions),
                                   application);
  for (guint i = 0; i < G_N_ELEMENTS (accelerators); i++)
    gtk_application_set_accels_for_action (GTK_APPLICATION (application), accelerators[i].action,
                                           accelerators[i].keys);
}

static void
nw_application_shutdown (GApplication *application)
{
  g_settings_sync ();

  G_APPLICATION_CLASS (nw_application_parent_class)->shutdown (application);
}

/* Opens a window for each draft that a killed program left. Returns whether there was one. */
static gboolean
restore_drafts (NwApplication *self)
{
  g_auto (GStrv) names = NULL;

  if (self->has_restored_drafts)
    return FALSE;

  self->has_restored_drafts = TRUE;
  names = nw_draft_list_orphans ();

  for (guint i = 0; names[i] != NULL; i++)
    {
      NwWindow *window = nw_window_new (GTK_APPLICATION (self));

      if (nw_window_restore_draft (window, names[i]))
        gtk_window_present (GTK_WINDOW (window));
      else
        gtk_window_destroy (GTK_WINDOW (window));
    }

  return find_window (GTK_APPLICATION (self)) != NULL;
}

static void
nw_application_activate (GApplication *application)
{
  if (!restore_drafts (NW_APPLICATION (application)))
    on_new_window (NULL, NULL, application);
}

static void
nw_application_open (GApplication *application, GFile **files, int n_files, const char *hint)
{
  restore_drafts (NW_APPLICATION (application));

  if (find_window (GTK_APPLICATION (application)) == NULL)
    on_new_window (NULL, NULL, application);

  for (int i = 0; i < n_files; i++)
    nw_window_open (find_window (GTK_APPLICATION (application)), files[i]);
}

static int
nw_application_handle_local_options (GApplication *application, GVariantDict *options)
{
  if (!g_variant_dict_contains (options, "version"))
    return -1;

  g_print ("nestwork %s\n", NW_VERSION);

  return 0;
}

static void
nw_application_class_init (NwApplicationClass *klass)
{
  GApplicationClass *application_class = G_APPLICATION_CLASS (klass);

  application_class->startup = nw_application_startup;
  application_class->shutdown = nw_application_shutdown;
  application_class->activate = nw_application_activate;
  application_class->open = nw_application_open;
  application_class->handle_local_options = nw_application_handle_local_options;
}

static void
nw_application_init (NwApplication *self)
{
  g_application_set_option_context_parameter_string (G_APPLICATION (self), _ ("[FILE…]"));
  g_application_add_main_option (G_APPLICATION (self), "version", 0, G_OPTION_FLAG_NONE,
                                 G_OPTION_ARG_NONE, _ ("Show the version"), NULL);
}

GApplication *
nw_application_new (void)
{
  const char *locale_folder = g_getenv ("NESTWORK_LOCALEDIR");

  (void) setlocale (LC_ALL, "");
  bindtextdomain (GETTEXT_PACKAGE, locale_folder != NULL ? locale_folder : NW_LOCALEDIR);
  bind_textdomain_codeset (GETTEXT_PACKAGE, "UTF-8");
  textdomain (GETTEXT_PACKAGE);
  g_set_application_name ("Nestwork");

  return g_object_new (NW_TYPE_APPLICATION, "application-id", NW_APP_ID, "flags",
                       G_APPLICATION_HANDLES_OPEN, NULL);
}
