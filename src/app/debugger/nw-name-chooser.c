#include "app/debugger/nw-name-chooser.h"

#include "app/common/nw-choices.h"
#include "model/nw-observe.h"

struct _NwNameChooser
{
  AdwBin parent_instance;

  GtkDropDown *drop_down;

  NwDocument *document;
  guint kinds;
  const char *prompt;
  const char *name;
  gboolean is_updating;
};

G_DEFINE_FINAL_TYPE (NwNameChooser, nw_name_chooser, ADW_TYPE_BIN)

static guint chosen_signal;

static gboolean
is_offered (NwNameChooser *self, const NwDeclaration *declaration)
{
  return declaration != NULL && (self->kinds & 1U << declaration->kind) != 0;
}

/* The prompt, then the names. */
static GPtrArray *
list_choices (NwNameChooser *self)
{
  const NwSpec *spec = nw_document_get_spec (self->document);
  GPtrArray *choices = g_ptr_array_new ();

  g_ptr_array_add (choices, (gpointer) self->prompt);
  for (guint i = 0; i < nw_spec_get_n_declarations (spec); i++)
    if (is_offered (self, nw_spec_get_declaration (spec, i)))
      g_ptr_array_add (choices, (gpointer) nw_spec_get_declaration (spec, i)->name);

  return choices;
}

static void
update (NwNameChooser *self)
{
  g_autoptr (GPtrArray) choices = list_choices (self);

  self->is_updating = TRUE;
  nw_choices_set (self->drop_down, choices, self->name);
  self->is_updating = FALSE;
}

static void
on_selected (NwNameChooser *self)
{
  const guint index = gtk_drop_down_get_selected (self->drop_down);

  if (self->is_updating)
    return;

  self->name = index > 0 ? nw_choices_get (self->drop_down) : NULL;
  g_signal_emit (self, chosen_signal, 0);
}

static void
nw_name_chooser_dispose (GObject *object)
{
  NwNameChooser *self = NW_NAME_CHOOSER (object);

  self->is_updating = TRUE;
  g_clear_object (&self->document);

  G_OBJECT_CLASS (nw_name_chooser_parent_class)->dispose (object);
}

static void
nw_name_chooser_class_init (NwNameChooserClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = nw_name_chooser_dispose;
  chosen_signal = g_signal_new ("chosen", NW_TYPE_NAME_CHOOSER, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                NULL, G_TYPE_NONE, 0);

  gtk_widget_class_set_template_from_resource (
      widget_class, "/org/nestwork/Nestwork/debugger/nw-name-chooser.ui");
  gtk_widget_class_bind_template_child (widget_class, NwNameChooser, drop_down);
}

static void
nw_name_chooser_init (NwNameChooser *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  nw_choices_init (self->drop_down);
}

void
nw_name_chooser_attach (NwNameChooser *self, NwDocument *document, guint kinds, const char *prompt)
{
  self->document = g_object_ref (document);
  self->kinds = kinds;
  self->prompt = prompt;
  gtk_widget_set_tooltip_text (GTK_WIDGET (self->drop_down), prompt);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->drop_down), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  prompt, -1);
  update (self);

  nw_observe (self->drop_down, "notify::selected", on_selected, self);
  nw_observe (document, "spec-changed", update, self);
}

void
nw_name_chooser_set_name (NwNameChooser *self, const char *name)
{
  self->name = name;
  update (self);
}

const NwDeclaration *
nw_name_chooser_get_declaration (NwNameChooser *self)
{
  const NwDeclaration *declaration =
      self->name != NULL ? nw_spec_find (nw_document_get_spec (self->document), self->name) : NULL;

  return is_offered (self, declaration) ? declaration : NULL;
}

void
nw_name_chooser_ensure_choice (NwNameChooser *self)
{
  g_autoptr (GPtrArray) choices = list_choices (self);

  if (choices->len > 1 && nw_name_chooser_get_declaration (self) == NULL)
    nw_name_chooser_set_name (self, g_ptr_array_index (choices, 1));
}
