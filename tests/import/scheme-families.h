/* Schemes of any size whose answers are known. Each function gives a new text. */

#pragma once

#include <glib.h>

/* One path of 2^2^@height letters, which an automaton counts modulo @modulus. It rejects the leaf
 * exactly if the count is @rejected. */
char *make_tower (guint height, guint modulus, guint rejected);

/* @count Boolean parameters, of which any may be negated or tested in each round. It is safe. */
char *make_flags (guint count);

/* @count procedures that pass a callback down a chain, each wrapping it in a lock and an unlock of
 * its own. It is safe unless @has_leak. */
char *make_wrappers (guint count, gboolean has_leak);

/* A variable that holds one of @count values, each a selector among as many continuations, and is
 * stepped round them. It is safe: a value and its successor always differ. */
char *make_enumeration (guint count);
