/* Edits of a document's text. Each returns the new text of @spec, in time linear in its length, and
 * touches only what it must: comments, order and layout survive. Names need not be interned.
 *
 * The declaration @name must be in @spec. Edits are meant for a text without errors, but they keep
 * whatever could not be read. */

#pragma once

#include "syntax/nw-spec.h"

/* @stem if that name is free, or else the first free one of stem2, stem3 and so on. Interned. */
const char *nw_spec_make_fresh_name (const NwSpec *spec, const char *stem);

/* Fails with an NW_SYNTAX_ERROR that says why, if no new declaration may be called @name. */
gboolean nw_spec_check_new_name (const NwSpec *spec, const char *name, GError **error);

/* The declarations that use @name directly, in order, as const NwDeclaration pointers. */
GPtrArray *nw_spec_list_users (const NwSpec *spec, const char *name);

/* Adds @declaration, whose spans are not used, after those of its own kind and before the kinds
 * that could use it. An empty text first gets its `nestwork 1`. */
char *nw_rewrite_add (const NwSpec *spec, const NwDeclaration *declaration);

/* Adds, in the same way, something to start from: an empty system or word, a formula that is true,
 * or a check of the last system and sentence. A check with nothing to check gets a new system. */
char *nw_rewrite_add_blank (const NwSpec *spec, NwDeclarationKind kind, const char *name);

/* Adds a check of @system against @sentence, for either of which NULL means the last, and sets
 * @name to the name that it gets after them. */
char *nw_rewrite_add_check (const NwSpec *spec, const NwDeclaration *system,
                            const NwDeclaration *sentence, const char **name);

/* References follow. Fails as nw_spec_check_new_name() does. */
char *nw_rewrite_rename (const NwSpec *spec, const char *name, const char *new_name,
                         GError **error);

/* Puts a copy, with the comments inside it, after the original. */
char *nw_rewrite_duplicate (const NwSpec *spec, const char *name, const char *copy_name);

/* Also removes whatever uses @name, directly or not, which would otherwise be an error or change
 * its meaning. nw_spec_list_dependents() tells beforehand what that is, in order. */
char *nw_rewrite_remove (const NwSpec *spec, const char *name);
GPtrArray *nw_spec_list_dependents (const NwSpec *spec, const char *name);

/* Puts the text @body in the place of the declaration's body_span. */
char *nw_rewrite_body (const NwSpec *spec, const char *name, const char *body);

/* Makes the check say what @check does. If that uses a later declaration, the check moves to the
 * end. */
char *nw_rewrite_check (const NwSpec *spec, const char *name, const NwCheckDeclaration *check);

/* Makes the system equal to @wanted. This is every edit of a drawing, one or many at once: adding,
 * placing and removing states, marking them initial or final, and adding, changing, bending and
 * removing transitions.
 *
 * States are matched by name, and their order in the result may differ. Transitions come out in the
 * order of @wanted. @origins gives for each of them the index of the old one that it continues, or
 * NW_NONE; if it is NULL, they are matched by likeness. Numbers are rounded to three decimals. */
char *nw_rewrite_system (const NwSpec *spec, const char *name, const NwSystem *wanted,
                         const guint *origins);

/* Renames a state of the system @name. Fails if @new_state is empty or is another state's name. */
char *nw_rewrite_rename_state (const NwSpec *spec, const char *name, const char *state,
                               const char *new_state, GError **error);
