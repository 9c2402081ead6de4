/* The values of a scheme's data, which its translation keeps in states and stack symbols.
 *
 * Bindings give values to some data variables. They and lists of values are numbers, equal for
 * equal contents, and NW_EMPTY_LIST throughout a scheme without data. */

#pragma once

#include "syntax/import/scheme/nw-number-lists.h"
#include "syntax/import/scheme/nw-scheme.h"

typedef struct _NwSchemeData NwSchemeData;

/* @scheme is typed. Too much data is reported to @importer, now or later; after any error, nothing
 * more may be asked. */
NwSchemeData *nw_scheme_data_new (const NwScheme *scheme, NwImporter *importer);
void nw_scheme_data_free (NwSchemeData *self);

/* The part of @bindings that @term needs. */
guint nw_scheme_data_restrict (NwSchemeData *self, guint bindings, guint term);

/* The part that is needed by those arguments of @term that are no data, and so are used later. */
guint nw_scheme_data_restrict_to_call (NwSchemeData *self, guint bindings, guint term);

/* The values of the arguments of @term that are data, followed by the list @more. */
guint nw_scheme_data_evaluate (NwSchemeData *self, guint bindings, guint term, guint more);

/* What the body of @rule needs, given the @values of its data parameters. A `_fun` takes the rest
 * from the bindings @around it. */
guint nw_scheme_data_bind (NwSchemeData *self, guint rule, guint values, guint around);

/* Whether every parameter of @rule is data. */
gboolean nw_scheme_data_is_all (const NwSchemeData *self, guint rule);

guint nw_scheme_data_get_first (const NwSchemeData *self, guint values);

/* Appends "[0,1]" for the values of @bindings, and "(2)" for @values, unless they are empty. */
void nw_scheme_data_print (const NwSchemeData *self, guint bindings, guint values, GString *out);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwSchemeData, nw_scheme_data_free)
