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

/* Consumes the token as a label. Empty quotes stand for none, and give NULL. */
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

/* Whether the token can start a node formula. */
gboolean nw_reader_is_at_operand (const NwReader *self);

/* Within an `ltl`. */

NwFormula *nw_read_temporal_sentence (NwReader *self, NwSort sort);

/* Whether the token is a temporal operator, and one of `U W R S`. */
gboolean nw_reader_is_at_temporal (const NwReader *self);
gboolean nw_reader_is_at_temporal_infix (const NwReader *self);

/* The operand that starts with the temporal operator at the token. */
NwFormula *nw_read_temporal_prefix (NwReader *self);

/* An operand, or several with `U W R S` between them. */
NwFormula *nw_read_temporal_infix (NwReader *self, NwSort sort);

/* Whether the token is an operator of SPIN or NuSMV, such as `always` or `AG`, if it is no label.
 */
gboolean nw_reader_is_at_foreign_temporal (const NwReader *self);

/* Fails at @span, by telling how such operators are written. Gives NULL. */
NwFormula *nw_reader_reject_foreign_temporal (NwReader *self, NwSpan span);

/* As nw_reader_accept(), but also takes the spellings of other LTL tools, such as `&&`. */
gboolean nw_reader_accept_connective (NwReader *self, NwTokenKind kind);
