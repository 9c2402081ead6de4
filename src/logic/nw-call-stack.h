/* The calls in a run of a program, as its labels tell them: `call` starts an activation, and `ret`
 * or `unwind` ends it. A callback's caller is whoever called it, not whoever supplied it. */

#pragma once

#include "core/nw-word.h"
#include "core/program/nw-moment.h"

/* Whether @word is a run of a program, and has an event. */
gboolean nw_word_has_moments (const NwWord *word);

typedef struct _NwCallStacks NwCallStacks;

/* Takes time linear in @word, which must outlive it. */
NwCallStacks *nw_call_stacks_new (const NwWord *word);
void nw_call_stacks_free (NwCallStacks *self);

/* The `call` of the activation that is running at @position, or NW_NONE after `main`. */
guint nw_call_stacks_get_entry (const NwCallStacks *self, guint position);

/* The place and values of the caller of the activation that starts at @entry, or NULL for `main`'s
 * first. */
const NwMoment *nw_call_stacks_get_call_site (const NwCallStacks *self, guint entry);

/* The `call` of the activation that called it, or NW_NONE. */
guint nw_call_stacks_get_caller (const NwCallStacks *self, guint entry);

/* How many activations are open around @position, not counting one that it starts or ends. */
guint nw_call_stacks_get_level (const NwCallStacks *self, guint position);

/* Whether @variable, in sight at @position, has another value than it last showed. */
gboolean nw_call_stacks_has_changed (const NwCallStacks *self, guint position,
                                     const NwVariable *variable);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwCallStacks, nw_call_stacks_free)
