/* Reading files and arguments. Faults that have a place are printed as diagnostics, and then give
 * NW_CLI_ERROR_REPORTED. */

#pragma once

#include "syntax/import/nw-load.h"
#include "syntax/nw-parse.h"

extern const GOptionEntry nw_input_options[];

/* @path as diagnostics name it. */
const char *nw_input_get_display_name (const char *path);

/* The document at @path, which may be "-", imported if it is in another tool's format. It has no
 * errors; its warnings are printed. */
NwLoadedFile *nw_input_load (const char *path, GError **error);

/* An argument as UTF-8, in the form that names have in a document. */
char *nw_input_decode_argument (const char *argument, GError **error);

/* The same, but "-" stands for standard input. */
char *nw_input_read_argument (const char *argument, GError **error);

typedef enum
{
  NW_WANT_SYSTEM = 1 << NW_DECLARATION_SYSTEM,
  NW_WANT_PROGRAM = 1 << NW_DECLARATION_PROGRAM,
  NW_WANT_WORD = 1 << NW_DECLARATION_WORD,
  NW_WANT_CHECK = 1 << NW_DECLARATION_CHECK,
} NwWanted;

/* If there is no such declaration, the error lists those that would do. */
const NwDeclaration *nw_input_find (const NwSpec *spec, const char *name, NwWanted wanted,
                                    GError **error);

/* One or more events. */
NwWord *nw_input_parse_word (const char *argument, GError **error);

/* A sentence or a node formula, which may use the definitions of @spec. */
NwFormula *nw_input_parse_formula (const char *argument, const NwSpec *spec, NwSort *sort,
                                   GError **error);
