/* A document is its text, with one history of changes, whichever view made them.
 *
 * Signals:
 *
 *  - "text-changed" (guint start, guint removed, guint added): at the byte @start, so many bytes
 *    gave way to so many others.
 *  - "spec-changed": nw_document_get_spec() has a new value.
 *  - "parsed": nw_document_get_latest_parse() has a new value. It follows "spec-changed".
 *  - "scheme-changed": nw_document_get_scheme() has a new value.
 *
 * Properties, all read-only booleans: "editable", "modified", "can-undo", "can-redo".
 * "modified" is also notified when an unfinished body changes.
 *
 * A text of ordinary size is parsed before the call that changed it returns. A large one is parsed
 * in a thread, and the document is not editable meanwhile. */

#pragma once

#include <gio/gio.h>

#include "syntax/import/scheme/nw-rewriting.h"
#include "syntax/nw-spec.h"

#define NW_TYPE_DOCUMENT (nw_document_get_type ())
G_DECLARE_FINAL_TYPE (NwDocument, nw_document, NW, DOCUMENT, GObject)

/* A document that declares nothing. */
NwDocument *nw_document_new (void);

/* Starts afresh from the UTF-8 @text: unmodified, and with nothing to undo. */
void nw_document_reset (NwDocument *self, const char *text);

const char *nw_document_get_text (NwDocument *self);

/* The recursion scheme that the text was imported from, or NULL. It is set before that text is. */
const NwScheme *nw_document_get_scheme (NwDocument *self);
void nw_document_set_scheme (NwDocument *self, const NwScheme *scheme);

/* The last parse without errors; if there was none since the reset, the latest. Never NULL. It
 * lives until the text changes: add a reference to keep it, or any of its declarations. */
const NwSpec *nw_document_get_spec (NwDocument *self);

/* The latest parse, with its diagnostics. Never NULL. */
const NwSpec *nw_document_get_latest_parse (NwDocument *self);

/* Whether the latest parse is of an earlier text. */
gboolean nw_document_is_parsing (NwDocument *self);

/* The first error of the latest parse, or NULL. */
const NwDiagnostic *nw_document_get_error (NwDocument *self);

/* Whether the spec is that of the text, and has no errors. Only then may new text be made from the
 * spec, or what was typed since would be lost. */
gboolean nw_document_is_editable (NwDocument *self);

/* Replaces the whole text, as one step of the history. The same text is no step. */
void nw_document_apply (NwDocument *self, const char *text);

/* The same, but as a part of the last step, for a change that the user did not ask for. */
void nw_document_amend (NwDocument *self, const char *text);

/* As nw_document_apply(), for a field that changes the document at each key: changes that follow
 * one another closely with the same @author, which is any address, are one step. */
void nw_document_apply_typed (NwDocument *self, const char *text, gconstpointer author);

/* Replaces the bytes of @span by @text, as typing in the source does. Typing at one place is
 * undone word by word. */
void nw_document_type (NwDocument *self, NwSpan span, const char *text);

/* All changes between these two calls are one step, and are parsed once. */
void nw_document_begin_group (NwDocument *self);
void nw_document_end_group (NwDocument *self);

gboolean nw_document_can_undo (NwDocument *self);
gboolean nw_document_can_redo (NwDocument *self);
void nw_document_undo (NwDocument *self);
void nw_document_redo (NwDocument *self);

/* Keeps @body, which has an error, beside the text, in place of @base, the body of @name. A NULL
 * @body forgets it. See nw-unfinished.h. */
void nw_document_set_unfinished (NwDocument *self, const char *name, const char *base,
                                 const char *body);

/* The unfinished body of @name, or NULL. */
const char *nw_document_get_unfinished (NwDocument *self, const char *name);

/* The name of a declaration with an unfinished body, or NULL. */
const char *nw_document_find_unfinished (NwDocument *self);

/* The text with the unfinished bodies in it: all that the user has typed. */
char *nw_document_dup_whole_text (NwDocument *self);

/* Makes that the text, as one step of the history. */
void nw_document_merge_unfinished (NwDocument *self);

/* Whether the text differs from the one last saved, or a body is unfinished. */
gboolean nw_document_is_modified (NwDocument *self);

/* Notes that @text is what the file holds; NULL if no file holds the document. */
void nw_document_set_saved_text (NwDocument *self, const char *text);
