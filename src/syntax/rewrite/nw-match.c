#include "syntax/rewrite/nw-match.h"

/* A transition with its system, as a key. */
typedef struct
{
  const NwSystem *system;
  const NwTransition *transition;
  guint next_alike; /* the index of the next old transition with this key, or NW_NONE */
} Key;

gboolean
nw_transitions_are_alike (const NwSystem *a_system, const NwTransition *a, const NwSystem *b_system,
                          const NwTransition *b)
{
  return a_system->states[a->source].name == b_system->states[b->source].name &&
         a_system->states[a->target].name == b_system->states[b->target].name &&
         nw_event_equal (&a->event, &b->event);
}

static guint
hash_key (gconstpointer data)
{
  const Key *key = data;
  const NwTransition *transition = key->transition;
  const char *const names[] = {
    key->system->states[transition->source].name,
    key->system->states[transition->target].name,
    transition->event.label,
    transition->event.guard,
    transition->event.symbol,
  };
  guint hash = transition->event.operation;

  for (guint i = 0; i < G_N_ELEMENTS (names); i++)
    hash = hash * 1000003 + g_direct_hash (names[i]);

  return hash;
}

static gboolean
keys_equal (gconstpointer a, gconstpointer b)
{
  const Key *first = a;
  const Key *second = b;

  return nw_transitions_are_alike (first->system, first->transition, second->system,
                                   second->transition);
}

/* Pairs each wanted transition before @wanted_end with the first old one before @old_end that is
 * like it, and comes after those already paired. */
static void
pair_alike (const NwSystem *old, guint old_end, const NwSystem *wanted, guint wanted_end,
            guint *origins)
{
  g_autofree Key *keys = g_new0 (Key, old_end + 1);
  g_autoptr (GHashTable) firsts = g_hash_table_new (hash_key, keys_equal);
  guint least = 0;

  for (guint i = old_end; i-- > 0;)
    {
      const Key *later;

      keys[i] = (Key){ old, &old->transitions[i], NW_NONE };
      later = g_hash_table_lookup (firsts, &keys[i]);
      if (later != NULL)
        keys[i].next_alike = (guint) (later - keys);
      g_hash_table_add (firsts, &keys[i]);
    }

  for (guint i = 0; i < wanted_end; i++)
    {
      const Key *first = g_hash_table_lookup (firsts, &(Key){ wanted, &wanted->transitions[i] });

      while (first != NULL && first < keys + least && first->next_alike != NW_NONE)
        first = &keys[first->next_alike];
      if (first == NULL)
        continue;

      g_hash_table_add (firsts, (gpointer) first);
      if (first >= keys + least)
        {
          origins[i] = (guint) (first - keys);
          least = origins[i] + 1;
        }
    }
}

/* An unpaired transition that stands where an unpaired old one stood is that one, changed. */
static void
pair_changed (const NwSystem *old, const NwSystem *wanted, guint *origins)
{
  g_autofree gboolean *is_paired = g_new0 (gboolean, old->n_transitions + 1);
  guint next = 0;

  for (guint i = 0; i < wanted->n_transitions; i++)
    if (origins[i] != NW_NONE)
      is_paired[origins[i]] = TRUE;

  for (guint i = 0; i < wanted->n_transitions; i++)
    if (origins[i] != NW_NONE)
      next = origins[i] + 1;
    else if (next < old->n_transitions && !is_paired[next])
      origins[i] = next++;
}

static guint *
guess_origins (const NwSystem *old, const NwSystem *wanted)
{
  guint *origins = g_new0 (guint, wanted->n_transitions + 1);
  guint old_end = old->n_transitions;
  guint wanted_end = wanted->n_transitions;

  for (guint i = 0; i < wanted->n_transitions; i++)
    origins[i] = NW_NONE;

  while (old_end > 0 && wanted_end > 0 &&
         nw_transitions_are_alike (old, &old->transitions[old_end - 1], wanted,
                                   &wanted->transitions[wanted_end - 1]))
    origins[--wanted_end] = --old_end;

  pair_alike (old, old_end, wanted, wanted_end, origins);
  pair_changed (old, wanted, origins);
  return origins;
}

guint *
nw_match_transitions (const NwSystem *old, const NwSystem *wanted, const guint *origins)
{
  g_autofree guint *guessed = origins == NULL ? guess_origins (old, wanted) : NULL;
  guint *successors = g_new0 (guint, old->n_transitions + 1);
  guint least = 0;

  for (guint i = 0; i < old->n_transitions; i++)
    successors[i] = NW_NONE;

  /* A transition that moves backwards is removed and written again. */
  for (guint i = 0; i < wanted->n_transitions; i++)
    {
      const guint origin = origins != NULL ? origins[i] : guessed[i];

      if (origin >= least && origin < old->n_transitions)
        {
          successors[origin] = i;
          least = origin + 1;
        }
    }

  return successors;
}
