#include "decompose/nw-split-word.h"

GArray *
nw_split_word_copy (NwSplitWord self)
{
  return g_array_append_vals (g_array_new (FALSE, FALSE, sizeof (NwFactor)), self.factors,
                              self.width);
}

guint
nw_split_word_count_positions (NwSplitWord self)
{
  guint count = 0;

  for (guint i = 0; i < self.width; i++)
    count += self.factors[i].last - self.factors[i].first + 1;

  return count;
}

guint
nw_split_word_find_factor (NwSplitWord self, guint position)
{
  guint low = 0;
  guint high = self.width;

  while (low < high)
    {
      const guint middle = low + (high - low) / 2;

      if (position < self.factors[middle].first)
        high = middle;
      else if (position > self.factors[middle].last)
        low = middle + 1;
      else
        return middle;
    }

  return NW_NONE;
}

gboolean
nw_split_word_is_atomic (NwSplitWord self, const NwWord *word)
{
  const guint push = self.factors[0].first;
  const NwPositions pops = nw_word_get_partners (word, push);

  if (self.width != pops.length + 1 || self.factors[0].last != push)
    return FALSE;

  for (guint i = 0; i < pops.length; i++)
    if (self.factors[i + 1].first != pops.items[i] || self.factors[i + 1].last != pops.items[i])
      return FALSE;

  return TRUE;
}

gboolean
nw_factors_toggle_edge (GArray *factors, guint position)
{
  const guint left = nw_split_word_find_factor (nw_split_word_view (factors), position);
  const guint right = nw_split_word_find_factor (nw_split_word_view (factors), position + 1);
  NwFactor *factor;
  NwFactor rest;

  if (left == NW_NONE || right == NW_NONE)
    return FALSE;

  factor = &g_array_index (factors, NwFactor, left);
  if (left != right)
    {
      factor->last = factor[1].last;
      g_array_remove_index (factors, right);
      return TRUE;
    }

  rest = (NwFactor){ position + 1, factor->last };
  factor->last = position;
  g_array_insert_val (factors, left + 1, rest);

  return TRUE;
}

/* In a union-find forest whose roots are the least of their classes. */
static guint
find_root (guint *parents, guint item)
{
  while (parents[item] != item)
    item = parents[item] = parents[parents[item]];

  return item;
}

static void
join_partners (NwSplitWord self, const NwWord *word, guint factor, guint *parents)
{
  for (guint position = self.factors[factor].first; position <= self.factors[factor].last;
       position++)
    {
      const NwPositions partners = nw_word_get_partners (word, position);

      if (partners.length > 0 && partners.items[0] < self.factors[factor].first)
        {
          const guint a = find_root (parents, factor);
          const guint b = find_root (parents, nw_split_word_find_factor (self, partners.items[0]));

          parents[MAX (a, b)] = MIN (a, b);
        }
    }
}

GPtrArray *
nw_split_word_list_components (NwSplitWord self, const NwWord *word)
{
  GPtrArray *components = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);
  g_autofree guint *parents = g_new0 (guint, self.width);
  g_autofree guint *indices = g_new0 (guint, self.width);

  for (guint i = 0; i < self.width; i++)
    {
      parents[i] = i;
      join_partners (self, word, i, parents);
    }

  for (guint i = 0; i < self.width; i++)
    {
      const guint root = find_root (parents, i);

      if (root == i)
        {
          indices[root] = components->len;
          g_ptr_array_add (components, g_array_new (FALSE, FALSE, sizeof (NwFactor)));
        }
      g_array_append_vals (g_ptr_array_index (components, indices[root]), &self.factors[i], 1);
    }

  return components;
}

char *
nw_split_word_to_string (NwSplitWord self)
{
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < self.width; i++)
    {
      g_string_append_printf (text, "%s%u", i > 0 ? " | " : "", self.factors[i].first);
      if (self.factors[i].last > self.factors[i].first)
        g_string_append_printf (text, "–%u", self.factors[i].last);
    }

  return g_string_free (text, FALSE);
}
