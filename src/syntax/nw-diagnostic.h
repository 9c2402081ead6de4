/* Faults in a text, each with its place. */

#pragma once

#include "core/nw-source.h"

#define NW_SYNTAX_ERROR (nw_syntax_error_quark ())
GQuark nw_syntax_error_quark (void);

typedef enum
{
  NW_SYNTAX_ERROR_INVALID,
  NW_SYNTAX_ERROR_ENCODING,
  NW_SYNTAX_ERROR_TOO_LARGE,
} NwSyntaxError;

typedef enum
{
  NW_SEVERITY_WARNING,
  NW_SEVERITY_ERROR,
} NwSeverity;

typedef struct
{
  NwSeverity severity;
  NwSpan span;
  guint line;   /* from 1 */
  guint column; /* from 1, in characters */
  char *message;
} NwDiagnostic;

/* A diagnostic about @span of @text, whose line and column this finds. */
NwDiagnostic *nw_diagnostic_new (NwSeverity severity, const char *text, NwSpan span,
                                 const char *message);
NwDiagnostic *nw_diagnostic_copy (const NwDiagnostic *self);
void nw_diagnostic_free (NwDiagnostic *self);

/* An array of NwDiagnostic that owns their messages. */
GArray *nw_diagnostic_array_new (void);

/* Adds one that has no line and column yet. A message may quote the text, so it is made valid
 * UTF-8, without the control characters that a terminal would obey. */
void nw_diagnostic_array_add (GArray *diagnostics, NwSeverity severity, NwSpan span,
                              const char *format, va_list arguments) G_GNUC_PRINTF (4, 0);

/* Sorts @diagnostics by place, and sets their lines and columns in @text. */
void nw_diagnostic_array_locate (GArray *diagnostics, const char *text);

/* "FILE:LINE:COLUMN: error: …", then the line of @text (or the part of a long one that matters),
 * then a caret under the place. Each of the three ends with a line break. */
char *nw_diagnostic_format (const NwDiagnostic *self, const char *file_name, const char *text);

/* The last two of those. */
char *nw_diagnostic_quote (const NwDiagnostic *self, const char *text);

/* How wide @character is on a terminal. */
guint nw_count_cells (gunichar character);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwDiagnostic, nw_diagnostic_free)
