/* What the printers and the edits share. */

#pragma once

#include "syntax/nw-print.h"

void nw_print_quoted (GString *out, const char *name);

/* The name of a declaration of @kind. */
void nw_print_declared_name (GString *out, NwDeclarationKind kind, const char *name);

/* As nw_print_formula(), for any kind of scope. */
typedef gboolean (*NwIsDefinedFunc) (const char *name, gconstpointer scope);
void nw_print_formula_in (GString *out, const NwFormula *formula, NwNotation notation,
                          NwIsDefinedFunc is_defined, gconstpointer scope);

/* The NwIsDefinedFunc of an NwSpec, which may be NULL. */
gboolean nw_spec_defines (const char *name, gconstpointer spec);

/* For each state, whether only a `state` line would mention it. */
gboolean *nw_system_find_lone_states (const NwSystem *system);

/* Such as "state q at 180, -60". */
void nw_print_state (GString *out, const NwState *state);

/* Whether two neighbouring declarations read best without a blank line between them. */
gboolean nw_declarations_go_together (NwDeclarationKind first, NwDeclarationKind second);
