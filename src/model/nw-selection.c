#include "model/nw-selection.h"

#include "model/nw-observe.h"
#include "syntax/nw-rewrite.h"

struct _NwSelection
{
  GObject parent_instance;

  NwDocument *document;
  const char *name;
  guint index;         /* of the declaration, in the spec where it was last seen */
  const char *awaited; /* was asked for while the text that declares it was being parsed */
  const char *recent_system;
  const char *recent_sentence;
};

G_DEFINE_FINAL_TYPE (NwSelection, nw_selection, G_TYPE_OBJECT)

static guint changed_signal;
static guint revealed_signal;

static guint
find_index (const NwSpec *spec, const char *name)
{
  for (guint i = 0; i < nw_spec_get_n_declarations (spec); i++)
    if (nw_spec_get_declaration (spec, i)->name == name)
      return i;

  return NW_NONE;
}

static void
note_recent (NwSelection *self, const NwDeclaration *declaration)
{
  const NwRank rank = nw_kind_get (declaration->kind)->rank;
  const NwCheckDeclaration *check = &declaration->check;

  if (rank == NW_RANK_SYSTEM)
    self->recent_system = declaration->name;
  if (rank == NW_RANK_SENTENCE)
    self->recent_sentence = declaration->name;
  if (check->system_name != NULL)
    self->recent_system = check->system_name;
  if (check->query != NULL && check->query->sentence != NULL)
    self->recent_sentence = check->query->sentence->name;
}

static void
select_index (NwSelection *self, guint index)
{
  const NwSpec *spec = nw_document_get_spec (self->document);
  const char *name = index != NW_NONE ? nw_spec_get_declaration (spec, index)->name : NULL;

  self->index = index;
  if (index != NW_NONE)
    note_recent (self, nw_spec_get_declaration (spec, index));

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

  revealed_signal = g_signal_new ("revealed", NW_TYPE_SELECTION, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 1, G_TYPE_UINT);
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

void
nw_selection_reveal_procedure (NwSelection *self, const char *procedure)
{
  const NwDeclaration *declaration = nw_selection_get_declaration (self);
  const NwProcedure *found = declaration != NULL && declaration->program != NULL
                                 ? nw_program_find_procedure (declaration->program, procedure)
                                 : NULL;

  if (found != NULL)
    g_signal_emit (self, revealed_signal, 0, declaration->span.start + found->heading.start);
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

static const NwDeclaration *
find_ranked (NwSelection *self, const char *name, NwRank rank)
{
  const NwDeclaration *found =
      name != NULL ? nw_spec_find (nw_document_get_spec (self->document), name) : NULL;

  return found != NULL && nw_kind_get (found->kind)->rank == rank ? found : NULL;
}

/* The first that uses @part, or NULL. */
static const NwDeclaration *
find_sentence_with (const NwSpec *spec, const NwDeclaration *part)
{
  g_autoptr (GPtrArray) users = nw_spec_list_dependents (spec, part->name);

  for (guint i = 0; i < users->len; i++)
    if (nw_declaration_kind_is_sentence (((const NwDeclaration *) users->pdata[i])->kind))
      return users->pdata[i];

  return NULL;
}

gboolean
nw_selection_add_check (NwSelection *self)
{
  const NwSpec *spec = nw_document_get_spec (self->document);
  const NwDeclaration *part = find_ranked (self, self->name, NW_RANK_PART);
  const NwDeclaration *sentence = part != NULL
                                      ? find_sentence_with (spec, part)
                                      : find_ranked (self, self->recent_sentence, NW_RANK_SENTENCE);
  g_autofree char *text = NULL;
  const char *name;

  if (part != NULL && sentence == NULL)
    return FALSE;

  text = nw_rewrite_add_check (spec, find_ranked (self, self->recent_system, NW_RANK_SYSTEM),
                               sentence, &name);
  nw_document_apply (self->document, text);
  nw_selection_select (self, name);

  return TRUE;
}

const char *
nw_selection_ensure_check (NwSelection *self)
{
  g_autoptr (GPtrArray) users =
      nw_spec_list_users (nw_document_get_spec (self->document), self->name);

  for (guint i = 0; i < users->len; i++)
    {
      const NwDeclaration *user = g_ptr_array_index (users, i);
      const NwQuery *query = user->check.query;

      if (query != NULL && query->bound == NW_UNBOUNDED && query->assumption == NULL &&
          (self->recent_system == NULL || user->check.system_name == self->recent_system))
        {
          nw_selection_select (self, user->name);
          return self->name;
        }
    }

  nw_selection_add_check (self);
  return self->awaited != NULL ? self->awaited : self->name;
}
