#include "app/debugger/nw-name-chooser.h"

#include "app/debugger/nw-observe.h"

struct _NwNameChooser
{
  AdwBin parent_instance;

  GtkDropDown *drop_down;
  GtkStringList *items; /* the prompt, then the names */

  NwDocument *document;
  guint kinds;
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

static void
show_name (NwNameChooser *self)
{
  guint index = g_list_model_get_n_items (G_LIST_MODEL (self->items)) - 1;

  while (index > 0 && g_strcmp0 (gtk_string_list_get_string (self->items, index), self->name) != 0)
    index--;

  self->is_updating = TRUE;
  gtk_drop_down_set_selected (self->drop_down, index);
  self->is_updating = FALSE;
}

static void
list_names (NwNameChooser *self)
{
  const NwSpec *spec = nw_document_get_spec (self->document);
  const guint n_old = g_list_model_get_n_items (G_LIST_MODEL (self->items)) - 1;
  g_autoptr (GPtrArray) names = g_ptr_array_new ();
  gboolean is_same = TRUE;

  for (guint i = 0; i < nw_spec_get_n_declarations (spec); i++)
    {
      const NwDeclaration *declaration = nw_spec_get_declaration (spec, i);

      if (!is_offered (self, declaration))
        continue;

      g_ptr_array_add (names, (gpointer) declaration->name);
      is_same &=
          g_strcmp0 (gtk_string_list_get_string (self->items, names->len), declaration->name) == 0;
    }

  if (is_same && names->len == n_old)
    return;

  g_ptr_array_add (names, NULL);
  self->is_updating = TRUE;
  gtk_string_list_splice (self->items, 1, n_old, (const char *const *) names->pdata);
  show_name (self);
}

static void
on_selected (NwNameChooser *self)
{
  const guint index = gtk_drop_down_get_selected (self->drop_down);

  if (self->is_updating)
    return;

  self->name = index > 0 ? g_intern_string (gtk_string_list_get_string (self->items, index)) : NULL;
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
  gtk_widget_class_bind_template_child (widget_class, NwNameChooser, items);
}

static void
nw_name_chooser_init (NwNameChooser *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

void
nw_name_chooser_attach (NwNameChooser *self, NwDocument *document, guint kinds, const char *prompt)
{
  self->document = g_object_ref (document);
  self->kinds = kinds;
  gtk_string_list_append (self->items, prompt);
  gtk_widget_set_tooltip_text (GTK_WIDGET (self->drop_down), prompt);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->drop_down), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  prompt, -1);
  list_names (self);

  nw_observe (self->drop_down, "notify::selected", on_selected, self);
  nw_observe (document, "spec-changed", list_names, self);
}

void
nw_name_chooser_set_name (NwNameChooser *self, const char *name)
{
  self->name = name;
  show_name (self);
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
  if (nw_name_chooser_get_declaration (self) == NULL)
    nw_name_chooser_set_name (self, g_intern_string (gtk_string_list_get_string (self->items, 1)));
}
