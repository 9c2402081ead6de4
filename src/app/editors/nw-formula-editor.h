/* Edits a formula, with a palette of operators, templates and a typeset preview. */

#pragma once

#include <adwaita.h>

#include "model/nw-document.h"

#define NW_TYPE_FORMULA_EDITOR (nw_formula_editor_get_type ())
G_DECLARE_FINAL_TYPE (NwFormulaEditor, nw_formula_editor, NW, FORMULA_EDITOR, AdwBin)

/* Shows the formula @name as @document now has it. */
void nw_formula_editor_load (NwFormulaEditor *self, NwDocument *document, const char *name);
