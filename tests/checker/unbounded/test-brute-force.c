/* Questions about all runs, on random systems. What brute force finds must be found, and whatever
 * else is found must come with a run that replays. */

#include "checker/unbounded/nw-letters.h"
#include "checker/unbounded/nw-unbounded.h"
#include "import/imports.h"
#include "support/nw-oracle.h"
#include "support/nw-random.h"

#define MAX_LENGTH 7
#define MAX_LETTERS 3
#define BOUND 3

/* The bounded checker takes minutes on a rare dense system; this ends it alike on every machine. */
#define BOUNDED_MEMORY ((gsize) 8 << 20)

/* The words of up to MAX_LETTERS letters are numbered by their bits, under a leading one. */
#define N_WORDS (2U << MAX_LETTERS)

static guint
count_systems (guint quick)
{
  return g_test_thorough () ? 10 * quick : quick;
}

/* Copies @system with no final state, or with only final ones. */
static NwSystemBuilder *
start_copy (const NwSystem *system, gboolean are_final)
{
  NwSystemBuilder *builder = nw_system_builder_new ();

  for (guint i = 0; i < system->n_states; i++)
    {
      nw_system_builder_ensure_state (builder, system->states[i].name);
      if (are_final)
        nw_system_builder_set_final (builder, i);
    }
  for (guint i = 0; i < system->n_transitions; i++)
    nw_system_builder_add_transition (builder, &system->transitions[i]);
  nw_system_builder_set_initial (builder, system->initial);

  return builder;
}

static NwSystem *
make_all_final (const NwSystem *system)
{
  g_autoptr (NwSystemBuilder) builder = start_copy (system, TRUE);

  return nw_system_builder_build (builder);
}

/* A system whose accepting runs are the runs of @system that end with @transition. */
static NwSystem *
make_ending_with (const NwSystem *system, guint transition)
{
  g_autoptr (NwSystemBuilder) builder = start_copy (system, FALSE);
  NwTransition last = system->transitions[transition];

  last.target = nw_system_builder_ensure_state (builder, g_intern_string ("after"));
  nw_system_builder_set_final (builder, last.target);
  nw_system_builder_add_transition (builder, &last);

  return nw_system_builder_build (builder);
}

/* A long chain of transitions with a few jumps. Unlike nw_random_system(), it has no valid word
 * built in, so much of it is out of reach. */
static NwSystem *
make_tangle (GRand *rand, guint n_states)
{
  g_autoptr (NwSystemBuilder) builder = nw_system_builder_new ();
  const char *const symbols[] = { g_intern_string ("s"), g_intern_string ("t"), NW_BOTTOM };
  const char *const labels[] = { g_intern_string ("a"), g_intern_string ("b"), NULL, NULL };

  for (guint i = 0; i < n_states; i++)
    {
      g_autofree char *name = g_strdup_printf ("q%u", i);

      nw_system_builder_ensure_state (builder, g_intern_string (name));
    }

  for (guint i = 0; i < 2 * n_states; i++)
    {
      NwTransition transition = { i / 2, (i / 2 + 1) % n_states };
      NwEvent *event = &transition.event;

      if (i % 2 == 1)
        transition.target = g_rand_int_range (rand, 0, i / 2 + 1);
      event->operation = g_rand_int_range (rand, NW_OP_PUSH1, NW_N_OPERATIONS);
      if (i < 4)
        event->operation = g_rand_boolean (rand) ? NW_OP_PUSH1 : NW_OP_PUSH2;
      else if (g_rand_boolean (rand))
        event->guard = symbols[g_rand_int_range (rand, 0, G_N_ELEMENTS (symbols))];
      if (event->operation == NW_OP_PUSH1)
        event->symbol = symbols[g_rand_boolean (rand)];
      event->label = labels[g_rand_int_range (rand, 0, G_N_ELEMENTS (labels))];
      nw_system_builder_add_transition (builder, &transition);
    }

  nw_system_builder_set_initial (builder, 0);
  nw_system_builder_set_final (builder, n_states - 1);
  return nw_system_builder_build (builder);
}

static NwSystem *
make_system (GRand *rand)
{
  const guint n_states = g_rand_int_range (rand, 3, 14);

  if (g_rand_boolean (rand))
    return make_tangle (rand, n_states);

  return nw_random_system (rand, n_states, n_states + g_rand_int_range (rand, 1, 9), TRUE);
}

static guint64
find_length (const NwSystem *system)
{
  g_autoptr (NwBudget) budget = nw_budget_new (NULL);
  g_autoptr (GArray) transitions = NULL;
  guint64 length = 0;

  /* This replays the run. */
  g_free (find_labels (system));
  return nw_unbounded_find_run (system, budget, &length, &transitions) ? length : 0;
}

static void
test_emptiness (void)
{
  guint n_empty = 0;
  guint n_nonempty = 0;
  guint n_shortest = 0;

  for (guint seed = 0; seed < count_systems (600); seed++)
    {
      g_autoptr (GRand) rand = g_rand_new_with_seed (seed);
      g_autoptr (NwSystem) whole = make_system (rand);
      g_autoptr (NwSystem) system =
          make_ending_with (whole, g_rand_int_range (rand, 0, whole->n_transitions));
      g_autoptr (NwQuery) query =
          nw_query_new (&(NwQuery){ NW_QUERY_NONEMPTINESS, system, .bound = BOUND });
      g_autoptr (NwResult) bounded =
          nw_check_run (query, &(NwCheckOptions){ .memory = BOUNDED_MEMORY });
      const guint shortest = nw_oracle_find_shortest (system, NULL, TRUE, MAX_LENGTH, MAX_LENGTH);
      const guint64 length = find_length (system);

      assert_strategies_agree (system, length > 0);
      g_assert_true (length > 0 || (shortest == 0 && bounded->verdict != NW_VERDICT_NONEMPTY));
      if (bounded->verdict == NW_VERDICT_NONEMPTY)
        g_assert_cmpuint (length, <=, bounded->length + bounded->length / 2);

      n_empty += length == 0 && bounded->verdict == NW_VERDICT_EMPTY;
      n_nonempty += bounded->length > 0;
      n_shortest += bounded->length > 0 && length <= bounded->length;
    }

  g_test_message ("%u empty, %u nonempty, %u shortest", n_empty, n_nonempty, n_shortest);
  g_assert_cmpuint (n_empty, >, 30);
  g_assert_cmpuint (n_nonempty, >, 300);
  g_assert_cmpuint (n_shortest, >=, n_nonempty - n_nonempty / 50);
}

static gboolean
assert_last_is_marked (const NwOracleWord *word, const guint *transitions, gpointer marks)
{
  g_assert_true (((const gboolean *) marks)[transitions[word->length - 1]]);
  return TRUE;
}

static void
test_reachability (void)
{
  guint n_seen[2][NW_N_OPERATIONS] = { 0 };

  for (guint seed = 0; seed < count_systems (200); seed++)
    {
      g_autoptr (GRand) rand = g_rand_new_with_seed (seed);
      g_autoptr (NwSystem) system = make_system (rand);
      g_autoptr (NwSystem) all_final = make_all_final (system);
      g_autoptr (NwBudget) budget = nw_budget_new (NULL);
      g_autofree gboolean *states = g_new (gboolean, system->n_states);
      g_autofree gboolean *transitions = g_new (gboolean, system->n_transitions);
      g_autofree gboolean *is_entered = g_new0 (gboolean, system->n_states);

      g_assert_true (nw_unbounded_find_reachable (system, budget, states, transitions));
      nw_oracle_foreach_run (all_final, MAX_LENGTH, MAX_LENGTH, assert_last_is_marked, transitions);

      is_entered[system->initial] = TRUE;
      for (guint i = 0; i < system->n_transitions; i++)
        {
          const NwTransition *transition = &system->transitions[i];
          g_autoptr (NwSystem) ending = make_ending_with (system, i);
          g_autofree char *labels = find_labels (ending);

          g_assert_cmpint (transitions[i], ==, labels != NULL);
          is_entered[transition->target] |= transitions[i];
          if (states[transition->source] && transition->event.guard == NULL)
            n_seen[transitions[i]][transition->event.operation]++;
        }

      g_assert_cmpmem (states, system->n_states * sizeof (gboolean), is_entered,
                       system->n_states * sizeof (gboolean));
    }

  /* Each operation that the stack can refuse was seen both ways. */
  for (guint is_taken = 0; is_taken < 2; is_taken++)
    g_assert_true (n_seen[is_taken][NW_OP_POP1] > 0 && n_seen[is_taken][NW_OP_POP2] > 0 &&
                   n_seen[is_taken][NW_OP_COLLAPSE] > 0);
}

static gboolean
mark_letters (const NwOracleWord *word, const guint *transitions, gpointer marks)
{
  guint number = 1;

  for (guint i = 0; i < word->length && number < N_WORDS; i++)
    if (word->events[i].label != NULL)
      number = 2 * number + g_str_equal (word->events[i].label, "b");

  if (number < N_WORDS)
    ((gboolean *) marks)[number] = TRUE;

  return TRUE;
}

static NwLettersAnswer *
decide_word (const NwSystem *system, guint number)
{
  const guint length = g_bit_storage (number) - 1;
  const char *letters[MAX_LETTERS];
  g_autoptr (GError) error = NULL;
  NwLettersAnswer *answer;

  for (guint i = 0; i < length; i++)
    letters[i] = number >> (length - 1 - i) & 1 ? "b" : "a";

  answer = nw_letters_decide (system, letters, length, NULL, &error);
  g_assert_no_error (error);
  return answer;
}

/* Asserts that the answer's run is one, and reads the word with this number. */
static void
assert_run (const NwSystem *system, const NwLettersAnswer *answer, guint number)
{
  gboolean marks[N_WORDS] = { 0 };
  NwEvent events[NW_ORACLE_MAX_LENGTH];
  NwOracleWord word;
  guint state = system->initial;

  /* A rare run is too long for the oracle, and has only the checker's own replay. */
  g_assert_nonnull (answer->word);
  if (answer->length > NW_ORACLE_MAX_LENGTH)
    return;

  for (guint i = 0; i < answer->length; i++)
    {
      const NwTransition *transition = &system->transitions[answer->transitions[i]];

      g_assert_cmpuint (transition->source, ==, state);
      state = transition->target;
      events[i] = transition->event;
    }

  g_assert_true (nw_oracle_nestify (&word, events, answer->length));
  mark_letters (&word, NULL, marks);
  g_assert_true (marks[number]);
  g_assert_true (!answer->is_accepted || system->states[state].is_final);
}

static void
test_letters (void)
{
  guint n_accepted = 0;
  guint n_cut_short = 0;

  for (guint seed = 0; seed < count_systems (200); seed++)
    {
      g_autoptr (GRand) rand = g_rand_new_with_seed (seed);
      g_autoptr (NwSystem) system = make_system (rand);
      g_autoptr (NwSystem) all_final = make_all_final (system);
      gboolean is_accepted[N_WORDS] = { [1] = system->states[system->initial].is_final };
      gboolean is_read[N_WORDS] = { 0 };

      nw_oracle_foreach_run (system, MAX_LENGTH, MAX_LENGTH, mark_letters, is_accepted);
      nw_oracle_foreach_run (all_final, MAX_LENGTH, MAX_LENGTH, mark_letters, is_read);

      for (guint number = 1; number < N_WORDS; number++)
        {
          g_autoptr (NwLettersAnswer) answer = decide_word (system, number);
          const guint n_unread = g_bit_storage (number) - 1 - answer->n_letters_read;

          g_assert_cmpint (answer->is_accepted, >=, is_accepted[number]);
          g_assert_true (n_unread == 0 ||
                         (!answer->is_accepted && !is_read[number >> (n_unread - 1)]));
          assert_run (system, answer, number >> n_unread);

          n_accepted += answer->is_accepted;
          n_cut_short += n_unread > 0 && answer->n_letters_read > 0;
        }
    }

  g_assert_cmpuint (n_accepted, >, 100);
  g_assert_cmpuint (n_cut_short, >, 100);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/unbounded/brute-force/emptiness", test_emptiness);
  g_test_add_func ("/unbounded/brute-force/reachability", test_reachability);
  g_test_add_func ("/unbounded/brute-force/letters", test_letters);

  return g_test_run ();
}
