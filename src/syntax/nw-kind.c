#include "syntax/nw-kind.h"

#include <glib/gi18n.h>

static const NwKind kinds[] = {
  [NW_DECLARATION_SYSTEM] = { NW_KEYWORD_SYSTEM, NW_CONTENT_SYSTEM, NW_RANK_SYSTEM, "main" },
  [NW_DECLARATION_PROGRAM] = { NW_KEYWORD_PROGRAM, NW_CONTENT_PROGRAM, NW_RANK_SYSTEM, "example" },
  [NW_DECLARATION_WORD] = { NW_KEYWORD_WORD, NW_CONTENT_WORD, NW_RANK_WORD, "w" },
  [NW_DECLARATION_NODE] = { NW_KEYWORD_NODE, NW_CONTENT_FORMULA, NW_RANK_PART, "test", NW_SORT_NODE,
                            .description =
                                N_ ("LCPDL node formula: true or false at each position") },
  [NW_DECLARATION_PATH] = { NW_KEYWORD_PATH, NW_CONTENT_FORMULA, NW_RANK_PART, "route",
                            NW_SORT_PATH,
                            .description = N_ ("LCPDL path: a way to move through a word") },
  [NW_DECLARATION_LTL] = { NW_KEYWORD_LTL, NW_CONTENT_FORMULA, NW_RANK_SENTENCE, "property",
                           NW_SORT_LTL,
                           .description = N_ ("Temporal sentence: true or false of a whole word") },
  [NW_DECLARATION_PDL] = { NW_KEYWORD_PDL, NW_CONTENT_FORMULA, NW_RANK_SENTENCE, "property",
                           NW_SORT_PDL,
                           .description = N_ ("LCPDL sentence: true or false of a whole word") },
  [NW_DECLARATION_PRED] = { NW_KEYWORD_PRED, NW_CONTENT_FORMULA, NW_RANK_PART, "relation",
                            NW_SORT_MSO, .has_parameters = TRUE,
                            .description = N_ ("MSO predicate: true or false of its parameters") },
  [NW_DECLARATION_MSO] = { NW_KEYWORD_MSO, NW_CONTENT_FORMULA, NW_RANK_SENTENCE, "property",
                           NW_SORT_MSO,
                           .description = N_ ("MSO sentence: true or false of a whole word") },
  [NW_DECLARATION_CHECK] = { NW_KEYWORD_CHECK, NW_CONTENT_CHECK, NW_RANK_CHECK, "c" },
};

G_STATIC_ASSERT (G_N_ELEMENTS (kinds) == NW_N_DECLARATION_KINDS);

const NwKind *
nw_kind_get (NwDeclarationKind kind)
{
  g_assert (kind < NW_N_DECLARATION_KINDS && kinds[kind].keyword != NW_KEYWORD_NONE);

  return &kinds[kind];
}

gboolean
nw_kind_find (NwKeyword keyword, NwDeclarationKind *kind)
{
  if (keyword == NW_KEYWORD_NONE)
    return FALSE;

  for (*kind = 0; *kind < NW_N_DECLARATION_KINDS; (*kind)++)
    if (kinds[*kind].keyword == keyword)
      return TRUE;

  return FALSE;
}

const char *
nw_declaration_kind_get_keyword (NwDeclarationKind kind)
{
  return nw_keyword_get_text (nw_kind_get (kind)->keyword);
}

gboolean
nw_declaration_kind_is_formula (NwDeclarationKind kind)
{
  return nw_kind_get (kind)->content == NW_CONTENT_FORMULA;
}

gboolean
nw_declaration_kind_is_sentence (NwDeclarationKind kind)
{
  return nw_kind_get (kind)->rank == NW_RANK_SENTENCE;
}

gboolean
nw_declaration_kind_is_mso (NwDeclarationKind kind)
{
  return nw_declaration_kind_is_formula (kind) && nw_kind_get (kind)->sort == NW_SORT_MSO;
}

guint
nw_kinds_select (gboolean (*test) (NwDeclarationKind kind))
{
  guint set = 0;

  for (NwDeclarationKind kind = 0; kind < NW_N_DECLARATION_KINDS; kind++)
    if (test (kind))
      set |= 1U << kind;

  return set;
}
