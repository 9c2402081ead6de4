/* Structured text as LaTeX source that pdflatex sets with only its standard fonts. */

#pragma once

#include "figure/scene/nw-text-private.h"

/* Collects the definitions that the texts of one figure need. */
typedef struct _NwTex NwTex;

NwTex *nw_tex_new (NwPalette palette);
void nw_tex_free (NwTex *self);

/* Appends the name of a colour, and sees that it is defined. */
void nw_tex_append_ink (NwTex *self, GString *out, NwInk ink);

/* Appends @text, for a place where the colour is @ink. */
void nw_tex_append_text (NwTex *self, GString *out, const NwShapedText *text, NwInk ink);

/* Lines to put before the first use, inside a group. */
void nw_tex_append_definitions (const NwTex *self, GString *out);
gboolean nw_tex_needs_amssymb (const NwTex *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwTex, nw_tex_free)
