/* Importing JFLAP's automata. */

#include "checker/unbounded/nw-letters.h"
#include "import/imports.h"

#define N_STATES 3
#define N_MOVES 7
#define MAX_WORD 4

/* The states and transitions are on line 2. */
#define AUTOMATON(type, items) "<structure><type>" type "</type>\n" items "\n</structure>"
#define START "<state id='0'><initial/></state>"

#define LOOP(label)                                                                                \
  AUTOMATON ("fa", "<state id='0'><initial/><final/></state>\n<transition><read>" label            \
                   "</read><from>0</from><to>0</to></transition>")

/* Version 8: one move, which reads its input from state 0 to state 1. */
#define VERSION_8(type, symbols, input)                                                            \
  "<structure type='" type "'><structure type='input_alph'>" symbols "</structure>"                \
  "<structure type='state_set'><state><id>0</id></state><state><id>1</id></state></structure>"     \
  "<structure type='transition_set'><fsa_trans><input>" input "</input>"                           \
  "<from><id>0</id></from><to><id>1</id></to></fsa_trans></structure>"                             \
  "<structure type='start_state'><state><id>0</id></state></structure>"                            \
  "<structure type='final_states'><state><id>1</id></state></structure></structure>"
#define SYMBOL(text) "<symbol>" text "</symbol>"

static NwSystem *
import_file (const char *path, NwAcceptance acceptance)
{
  g_autofree char *text = read_project_file (path);

  return import_system (path, text, acceptance);
}

static void
test_pushdown (void)
{
  for (guint acceptance = 0; acceptance <= NW_ACCEPT_BY_EMPTY_STACK; acceptance++)
    {
      g_autoptr (NwSystem) system = import_file ("tests/import/files/matched.jff", acceptance);

      g_assert_true (accepts_characters (system, "éb"));
      g_assert_true (accepts_characters (system, "ééébbb"));
      g_assert_false (accepts_characters (system, ""));
      g_assert_false (accepts_characters (system, "ééb"));
      g_assert_false (accepts_characters (system, "ébb"));
    }
}

static void
test_finite (void)
{
  /* How to accept is no question for a finite automaton. */
  g_autoptr (NwSystem) system =
      import_file ("tests/import/files/numbers.jff", NW_ACCEPT_BY_EMPTY_STACK);

  g_assert_cmpstr (system->states[system->initial].name, ==, "q0");
  g_assert_true (accepts_characters (system, "0x907"));
  g_assert_true (accepts_characters (system, "-0"));
  g_assert_false (accepts_characters (system, "0x"));
  g_assert_false (accepts_characters (system, "07"));
  g_assert_false (accepts_characters (system, "-[0-9]"));
}

static void
test_ranges (void)
{
  /* The file, a word that it accepts, one that it does not, and the warning. */
  static const char *const cases[][4] = {
    { LOOP ("[a-zA-Z]"), "b", "B", "from “a” to “z”" },
    { LOOP ("[a,c]"), "abc", ",", "from “a” to “c”" },
    { LOOP ("x[0-9]"), "5", "x5", "from “0” to “9”" },
    { LOOP ("[z-a]"), "", "z", "never taken" },
    { LOOP ("[a]"), "[a]", "a", "cannot run this move" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (NwLoadedFile) file = load_text ("a.jff", cases[i][0], NW_ACCEPT_BY_FINAL_STATE);
      const NwSystem *system = nw_spec_find (file->spec, NW_IMPORTED_SYSTEM)->system;

      g_assert_true (accepts_characters (system, cases[i][1]));
      g_assert_false (accepts_characters (system, cases[i][2]));
      assert_diagnostic (file, NW_SEVERITY_WARNING, "3:13", cases[i][3]);
    }
}

static void
test_empty_word_signs (void)
{
  for (const char *at = "λεϵΛɛ∊є𝜆𝛌𝝀𝜀𝜖𝛆𝚲"; *at != '\0'; at = g_utf8_next_char (at))
    {
      g_autofree char *sign = g_utf8_substring (at, 0, 1);
      g_autofree char *text = g_strdup_printf (LOOP ("%s"), sign);
      g_autoptr (NwLoadedFile) file = load_text ("a.jff", text, NW_ACCEPT_BY_FINAL_STATE);

      assert_diagnostic (file, NW_SEVERITY_WARNING, "3:13", "leave the field empty");
    }
}

static void
test_several_initial_states (void)
{
  g_autoptr (NwSystem) system = import_system (
      "a.jff",
      AUTOMATON ("fa", "<state id='9'><initial/></state><state id='10'><initial/></state>" START),
      NW_ACCEPT_BY_FINAL_STATE);

  g_assert_cmpstr (system->states[system->initial].name, ==, "q10");
}

static gboolean
accepts_letters (const NwSystem *system, const char *spaced)
{
  g_auto (GStrv) letters = g_strsplit (spaced, " ", -1);
  g_autoptr (NwLettersAnswer) answer = nw_letters_decide (system, (const char *const *) letters,
                                                          g_strv_length (letters), NULL, NULL);

  return answer->is_accepted;
}

static void
test_version_8 (void)
{
  for (guint acceptance = 0; acceptance <= NW_ACCEPT_BY_EMPTY_STACK; acceptance++)
    {
      g_autoptr (NwSystem) system = import_file ("tests/import/files/blocks.jflap", acceptance);
      const NwState *done =
          &system->states[nw_system_find_state (system, g_intern_string ("done"))];

      g_assert_true (accepts_letters (system, "begin begin end begin end end ."));
      g_assert_false (accepts_letters (system, "begin ."));
      g_assert_false (accepts_letters (system, "end ."));
      g_assert_cmpfloat (done->x, ==, 320);
    }
}

static void
test_symbols (void)
{
  static const char *const cases[][2] = {
    { VERSION_8 ("fsa", SYMBOL ("a") SYMBOL ("ab") SYMBOL ("b"), "aba b"), "ab a b" },
    { VERSION_8 ("fsa", SYMBOL ("a") SYMBOL ("ab") SYMBOL ("bc"), "abc"), "a bc" },
    { VERSION_8 ("fsa", SYMBOL ("a") SYMBOL ("aa"), "aaa"), "aa a" },
    { VERSION_8 ("fsa", SYMBOL ("ab"), "xab[0-9]"), "x ab [ 0 - 9 ]" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (NwSystem) system =
          import_system ("a.jflap", cases[i][0], NW_ACCEPT_BY_FINAL_STATE);
      g_autofree char *labels = find_labels (system);

      g_assert_cmpstr (labels, ==, cases[i][1]);
    }
}

static void
test_layout (void)
{
  g_autoptr (NwSystem) system =
      import_file ("tests/import/files/matched.jff", NW_ACCEPT_BY_FINAL_STATE);
  const NwState *final = &system->states[nw_system_find_state (system, g_intern_string ("final"))];

  g_assert_true (final->is_placed && final->is_final);
  g_assert_cmpfloat (final->x, ==, 460.5);
  g_assert_cmpfloat (final->y, ==, 180);

  /* Both control points are above their arrows. */
  g_assert_cmpfloat (system->transitions[1].bend, ==, 90);
  g_assert_cmpfloat (system->transitions[2].bend, ==, 0.3);
  g_assert_false (system->transitions[3].is_bent);
}

static void
test_a_move_is_one_arrow (void)
{
  g_autoptr (NwSystem) system = import_system (
      "test.jff",
      AUTOMATON ("pda",
                 "<state id='0'><x>100</x><y>50</y><initial/></state>"
                 "<state id='1'><x>190</x><y>50</y></state>"
                 "<transition><from>0</from><to>1</to><read>a</read><pop>B</pop>"
                 "<push>CD</push><controlx>145</controlx><controly>5</controly></transition>"),
      NW_ACCEPT_BY_FINAL_STATE);
  const NwState *source = &system->states[system->transitions[0].source];
  const NwState *target = &system->states[system->transitions[2].target];

  g_assert_cmpuint (system->n_states, ==, 4);
  for (const NwState *state = system->states; state < system->states + 4; state++)
    g_assert_cmpint (state->is_folded, ==, state != source && state != target);

  /* The label needs more than the 54 units that the file leaves between the states. */
  g_assert_cmpfloat (target->x - source->x, >, 130);
  g_assert_cmpfloat (target->y, ==, 50);
  g_assert_true (G_APPROX_VALUE (system->transitions[0].bend * (target->x - source->x), 45, 0.5));
}

static void
test_clashing_names (void)
{
  g_autoptr (NwSystem) system = import_system (
      "test.jff",
      AUTOMATON ("pda",
                 "<state id='0' name='start'><initial/></state>"
                 "<state id='1' name='start'/><state id='2' name='start.3'><final/></state>"
                 "<transition><from>0</from><to>1</to><read>ab</read></transition>"
                 "<transition><from>1</from><to>2</to><read> </read><pop>Z</pop></transition>"),
      NW_ACCEPT_BY_FINAL_STATE);

  g_assert_cmpuint (system->n_states, ==, 5);
  g_assert_true (accepts_characters (system, "ab "));
  g_assert_false (accepts_characters (system, "a"));
}

static void
assert_diagnostics (const char *const cases[][3], guint count, NwSeverity severity)
{
  for (guint i = 0; i < count; i++)
    {
      g_autoptr (NwLoadedFile) file = load_text ("test.jff", cases[i][0], NW_ACCEPT_BY_FINAL_STATE);

      assert_diagnostic (file, severity, cases[i][1], cases[i][2]);
    }
}

static void
test_errors (void)
{
  static const char *const cases[][3] = {
    { AUTOMATON ("turing", ""), "1:12", "of type “turing” cannot be imported" },
    { VERSION_8 ("turing", "", ""), "1:1", "of type “turing” cannot be imported" },
    { "<!-- -->", "1:1", "not a JFLAP file" },
    { "<structure/>", "1:1", "does not give its <type>" },
    { "<svg/>", "1:1", "not a JFLAP file" },
    { "", "1:1", "not well-formed XML" },
    { AUTOMATON ("fa", "<state id='0'></stat>"), "2:15", "not well-formed XML" },
    { "<a☃/>", "1:1", "not well-formed XML" },
    { AUTOMATON ("fa", START "<transition><from>a&#27;b</from><to>0</to></transition>"), "2:45",
      "“a b”" },
    { AUTOMATON ("fa", "<state/>"), "2:1", "has no id" },
    { AUTOMATON ("fa", START START), "2:33", "has the id “0” too" },
    { AUTOMATON ("fa", START "<transition><to>0</to></transition>"), "2:33", "has no <from>" },
    { AUTOMATON ("fa", START "<transition><from>0</from><to>7</to></transition>"), "2:59",
      "no state has the id “7”" },
  };

  assert_diagnostics (cases, G_N_ELEMENTS (cases), NW_SEVERITY_ERROR);
}

static void
test_warnings (void)
{
  static const char *const cases[][3] = {
    { AUTOMATON ("pda", ""), "1:1", "no state is initial" },
    { AUTOMATON ("fa", START "<state id='1'><initial/></state>"), "2:47", "the highest id counts" },
    { AUTOMATON ("fa", START "<state id='1'><x>NaN</x></state>"), "2:47", "not a usable" },
    { AUTOMATON ("fa", START "<transition><read>λ</read><from>0</from><to>0</to></transition>"),
      "2:45", "leave the field empty" },
    { AUTOMATON ("fa", START "<transition><read>a,b</read><from>0</from><to>0</to></transition>"),
      "2:45", "use several transitions" },
  };

  assert_diagnostics (cases, G_N_ELEMENTS (cases), NW_SEVERITY_WARNING);
}

static void
test_limits (void)
{
  g_autoptr (GString) text = g_string_new ("<structure>");
  g_autofree char *letters = g_strnfill (10001, 'a');
  g_autofree char *wordy = g_strdup_printf (
      AUTOMATON ("fa", START "<transition><read>%s</read><from>0</from><to>0</to></transition>"),
      letters);
  g_autoptr (NwLoadedFile) wordy_file = load_text ("test.jff", wordy, NW_ACCEPT_BY_FINAL_STATE);
  g_autoptr (NwLoadedFile) file = NULL;

  assert_diagnostic (wordy_file, NW_SEVERITY_ERROR, "2:45", "more than 10000 characters");

  for (guint i = 0; i < 1000000; i++)
    g_string_append (text, "<a>");

  file = load_text ("test.jff", text->str, NW_ACCEPT_BY_FINAL_STATE);
  assert_diagnostic (file, NW_SEVERITY_ERROR, "1:3009", "nested more than 1000 deep");
}

typedef struct
{
  guint from;
  guint to;
  const char *read;
  const char *pop;
  const char *push;
} Move;

/* JFLAP's own rule, on a stack that is a string with its top on the left. */
static gboolean
simulate (const Move *moves, NwAcceptance acceptance, guint state, const char *word,
          const char *stack)
{
  if (*word == '\0' &&
      (acceptance == NW_ACCEPT_BY_EMPTY_STACK ? *stack == '\0' : state == N_STATES - 1))
    return TRUE;

  for (const Move *move = moves; move < moves + N_MOVES; move++)
    if (move->from == state && g_str_has_prefix (word, move->read) &&
        g_str_has_prefix (stack, move->pop))
      {
        g_autofree char *next = g_strconcat (move->push, stack + strlen (move->pop), NULL);

        if (simulate (moves, acceptance, move->to, word + strlen (move->read), next))
          return TRUE;
      }

  return FALSE;
}

static char *
make_automaton (GRand *rand, Move *moves)
{
  static const char *const reads[] = { "", "", "a", "a", "b", "b", "ab", "bab" };
  static const char *const stacks[] = { "", "", "", "Z", "X", "Y", "XZ", "XY", "YXZ" };
  GString *text = g_string_new ("<structure><type>pda</type>" START
                                "<state id='1'/><state id='2'><final/></state>");

  for (Move *move = moves; move < moves + N_MOVES; move++)
    {
      /* A move that reads nothing goes forward or shrinks the stack, so that simulating ends. */
      do
        {
          move->from = g_rand_int_range (rand, 0, N_STATES);
          move->to = g_rand_int_range (rand, 0, N_STATES);
          move->read = reads[g_rand_int_range (rand, 0, G_N_ELEMENTS (reads))];
          move->pop = stacks[g_rand_int_range (rand, 0, G_N_ELEMENTS (stacks))];
          move->push = stacks[g_rand_int_range (rand, 0, G_N_ELEMENTS (stacks))];
        }
      while (*move->read == '\0' && move->to <= move->from &&
             (move->to < move->from || strlen (move->push) >= strlen (move->pop)));

      g_string_append_printf (text,
                              "<transition><from>%u</from><to>%u</to><read>%s</read><pop>%s</pop>"
                              "<push>%s</push></transition>",
                              move->from, move->to, move->read, move->pop, move->push);
    }

  return g_string_free (g_string_append (text, "</structure>"), FALSE);
}

/* The same automaton as version 8 saves it. */
static char *
write_version_8 (const Move *moves)
{
  GString *text = g_string_new (
      "<structure type='pda'><structure type='BOS_symbol'><value>Z</value></structure>"
      "<structure type='state_set'><state><id>0</id></state><state><id>1</id></state>"
      "<state><id>2</id></state></structure>"
      "<structure type='start_state'><state><id>0</id></state></structure>"
      "<structure type='final_states'><state><id>2</id></state></structure>"
      "<structure type='stack_alph'><symbol>Ex</symbol><symbol>Y</symbol></structure>"
      "<structure type='transition_set'>");

  for (const Move *move = moves; move < moves + N_MOVES; move++)
    g_string_append_printf (text,
                            "<transition><input>%s</input><pop>%s</pop><push>%s</push>"
                            "<from><id>%u</id></from><to><id>%u</id></to></transition>",
                            move->read, move->pop, move->push, move->from, move->to);

  g_string_replace (text, "X", "Ex", 0);
  g_string_replace (text, "Z", "$", 0);
  return g_string_free (g_string_append (text, "</structure></structure>"), FALSE);
}

static void
test_random_automata (gconstpointer data)
{
  const NwAcceptance acceptance = GPOINTER_TO_UINT (data);
  guint n_accepted = 0;

  for (guint seed = 0; seed < 600; seed++)
    {
      g_autoptr (GRand) rand = g_rand_new_with_seed (seed);
      Move moves[N_MOVES];
      g_autofree char *text = make_automaton (rand, moves);
      g_autoptr (NwSystem) system = import_system ("random.jff", text, acceptance);
      g_autofree char *newer_text = write_version_8 (moves);
      g_autoptr (NwSystem) newer = import_system ("random.jflap", newer_text, acceptance);

      /* A word is the bits of a number, but for the highest. */
      for (guint number = 1; number < 2U << MAX_WORD; number++)
        {
          char word[MAX_WORD + 1] = { 0 };
          gboolean is_accepted;

          for (guint i = 0; number >> i > 1; i++)
            word[i] = "ab"[number >> i & 1];

          is_accepted = simulate (moves, acceptance, 0, word, "Z");
          if (accepts_characters (system, word) != is_accepted ||
              accepts_characters (newer, word) != is_accepted)
            g_error ("they differ on “%s” for %s", word, text);
          n_accepted += is_accepted;
        }
    }

  g_assert_cmpuint (n_accepted, >, 100);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/import/jflap/pushdown", test_pushdown);
  g_test_add_func ("/import/jflap/finite", test_finite);
  g_test_add_func ("/import/jflap/ranges", test_ranges);
  g_test_add_func ("/import/jflap/empty-word-signs", test_empty_word_signs);
  g_test_add_func ("/import/jflap/several-initial-states", test_several_initial_states);
  g_test_add_func ("/import/jflap/version-8", test_version_8);
  g_test_add_func ("/import/jflap/symbols", test_symbols);
  g_test_add_func ("/import/jflap/layout", test_layout);
  g_test_add_func ("/import/jflap/a-move-is-one-arrow", test_a_move_is_one_arrow);
  g_test_add_func ("/import/jflap/clashing-names", test_clashing_names);
  g_test_add_func ("/import/jflap/errors", test_errors);
  g_test_add_func ("/import/jflap/warnings", test_warnings);
  g_test_add_func ("/import/jflap/limits", test_limits);
  g_test_add_data_func ("/import/jflap/random/final-state",
                        GUINT_TO_POINTER (NW_ACCEPT_BY_FINAL_STATE), test_random_automata);
  g_test_add_data_func ("/import/jflap/random/empty-stack",
                        GUINT_TO_POINTER (NW_ACCEPT_BY_EMPTY_STACK), test_random_automata);

  return g_test_run ();
}
