/* Documents for tests. Whatever is missing or wrong ends the test. */

#pragma once

#include "syntax/nw-spec.h"

/* Reads a file of tests/cases, such as "paper.nest". */
NwSpec *nw_cases_load (const char *file_name);

/* Reads a document that has no errors. */
NwSpec *nw_cases_parse (const char *text);

/* The declaration with this name. */
const NwDeclaration *nw_cases_get (const NwSpec *spec, const char *name);

/* The word with these events, such as "push2 a:nop pop2". */
NwWord *nw_cases_parse_word (const char *events);

/* A system whose runs are the prefixes of a word, from the length @first_final on. */
NwSystem *nw_cases_new_line (const NwEvent *events, guint length, guint first_final);

/* The edges of one order, as in "0-2 4-6", sorted. */
char *nw_cases_format_edges (const NwWord *word, guint order);

/* Appends, on lines of their own, a declaration of @sentence as @name, after those of the preds
 * that it uses. */
void nw_cases_declare_sentence (GString *text, const char *name, const NwFormula *sentence);
