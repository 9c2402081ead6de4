/* How pdflatex sets a character. */

#pragma once

#include "figure/scene/nw-text.h"

/* The command for @c in mathematics, or NULL. Sets @needs_amssymb if it does. */
const char *nw_tex_find_symbol (gunichar c, gboolean *needs_amssymb);

/* Whether @c is a letter beyond ASCII that may stand in the source as it is. */
gboolean nw_tex_has_letter (gunichar c);

/* Appends a definition that makes \nwglyphs{@string} draw the string's outlines, since pdflatex has
 * no font for it. */
void nw_tex_define_glyphs (GString *out, const char *string);

/* The macros that those definitions need. */
extern const char NW_TEX_GLYPH_MACROS[];
