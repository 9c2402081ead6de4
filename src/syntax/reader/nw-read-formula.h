/* What the readers of the two logics share. */

#pragma once

#include "syntax/reader/nw-reader.h"

typedef NwFormula *(*NwReadFunc) (NwReader *self, NwSort sort);

/* A formula with any connectives, and one that binds as tightly as `!`. */
NwFormula *nw_read_formula (NwReader *self, NwSort sort);
NwFormula *nw_read_operand (NwReader *self, NwSort sort);

/* Calls @read one level deeper, unless that is too deep. Every recursion goes through this. */
NwFormula *nw_read_nested (NwReader *self, NwReadFunc read, NwSort sort);

/* Reads by @read, then the token @closer, without which it fails with @message. */
NwFormula *nw_read_enclosed (NwReader *self, NwReadFunc read, NwSort sort, NwTokenKind closer,
                             const char *message);

/* One or more operands with @separator between them, as a formula of @kind. */
NwFormula *nw_read_list (NwReader *self, NwReadFunc read, NwSort sort, NwTokenKind separator,
                         NwFormulaKind kind);

/* Takes @formula, which starts at the byte @start, and gives it back unless it is beyond the
 * limits. It may be NULL. */
NwFormula *nw_reader_limit (NwReader *self, NwFormula *formula, guint start);

/* Consumes the token as a label. */
const char *nw_read_label (NwReader *self);

/* Reads a symbol, and notes the mention. */
const char *nw_read_tested_symbol (NwReader *self);

/* A formula of @kind around @child; NULL if that is. */
NwFormula *nw_wrap_formula (NwFormulaKind kind, NwFormula *child);

/* The operands that are neither negations, constants nor in parentheses. */
NwFormula *nw_read_sentence_atom (NwReader *self);
NwFormula *nw_read_node_atom (NwReader *self);
NwFormula *nw_read_mso_atom (NwReader *self);

NwFormula *nw_read_path (NwReader *self, NwSort sort);
