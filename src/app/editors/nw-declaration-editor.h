/* Edits the selected word, formula or check, and is blank for anything else. It follows the
 * selection by itself, scrolls, and is read-only while the source has an error.
 * Focusing it focuses its main field. */

#pragma once

#include <adwaita.h>

#include "model/nw-check-runner.h"
#include "model/nw-selection.h"
#include "model/trace/nw-trace.h"

#define NW_TYPE_DECLARATION_EDITOR (nw_declaration_editor_get_type ())
G_DECLARE_FINAL_TYPE (NwDeclarationEditor, nw_declaration_editor, NW, DECLARATION_EDITOR, AdwBin)

GtkWidget *nw_declaration_editor_new (NwDocument *document, NwSelection *selection,
                                      NwCheckRunner *runner, NwTrace *trace);
