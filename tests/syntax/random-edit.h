/* Random edits, each held against what it promises. */

#pragma once

#include "syntax/nw-spec.h"

#define N_EDIT_KINDS 8

/* Makes an edit of this kind to @spec, which has no errors. Asserts that the result has none, says
 * what the edit meant, and keeps the comments; and gives it. NULL if the edit does not apply. */
NwSpec *edit_at_random (GRand *rand, const NwSpec *spec, guint kind);
