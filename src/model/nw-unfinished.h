/* Bodies of words and formulas that were typed in an editor, but have an error. They are kept
 * beside the document's text, so that the other views never lose their footing.
 *
 * Each stands in for one body of the text, and counts only while the text has that body. */

#pragma once

#include "syntax/nw-spec.h"

typedef struct _NwUnfinished NwUnfinished;

NwUnfinished *nw_unfinished_new (void);
void nw_unfinished_free (NwUnfinished *self);
void nw_unfinished_clear (NwUnfinished *self);

/* Keeps @body in place of @base, the body of @name in the text. A NULL @body forgets it. */
void nw_unfinished_set (NwUnfinished *self, const char *name, const char *base, const char *body);

/* The unfinished body of @declaration, which is one of @spec, or NULL. */
const char *nw_unfinished_get (const NwUnfinished *self, const NwSpec *spec,
                               const NwDeclaration *declaration);

/* The name of the first declaration that has one, or NULL. */
const char *nw_unfinished_find (const NwUnfinished *self, const NwSpec *spec);

/* Keeps the body of a declaration that has another name in @after. */
void nw_unfinished_follow_renaming (NwUnfinished *self, const NwSpec *before, const NwSpec *after);

/* @text with each body in its place. If @text is no longer that of @spec, their places are not
 * known, and they become comments at its end. */
char *nw_unfinished_merge (const NwUnfinished *self, const NwSpec *spec, const char *text);
