#include "model/nw-selection.h"

#include "model/nw-observe.h"

struct _NwSelection
{
  GObject parent_instance;

  NwDocument *document;
  const char *name;
  guint index;         /* of the declaration, in the spec where it was last seen */
  const char *awaited; /* was asked for while the text that declares it was being parsed */
};

G_DEFINE_FINAL_TYPE (NwSelection, nw_selection, G_TYPE_OBJECT)

static guint changed_signal;

static guint
find_index (const NwSpec *spec, const char *name)
{
  for (guint i = 0; i < nw_spec_get_n_declarations (spec); i++)
    if (nw_spec_get_declaration (spec, i)->name == name)
      return i;

  return NW_NONE;
}

static void
select_index (NwSelection *self, guint index)
{
  const NwSpec *spec = nw_document_get_spec (self->document);
  const char *name = index != NW_NONE ? nw_spec_get_declaration (spec, index)->name : NULL;

  self->index = index;

  if (name != self->name)
    {
      self->name = name;
      g_signal_emit (self, changed_signal, 0);
    }
}

static void
on_spec_changed (NwSelection *self)
{
  const NwSpec *spec = nw_document_get_spec (self->document);
  guint count = nw_spec_get_n_declarations (spec);
  guint index = find_index (spec, g_steal_pointer (&self->awaited));

  if (index == NW_NONE)
    index = find_index (spec, self->name);

  /* What now has the place of a lost name is its new name, or its neighbour. */
  if (index == NW_NONE && self->name != NULL && count > 0)
    index = MIN (self->index, count - 1);

  select_index (self, index);
}

static void
nw_selection_finalize (GObject *object)
{
  g_object_unref (NW_SELECTION (object)->document);

  G_OBJECT_CLASS (nw_selection_parent_class)->finalize (object);
}

static void
nw_selection_class_init (NwSelectionClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = nw_selection_finalize;

  changed_signal = g_signal_new ("changed", NW_TYPE_SELECTION, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                 NULL, G_TYPE_NONE, 0);
}

static void
nw_selection_init (NwSelection *self)
{
  self->index = NW_NONE;
}

NwSelection *
nw_selection_new (NwDocument *document)
{
  NwSelection *self = g_object_new (NW_TYPE_SELECTION, NULL);

  self->document = g_object_ref (document);
  nw_observe (document, "spec-changed", on_spec_changed, self);

  return self;
}

void
nw_selection_select (NwSelection *self, const char *name)
{
  const char *interned = g_intern_string (name);
  guint index = find_index (nw_document_get_spec (self->document), interned);

  if (index == NW_NONE && name != NULL && nw_document_is_parsing (self->document))
    {
      self->awaited = interned;
      return;
    }

  self->awaited = NULL;
  select_index (self, index);
}

const char *
nw_selection_get_name (NwSelection *self)
{
  return self->name;
}

const NwDeclaration *
nw_selection_get_declaration (NwSelection *self)
{
  if (self->name == NULL)
    return NULL;

  return nw_spec_find (nw_document_get_spec (self->document), self->name);
}
