#include "core/nw-source.h"

typedef struct
{
  NwSource source;
  GArray *line_starts; /* guint */
} IndexedSource;

NwSource *
nw_source_new (const char *name, const char *text, gssize length, guint first_line)
{
  IndexedSource *self = g_atomic_rc_box_new (IndexedSource);
  const char *copy = length < 0 ? g_strdup (text) : g_strndup (text, (gsize) length);

  self->source = (NwSource){ g_strdup (name), copy, first_line };
  self->line_starts = g_array_new (FALSE, FALSE, sizeof (guint));
  for (guint start = 0;; start += strncmp (copy + start, "\r\n", 2) == 0 ? 2 : 1)
    {
      g_array_append_val (self->line_starts, start);
      start += (guint) strcspn (copy + start, "\r\n");
      if (copy[start] == '\0')
        return &self->source;
    }
}

NwSource *
nw_source_ref (const NwSource *self)
{
  return g_atomic_rc_box_acquire ((NwSource *) self);
}

static void
clear_source (gpointer data)
{
  IndexedSource *self = data;

  g_free ((char *) self->source.name);
  g_free ((char *) self->source.text);
  g_array_unref (self->line_starts);
}

void
nw_source_unref (NwSource *self)
{
  g_atomic_rc_box_release_full (self, clear_source);
}

/* The last line, counted from 0, that starts no later than @offset. */
static guint
find_line (const GArray *starts, guint offset)
{
  guint low = 0;

  for (guint high = starts->len; high - low > 1;)
    {
      const guint middle = low + (high - low) / 2;

      if (g_array_index (starts, guint, middle) <= offset)
        low = middle;
      else
        high = middle;
    }

  return low;
}

guint
nw_source_get_line (const NwSource *self, guint offset)
{
  return self->first_line + find_line (((const IndexedSource *) self)->line_starts, offset);
}

NwSpan
nw_source_get_line_span (const NwSource *self, guint offset)
{
  const GArray *starts = ((const IndexedSource *) self)->line_starts;
  const guint start = g_array_index (starts, guint, find_line (starts, offset));

  return (NwSpan){ start, start + (guint) strcspn (self->text + start, "\r\n") };
}
