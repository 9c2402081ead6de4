/* Random well-typed schemes of order 2, and their meaning by plain substitution. Nothing here uses
 * the importer. */

#pragma once

#include <glib.h>

#define N_TERMINALS 5

extern const char *const terminal_names[N_TERMINALS];

typedef struct _RandomScheme RandomScheme;

RandomScheme *random_scheme_new (GRand *rand, gboolean has_data);
void random_scheme_free (RandomScheme *self);

/* The text of its file. */
const char *random_scheme_get_text (const RandomScheme *self);

typedef enum
{
  PATH_ABSENT,  /* the automaton visits no node with these labels from the root */
  PATH_UNKNOWN, /* none that is rejected, as far as some rewriting that did not end has shown */
  PATH_PRESENT, /* it does, and rejects none */
  PATH_REJECTED,
} PathKind;

/* Rewrites along the labels of @path, for at most @fuel steps at each node. */
PathKind random_scheme_follow (RandomScheme *self, const char *const *path, guint length,
                               guint fuel);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (RandomScheme, random_scheme_free)
