#include "logic/nw-collapse.h"
#include "logic/nw-encoding.h"
#include "logic/nw-evaluate.h"
#include "logic/nw-link-guessing.h"
#include "logic/nw-mso-direct.h"
#include "support/nw-cases.h"
#include "support/nw-oracle.h"
#include "support/nw-random.h"
#include "syntax/nw-print.h"

static NwSpec *
eliminate (const char *text)
{
  g_autoptr (NwSpec) spec = nw_cases_parse (text);
  g_autoptr (GError) error = NULL;
  g_autofree char *result = nw_spec_eliminate_collapse (spec, &error);

  g_assert_no_error (error);
  g_assert_null (strstr (result, "collapse"));

  return nw_cases_parse (result);
}

static gboolean
holds (const NwSpec *spec, const char *name, const NwWord *word)
{
  const NwFormula *sentence = nw_cases_get (spec, name)->formula;
  gboolean value = FALSE;

  if (sentence->is_mso)
    return nw_mso_evaluate_directly (sentence, word, G_MAXUINT64, NULL) == NW_ANSWER_TRUE;
  g_assert_true (nw_evaluate_sentence (sentence, word, NULL, &value, NULL));

  return value;
}

static void
test_paper (void)
{
  g_autoptr (NwSpec) spec = nw_cases_load ("paper.nest");
  g_autofree guint *origins = NULL;
  g_autoptr (NwWord) word = nw_word_eliminate_collapse (nw_cases_get (spec, "N3")->word, &origins);
  g_autofree char *nest1 = nw_cases_format_edges (word, 1);
  g_autofree char *nest2 = nw_cases_format_edges (word, 2);

  g_assert_cmpuint (nw_word_get_length (word), ==, 21);
  g_assert_cmpstr (nest1, ==, "3-17 7-9 14-16");
  g_assert_cmpstr (nest2, ==, "1-20 4-13 6-12 8-11 15-19");
  g_assert_cmpstr (nw_word_get_event (word, 10)->label, ==, "mark_a");
  g_assert_cmpstr (nw_word_get_event (word, 13)->label, ==, "hash");
  g_assert_cmpuint (origins[13], ==, 10);
  g_assert_cmpuint (origins[14], ==, 11);
}

static NwWord *
random_word_with_collapse (GRand *rand, guint length)
{
  for (;;)
    {
      g_autoptr (NwWord) word = nw_random_word (rand, length, 2, TRUE);

      if (nw_word_has_collapse (word))
        return g_steal_pointer (&word);
    }
}

static void
test_formulas_keep_their_truth (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (12);
  guint n_true = 0;

  for (guint round = 0; round < 1000; round++)
    {
      g_autoptr (NwWord) word = random_word_with_collapse (rand, 4 + round % 6);
      g_autoptr (NwFormula) sentence =
          round % 2 == 0 ? nw_random_pdl_sentence (rand, 4) : nw_random_mso_sentence (rand, 3, 1);
      g_autoptr (GString) text = g_string_new ("word w = ");
      g_autoptr (NwSpec) encoded = NULL;
      NwOracleWord oracle;

      nw_print_word (text, word, 0);
      nw_cases_declare_sentence (text, "f", sentence);
      encoded = eliminate (text->str);

      nw_oracle_read (&oracle, word);
      g_assert_cmpint (holds (encoded, "f", nw_cases_get (encoded, "w")->word), ==,
                       nw_oracle_holds (&oracle, sentence));
      n_true += nw_oracle_holds (&oracle, sentence);
    }

  g_assert_cmpuint (n_true, >, 250);
  g_assert_cmpuint (n_true, <, 750);
}

static void
test_names_do_not_clash (void)
{
  g_autoptr (NwSpec) spec = eliminate (
      "word w = hash:push2 mark:push1(s) \"hash'\":push2 marked:nop \"%#\":collapse\n"
      "node valid = hash | \"marked\"\n"
      "pdl f = E(first & valid) & A(last <=> \"%#\") & A(ispop2 <=> collapse) & A(mark => push1)\n"
      "check c: sat f bound 1");

  g_assert_true (holds (spec, "f", nw_cases_get (spec, "w")->word));
  g_assert_true (holds (spec, "encoding", nw_cases_get (spec, "w")->word));
}

typedef struct
{
  const NwSpec *spec;
  guint n_valid;
  guint n_spurious;
} Tally;

/* Whether @run is the encoding of the word that has a collapse for each of its blocks. */
static gboolean
is_encoding (const NwOracleWord *run)
{
  NwEvent events[NW_ORACLE_MAX_LENGTH];
  NwOracleWord original;
  guint length = 0;

  for (guint i = 0; i < run->length; i++)
    {
      events[length] = run->events[i];
      if (events[length].label == NULL)
        {
          length++;
          continue;
        }

      events[length++].operation = NW_OP_COLLAPSE;
      if (!nw_oracle_nestify (&original, events, length))
        return FALSE;

      for (int left = __builtin_popcountll (
               nw_oracle_follow_step (&original, NW_STEP_TO_PUSH2, length - 1));
           left > 0; left--)
        if (++i == run->length || g_strcmp0 (run->events[i].label, "hash") != 0)
          return FALSE;
      if (i + 1 < run->length && g_strcmp0 (run->events[i + 1].label, "hash") == 0)
        return FALSE;
    }

  return TRUE;
}

static gboolean
check_validity (const NwOracleWord *run, const guint *transitions, gpointer user_data)
{
  Tally *tally = user_data;
  g_autoptr (NwWord) word = nw_word_new (run->events, run->length, NULL, NULL);
  const gboolean expected = is_encoding (run);

  g_assert_cmpint (holds (tally->spec, "valid", word), ==, expected);
  tally->n_valid += expected;
  tally->n_spurious += !expected;

  return TRUE;
}

static void
test_validity (void)
{
  g_autoptr (NwSpec) spec =
      eliminate ("system S { initial q final r q -> q push1(s) q -> q pop1 q -> q push2\n"
                 "  q -> q pop2 q -> q collapse q -> r collapse }\n"
                 "check c: nonempty S bound 3");
  Tally tally = { spec };

  nw_oracle_foreach_run (nw_cases_get (spec, "S")->system, 9, 3, check_validity, &tally);
  g_assert_cmpuint (tally.n_valid, >, 500);
  g_assert_cmpuint (tally.n_spurious, >, 500);
}

/* A system with one run: @word, then a pop2 for each of @n_pops. */
static NwSystem *
new_line (const NwWord *word, guint n_pops)
{
  g_autoptr (NwSystemBuilder) builder = nw_system_builder_new ();
  const guint length = nw_word_get_length (word) + n_pops;

  for (guint i = 0; i <= length; i++)
    {
      g_autofree char *name = g_strdup_printf ("q%u", i);

      nw_system_builder_ensure_state (builder, g_intern_string (name));
    }

  for (guint i = 0; i < length; i++)
    {
      NwTransition transition = { i, i + 1, { .operation = NW_OP_POP2 } };

      if (i + n_pops < length)
        transition.event = *nw_word_get_event (word, i);
      if (i + n_pops < length && i % 3 == 0)
        transition.event.guard = nw_word_get_top (word, i);
      nw_system_builder_add_transition (builder, &transition);
    }

  nw_system_builder_set_initial (builder, 0);
  nw_system_builder_set_final (builder, length);

  return nw_system_builder_build (builder);
}

/* A collapse that drops too few stacks would leave room for one pop2 more. */
static void
test_guessing_links (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (13);

  for (guint round = 0; round < 150; round++)
    {
      const guint length = 5 + round % 6;
      g_autoptr (NwWord) word = random_word_with_collapse (rand, length);
      const guint height = nw_word_get_stack (word, length)->height;

      for (guint n_pops = height - 1; n_pops <= height; n_pops++)
        {
          g_autoptr (NwSystem) system = new_line (word, n_pops);
          g_autoptr (NwSystem) guessing = nw_system_guess_links (system);

          g_assert_false (nw_system_has_operation (guessing, NW_OP_COLLAPSE));
          g_assert_cmpint (nw_oracle_find_shortest (guessing, NULL, TRUE, 4 * length, 9) > 0, ==,
                           n_pops < height);
        }
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/collapse/paper", test_paper);
  g_test_add_func ("/collapse/formulas-keep-their-truth", test_formulas_keep_their_truth);
  g_test_add_func ("/collapse/names-do-not-clash", test_names_do_not_clash);
  g_test_add_func ("/collapse/validity", test_validity);
  g_test_add_func ("/collapse/guessing-links", test_guessing_links);

  return g_test_run ();
}
