/* Writing values as text. Reading what is written gives the same value, in either notation. Each
 * nw_print_*() appends to @out. */

#pragma once

#include "syntax/nw-spec.h"

typedef enum
{
  NW_NOTATION_ASCII,   /* as in documents: A(lock => <topop1>unlock) */
  NW_NOTATION_UNICODE, /* for display:     A(lock ⇒ ⟨↷1⟩unlock) */
} NwNotation;

/* In double quotes if it is a reserved word or has other characters than a bare name may. */
void nw_print_name (GString *out, const char *name);

/* Whether a formula could use a definition called @name, which takes writing it without quotes. */
gboolean nw_name_fits_formulas (const char *name);

/* A name or NW_BOTTOM. */
void nw_print_symbol (GString *out, const char *symbol, NwNotation notation);

/* With at most three decimals, whatever the locale. */
void nw_print_number (GString *out, double value);

/* Such as "ret: top(a); pop1". */
void nw_print_event (GString *out, const NwEvent *event, NwNotation notation);

/* The same without spaces, as it stands in a word. */
void nw_print_word_event (GString *out, const NwEvent *event);

/* Such as "call:push1(a) push2", on lines of moderate length. Each line but the first starts with
 * @indent spaces. */
void nw_print_word (GString *out, const NwWord *word, guint indent);

/* One line of a system, without indentation or line break. */
void nw_print_transition (GString *out, const NwSystem *system, guint transition);

/* What goes between a system's braces: a line break, then indented lines. */
void nw_print_system (GString *out, const NwSystem *system);

/* On one line, with the fewest parentheses. A reference is written as its name. @scope, which may
 * be NULL, tells which labels need quotes because a declaration has their name. */
void nw_print_formula (GString *out, const NwFormula *formula, NwNotation notation,
                       const NwSpec *scope);

/* What follows the colon of a check. */
void nw_print_check (GString *out, const NwCheckDeclaration *check);

/* A declaration without a final line break. Its spans are not used, so callers may fill one in. */
void nw_print_declaration (GString *out, const NwDeclaration *declaration, const NwSpec *scope);

/* Each line of @text as a comment, with its line break. */
void nw_print_comment (GString *out, const char *text);

/* A whole document: the line that gives the format's version, the lines of @preamble, and the
 * declarations. */
char *nw_print_document (const char *preamble, const NwDeclaration *declarations,
                         guint n_declarations);

/* The same as new strings. */
char *nw_name_to_string (const char *name);
char *nw_event_to_string (const NwEvent *event, NwNotation notation);
char *nw_word_to_string (const NwWord *word);
char *nw_formula_to_string (const NwFormula *formula, NwNotation notation);
char *nw_spec_to_string (const NwSpec *spec); /* comments are lost */

/* @label as a formula of @spec, of this sort, must spell it. */
char *nw_label_to_string (const NwSpec *spec, const char *label, NwSort sort);

/* Such as "topop1" or "↷1". */
const char *nw_step_to_string (NwStep step, NwNotation notation);

/* Such as "push1" or "↑1". */
const char *nw_operation_to_string (NwOperation operation, NwNotation notation);
