/* The version line, and the frame of each declaration. */

#include <glib/gi18n.h>

#include "syntax/program/nw-read-program.h"
#include "syntax/reader/nw-reader.h"

/* Gives FALSE if the rest is in a later format. */
static gboolean
read_version (NwReader *self)
{
  const guint start = self->token.span.start;
  g_autofree char *version = NULL;
  double number;

  if (!nw_reader_accept_keyword (self, NW_KEYWORD_NESTWORK))
    return TRUE;

  /* A later version may be spelled in any way, such as 1.1 or 2-beta. */
  version = g_strndup (self->text + self->token.span.start,
                       strspn (self->text + self->token.span.start, "0123456789."));
  number = g_ascii_strtod (version, NULL);
  if (number > NW_FORMAT_VERSION)
    return nw_reader_fail (self, (NwSpan){ start, self->token.span.end },
                           _ ("this document is in format version %.20s, but this Nestwork reads "
                              "only up to version %d; open it with a newer Nestwork"),
                           version, NW_FORMAT_VERSION);

  if (nw_reader_read_number (self, &number, N_ ("expected the format’s version: “nestwork 1”")) &&
      number != 1 && number != NW_FORMAT_VERSION)
    nw_reader_fail (self, nw_reader_span_from (self, start),
                    _ ("expected the format’s version: “nestwork 1”"));

  return TRUE;
}

static gboolean
read_declared_name (NwReader *self, NwDeclaration *declaration)
{
  const NwToken token = self->token;

  if (nw_declaration_kind_is_formula (declaration->kind) &&
      !nw_keyword_is_reserved (token.keyword) && nw_keyword_is_reserved_in_formulas (token.keyword))
    return nw_reader_fail (self, token.span,
                           _ ("“%s” is a reserved word in formulas; choose another name"),
                           nw_keyword_get_text (token.keyword));

  declaration->name = nw_reader_read_name (self, N_ ("expected a name for the declaration"));
  declaration->name_span = token.span;
  if (declaration->name == NULL)
    return FALSE;

  if (nw_reader_look_up (self, declaration->name) != NULL)
    nw_reader_fail (self, token.span, _ ("“%s” is already declared; choose another name"),
                    declaration->name);

  return TRUE;
}

static gboolean
read_parameters (NwReader *self, NwDeclaration *declaration)
{
  if (!nw_reader_expect (self, NW_TOKEN_OPEN_PARENTHESIS,
                         N_ ("expected parameters, as in “pred p(x, y)”; a formula without any is "
                             "declared with “mso”")) ||
      !nw_read_new_variables (self) ||
      !nw_reader_expect (self, NW_TOKEN_CLOSE_PARENTHESIS, N_ ("expected “,” or “)”")))
    return FALSE;

  declaration->n_parameters = self->variables->len;
  declaration->parameters =
      g_memdup2 (self->variables->pdata, self->variables->len * sizeof (gpointer));
  return TRUE;
}

static gboolean
read_body (NwReader *self, NwEntry *entry)
{
  NwDeclaration *declaration = &entry->declaration;

  switch (nw_declaration_get_content (declaration))
    {
    case NW_CONTENT_SYSTEM:
      return nw_read_system (self, entry);
    case NW_CONTENT_PROGRAM:
      return nw_read_program (self, declaration);
    case NW_CONTENT_WORD:
      declaration->word = nw_read_word (self, NULL);
      return declaration->word != NULL;
    case NW_CONTENT_FORMULA:
      declaration->formula = nw_read_definition (self, nw_kind_get (declaration->kind)->sort);
      return declaration->formula != NULL;
    case NW_CONTENT_CHECK:
      return nw_read_check (self, &declaration->check);
    }

  g_assert_not_reached ();
}

static gboolean
read_after_name (NwReader *self, NwEntry *entry)
{
  NwDeclaration *declaration = &entry->declaration;
  const NwKind *kind = nw_kind_get (declaration->kind);
  const NwTokenKind opener = nw_content_get_opener (kind->content);
  guint start;

  /* A body in braces reads them itself. */
  if (opener == NW_TOKEN_OPEN_BRACE)
    return read_body (self, entry);

  if ((kind->has_parameters && !read_parameters (self, declaration)) ||
      !nw_reader_expect (self, opener,
                         opener == NW_TOKEN_COLON ? N_ ("expected “:” after the check’s name")
                                                  : N_ ("expected “=” after the name")))
    return FALSE;

  start = self->token.span.start;
  if (!read_body (self, entry))
    return FALSE;

  declaration->body_span = nw_reader_span_from (self, start);
  return TRUE;
}

static void
warn_if_unfinished (NwReader *self, const NwDeclaration *declaration)
{
  if (declaration->system != NULL && declaration->system->initial == NW_NONE)
    nw_reader_warn (self, declaration->name_span,
                    _ ("the system “%s” has no initial state, so it has no runs"),
                    declaration->name);
  if (declaration->word != NULL && nw_word_get_length (declaration->word) == 0)
    nw_reader_warn (self, declaration->name_span, _ ("the word “%s” has no events"),
                    declaration->name);
}

/* A declaration with any error is left out, so that nothing is decided about half of a system.
 * Gives whether it was read to its end. */
static gboolean
read_declaration (NwReader *self, NwSpec *spec, NwDeclarationKind kind)
{
  g_autoptr (NwEntry) entry = nw_entry_new (kind);
  NwDeclaration *declaration = &entry->declaration;
  const guint start = self->token.span.start;
  const guint earlier_errors = self->n_errors;
  gboolean is_complete;

  declaration->span.start = start;
  self->mentions = entry->mentions;
  g_ptr_array_set_size (self->variables, 0);
  nw_reader_advance (self);
  is_complete = read_declared_name (self, declaration) && read_after_name (self, entry);
  self->mentions = NULL;

  if (!is_complete || self->n_errors > earlier_errors)
    {
      if (declaration->name != NULL)
        g_hash_table_add (self->broken, (gpointer) declaration->name);
      return is_complete;
    }

  warn_if_unfinished (self, declaration);
  declaration->span = nw_reader_span_from (self, start);
  entry->index = spec->entries->len;
  g_hash_table_insert (spec->by_name, (gpointer) declaration->name, entry);
  g_ptr_array_add (spec->entries, g_steal_pointer (&entry));
  return TRUE;
}

static void
reject_declaration (NwReader *self)
{
  NwSuggestion suggestion = { self->token.name };

  if (self->token.kind == NW_TOKEN_NAME)
    {
      for (NwDeclarationKind kind = 0; kind < NW_N_DECLARATION_KINDS; kind++)
        nw_suggestion_offer (&suggestion, nw_declaration_kind_get_keyword (kind));
      nw_suggestion_offer_keywords (&suggestion, NW_KEYWORD_NESTWORK, NW_KEYWORD_NESTWORK);
    }

  if (self->token.keyword == NW_KEYWORD_NESTWORK)
    nw_reader_reject (self, _ ("the line “nestwork 1” belongs at the very start"));
  else if (g_strcmp0 (self->token.name, "proc") == 0 || g_strcmp0 (self->token.name, "var") == 0)
    nw_reader_reject (self, _ ("this belongs between the braces of a “program NAME { … }”"));
  else if (suggestion.best != NULL)
    nw_reader_suggest (self, &suggestion);
  else
    nw_reader_reject (self, _ ("expected a declaration: system, program, word, node, path, ltl, "
                               "pdl, pred, mso or check"));

  /* A misspelled keyword still declares its name, whose uses are no further errors. */
  if (suggestion.best != NULL && nw_token_is_name (&self->next))
    g_hash_table_add (self->broken, (gpointer) self->next.name);
  nw_reader_advance (self);
}

void
nw_read_document (NwReader *self, NwSpec *spec)
{
  NwDeclarationKind kind;

  spec->is_newer_format = !read_version (self);
  if (spec->is_newer_format)
    return;

  for (gboolean is_lost = self->n_errors > 0; self->token.kind != NW_TOKEN_END;)
    if (is_lost && !nw_reader_is_at_declaration (self))
      nw_reader_advance (self);
    else if (nw_kind_find (self->token.keyword, &kind))
      is_lost = !read_declaration (self, spec, kind);
    else
      {
        reject_declaration (self);
        is_lost = TRUE;
      }
}
