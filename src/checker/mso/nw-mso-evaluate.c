/* A word is the only run of a system that is one line of states. So its run grammar is its
 * derivation, and the automaton reads that in linear time. */

#include "checker/mso/nw-mso-evaluate.h"

#include "checker/grammar/nw-run-grammar.h"
#include "checker/mso/nw-mso-filter.h"
#include "checker/nw-claim.h"
#include "checker/nw-mso-word.h"
#include "logic/nw-mso-direct.h"

#define MAX_DIRECT_STEPS 5000000

/* Nobody reads the names of these states, which need only differ as pointers; so they are the empty
 * strings in @names, and none is interned for good. */
static NwSystem *
new_line (const NwWord *word, const char *names)
{
  g_autoptr (NwSystemBuilder) builder = nw_system_builder_new ();
  const guint length = nw_word_get_length (word);

  for (guint time = 0; time <= length; time++)
    nw_system_builder_ensure_state (builder, names + time);
  nw_system_builder_set_initial (builder, 0);
  nw_system_builder_set_final (builder, length);

  for (guint position = 0; position < length; position++)
    {
      NwTransition transition = { position, position + 1, *nw_word_get_event (word, position) };

      transition.event.guard = nw_word_get_top (word, position); /* cuts wrong guesses short */
      nw_system_builder_add_transition (builder, &transition);
    }

  return nw_system_builder_build (builder);
}

static void
clear_binding (gpointer data)
{
  NwBinding *binding = data;

  g_free (binding->name);
  g_free (binding->pred);
  g_array_unref (binding->positions);
}

/* The sentence's own variables are primed only after a namesake. Those of a pred are always primed,
 * and more often than any of the sentence's own. */
static char *
name_guess (const NwMsoProgram *program, guint variable)
{
  const NwMsoGuess *guess = &program->guesses[variable];
  GString *name = g_string_new (guess->name);
  guint n_own = 0;
  guint n_earlier = 0; /* of the same origin */

  for (guint i = 0; i < program->n_guessed; i++)
    if (program->guesses[i].name == guess->name)
      {
        const gboolean is_own = program->guesses[i].use == NULL;

        n_own += is_own ? 1 : 0;
        n_earlier += i < variable && is_own == (guess->use == NULL) ? 1 : 0;
      }

  for (guint i = n_earlier + (guess->use != NULL ? MAX (n_own, 1) : 0); i > 0; i--)
    g_string_append (name, "′");

  return g_string_free (name, FALSE);
}

/* Its arguments are among the earlier @bindings. */
static char *
describe_use (const NwMsoProgram *program, const NwMsoGuess *guess, const GArray *bindings)
{
  const guint *arguments = program->guess_arguments.items + guess->first_argument;
  GString *text = g_string_new (guess->use->name);

  for (guint i = 0; i < guess->use->n_variables; i++)
    g_string_append_printf (text, "%s%s", i == 0 ? "(" : ", ",
                            g_array_index (bindings, NwBinding, arguments[i]).name);

  return g_string_free (g_string_append_c (text, ')'), FALSE);
}

static GArray *
read_bindings (const NwGrammar *derivation, const NwMsoProgram *program)
{
  GArray *bindings = g_array_new (FALSE, FALSE, sizeof (NwBinding));

  g_array_set_clear_func (bindings, clear_binding);

  for (guint variable = 0; variable < program->n_guessed; variable++)
    {
      const NwMsoGuess *guess = &program->guesses[variable];
      const NwBinding binding = { guess->name, name_guess (program, variable),
                                  guess->use != NULL ? describe_use (program, guess, bindings)
                                                     : NULL,
                                  g_array_new (FALSE, FALSE, sizeof (guint)) };

      for (guint i = 0; i < derivation->n_leaves; i++)
        if (nw_mso_filter_get_guess (&derivation->leaves[i]) & nw_mso_variable (variable))
          g_array_append_vals (binding.positions, &derivation->leaves[i].transition, 1);

      nw_ids_sort_unique ((guint *) binding.positions->data, binding.positions->len);
      g_array_append_val (bindings, binding);
    }

  return bindings;
}

static GArray *
try_claim (const NwGrammar *grammar, const NwClaim *claim, NwBudget *budget)
{
  g_autoptr (NwArena) arena = nw_arena_new (budget);
  g_autoptr (NwGrammar) derivation = NULL;
  NwMsoProgram program;

  if (nw_mso_program_init (&program, claim->formula, claim->value, NW_MSO_MAX_GUESSED, arena))
    derivation = nw_mso_filter (grammar, &program, (NwScope){ NW_ANY_LENGTH, TRUE }, budget);

  return derivation != NULL && derivation->n_starts > 0 ? read_bindings (derivation, &program)
                                                        : NULL;
}

GArray *
nw_mso_find_bindings (const NwFormula *sentence, gboolean value, const NwWord *word,
                      NwBudget *budget)
{
  g_autofree char *names = g_malloc0 (nw_word_get_length (word) + 1);
  g_autoptr (NwSystem) line = new_line (word, names);
  g_autoptr (NwGrammar) grammar =
      nw_run_grammar_build (line, nw_word_get_pop_bound (word), NW_RUNS_ACCEPTING, budget);
  g_autoptr (GArray) disjuncts =
      nw_claim_list_disjuncts (&(NwClaim){ sentence, value, NW_REACH_WORD });
  GArray *bindings = NULL;

  for (guint i = 0; i < disjuncts->len && grammar != NULL && bindings == NULL; i++)
    bindings = try_claim (grammar, &g_array_index (disjuncts, NwClaim, i), budget);

  return bindings;
}

gboolean
nw_mso_holds (const NwFormula *sentence, const NwWord *word, NwBudget *budget)
{
  NwMeter meter = nw_budget_lend_meter (budget);
  /* The automaton reads no empty word, on which the definition is quick. */
  const NwAnswer answer = nw_mso_evaluate_directly (sentence, word, MAX_DIRECT_STEPS, &meter);
  g_autoptr (GArray) bindings = NULL;

  if (answer != NW_ANSWER_TOO_MUCH_WORK)
    return answer == NW_ANSWER_TRUE;

  bindings = nw_mso_find_bindings (sentence, TRUE, word, budget);
  return bindings != NULL;
}
