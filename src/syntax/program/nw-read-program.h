/* What the reader of documents asks of the language of programs. */

#pragma once

#include "syntax/reader/nw-reader.h"

/* Reads from “{” to “}”. The span of @declaration has its start. */
gboolean nw_read_program (NwReader *self, NwDeclaration *declaration);

/* Whether the token starts `@f` or `{e}`. */
gboolean nw_reader_is_at_fact (const NwReader *self);

/* Reads that atom, without any variable of MSO. */
NwFormula *nw_read_fact (NwReader *self);

/* Fails at @span unless every atom of @formula has a meaning for @program, which may be NULL. */
gboolean nw_reader_check_facts (NwReader *self, const NwFormula *formula, const NwProgram *program,
                                NwSpan span);
