/* Formulas and messages, as labels show them. */

#pragma once

#include <gtk/gtk.h>

#include "syntax/nw-spec.h"

/* Shows @formula of @scope in the paper's notation and colours, which follow the dark style. */
void nw_typeset_formula (GtkLabel *label, const NwFormula *formula, const NwSpec *scope);

/* The same for text that is in that notation already. */
void nw_typeset_text (GtkLabel *label, const char *text);

/* Messages are clauses, which start with a capital when they stand alone. */
char *nw_capitalize (const char *clause);
