#include "syntax/nw-spec-private.h"
#include "syntax/reader/nw-reader.h"

NwFormula *
nw_declaration_new_reference (const NwDeclaration *self)
{
  return nw_formula_new_reference (self->name, nw_formula_ref (self->formula));
}

void
nw_declaration_release (NwDeclaration *self)
{
  if (self->system != NULL)
    nw_system_unref ((NwSystem *) self->system);
  if (self->program != NULL)
    nw_program_unref ((NwProgram *) self->program);
  if (self->word != NULL)
    nw_word_unref ((NwWord *) self->word);
  if (self->formula != NULL)
    nw_formula_unref ((NwFormula *) self->formula);
  if (self->check.query != NULL)
    nw_query_unref ((NwQuery *) self->check.query);
}

NwEntry *
nw_entry_new (NwDeclarationKind kind)
{
  NwEntry *self = g_new0 (NwEntry, 1);

  self->declaration.kind = kind;
  self->mentions = g_array_new (FALSE, FALSE, sizeof (NwMention));
  if (nw_kind_get (kind)->content == NW_CONTENT_SYSTEM)
    self->statements = g_array_new (FALSE, FALSE, sizeof (NwStatement));

  return self;
}

void
nw_entry_free (NwEntry *self)
{
  nw_declaration_release (&self->declaration);
  g_free ((gpointer) self->declaration.parameters);
  g_array_unref (self->mentions);
  g_clear_pointer (&self->statements, g_array_unref);
  g_free (self);
}

NwSpec *
nw_spec_parse (const char *text)
{
  NwSpec *self = g_atomic_rc_box_new0 (NwSpec);
  g_auto (NwReader) reader = { NULL };

  self->text = g_utf8_make_valid (text, -1);
  self->entries = g_ptr_array_new_with_free_func ((GDestroyNotify) nw_entry_free);
  self->by_name = g_hash_table_new (g_str_hash, g_str_equal);

  nw_reader_init (&reader, self->text, self);
  nw_read_document (&reader, self);
  nw_warn_of_unknown_names (&reader);

  self->diagnostics = g_array_ref (reader.diagnostics);
  nw_diagnostic_array_locate (self->diagnostics, self->text);

  return self;
}

NwSpec *
nw_spec_ref (const NwSpec *self)
{
  return g_atomic_rc_box_acquire ((NwSpec *) self);
}

static void
clear_spec (gpointer data)
{
  NwSpec *self = data;

  g_free (self->text);
  g_hash_table_unref (self->by_name);
  g_ptr_array_unref (self->entries);
  g_array_unref (self->diagnostics);
}

void
nw_spec_unref (NwSpec *self)
{
  g_atomic_rc_box_release_full (self, clear_spec);
}

const char *
nw_spec_get_text (const NwSpec *self)
{
  return self->text;
}

guint
nw_spec_get_n_declarations (const NwSpec *self)
{
  return self->entries->len;
}

const NwDeclaration *
nw_spec_get_declaration (const NwSpec *self, guint index)
{
  g_assert (index < self->entries->len);

  return &nw_spec_get_entry (self, index)->declaration;
}

const NwDeclaration *
nw_spec_find (const NwSpec *self, const char *name)
{
  const NwEntry *entry = name != NULL ? nw_spec_find_entry (self, name) : NULL;

  return entry != NULL ? &entry->declaration : NULL;
}

gboolean
nw_spec_is_newer_format (const NwSpec *self)
{
  return self->is_newer_format;
}

const NwDiagnostic *
nw_spec_get_first_error (const NwSpec *self)
{
  for (guint i = 0; i < self->diagnostics->len; i++)
    if (nw_spec_get_diagnostic (self, i)->severity == NW_SEVERITY_ERROR)
      return nw_spec_get_diagnostic (self, i);

  return NULL;
}

gboolean
nw_spec_has_errors (const NwSpec *self)
{
  return nw_spec_get_first_error (self) != NULL;
}

guint
nw_spec_get_n_diagnostics (const NwSpec *self)
{
  return self->diagnostics->len;
}

const NwDiagnostic *
nw_spec_get_diagnostic (const NwSpec *self, guint index)
{
  g_assert (index < self->diagnostics->len);

  return &g_array_index (self->diagnostics, NwDiagnostic, index);
}
