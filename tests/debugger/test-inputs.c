#include "checker/nw-spelling.h"
#include "model/trace/nw-simulator.h"
#include "model/trace/nw-test-input.h"
#include "support/nw-cases.h"

static const char document[] = "system anbn { initial p final r\n"
                               "  p -> p a: push1(s)\n"
                               "  p -> q nop\n"
                               "  q -> q b: pop1\n"
                               "  q -> r top(bot) }\n"
                               "system odd { initial p\n"
                               "  p -> p a: nop\n"
                               "  p -> p é: nop\n"
                               "  p -> p aa: nop\n"
                               "  p -> p \"go on\": nop\n"
                               "  p -> p \",\": nop }";

static void
test_split (void)
{
  static const struct
  {
    const char *text;
    const char *letters;
  } cases[] = {
    { "", "" },
    { "  ", "" },
    { "a,a a, a", "a|a|a|a" },
    { "aa", "aa" },
    { "aaa", "a|a|a" },
    { "ae\u0301 a", "a|é|a" },
    { "ax a", "ax|a" },
    { "go on a", "go on|a" },
    { "a , a", "a|,|a" },
  };
  g_autoptr (NwSpec) spec = nw_cases_parse (document);

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GPtrArray) letters =
          nw_spelling_split (cases[i].text, nw_cases_get (spec, "odd")->system);
      g_autofree char *joined = NULL;

      g_ptr_array_add (letters, NULL);
      joined = g_strjoinv ("|", (char **) letters->pdata);
      g_assert_cmpstr (joined, ==, cases[i].letters);
    }
}

static void
on_answered (GObject *source, GAsyncResult *result, gpointer user_data)
{
  g_autoptr (GError) error = NULL;

  *(NwTestAnswer **) user_data = nw_test_input_try_finish (result, &error);
  g_assert_no_error (error);
}

static void
test_answers (void)
{
  static const struct
  {
    const char *text;
    const char *reason;
  } cases[] = {
    { "", NULL },
    { "aabb", NULL },
    { "aab", "No run that reads it ends in a final state." },
    { "abb", "No run can read letter 3, “b”." },
    { "a c", "No transition has the label “c”." },
  };
  g_autoptr (NwSpec) spec = nw_cases_parse (document);

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (NwTestAnswer) answer = NULL;

      nw_test_input_try_async (cases[i].text, "anbn", nw_cases_get (spec, "anbn")->system, NULL,
                               on_answered, (gpointer) &answer);
      while (answer == NULL)
        g_main_context_iteration (NULL, TRUE);

      g_assert_cmpint (answer->is_accepted, ==, cases[i].reason == NULL);
      g_assert_cmpstr (answer->reason, ==, cases[i].reason);
      g_assert_true (!answer->is_accepted || nw_simulator_is_accepting (answer->run));
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/inputs/split", test_split);
  g_test_add_func ("/inputs/answers", test_answers);

  return g_test_run ();
}
