/* The hand-written tables, at sizes that the grammars of the other tests do not reach. */

#include "checker/tables/nw-interner.h"
#include "checker/tables/nw-sweep.h"

#define N_SHARDS 7

static void
test_a_sweep_loses_nothing (void)
{
  static const guint sizes[] = { 1, 64, 65, 4096, 4097, 300000 };
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);
  g_autoptr (NwBudget) budget = nw_budget_new (NULL);
  g_autoptr (NwArena) arena = nw_arena_new (budget);

  for (guint i = 0; i < G_N_ELEMENTS (sizes); i++)
    {
      g_autoptr (GHashTable) members = g_hash_table_new (NULL, NULL);
      NwSweep sweep = nw_sweep_new (arena, sizes[i]);
      guint item;

      for (guint step = 0; step < 20000; step++)
        if (g_rand_boolean (rand))
          {
            item = g_rand_int_range (rand, 0, (gint32) sizes[i]);
            nw_sweep_push (&sweep, item);
            g_hash_table_add (members, GUINT_TO_POINTER (item));
          }
        else if (nw_sweep_pop (&sweep, &item))
          g_assert_true (g_hash_table_remove (members, GUINT_TO_POINTER (item)));
        else
          g_assert_cmpuint (g_hash_table_size (members), ==, 0);

      while (nw_sweep_pop (&sweep, &item))
        g_assert_true (g_hash_table_remove (members, GUINT_TO_POINTER (item)));
      g_assert_cmpuint (g_hash_table_size (members), ==, 0);
    }
}

static void
test_shards_share_one_numbering (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);
  g_autoptr (NwBudget) budget = nw_budget_new (NULL);
  g_autoptr (NwArena) arena = nw_arena_new (budget);
  g_autoptr (GHashTable) ids = g_hash_table_new (NULL, NULL);
  NwShard shards[N_SHARDS] = { 0 };
  NwInterner interner;

  nw_interner_init (&interner, arena, 1);
  for (guint step = 0; step < 50000; step++)
    {
      const guint value = g_rand_int_range (rand, 0, 20000);
      const guint id = nw_interner_add_in_shard (&interner, &shards[value % N_SHARDS], &value, 1);
      gpointer key = GUINT_TO_POINTER (value);

      if (!g_hash_table_contains (ids, key))
        g_hash_table_insert (ids, key, GUINT_TO_POINTER (g_hash_table_size (ids)));

      g_assert_cmpuint (id, ==, GPOINTER_TO_UINT (g_hash_table_lookup (ids, key)));
      g_assert_cmpuint (nw_interner_get (&interner, id).items[0], ==, value);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/checker/tables/a-sweep-loses-nothing", test_a_sweep_loses_nothing);
  g_test_add_func ("/checker/tables/shards-share-one-numbering", test_shards_share_one_numbering);

  return g_test_run ();
}
