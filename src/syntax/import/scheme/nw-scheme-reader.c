/* The sections of a scheme's file. */

#include "syntax/import/scheme/nw-scheme-reader.h"

#include <glib/gi18n.h>

#include "syntax/nw-suggestion.h"

typedef enum
{
  SECTION_GRAMMAR,
  SECTION_AUTOMATON,
  SECTION_ARITIES,
  SECTION_ALTERNATING,
  N_SECTIONS,
} SectionKind;

static const struct
{
  const char *begin;
  const char *end;
  gboolean (*read_statement) (NwSchemeReader *self);
} sections[N_SECTIONS] = {
  [SECTION_GRAMMAR] = { "%BEGING", "%ENDG", nw_scheme_read_rule },
  [SECTION_AUTOMATON] = { "%BEGINA", "%ENDA", nw_scheme_read_transition },
  [SECTION_ARITIES] = { "%BEGINR", "%ENDR", nw_scheme_read_arity },
  [SECTION_ALTERNATING] = { "%BEGINATA", "%ENDATA", nw_scheme_read_alternating_transition },
};

guint
nw_scheme_reader_ensure_terminal (NwSchemeReader *self, const char *name)
{
  guint terminal = nw_scheme_look_up (self->terminals, name);

  if (terminal == NW_NONE)
    {
      terminal = self->scheme->terminals->len;
      g_array_append_vals (self->scheme->terminals, &(NwSchemeTerminal){ name, NW_NONE }, 1);
      nw_scheme_enter (self->terminals, name, terminal);
    }

  return terminal;
}

static gboolean
is_within_section (const NwSchemeReader *self)
{
  return self->token.kind != NW_SCHEME_TOKEN_SECTION && self->token.kind != NW_SCHEME_TOKEN_END &&
         !nw_importer_has_given_up (self->importer);
}

static void
skip_statement (NwSchemeReader *self)
{
  while (is_within_section (self) && !nw_scheme_reader_accept (self, NW_SCHEME_TOKEN_PERIOD))
    nw_scheme_reader_advance (self);
}

static void
read_section (NwSchemeReader *self, SectionKind kind)
{
  const NwSpan span = self->token.span;

  nw_scheme_reader_advance (self);
  if (!is_within_section (self))
    nw_importer_error (self->importer, span, _ ("this section is empty"));

  while (is_within_section (self))
    if (!sections[kind].read_statement (self))
      skip_statement (self);

  if (g_strcmp0 (self->token.text, sections[kind].end) == 0)
    nw_scheme_reader_advance (self);
  else
    {
      nw_importer_error (self->importer, self->token.span, _ ("expected “%s” to close “%s”"),
                         sections[kind].end, sections[kind].begin);
      if (self->token.text != NULL && g_ascii_strncasecmp (self->token.text, "%END", 4) == 0)
        nw_scheme_reader_advance (self);
    }
}

/* The section that the token begins, which may be @first or @second, or else N_SECTIONS. */
static SectionKind
read_one_of (NwSchemeReader *self, SectionKind first, SectionKind second, const char *message)
{
  for (SectionKind kind = first; kind <= second; kind++)
    if (g_strcmp0 (self->token.text, sections[kind].begin) == 0)
      {
        read_section (self, kind);
        return kind;
      }

  nw_scheme_reader_fail (self, message);
  return N_SECTIONS;
}

static void
read_sections (NwSchemeReader *self)
{
  SectionKind kind;

  if (read_one_of (self, SECTION_GRAMMAR, SECTION_GRAMMAR,
                   /* xgettext:no-c-format */
                   N_ ("expected “%BEGING”, which starts a recursion scheme")) == N_SECTIONS)
    return;

  kind = read_one_of (self, SECTION_AUTOMATON, SECTION_ARITIES,
                      /* xgettext:no-c-format */
                      N_ ("expected a tree automaton: “%BEGINA”, or “%BEGINR” and “%BEGINATA”"));
  if (kind == SECTION_AUTOMATON)
    nw_scheme_warn_of_top (self);
  if (kind == SECTION_ARITIES)
    kind = read_one_of (self, SECTION_ALTERNATING, SECTION_ALTERNATING,
                        /* xgettext:no-c-format */
                        N_ ("expected “%BEGINATA” after the arities"));

  if (kind != N_SECTIONS && self->token.kind != NW_SCHEME_TOKEN_END)
    nw_scheme_reader_fail (self, N_ ("only comments may follow the automaton"));
}

static void
report_missing_rule (NwSchemeReader *self, const NwSchemeRule *missing)
{
  NwSuggestion suggestion = { missing->name };

  for (guint i = 0; i < self->scheme->rules->len; i++)
    if (nw_scheme_rule (self->scheme, i)->body != NW_NONE)
      nw_suggestion_offer (&suggestion, nw_scheme_rule (self->scheme, i)->name);

  if (suggestion.best != NULL)
    nw_importer_error (self->importer, missing->span,
                       _ ("the nonterminal “%s” has no rule; did you mean “%s”?"), missing->name,
                       suggestion.best);
  else
    nw_importer_error (
        self->importer, missing->span,
        _ ("the nonterminal “%s” has no rule; a terminal starts with a small letter"),
        missing->name);
}

void
nw_scheme_read (NwScheme *self, NwImporter *importer)
{
  g_autoptr (GString) buffer = g_string_new (NULL);
  g_autoptr (GHashTable) rules = g_hash_table_new (NULL, NULL);
  g_autoptr (GHashTable) terminals = g_hash_table_new (NULL, NULL);
  g_autoptr (GHashTable) states = g_hash_table_new (NULL, NULL);
  NwSchemeReader reader = {
    self, importer, .buffer = buffer, .rules = rules, .terminals = terminals, .states = states,
  };

  nw_scheme_reader_advance (&reader);
  read_sections (&reader);

  /* After other errors, a rule may be missing only because it was skipped. */
  if (importer->n_errors > 0)
    return;

  for (guint i = 0; i < self->rules->len && !nw_importer_has_given_up (importer); i++)
    if (nw_scheme_rule (self, i)->body == NW_NONE)
      report_missing_rule (&reader, nw_scheme_rule (self, i));
}
