#include "figure/scene/nw-paint.h"

struct _NwEmphases
{
  GHashTable *tags[NW_N_EMPHASES]; /* sets of NwTag */
};

static guint
hash_tag (gconstpointer key)
{
  const NwTag *tag = key;

  return (tag->index * 2654435761U + tag->detail) * 31 + tag->kind;
}

static gboolean
equal_tags (gconstpointer a, gconstpointer b)
{
  return nw_tag_equal (*(const NwTag *) a, *(const NwTag *) b);
}

NwEmphases *
nw_emphases_new (void)
{
  NwEmphases *self = g_new (NwEmphases, 1);

  for (guint i = 0; i < NW_N_EMPHASES; i++)
    self->tags[i] = g_hash_table_new_full (hash_tag, equal_tags, g_free, NULL);

  return self;
}

void
nw_emphases_free (NwEmphases *self)
{
  for (guint i = 0; i < NW_N_EMPHASES; i++)
    g_hash_table_unref (self->tags[i]);
  g_free (self);
}

void
nw_emphases_set (NwEmphases *self, NwEmphasis emphasis, const NwTag *tags, guint n_tags)
{
  g_hash_table_remove_all (self->tags[emphasis]);
  for (guint i = 0; i < n_tags; i++)
    if (tags[i].kind != NW_TAG_NONE)
      g_hash_table_add (self->tags[emphasis], g_memdup2 (&tags[i], sizeof (NwTag)));
}

gboolean
nw_emphases_lookup (const NwEmphases *self, NwTag tag, NwEmphasis *emphasis)
{
  for (guint i = NW_N_EMPHASES; i > 0; i--)
    if (g_hash_table_contains (self->tags[i - 1], &tag))
      {
        *emphasis = (NwEmphasis) (i - 1);
        return TRUE;
      }

  return FALSE;
}

gboolean
nw_emphases_dim_the_rest (const NwEmphases *self)
{
  return g_hash_table_size (self->tags[NW_EMPHASIS_VISITED]) > 0;
}
