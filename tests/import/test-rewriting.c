/* The translation of schemes, against rewriting them directly. */

#include "checker/unbounded/nw-letters.h"
#include "import/imports.h"
#include "import/random-scheme.h"

#define MAX_PATH 5
#define FUEL 30

typedef struct
{
  RandomScheme *scheme;
  const NwSystem *system;
  const char *path[MAX_PATH];
  gboolean is_rejected;
  guint n_rejected;
  guint n_present;
  guint n_with_collapse;
} Comparison;

/* The system accepts exactly the rejected paths. */
static void
compare_paths (Comparison *self, guint length)
{
  for (guint terminal = 0; terminal < N_TERMINALS; terminal++)
    {
      g_autoptr (NwLettersAnswer) answer = NULL;
      PathKind kind;

      self->path[length - 1] = terminal_names[terminal];
      kind = random_scheme_follow (self->scheme, self->path, length, FUEL);
      if (kind == PATH_UNKNOWN)
        continue;

      answer = nw_letters_decide (self->system, self->path, length, NULL, NULL);
      g_assert_nonnull (answer);
      if (answer->is_accepted != (kind == PATH_REJECTED) ||
          (kind == PATH_ABSENT && answer->n_letters_read == length))
        g_error ("they differ at depth %u of\n%s", length, random_scheme_get_text (self->scheme));

      self->is_rejected |= answer->is_accepted;
      self->n_rejected += answer->is_accepted;
      self->n_present += kind == PATH_PRESENT;
      self->n_with_collapse += answer->is_accepted && nw_word_has_collapse (answer->word);
      if (kind != PATH_ABSENT && length < MAX_PATH)
        compare_paths (self, length + 1);
    }
}

/* The account of a run in the scheme's terms comes to the terminals that the run reads. */
static void
assert_narrated (const NwLoadedFile *file, const char *labels)
{
  g_autoptr (NwResult) result =
      nw_check_run (nw_spec_find (file->spec, NW_IMPORTED_CHECK)->check.query, NULL);
  g_autoptr (NwRewriting) rewriting =
      nw_rewriting_new (file->scheme, result->transitions, (guint) result->length);
  g_autoptr (GString) terminals = g_string_new (NULL);

  for (guint i = 0; i < nw_rewriting_get_n_steps (rewriting); i++)
    {
      const NwRewritingStep *step = nw_rewriting_get_step (rewriting, i);
      g_autofree char *term = nw_rewriting_print_term (rewriting, i, 30);

      g_assert_cmpint (g_utf8_strlen (term, -1), <=, 30);
      if (step->terminal != NULL)
        g_string_append_printf (terminals, "%s ", step->terminal);
    }

  g_assert_cmpstr (g_strchomp (terminals->str), ==, labels);
}

static void
test_random_schemes (gconstpointer has_data)
{
  const guint count = g_test_thorough () ? 10000 : 1000;
  Comparison comparison = { 0 };
  guint n_safe = 0;

  for (guint seed = 0; seed < count; seed++)
    {
      g_autoptr (GRand) rand = g_rand_new_with_seed (seed);
      g_autoptr (RandomScheme) scheme = random_scheme_new (rand, has_data != NULL);
      g_autoptr (NwLoadedFile) file =
          load_text ("random.hrs", random_scheme_get_text (scheme), NW_ACCEPT_BY_FINAL_STATE);
      const NwSystem *system = nw_spec_find (file->spec, NW_IMPORTED_SYSTEM)->system;
      g_autofree char *labels = find_labels (system);

      comparison.scheme = scheme;
      comparison.system = system;
      comparison.is_rejected = FALSE;
      compare_paths (&comparison, 1);
      assert_strategies_agree (system, labels != NULL);

      if (labels != NULL)
        {
          g_auto (GStrv) path = g_strsplit (labels, " ", -1);
          PathKind kind = PATH_UNKNOWN;

          /* Every branch that diverges burns all its fuel, so start with little. */
          for (guint fuel = FUEL; kind == PATH_UNKNOWN && fuel <= 128 * FUEL; fuel *= 2)
            kind = random_scheme_follow (scheme, (const char *const *) path, g_strv_length (path),
                                         fuel);
          g_assert_cmpint (kind, ==, PATH_REJECTED);
          assert_narrated (file, labels);
        }
      else
        g_assert_false (comparison.is_rejected);

      n_safe += labels == NULL;
    }

  g_test_message ("%u safe; paths: %u present, %u rejected, %u with collapse", n_safe,
                  comparison.n_present, comparison.n_rejected, comparison.n_with_collapse);
  g_assert_cmpuint (n_safe, >, count / 5);
  g_assert_cmpuint (count - n_safe, >, count / 5);
  g_assert_cmpuint (comparison.n_present, >, count);
  g_assert_cmpuint (comparison.n_with_collapse, >, count / 40);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_data_func ("/import/rewriting/random-schemes", NULL, test_random_schemes);
  g_test_add_data_func ("/import/rewriting/random-schemes-with-data", "data", test_random_schemes);

  return g_test_run ();
}
