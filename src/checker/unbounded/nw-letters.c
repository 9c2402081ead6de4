#include "checker/unbounded/nw-letters.h"

#include <glib/gi18n.h>

#include "checker/unbounded/nw-run-search.h"
#include "checker/unbounded/nw-system-machine.h"
#include "logic/nw-runs.h"

void
nw_letters_answer_free (NwLettersAnswer *self)
{
  g_clear_pointer (&self->word, nw_word_unref);
  g_free (self->transitions);
  g_free (self);
}

static gboolean
spells (const NwWord *word, const char *const *letters, guint n_letters)
{
  guint n_read = 0;

  for (guint i = 0; i < nw_word_get_length (word); i++)
    {
      const char *label = nw_word_get_event (word, i)->label;

      if (label != NULL && (n_read == n_letters || label != letters[n_read++]))
        return FALSE;
    }

  return n_read == n_letters;
}

/* Gives @self the run, which must do what the search asked for. Takes @transitions. */
static void
replay (NwLettersAnswer *self, const NwRunSearch *search, GArray *transitions, NwBudget *budget)
{
  const guint length = transitions->len;
  gboolean is_accepting = FALSE;

  /* Even the run of no events gets an array. */
  g_array_set_size (transitions, length + 1);
  self->transitions = (guint *) (gpointer) g_array_free (transitions, FALSE);
  self->word = nw_system_replay (search->system, self->transitions, length, &is_accepting, NULL);

  if (self->word == NULL || length != self->length || (self->is_accepted && !is_accepting) ||
      !spells (self->word, search->letters, search->n_letters))
    nw_budget_fail (budget, NW_CHECK_ERROR_INTERNAL,
                    _ ("the run that was found failed its second check"));
}

/* If no run meets the goal, lowers the search's letters to the most that any run reads. */
static gboolean
find_run (NwRunSearch *search, NwFoundRun *run, NwBudget *budget)
{
  g_autoptr (NwArena) arena = nw_arena_new (budget);
  NwSystemMachine machine;

  if (nw_system_machine_init (&machine, search, arena) &&
      nw_machine_find_short_run (&machine.machine, run))
    return TRUE;

  search->n_letters = machine.n_letters_read;
  return FALSE;
}

NwLettersAnswer *
nw_letters_search (const NwSystem *system, const char *const *letters, guint n_letters,
                   NwBudget *budget)
{
  g_autoptr (NwLettersAnswer) self = g_new0 (NwLettersAnswer, 1);
  g_autofree const char **interned = g_new0 (const char *, (gsize) n_letters + 1);
  NwRunSearch search = { system, NW_GOAL_FINAL_STATE, interned, n_letters };
  NwFoundRun run = { 0 };

  if (system->initial == NW_NONE)
    return g_steal_pointer (&self);

  /* A letter that was never interned is no label, and stays NULL. */
  for (guint i = 0; i < n_letters; i++)
    interned[i] = g_quark_to_string (g_quark_try_string (letters[i]));

  self->is_accepted = find_run (&search, &run, budget);
  if (!self->is_accepted)
    {
      search.goal = NW_GOAL_ANY_STATE;
      find_run (&search, &run, budget);
    }

  self->n_letters_read = search.n_letters;
  self->length = run.length;
  if (run.transitions != NULL)
    replay (self, &search, run.transitions, budget);

  return nw_budget_is_exhausted (budget) ? NULL : g_steal_pointer (&self);
}

NwLettersAnswer *
nw_letters_decide (const NwSystem *system, const char *const *letters, guint n_letters,
                   const NwCheckOptions *options, GError **error)
{
  g_autoptr (NwBudget) budget = nw_budget_new (options);
  NwLettersAnswer *self = nw_letters_search (system, letters, n_letters, budget);

  if (self == NULL)
    nw_budget_check (budget, error);

  return self;
}
