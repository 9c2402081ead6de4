/* The lines of the outline, as a list model of NwOutlineLine: each section's heading, and then its
 * declarations, each program with its procedures. */

#pragma once

#include <gio/gio.h>

#include "syntax/nw-spec.h"

#define NW_TYPE_OUTLINE_LINE (nw_outline_line_get_type ())
G_DECLARE_FINAL_TYPE (NwOutlineLine, nw_outline_line, NW, OUTLINE_LINE, GObject)

typedef enum
{
  NW_SECTION_SYSTEMS,
  NW_SECTION_PROGRAMS,
  NW_SECTION_WORDS,
  NW_SECTION_FORMULAS,
  NW_SECTION_CHECKS,
  NW_N_SECTIONS
} NwSection;

struct _NwOutlineLine
{
  GObject parent_instance;

  NwSection section;
  const char *name; /* NULL for the heading */
  NwDeclarationKind kind;
  const char *procedure; /* for a line under the program @name; or NULL */
};

/* Makes @lines those of @spec, and keeps the ones before and after the change. */
void nw_outline_model_update (GListStore *lines, const NwSpec *spec);

/* The position of the declaration @name, or NW_NONE. */
guint nw_outline_model_find (GListStore *lines, const char *name);

/* The line is the model's. NULL if there is none at @position. */
const NwOutlineLine *nw_outline_model_get (GListStore *lines, guint position);
