#include "model/nw-unfinished.h"

#include <string.h>

typedef struct
{
  char *base;
  char *body;
} Entry;

struct _NwUnfinished
{
  GHashTable *entries; /* an interned name → Entry */
};

static void
free_entry (gpointer data)
{
  Entry *entry = data;

  g_free (entry->base);
  g_free (entry->body);
  g_free (entry);
}

NwUnfinished *
nw_unfinished_new (void)
{
  NwUnfinished *self = g_new (NwUnfinished, 1);

  self->entries = g_hash_table_new_full (g_str_hash, g_str_equal, NULL, free_entry);

  return self;
}

void
nw_unfinished_free (NwUnfinished *self)
{
  g_hash_table_unref (self->entries);
  g_free (self);
}

void
nw_unfinished_clear (NwUnfinished *self)
{
  g_hash_table_remove_all (self->entries);
}

void
nw_unfinished_set (NwUnfinished *self, const char *name, const char *base, const char *body)
{
  Entry *entry;

  if (body == NULL)
    {
      g_hash_table_remove (self->entries, name);
      return;
    }

  entry = g_new (Entry, 1);
  *entry = (Entry){ g_strdup (base), g_strdup (body) };
  g_hash_table_insert (self->entries, (gpointer) g_intern_string (name), entry);
}

/* Gives in @span the bytes that the entry stands in for. They may go on beyond the declaration's
 * body, which leaves out a comment that was typed at its end. */
static const Entry *
locate (const NwUnfinished *self, const NwSpec *spec, const NwDeclaration *declaration,
        NwSpan *span)
{
  const Entry *entry = g_hash_table_lookup (self->entries, declaration->name);
  const guint start = declaration->body_span.start;

  if (entry == NULL || !g_str_has_prefix (nw_spec_get_text (spec) + start, entry->base))
    return NULL;

  *span = (NwSpan){ start, start + strlen (entry->base) };

  return span->end >= declaration->body_span.end ? entry : NULL;
}

const char *
nw_unfinished_get (const NwUnfinished *self, const NwSpec *spec, const NwDeclaration *declaration)
{
  NwSpan span;
  const Entry *entry = locate (self, spec, declaration, &span);

  return entry != NULL ? entry->body : NULL;
}

const char *
nw_unfinished_find (const NwUnfinished *self, const NwSpec *spec)
{
  if (g_hash_table_size (self->entries) == 0)
    return NULL;

  for (guint i = 0; i < nw_spec_get_n_declarations (spec); i++)
    if (nw_unfinished_get (self, spec, nw_spec_get_declaration (spec, i)) != NULL)
      return nw_spec_get_declaration (spec, i)->name;

  return NULL;
}

void
nw_unfinished_follow_renaming (NwUnfinished *self, const NwSpec *before, const NwSpec *after)
{
  const guint count = nw_spec_get_n_declarations (before);

  if (g_hash_table_size (self->entries) == 0 || count != nw_spec_get_n_declarations (after))
    return;

  for (guint i = 0; i < count; i++)
    {
      const char *old_name = nw_spec_get_declaration (before, i)->name;
      const char *new_name = nw_spec_get_declaration (after, i)->name;
      gpointer entry;

      if (nw_spec_find (after, old_name) == NULL &&
          g_hash_table_steal_extended (self->entries, old_name, NULL, &entry))
        g_hash_table_insert (self->entries, (gpointer) new_name, entry);
    }
}

static void
replace_body (GString *text, NwSpan span, const char *body)
{
  const char *rest = text->str + span.end;
  const gboolean ends_line = strchr ("\n#", rest[strspn (rest, " \t")]) != NULL;
  g_autofree char *spaced =
      g_strconcat (span.start == span.end ? " " : "", body, ends_line ? "" : "\n", NULL);

  g_string_erase (text, span.start, span.end - span.start);
  g_string_insert (text, span.start, spaced);
}

static void
append_as_comment (GString *text, const char *name, const char *body)
{
  g_autoptr (GString) comment = g_string_new (body);

  g_string_replace (comment, "\n", "\n# ", 0);
  g_string_append_printf (text, "\n# %s = %s\n", name, comment->str);
}

char *
nw_unfinished_merge (const NwUnfinished *self, const NwSpec *spec, const char *text)
{
  const gboolean has_places = g_str_equal (nw_spec_get_text (spec), text);
  GString *merged = g_string_new (text);

  /* From the end, so that the spans still to come stay true. */
  for (guint i = nw_spec_get_n_declarations (spec); i-- > 0;)
    {
      const NwDeclaration *declaration = nw_spec_get_declaration (spec, i);
      NwSpan span;
      const Entry *entry = locate (self, spec, declaration, &span);

      if (entry != NULL && has_places)
        replace_body (merged, span, entry->body);
      else if (entry != NULL)
        append_as_comment (merged, declaration->name, entry->body);
    }

  return g_string_free (merged, FALSE);
}
