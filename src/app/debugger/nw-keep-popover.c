#include "app/debugger/nw-keep-popover.h"

#include <glib/gi18n.h>

#include "syntax/nw-parse.h"
#include "syntax/nw-rewrite.h"

struct _NwKeepPopover
{
  GtkPopover parent_instance;

  GtkEditable *entry;
  GtkLabel *problem;
  GtkWidget *button;

  NwTrace *trace;
  NwDocument *document;
};

G_DEFINE_FINAL_TYPE (NwKeepPopover, nw_keep_popover, GTK_TYPE_POPOVER)

/* The name that was typed, or NULL if the word cannot be kept under it; the popover says why. */
static const char *
validate (NwKeepPopover *self)
{
  const char *name = nw_name_from_input (gtk_editable_get_text (self->entry));
  g_autoptr (GError) error = NULL;
  const char *problem = NULL;

  if (!nw_document_is_editable (self->document))
    problem = _ ("Correct the error in the source first.");
  else if (name != NULL &&
           !nw_spec_check_new_name (nw_document_get_spec (self->document), name, &error))
    problem = error->message;

  gtk_label_set_text (self->problem, problem != NULL ? problem : "");
  gtk_widget_set_visible (GTK_WIDGET (self->problem), problem != NULL);
  gtk_widget_set_sensitive (self->button, problem == NULL && name != NULL);

  return problem == NULL ? name : NULL;
}

static void
on_shown (NwKeepPopover *self)
{
  const NwRun *run = nw_trace_get_run (self->trace);
  g_autofree char *stem = NULL;

  if (run == NULL)
    return;

  stem = g_strconcat (run->name != NULL ? run->name : run->system_name, "_run", NULL);
  gtk_editable_set_text (self->entry,
                         nw_spec_make_fresh_name (nw_document_get_spec (self->document), stem));
  gtk_widget_grab_focus (GTK_WIDGET (self->entry));
  validate (self);
}

static void
keep (NwKeepPopover *self)
{
  const NwDeclaration declaration = { .kind = NW_DECLARATION_WORD,
                                      .name = validate (self),
                                      .word = nw_trace_get_word (self->trace) };
  g_autofree char *text = NULL;
  g_autofree char *toast = NULL;

  if (declaration.name == NULL || declaration.word == NULL)
    return;

  text = nw_rewrite_add (nw_document_get_spec (self->document), &declaration);
  toast = g_strdup_printf (_ ("Kept as the word “%s”"), declaration.name);
  gtk_popover_popdown (GTK_POPOVER (self));
  nw_document_apply (self->document, text);
  gtk_widget_activate_action (GTK_WIDGET (self), "win.toast", "s", toast);
}

static void
nw_keep_popover_dispose (GObject *object)
{
  NwKeepPopover *self = NW_KEEP_POPOVER (object);

  g_clear_object (&self->trace);
  g_clear_object (&self->document);

  G_OBJECT_CLASS (nw_keep_popover_parent_class)->dispose (object);
}

static void
nw_keep_popover_class_init (NwKeepPopoverClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = nw_keep_popover_dispose;

  gtk_widget_class_set_template_from_resource (
      widget_class, "/org/nestwork/Nestwork/debugger/nw-keep-popover.ui");
  gtk_widget_class_bind_template_child (widget_class, NwKeepPopover, entry);
  gtk_widget_class_bind_template_child (widget_class, NwKeepPopover, problem);
  gtk_widget_class_bind_template_child (widget_class, NwKeepPopover, button);
  gtk_widget_class_bind_template_callback (widget_class, validate);
  gtk_widget_class_bind_template_callback (widget_class, on_shown);
  gtk_widget_class_bind_template_callback (widget_class, keep);
}

static void
nw_keep_popover_init (NwKeepPopover *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

void
nw_keep_popover_attach (NwKeepPopover *self, NwTrace *trace, NwDocument *document)
{
  self->trace = g_object_ref (trace);
  self->document = g_object_ref (document);
}
