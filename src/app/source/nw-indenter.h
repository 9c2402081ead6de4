/* Indents a new line by the braces before it, and a closing brace like the line that it closes. */

#pragma once

#include <gtksourceview/gtksource.h>

#define NW_TYPE_INDENTER (nw_indenter_get_type ())
G_DECLARE_FINAL_TYPE (NwIndenter, nw_indenter, NW, INDENTER, GObject)
