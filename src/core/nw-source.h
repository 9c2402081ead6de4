/* The text that a derived system was made from: a program, or another tool's file. It is immutable,
 * and may be shared between threads. */

#pragma once

#include <glib.h>

/* Bytes of a text, from start to before end. */
typedef struct
{
  guint start;
  guint end;
} NwSpan;

static inline gboolean
nw_span_is_empty (NwSpan span)
{
  return span.start == span.end;
}

typedef struct
{
  const char *name; /* of the program or the file */
  const char *text; /* UTF-8 */
  guint first_line; /* the number of its first line, which for a program is that in the document */
} NwSource;

/* Copies @name, and @length bytes of @text, or all of it if that is negative. */
NwSource *nw_source_new (const char *name, const char *text, gssize length, guint first_line);
NwSource *nw_source_ref (const NwSource *self);
void nw_source_unref (NwSource *self);

/* The number of the line that holds the byte @offset. */
guint nw_source_get_line (const NwSource *self, guint offset);

/* That line itself, without its line break. */
NwSpan nw_source_get_line_span (const NwSource *self, guint offset);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwSource, nw_source_unref)
