/* Tries the runs of a system one by one, shorter ones first. It needs no grammar, so it is the
 * quickest way to a witness of a few events. It can never show that there is none. */

#pragma once

#include "checker/grammar/nw-unfold.h"
#include "core/nw-query.h"

typedef struct _NwEnumerator NwEnumerator;

/* Borrows its arguments. */
NwEnumerator *nw_enumerator_new (const NwQuery *query, const NwSystem *system, NwBudget *budget);
void nw_enumerator_free (NwEnumerator *self);

/* Goes on for about @steps steps. Gives a shortest witness, or none so far. */
NwFoundRun nw_enumerator_continue (NwEnumerator *self, guint64 steps);

/* No witness is shorter than this. */
guint nw_enumerator_get_length (const NwEnumerator *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwEnumerator, nw_enumerator_free)
