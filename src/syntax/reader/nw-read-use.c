/* Uses of earlier declarations. */

#include <glib/gi18n.h>

#include "syntax/nw-predefined.h"
#include "syntax/reader/nw-reader.h"

void
nw_reader_mention (NwReader *self, NwMentionKind kind, const char *name, NwSpan span)
{
  const NwMention mention = { kind, name, span };

  if (self->mentions != NULL)
    g_array_append_val (self->mentions, mention);
}

const NwDeclaration *
nw_reader_look_up (const NwReader *self, const char *name)
{
  const NwEntry *entry = self->scope != NULL ? nw_spec_find_entry (self->scope, name) : NULL;

  return entry != NULL && entry->index < self->n_visible ? &entry->declaration : NULL;
}

void
nw_reader_offer_declarations (const NwReader *self, NwSuggestion *suggestion, guint kinds)
{
  const guint count = self->scope != NULL ? MIN (self->scope->entries->len, self->n_visible) : 0;

  for (guint i = 0; i < count; i++)
    {
      const NwDeclaration *declaration = nw_spec_get_declaration (self->scope, i);

      if ((kinds & (1U << declaration->kind)) != 0)
        nw_suggestion_offer (suggestion, declaration->name);
    }
}

static void
reject_undeclared (NwReader *self, guint kinds, const char *message)
{
  NwSuggestion suggestion = { self->token.name };

  nw_reader_offer_declarations (self, &suggestion, kinds);
  if ((kinds & NW_KIND (PATH)) != 0)
    {
      nw_suggestion_offer_keywords (&suggestion, NW_KEYWORD_NEXT, NW_KEYWORD_TOPUSH2);
      for (guint i = 0; NW_PREDEFINED_PATHS[i] != NULL; i++)
        nw_suggestion_offer (&suggestion, NW_PREDEFINED_PATHS[i]);
    }

  if (suggestion.best != NULL)
    nw_reader_suggest (self, &suggestion);
  else
    nw_reader_fail (
        self, self->token.span,
        /* Translators: the second %s is a whole clause that says what is expected in this place. */
        _ ("“%s” is not declared before this place; %s"), self->token.name, message);
}

const NwDeclaration *
nw_reader_read_use (NwReader *self, guint kinds, const char *message)
{
  const NwToken token = self->token;
  const NwDeclaration *used;

  if (!nw_token_is_name (&token) || nw_keyword_is_reserved (token.keyword))
    {
      nw_reader_miss (self, _ (message));
      return NULL;
    }

  used = nw_reader_look_up (self, token.name);
  if (used == NULL)
    {
      if (!g_hash_table_contains (self->broken, token.name))
        reject_undeclared (self, kinds, _ (message));
      return NULL;
    }

  if ((kinds & (1U << used->kind)) == 0)
    {
      nw_reader_fail (self, token.span,
                      /* Translators: the second %s is a keyword, and the third a whole clause that
                       * says what is expected in this place. */
                      _ ("“%s” is declared with “%s”; %s"), used->name,
                      nw_declaration_kind_get_keyword (used->kind), _ (message));
      return NULL;
    }

  nw_reader_mention (self, NW_MENTION_DECLARATION, used->name, token.span);
  nw_reader_advance (self);
  return used;
}
