/* The named styles of a TikZ picture: one for each way in which its items look. */

#pragma once

#include "figure/export/nw-tex.h"
#include "figure/scene/nw-scene-private.h"

typedef struct _NwTikzStyles NwTikzStyles;

/* Borrows @tex. */
NwTikzStyles *nw_tikz_styles_new (NwTex *tex, NwPalette palette);
void nw_tikz_styles_free (NwTikzStyles *self);

/* The name of the style for a shape, a text, or a node that has both. */
const char *nw_tikz_styles_ensure (NwTikzStyles *self, const NwItem *shape, const NwItem *text);

/* Lines for the options of the picture. */
const char *nw_tikz_styles_get_definitions (const NwTikzStyles *self);

/* The colour that the style of @text sets. */
NwInk nw_tikz_get_text_ink (const NwItem *text);

/* A word for what a tag stands for, or NULL. */
const char *nw_tikz_get_noun (NwTag tag);

/* Appends @lead and a length that is given in units. */
void nw_tikz_append_dimension (GString *out, const char *lead, double length);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwTikzStyles, nw_tikz_styles_free)
