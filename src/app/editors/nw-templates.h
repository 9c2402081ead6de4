/* Common properties, with {a} and {b} in the place of two labels. */

#pragma once

#include "syntax/nw-spec.h"

typedef struct
{
  NwDeclarationKind kind;
  const char *title; /* untranslated */
  const char *formula;
} NwTemplate;

/* Ended by one without a title. */
extern const NwTemplate NW_TEMPLATES[];

/* @pattern with @a and @b in their places. */
char *nw_template_fill (const char *pattern, const char *a, const char *b);
