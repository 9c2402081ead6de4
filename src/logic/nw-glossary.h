/* The definitions that a document needs in order to speak of blocks as it did of collapses, and the
 * translation of formulas into their terms. */

#pragma once

#include "core/nw-formula.h"
#include "logic/nw-encoding.h"

typedef enum
{
  NW_DEFINITION_MARKED, /* the node that holds at the first position of a block */
  NW_DEFINITION_NEXT,
  NW_DEFINITION_PREV,
  NW_DEFINITION_TO_POP2,
  NW_DEFINITION_TO_PUSH2,
  NW_DEFINITION_IS_MARK,
  NW_DEFINITION_IS_NEXT,
  NW_DEFINITION_IS_NEST2,
  NW_DEFINITION_TO_SYMBOL,
  NW_DEFINITION_TO_STACK,
  NW_DEFINITION_VALID,    /* each block drops the right number of stacks */
  NW_DEFINITION_ENCODING, /* that, and the word is made of blocks and ordinary events */
} NwDefinition;

typedef struct _NwGlossary NwGlossary;

/* @encoding has all its marks, and must outlive the glossary. Fails only if they are more than a
 * formula can hold. */
NwGlossary *nw_glossary_new (NwEncoding *encoding, GError **error);
void nw_glossary_free (NwGlossary *self);

/* A new reference to a definition without parameters. */
NwFormula *nw_glossary_use (NwGlossary *self, NwDefinition definition);

/* A formula of either logic that says of encodings what @formula says of words. It is for printing:
 * references keep their names and their old bodies, as those are translated where declared. */
NwFormula *nw_glossary_translate (NwGlossary *self, const NwFormula *formula);

/* Appends the commented declarations of the definitions that were used so far. */
void nw_glossary_print (const NwGlossary *self, GString *out);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwGlossary, nw_glossary_free)
