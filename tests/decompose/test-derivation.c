#include "decompose/nw-derivation.h"
#include "support/nw-cases.h"
#include "support/nw-oracle.h"
#include "support/nw-random.h"

#define LENGTH 16

static const char *const terminals[NW_N_OPERATIONS] = { "nop", "↑₁", "↓₁", "↑₂", "↓₂", "⇓" };

static const char *const grammar[] = {
  "S₁ → ↑₁", "S₁ → S₁ ↑₂", "S₁ → S₁ S₁ ↓₁", "S₁ → S₁ S₂ ↓₂", "S₁ → S₁ S₂ S₁ ⇓", "S₁ → S₁ nop",
  "S₂ → ↑₂", "S₂ → S₂ ↑₁", "S₂ → S₂ ↓₁",    "S₂ → S₂ S₂ ↓₂", "S₂ → S₂ nop",     "S₂ → S₂ S₂ S₁ ⇓",
  NULL,
};

/* For each order and first position, the ends of the factors that the grammar derives. */
typedef guint64 Chart[2][LENGTH + 1];

static guint64
match_rule (const char *rule, const NwOracleWord *word, Chart chart, guint first)
{
  g_auto (GStrv) symbols = g_strsplit (rule, " ", -1);
  guint64 ends = 1ULL << first;

  for (guint i = 2; symbols[i] != NULL; i++)
    {
      guint64 next = 0;

      for (guint at = first; at < word->length; at++)
        if ((ends >> at & 1) != 0 && symbols[i][0] == 'S')
          next |= chart[g_str_equal (symbols[i], "S₂")][at];
        else if ((ends >> at & 1) != 0 &&
                 g_str_equal (symbols[i], terminals[word->events[at].operation]))
          next |= 2ULL << at;
      ends = next;
    }

  return ends;
}

/* Knows nothing of stacks. */
static void
parse (const NwOracleWord *word, Chart chart)
{
  for (guint first = word->length; first-- > 0;)
    for (gboolean has_grown = TRUE; has_grown;)
      {
        has_grown = FALSE;
        for (guint i = 0; grammar[i] != NULL; i++)
          {
            guint64 *ends = &chart[g_str_has_prefix (grammar[i], "S₂")][first];
            const guint64 found = match_rule (grammar[i], word, chart, first);

            has_grown |= (found & ~*ends) != 0;
            *ends |= found;
          }
      }
}

static void
assert_derives (const NwWord *word, NwPhrase phrase)
{
  const NwProduction production = nw_phrase_expand (word, phrase);
  g_autoptr (GString) rule = g_string_new (phrase.order == 1 ? "S₁ →" : "S₂ →");
  guint next = phrase.first;

  for (guint i = 0; i < production.n_parts; i++)
    {
      g_assert_cmpuint (production.parts[i].first, ==, next);
      assert_derives (word, production.parts[i]);
      g_string_append (rule, production.parts[i].order == 1 ? " S₁" : " S₂");
      next = production.parts[i].last + 1;
    }
  g_string_append_printf (rule, " %s", terminals[nw_word_get_event (word, next)->operation]);

  g_assert_cmpuint (next, ==, phrase.last);
  g_assert_cmpstr (production.text, ==, rule->str);
  g_assert_true (g_strv_contains (grammar, rule->str));
}

static void
test_grammar_against_stacks (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (20);

  for (guint round = 0; round < 200; round++)
    {
      g_autoptr (NwWord) word = nw_random_word (rand, LENGTH, 3, TRUE);
      NwOracleWord oracle;
      Chart chart = { 0 };

      nw_oracle_read (&oracle, word);
      parse (&oracle, chart);

      for (guint order = 1; order <= 2; order++)
        for (guint last = 0; last < LENGTH; last++)
          {
            const guint origin = order == 1 ? oracle.push1[last] : oracle.push2[last];

            g_assert_cmpuint (nw_word_get_origin (word, order, last), ==, origin);
            for (guint first = 0; first <= last; first++)
              g_assert_cmpint (chart[order - 1][first] >> (last + 1) & 1, ==, first == origin);
            if (origin != NW_NONE)
              assert_derives (word, (NwPhrase){ order, origin, last });
          }
    }
}

static void
assert_justified (const NwWord *word, const NwOracleWord *oracle, guint push, guint pop)
{
  g_autoptr (GArray) phrases = nw_word_justify_arc (word, push, pop);

  g_assert_cmpint (phrases != NULL, ==, (oracle->nest1[push] | oracle->nest2[push]) >> pop & 1);
  if (phrases == NULL)
    return;

  for (guint i = 0; i < phrases->len; i++)
    {
      g_assert_cmpuint (g_array_index (phrases, NwPhrase, i).first, ==, push);
      assert_derives (word, g_array_index (phrases, NwPhrase, i));
      push = g_array_index (phrases, NwPhrase, i).last + 1;
    }
  g_assert_cmpuint (push, ==, pop);
}

static void
assert_context (const NwWord *word, const NwOracleWord *oracle, guint position)
{
  const NwContext context = nw_word_get_context (word, position);
  guint pop = NW_NONE;

  for (guint push = 0; push < position; push++)
    if (oracle->nest2[push] >> position != 0)
      pop = (guint) __builtin_ctzll (oracle->nest2[push]);

  g_assert_cmpuint (context.pop, ==, pop);
  g_assert_cmpuint (context.suffix_first, ==, position + 1);
  g_assert_cmpuint (context.suffix_first + context.suffix_length, ==, MIN (pop, oracle->length));
}

static void
test_arcs_and_contexts (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (21);

  for (guint round = 0; round < 200; round++)
    {
      g_autoptr (NwWord) word = nw_random_word (rand, 40, 3, TRUE);
      NwOracleWord oracle;

      nw_oracle_read (&oracle, word);
      for (guint pop = 0; pop < oracle.length; pop++)
        {
          for (guint push = 0; push < oracle.length; push++)
            assert_justified (word, &oracle, push, pop);
          if (oracle.events[pop].operation == NW_OP_POP1)
            assert_context (word, &oracle, pop);
        }
    }
}

static void
test_paper (void)
{
  g_autoptr (NwSpec) spec = nw_cases_load ("paper.nest");
  const NwWord *n1 = nw_cases_get (spec, "N1")->word;
  g_autofree char *whole = nw_word_describe_arc (n1, 5, 9, 100);
  g_autofree char *cut = nw_word_describe_arc (n1, 5, 9, 1);

  g_assert_cmpuint (nw_word_get_origin (n1, 1, 10), ==, 1);
  g_assert_cmpuint (nw_word_get_origin (n1, 2, 10), ==, 0);
  g_assert_cmpstr (whole, ==,
                   "5–8: S₁ → S₁ S₁ ↓₁\n5–6: S₁ → S₁ ↑₂\n5–5: S₁ → ↑₁\n  7–7: S₁ → ↑₁\n");
  g_assert_cmpstr (cut, ==, "5–8: S₁ → S₁ S₁ ↓₁\n…\n");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/derivation/grammar-against-stacks", test_grammar_against_stacks);
  g_test_add_func ("/derivation/arcs-and-contexts", test_arcs_and_contexts);
  g_test_add_func ("/derivation/paper", test_paper);

  return g_test_run ();
}
