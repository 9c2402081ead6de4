/* POTL, the logic of POMC's formulas, in LCPDL over a program's events. */

#pragma once

#include "syntax/import/pomc/nw-miniproc.h"

/* Reads a formula about @program, and gives the body of an `ltl`. With no @program it only passes
 * over the formula. */
NwSnippet nw_potl_translate (NwPomcScanner *scanner, const NwMiniProgram *program);

/* The same for an atom that is a name, or an expression in brackets. */
NwSnippet nw_potl_read_atom (NwPomcScanner *scanner, const NwMiniProgram *program);

/* Appends the declarations of the nodes and paths that the translations in @formulas use. */
void nw_potl_print_definitions (const char *formulas, GString *out);
