/* What can be done to the selected declaration. */

#include "app/outline/nw-outline-private.h"

#include <glib/gi18n.h>

#include "app/common/nw-message-dialog.h"
#include "model/nw-observe.h"
#include "syntax/nw-rewrite.h"

/* A question names at most so many of the declarations that go with a removed one. */
#define MAX_LISTED_DEPENDENTS 8

/* The name of the selected declaration if it can be edited now, or else NULL. */
static const char *
get_editable_name (NwOutline *self)
{
  return nw_document_is_editable (self->document) ? nw_selection_get_name (self->selection) : NULL;
}

/* The text with the name that is in the entry. Fails if the name will not do. */
static char *
try_rename (NwOutline *self, const char *name, char **new_name, GError **error)
{
  const NwSpec *spec = nw_document_get_spec (self->document);

  *new_name = g_strstrip (g_strdup (gtk_editable_get_text (self->rename_entry)));
  if (g_str_equal (*new_name, name))
    return g_strdup (nw_spec_get_text (spec));

  return nw_rewrite_rename (spec, name, *new_name, error);
}

static void
on_rename_changed (NwOutline *self)
{
  gtk_widget_hide (GTK_WIDGET (self->rename_error));
  gtk_widget_remove_css_class (GTK_WIDGET (self->rename_entry), "error");
}

static void
on_rename_confirmed (NwOutline *self)
{
  const char *name = get_editable_name (self);
  g_autoptr (GError) error = NULL;
  g_autofree char *new_name = NULL;
  g_autofree char *text = name != NULL ? try_rename (self, name, &new_name, &error) : NULL;

  if (error != NULL)
    {
      gtk_label_set_text (self->rename_error, error->message);
      gtk_widget_show (GTK_WIDGET (self->rename_error));
      gtk_widget_add_css_class (GTK_WIDGET (self->rename_entry), "error");
      return;
    }

  gtk_popover_popdown (self->rename_popover);

  if (text != NULL)
    {
      nw_document_apply (self->document, text);
      nw_selection_select (self->selection, new_name);
    }
}

static void
on_rename (GtkWidget *widget, const char *action, GVariant *parameter)
{
  NwOutline *self = NW_OUTLINE (widget);

  gtk_editable_set_text (self->rename_entry, get_editable_name (self));
  nw_outline_point_at_selection (self, self->rename_popover);
  gtk_widget_grab_focus (GTK_WIDGET (self->rename_entry));
}

static void
on_duplicate (GtkWidget *widget, const char *action, GVariant *parameter)
{
  NwOutline *self = NW_OUTLINE (widget);
  const NwSpec *spec = nw_document_get_spec (self->document);
  const char *name = get_editable_name (self);
  g_autofree char *stem = g_strconcat (name, "_copy", NULL);
  const char *copy_name = nw_spec_make_fresh_name (spec, stem);
  g_autofree char *text = nw_rewrite_duplicate (spec, name, copy_name);

  nw_document_apply (self->document, text);
  nw_selection_select (self->selection, copy_name);
}

static void
remove_selection (NwOutline *self)
{
  const char *name = get_editable_name (self);
  g_autofree char *text = NULL;

  if (name == NULL)
    return;

  text = nw_rewrite_remove (nw_document_get_spec (self->document), name);
  nw_document_apply (self->document, text);
}

static char *
list_names (const GPtrArray *declarations)
{
  GString *names = g_string_new (NULL);

  for (guint i = 0; i < MIN (declarations->len, MAX_LISTED_DEPENDENTS); i++)
    g_string_append_printf (names, i == 0 ? "%s" : ", %s",
                            ((const NwDeclaration *) declarations->pdata[i])->name);
  if (declarations->len > MAX_LISTED_DEPENDENTS)
    g_string_append (names, ", …");

  return g_string_free (names, FALSE);
}

static void
ask_to_remove (NwOutline *self, const char *name, const GPtrArray *dependents)
{
  g_autofree char *names = list_names (dependents);
  g_autofree char *heading = g_strdup_printf (_ ("Remove “%s”?"), name);
  g_autofree char *body = g_strdup_printf (
      ngettext ("%u declaration depends on it, and will be removed too: %s",
                "%u declarations depend on it, and will be removed too: %s", dependents->len),
      dependents->len, names);
  AdwMessageDialog *dialog =
      nw_message_dialog_new (GTK_WINDOW (gtk_widget_get_root (GTK_WIDGET (self))), heading, body);

  adw_message_dialog_add_responses (dialog, "cancel", _ ("_Cancel"), "remove", _ ("_Remove"), NULL);
  adw_message_dialog_set_response_appearance (dialog, "remove", ADW_RESPONSE_DESTRUCTIVE);
  adw_message_dialog_set_default_response (dialog, "cancel");
  nw_observe (dialog, "response::remove", remove_selection, self);
  gtk_window_present (GTK_WINDOW (dialog));
}

static void
on_remove (GtkWidget *widget, const char *action, GVariant *parameter)
{
  NwOutline *self = NW_OUTLINE (widget);
  const char *name = get_editable_name (self);
  g_autoptr (GPtrArray) dependents =
      nw_spec_list_dependents (nw_document_get_spec (self->document), name);

  if (dependents->len == 0)
    remove_selection (self);
  else
    ask_to_remove (self, name, dependents);
}

static void
on_run (GtkWidget *widget, const char *action, GVariant *parameter)
{
  NwOutline *self = NW_OUTLINE (widget);
  NwCheckMode mode =
      g_str_equal (action, "outline.run") ? NW_CHECK_MODE_PLAIN : NW_CHECK_MODE_LEAST_BOUND;

  nw_check_runner_run (self->runner, nw_check_runner_find (self->runner, get_editable_name (self)),
                       mode);
}

static void
on_cancel (GtkWidget *widget, const char *action, GVariant *parameter)
{
  NwOutline *self = NW_OUTLINE (widget);
  NwCheckItem *item = nw_check_runner_find (self->runner, g_variant_get_string (parameter, NULL));

  if (item != NULL)
    nw_check_runner_cancel (self->runner, item);
}

static void
on_menu (GtkWidget *widget, const char *action, GVariant *parameter)
{
  nw_outline_point_at_selection (NW_OUTLINE (widget), NW_OUTLINE (widget)->menu);
}

void
nw_outline_class_install_actions (GtkWidgetClass *widget_class)
{
  gtk_widget_class_bind_template_callback (widget_class, on_rename_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_rename_confirmed);
  gtk_widget_class_bind_template_callback (widget_class, nw_outline_focus_selection);

  gtk_widget_class_install_action (widget_class, "outline.rename", NULL, on_rename);
  gtk_widget_class_install_action (widget_class, "outline.duplicate", NULL, on_duplicate);
  gtk_widget_class_install_action (widget_class, "outline.remove", NULL, on_remove);
  gtk_widget_class_install_action (widget_class, "outline.run", NULL, on_run);
  gtk_widget_class_install_action (widget_class, "outline.find-least-bound", NULL, on_run);
  gtk_widget_class_install_action (widget_class, "outline.cancel", "s", on_cancel);
  gtk_widget_class_install_action (widget_class, "outline.menu", NULL, on_menu);
}

void
nw_outline_update_actions (NwOutline *self)
{
  GtkWidget *widget = GTK_WIDGET (self);
  const char *name = get_editable_name (self);
  const NwDeclaration *declaration = nw_selection_get_declaration (self->selection);
  gboolean is_check =
      name != NULL && declaration != NULL && declaration->kind == NW_DECLARATION_CHECK;

  gtk_widget_action_set_enabled (widget, "outline.rename", name != NULL);
  gtk_widget_action_set_enabled (widget, "outline.duplicate", name != NULL);
  gtk_widget_action_set_enabled (widget, "outline.remove", name != NULL);
  gtk_widget_action_set_enabled (widget, "outline.run", is_check);
  gtk_widget_action_set_enabled (widget, "outline.find-least-bound", is_check);
}
