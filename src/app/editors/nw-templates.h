/* Common properties, with {a}, {b} and {c} in the place of labels. */

#pragma once

#include "syntax/nw-spec.h"

#define NW_TEMPLATE_N_LABELS 3

typedef struct
{
  NwDeclarationKind kind;
  const char *title; /* untranslated */
  const char *formula;
  const char *for_procedures; /* or NULL; it replaces the formula if {a} and {b} are procedures */
} NwTemplate;

/* Ended by one without a title. */
extern const NwTemplate NW_TEMPLATES[];

/* @pattern with @labels in their places. */
char *nw_template_fill (const char *pattern, const char *const labels[NW_TEMPLATE_N_LABELS]);
