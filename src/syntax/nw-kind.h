/* The kinds of declaration, each described once. Code asks what a declaration has, through its
 * NwKind, rather than which kind it is. */

#pragma once

#include "syntax/nw-keyword.h"

typedef enum
{
  NW_DECLARATION_SYSTEM,
  NW_DECLARATION_PROGRAM,
  NW_DECLARATION_WORD,
  NW_DECLARATION_NODE,
  NW_DECLARATION_PATH,
  NW_DECLARATION_LTL,
  NW_DECLARATION_PDL,
  NW_DECLARATION_PRED,
  NW_DECLARATION_MSO,
  NW_DECLARATION_CHECK,
} NwDeclarationKind;

#define NW_N_DECLARATION_KINDS (NW_DECLARATION_CHECK + 1)

/* A set of kinds has the bit 1 << kind for each. */
#define NW_KIND(kind) (1U << NW_DECLARATION_##kind)

/* What a declaration holds. A switch over this has no default, so the compiler finds them all. */
typedef enum
{
  NW_CONTENT_SYSTEM,
  NW_CONTENT_PROGRAM,
  NW_CONTENT_WORD,
  NW_CONTENT_FORMULA,
  NW_CONTENT_CHECK,
} NwContent;

/* The grammar by which a formula is read. */
typedef enum
{
  NW_SORT_NODE,
  NW_SORT_PATH,
  NW_SORT_LTL, /* a temporal sentence */
  NW_SORT_PDL, /* an LCPDL sentence */
  NW_SORT_MSO, /* an MSO sentence */
} NwSort;

/* Where a new declaration goes. Each can use only those of no higher rank, but for a pred that uses
 * an MSO sentence. */
typedef enum
{
  NW_RANK_SYSTEM,
  NW_RANK_WORD,
  NW_RANK_PART,
  NW_RANK_SENTENCE,
  NW_RANK_CHECK,
} NwRank;

typedef struct
{
  NwKeyword keyword;
  NwContent content;
  NwRank rank;
  const char *stem; /* of the name that a new one gets */

  /* Of a formula. */
  NwSort sort;
  gboolean has_parameters;
  const char *description; /* untranslated */
} NwKind;

const NwKind *nw_kind_get (NwDeclarationKind kind);

/* Finds the kind that @keyword declares, if it declares one. */
gboolean nw_kind_find (NwKeyword keyword, NwDeclarationKind *kind);

/* The keyword that starts such a declaration, such as "pdl". */
const char *nw_declaration_kind_get_keyword (NwDeclarationKind kind);

gboolean nw_declaration_kind_is_formula (NwDeclarationKind kind);

/* Whether it is true or false of a whole word, so that a check can use it. */
gboolean nw_declaration_kind_is_sentence (NwDeclarationKind kind);

gboolean nw_declaration_kind_is_mso (NwDeclarationKind kind);

/* The set of the kinds that pass @test. */
guint nw_kinds_select (gboolean (*test) (NwDeclarationKind kind));
