/* Edits a word by typing or with buttons, and shows it in the trace as it grows. */

#pragma once

#include <adwaita.h>

#include "model/nw-document.h"
#include "model/trace/nw-trace.h"

#define NW_TYPE_WORD_EDITOR (nw_word_editor_get_type ())
G_DECLARE_FINAL_TYPE (NwWordEditor, nw_word_editor, NW, WORD_EDITOR, AdwBin)

/* Shows the word @name as @document now has it. */
void nw_word_editor_load (NwWordEditor *self, NwDocument *document, NwTrace *trace,
                          const char *name);
