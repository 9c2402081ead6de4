/* Common properties, with {a}, {b} and {c} in the place of labels. */

#pragma once

#include "syntax/nw-spec.h"

#define NW_TEMPLATE_N_LABELS 3

/* What must stand in the place of {a} and {b}, which a program's procedures may take too. */
typedef enum
{
  NW_NEEDS_NOTHING,
  NW_NEEDS_LABELS,
  NW_NEEDS_FIRST_PROCEDURE,
  NW_NEEDS_PROCEDURES,
} NwTemplateNeeds;

typedef struct
{
  NwDeclarationKind kind;
  const char *title; /* untranslated */
  const char *formula;
  NwTemplateNeeds needs;
} NwTemplate;

/* Each is ended by one without a title. Those of the second are about procedures. */
extern const NwTemplate NW_TEMPLATES[];
extern const NwTemplate NW_PROGRAM_TEMPLATES[];

/* @pattern with @labels in their places. */
char *nw_template_fill (const char *pattern, const char *const labels[NW_TEMPLATE_N_LABELS]);
