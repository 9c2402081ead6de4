/* Changes to a text, gathered in any order and then made in one pass. They must not overlap; those
 * at one place are made in the order given. Spans begin and end at tokens. */

#pragma once

#include "syntax/nw-diagnostic.h"

typedef struct _NwPatch NwPatch;

/* @text must outlive the patch. */
NwPatch *nw_patch_new (const char *text);
void nw_patch_free (NwPatch *self);

void nw_patch_replace (NwPatch *self, NwSpan span, const char *replacement);

/* The same for one name, which keeps it apart from a neighbour that only quotes set it off from. */
void nw_patch_replace_name (NwPatch *self, NwSpan span, const char *spelling);

/* Makes @span read as @wanted does. Tokens at either end that already do so stay as they are
 * spelled, and comments stay too. */
void nw_patch_revise (NwPatch *self, NwSpan span, const char *wanted);

/* Removes the tokens of @span, and its line if nothing else is on it. Comments stay. */
void nw_patch_remove_tokens (NwPatch *self, NwSpan span);

/* Removes all of @span, its line if nothing else is on it, and a blank line that would double. */
void nw_patch_remove_block (NwPatch *self, NwSpan span);

/* Starts a new line with @lines after the token that ends at @offset, and after its comment. */
void nw_patch_add_lines (NwPatch *self, guint offset, const char *lines);

/* The new text. */
char *nw_patch_apply (NwPatch *self);

/* The end of the comment that follows @offset on its line; @offset if none does. */
guint nw_patch_skip_comment (const NwPatch *self, guint offset);

/* The white space before @offset if that is all there is before it on its line, or else NULL. */
char *nw_patch_get_indent (const NwPatch *self, guint offset);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwPatch, nw_patch_free)
