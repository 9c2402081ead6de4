/* Reading pieces of a document on their own, as typed in an entry or on the command line.
 *
 * On failure each function sets the optional @error to an NW_SYNTAX_ERROR with the first fault, and
 * the optional @where to its place in @text. */

#pragma once

#include "syntax/nw-spec.h"

gboolean nw_parse_event (const char *text, NwEvent *event, NwSpan *where, GError **error);

/* The events of a word, which must be able to happen. There may be none. */
NwWord *nw_parse_word (const char *text, NwSpan *where, GError **error);

/* The events before the first fault, so never NULL. Appends the NwSpan of each to the optional
 * @spans. */
NwWord *nw_parse_word_prefix (const char *text, GArray *spans, NwSpan *where, GError **error);

/* A formula that may use the definitions of @scope, which may be NULL. */
NwFormula *nw_parse_formula (const char *text, NwSort sort, const NwSpec *scope, NwSpan *where,
                             GError **error);

/* A node formula, in which the operators of `ltl` may be used too. */
NwFormula *nw_parse_temporal_node (const char *text, const NwSpec *scope, GError **error);

/* A sentence of any logic or a node formula, as @sort then tells. */
NwFormula *nw_parse_any_formula (const char *text, const NwSpec *scope, NwSort *sort, NwSpan *where,
                                 GError **error);

/* Fails if @formula has an atom that means nothing in @program. */
gboolean nw_formula_check_facts (const NwFormula *formula, const NwProgram *program,
                                 GError **error);

/* Reads @text as a new body for @definition, a formula of @scope. It may use the parameters, and
 * the definitions that come earlier. */
NwFormula *nw_parse_definition_body (const char *text, const NwSpec *scope,
                                     const NwDeclaration *definition, NwSpan *where,
                                     GError **error);

/* The interned name for text that a person typed as a whole name, without quotes: white space
 * around it is dropped and accents are composed. NULL if nothing is left. */
const char *nw_name_from_input (const char *text);
