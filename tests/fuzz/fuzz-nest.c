/* Documents: reading, writing, each kind of edit, and the text as a fragment. */

#include "fuzz.h"
#include "syntax/nw-parse.h"
#include "syntax/program/nw-names-in-sight.h"
#include "syntax/random-edit.h"

static void
read_as_fragments (const char *text)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GArray) names = nw_list_names_in_sight (text, (guint) strlen (text) / 2);
  NwSort sort;
  NwEvent event;
  g_autoptr (NwFormula) formula = nw_parse_any_formula (text, NULL, &sort, NULL, &error);
  g_autoptr (NwWord) word = nw_parse_word_prefix (text, NULL, NULL, NULL);

  g_assert_true ((formula == NULL) == (error != NULL));
  g_assert_nonnull (word);
  g_assert_nonnull (names);
  nw_parse_event (text, &event, NULL, NULL);
}

int
LLVMFuzzerTestOneInput (const uint8_t *data, size_t size)
{
  g_autoptr (NwLoadedFile) file = load_and_check (data, size, "a.nest", NW_ACCEPT_BY_FINAL_STATE);
  g_autoptr (GRand) rand = NULL;
  g_autoptr (NwSpec) edited = NULL;

  if (file == NULL)
    return 0;

  read_as_fragments (file->source);
  if (!file->has_errors)
    {
      rand = g_rand_new_with_seed (g_str_hash (file->source));
      edited = edit_at_random (rand, file->spec, g_rand_int (rand) % N_EDIT_KINDS);
    }

  return 0;
}
