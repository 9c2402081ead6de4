/* Assertions that two things that were read mean the same. */

#pragma once

#include "syntax/nw-spec.h"

/* Places and bends count; the order of the states does not. */
void assert_same_system (const NwSystem *a, const NwSystem *b);

void assert_same_declaration (const NwDeclaration *a, const NwDeclaration *b);
void assert_same_spec (const NwSpec *a, const NwSpec *b);

/* Writing @spec and reading that gives @spec again. */
void assert_survives_writing (const NwSpec *spec);
