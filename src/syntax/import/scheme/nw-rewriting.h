/* A run of a scheme's translation, told in the scheme's own terms. Both types are immutable, and
 * may be shared between threads. */

#pragma once

#include "core/nw-query.h"

typedef struct _NwScheme NwScheme;

NwScheme *nw_scheme_ref (const NwScheme *self);
void nw_scheme_unref (NwScheme *self);

const NwSource *nw_scheme_get_source (const NwScheme *self);

/* Whether the optional @system is still the translation of the optional @self, however it is drawn.
 */
gboolean nw_scheme_is_translated_by (const NwScheme *self, const NwSystem *system);

/* Whether @query asks just if the automaton accepts the tree. */
gboolean nw_scheme_is_decided_by (const NwScheme *self, const NwQuery *query);

/* What happens to one term. */
typedef struct
{
  guint position;       /* of the event that does it; the run's length if none does yet */
  NwSpan span;          /* of its head with the arguments that are written after it */
  const char *state;    /* in which the automaton is */
  const char *terminal; /* if that is the term's head; else NULL */
  guint child;          /* to which the path goes on from a terminal, counted from 1; else 0 */
} NwRewritingStep;

typedef struct _NwRewriting NwRewriting;

/* @transitions are a run of the scheme's translation. There is always a step: the last one is the
 * term that is rejected, or else that which the run has come to. */
NwRewriting *nw_rewriting_new (const NwScheme *scheme, const guint *transitions, guint length);
void nw_rewriting_free (NwRewriting *self);

guint nw_rewriting_get_n_steps (const NwRewriting *self);
const NwRewritingStep *nw_rewriting_get_step (const NwRewriting *self, guint index);

/* The step that the event at @position takes, or prepares by looking a variable up. */
guint nw_rewriting_find_step (const NwRewriting *self, guint position);

/* The term of a step, with "…" for its inner parts as far as it takes to fit @width characters. */
char *nw_rewriting_print_term (const NwRewriting *self, guint index, guint width);

/* The terminals from the root, each with the child that is taken: "br.2 a.1 c". The middle of a
 * path of more than @max_terminals is left out. */
char *nw_rewriting_print_path (const NwRewriting *self, guint max_terminals);

/* What a step does, in a few translated words; empty if the run does not take it. */
char *nw_rewriting_describe_step (const NwRewriting *self, guint index);

/* Why the automaton rejects the last term, as a clause; NULL if it does not. */
char *nw_rewriting_describe_rejection (const NwRewriting *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwScheme, nw_scheme_unref)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwRewriting, nw_rewriting_free)
