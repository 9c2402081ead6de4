/* A cut that is made before it is needed only adds to the width. So some best tree cuts an edge
 * just when it parts its ends, and then each label is known by its set of atoms alone. The search
 * finds the split-width of every such set, smaller sets first. */

#include <glib/gi18n.h>

#include "decompose/nw-split-strategy.h"

typedef struct
{
  guint position;
  guint atom;
  gboolean is_joined; /* to the place before */
} Place;

/* For a set of atoms. */
typedef struct
{
  guint n_factors;
  guint width;
  guint best_part; /* the subset that a best tree parts from the rest */
} Entry;

/* The push of a pop; any other position itself. */
static guint
find_head (const NwWord *word, guint position)
{
  const NwPositions partners = nw_word_get_partners (word, position);

  return partners.length > 0 ? MIN (position, partners.items[0]) : position;
}

guint
nw_split_word_count_atoms (NwSplitWord part, const NwWord *word)
{
  guint count = 0;

  for (guint i = 0; i < part.width; i++)
    for (guint position = part.factors[i].first; position <= part.factors[i].last; position++)
      count += find_head (word, position) == position;

  return count;
}

static GArray *
list_places (NwSplitWord root, const NwWord *word)
{
  GArray *places = g_array_new (FALSE, FALSE, sizeof (Place));
  guint heads[NW_MAX_EXACT_ATOMS];
  guint n_heads = 0;

  for (guint i = 0; i < root.width; i++)
    for (guint position = root.factors[i].first; position <= root.factors[i].last; position++)
      {
        Place place = { position, 0, position > root.factors[i].first };

        while (place.atom < n_heads && heads[place.atom] != find_head (word, position))
          place.atom++;
        if (place.atom == n_heads)
          heads[n_heads++] = position;
        g_array_append_val (places, place);
      }

  return places;
}

/* Fills @factors with those that the positions of @set form. */
static void
list_factors (const GArray *places, guint set, GArray *factors)
{
  g_array_set_size (factors, 0);

  for (guint i = 0; i < places->len; i++)
    {
      const Place *place = &g_array_index (places, Place, i);

      if ((set >> place->atom & 1) == 0)
        continue;
      if (place->is_joined && (set >> place[-1].atom & 1) != 0)
        g_array_index (factors, NwFactor, factors->len - 1).last++;
      else
        g_array_append_vals (factors, &(NwFactor){ place->position, place->position }, 1);
    }
}

static guint
count_positions (const GArray *places, guint set)
{
  guint count = 0;

  for (guint i = 0; i < places->len; i++)
    count += set >> g_array_index (places, Place, i).atom & 1;

  return count;
}

/* Tries each way to part @set in two, with its lowest atom on one fixed side. */
static void
solve (Entry *entries, guint set)
{
  const guint others = set & (set - 1);
  Entry *entry = &entries[set];

  entry->width = G_MAXUINT;
  for (guint part = others; part != 0; part = (part - 1) & others)
    {
      const Entry *a = &entries[part];
      const Entry *b = &entries[set ^ part];
      const guint width = MAX (a->n_factors + b->n_factors, MAX (a->width, b->width));

      if (width < entry->width)
        {
          entry->width = width;
          entry->best_part = part;
        }
    }
}

static void
build (NwSplitTree *tree, guint node, const GArray *places, const Entry *entries, guint set)
{
  const guint part = entries[set].best_part;
  g_autoptr (GArray) factors = g_array_new (FALSE, FALSE, sizeof (NwFactor));
  guint inside;
  guint outside;

  if (part == 0)
    {
      nw_split_tree_carve_first_atom (tree, node);
      return;
    }

  list_factors (places, part, factors);
  nw_split_tree_carve (tree, node, nw_split_word_view (factors), &inside, &outside);
  build (tree, outside, places, entries, set ^ part);
  build (tree, inside, places, entries, part);
}

static void
search (NwSplitTree *tree, guint n_atoms, NwMeter *meter)
{
  g_autoptr (GArray) places =
      list_places (nw_split_tree_get_label (tree, 0), nw_split_tree_get_word (tree));
  g_autoptr (GArray) factors = g_array_new (FALSE, FALSE, sizeof (NwFactor));
  g_autofree Entry *entries = g_new0 (Entry, 1U << n_atoms);

  for (guint set = 1; set < 1U << n_atoms; set++)
    {
      if (!nw_meter_spend (meter, places->len + (1U << __builtin_popcount (set)) / 4))
        return;

      list_factors (places, set, factors);
      entries[set].n_factors = factors->len;
      if ((set & (set - 1)) == 0)
        entries[set].width = count_positions (places, set);
      else
        solve (entries, set);
    }

  build (tree, 0, places, entries, (1U << n_atoms) - 1);
}

NwSplitTree *
nw_split_exactly (const NwWord *word, const NwSplitWord *root, NwMeter *meter, GError **error)
{
  g_autoptr (NwSplitTree) tree = nw_split_tree_new (word, root, error);
  guint n_atoms;

  if (tree == NULL)
    return NULL;

  n_atoms = nw_split_word_count_atoms (nw_split_tree_get_label (tree, 0), word);
  if (n_atoms > NW_MAX_EXACT_ATOMS)
    {
      g_set_error (error, NW_LOGIC_ERROR, NW_LOGIC_ERROR_TOO_LARGE,
                   _ ("the exact split-width is sought only up to %u events other than pops, and "
                      "this word has %u"),
                   NW_MAX_EXACT_ATOMS, n_atoms);
      return NULL;
    }

  search (tree, n_atoms, meter);

  return nw_meter_check (meter, error) ? g_steal_pointer (&tree) : NULL;
}
