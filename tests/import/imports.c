#include "import/imports.h"

#include "checker/unbounded/nw-letters.h"
#include "checker/unbounded/nw-saturation.h"
#include "checker/unbounded/nw-system-machine.h"
#include "checker/unbounded/nw-unbounded.h"
#include "logic/nw-runs.h"

NwLoadedFile *
load_text (const char *file_name, const char *text, NwAcceptance acceptance)
{
  g_autoptr (GError) error = NULL;
  NwLoadedFile *file = nw_load (text, strlen (text), file_name, acceptance, &error);

  g_assert_no_error (error);
  return file;
}

NwSystem *
import_system (const char *file_name, const char *text, NwAcceptance acceptance)
{
  g_autoptr (NwLoadedFile) file = load_text (file_name, text, acceptance);

  if (file->has_errors)
    g_error ("%s", nw_diagnostic_format (file->diagnostics->pdata[0], file_name, file->source));

  return nw_system_ref (nw_spec_find (file->spec, NW_IMPORTED_SYSTEM)->system);
}

void
assert_diagnostic (const NwLoadedFile *file, NwSeverity severity, const char *place,
                   const char *part)
{
  const NwDiagnostic *diagnostic;
  g_autofree char *actual = NULL;

  if (file->diagnostics->len == 0)
    g_error ("nothing says “%s”", part);

  diagnostic = file->diagnostics->pdata[0];
  actual = g_strdup_printf ("%u:%u", diagnostic->line, diagnostic->column);
  if (strstr (diagnostic->message, part) == NULL || !g_str_equal (actual, place))
    g_error ("wanted “%s” at %s, got “%s” at %s", part, place, diagnostic->message, actual);

  g_assert_true (g_utf8_validate (diagnostic->message, -1, NULL));
  g_assert_cmpint (diagnostic->severity, ==, severity);
  g_assert_true (file->has_errors == (severity == NW_SEVERITY_ERROR));
  g_assert_true (file->has_errors == (file->spec == NULL));
}

gboolean
accepts_characters (const NwSystem *system, const char *word)
{
  g_autoptr (GPtrArray) letters = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GError) error = NULL;
  g_autoptr (NwLettersAnswer) answer = NULL;

  for (const char *at = word; *at != '\0'; at = g_utf8_next_char (at))
    g_ptr_array_add (letters, g_utf8_substring (at, 0, 1));

  answer =
      nw_letters_decide (system, (const char *const *) letters->pdata, letters->len, NULL, &error);
  g_assert_no_error (error);
  return answer->is_accepted;
}

static NwWord *
replay_accepting (const NwSystem *system, const GArray *transitions, guint64 length)
{
  g_autoptr (GError) error = NULL;
  gboolean is_accepting = FALSE;
  NwWord *word = nw_system_replay (system, (const guint *) (gconstpointer) transitions->data,
                                   transitions->len, &is_accepting, &error);

  g_assert_no_error (error);
  g_assert_true (is_accepting);
  g_assert_cmpuint (transitions->len, ==, length);
  return word;
}

char *
find_labels (const NwSystem *system)
{
  g_autoptr (NwBudget) budget = nw_budget_new (NULL);
  g_autoptr (GArray) transitions = NULL;
  g_autoptr (NwWord) word = NULL;
  guint64 length = 0;
  const gboolean is_found = nw_unbounded_find_run (system, budget, &length, &transitions);
  GString *labels;

  g_assert_false (nw_budget_is_exhausted (budget));
  if (!is_found)
    return NULL;

  g_assert_nonnull (transitions);
  word = replay_accepting (system, transitions, length);
  labels = g_string_new (NULL);
  for (guint i = 0; i < length; i++)
    if (nw_word_get_event (word, i)->label != NULL)
      g_string_append_printf (labels, "%s ", nw_word_get_event (word, i)->label);

  return g_strchomp (g_string_free (labels, FALSE));
}

static gboolean
saturate (const NwSystem *system, NwStrategy strategy)
{
  g_autoptr (NwBudget) budget = nw_budget_new (NULL);
  g_autoptr (NwArena) arena = nw_arena_new (budget);
  g_autoptr (NwSaturation) saturation = NULL;
  NwRunTerm run = NW_EMPTY_RUN;
  NwSystemMachine machine;

  nw_system_machine_init (&machine, &(NwRunSearch){ system, NW_GOAL_FINAL_STATE }, arena);
  saturation = nw_saturation_new (&machine.machine, strategy, G_MAXUINT64);

  /* Small turns, as in a race. */
  while (!nw_saturation_advance (saturation, 50))
    continue;

  g_assert_false (nw_budget_is_exhausted (budget));
  if (!nw_saturation_get_run (saturation, &run))
    return FALSE;

  if (strategy != NW_STRATEGY_COARSE)
    {
      NwRunTerms *terms = &nw_saturation_get_summaries (saturation)->terms;
      g_autoptr (GArray) transitions = nw_run_terms_unfold (terms, run);

      nw_word_unref (replay_accepting (system, transitions, nw_run_terms_measure (terms, run)));
    }

  return TRUE;
}

void
assert_strategies_agree (const NwSystem *system, gboolean is_nonempty)
{
  g_assert_cmpint (saturate (system, NW_STRATEGY_LAZY), ==, is_nonempty);
  g_assert_cmpint (saturate (system, NW_STRATEGY_EAGER), ==, is_nonempty);
  g_assert_cmpint (saturate (system, NW_STRATEGY_COARSE), >=, is_nonempty);
}

char *
read_project_file (const char *path)
{
  g_autofree char *full_path = g_test_build_filename (G_TEST_DIST, "..", path, NULL);
  g_autoptr (GError) error = NULL;
  char *text = NULL;

  g_file_get_contents (full_path, &text, NULL, &error);
  g_assert_no_error (error);
  return text;
}
