/* The examples and the formula editor's templates say what they claim. */

#include "app/editors/nw-templates.h"
#include "checker/nw-check.h"
#include "support/nw-cases.h"
#include "support/nw-oracle.h"
#include "syntax/nw-parse.h"

static void
test_example (gconstpointer path)
{
  g_autofree char *text = NULL;
  g_autoptr (NwSpec) spec = NULL;
  guint n_checks = 0;

  g_assert_true (g_file_get_contents (path, &text, NULL, NULL));
  g_assert_true (
      g_regex_match_simple ("\\Anestwork [12]\n# [A-Z].*\\w\n# [A-Z].*[.?]\n\n", text, 0, 0));

  spec = nw_spec_parse (text);
  g_assert_cmpuint (nw_spec_get_n_diagnostics (spec), ==, 0);

  for (guint i = 0; i < nw_spec_get_n_declarations (spec); i++)
    {
      const NwDeclaration *declaration = nw_spec_get_declaration (spec, i);
      g_autoptr (NwResult) result = NULL;

      if (declaration->kind != NW_DECLARATION_CHECK)
        continue;

      result = nw_check_run (declaration->check.query, NULL);
      g_assert_cmpint (result->verdict, ==, declaration->check.expected);
      n_checks++;
    }

  g_assert_cmpuint (n_checks, >, 0);
}

/* A node formula is tried after the label "here", and a path from that label to an "x". */
static char *
make_sentence (const NwTemplate *template)
{
  g_autofree char *body = nw_template_fill (template->formula, (const char *[]){ "x", "y", "z" });

  if (template->kind == NW_DECLARATION_NODE)
    return g_strdup_printf ("E(<prev>here & %s)", body);
  if (template->kind == NW_DECLARATION_PATH)
    return g_strdup_printf ("E(here & <%s>x)", body);

  return g_steal_pointer (&body);
}

static gboolean
template_holds (const NwTemplate *template, const char *events)
{
  g_autofree char *text = make_sentence (template);
  g_autoptr (NwWord) word = nw_cases_parse_word (events);
  const NwSort sort = nw_declaration_kind_is_sentence (template->kind)
                          ? nw_kind_get (template->kind)->sort
                          : NW_SORT_PDL;
  g_autoptr (NwFormula) sentence = nw_parse_formula (text, sort, NULL, NULL, NULL);
  NwOracleWord explicit;

  g_assert_nonnull (sentence);
  nw_oracle_read (&explicit, word);
  return nw_oracle_holds (&explicit, sentence);
}

#define TWICE "push1(s) push2 pop1 pop2 pop1"

static void
test_templates (void)
{
  /* For each template, a word on which it holds and one on which it does not. */
  static const char *const words[][2] = {
    { "y:nop", "nop x:nop" },
    { "x:nop nop y:nop", "x:nop z:nop" },
    { "x:nop nop y:nop", "y:nop x:nop" },
    { "x:nop nop y:nop", "y:nop x:nop" },
    { "x:nop z:nop z:nop y:nop", "x:nop y:nop z:nop y:nop" },
    { "x:push1(s) y:pop1", "x:push1(s) y:nop pop1" },
    { "x:push1(s) z:push1(s) pop1 y:push1(s)", "x:push1(s) z:push1(s) y:push1(s)" },

    { "y:nop", "nop x:nop" },
    { "nop x:nop", "y:nop" },
    { "x:nop nop y:nop", "y:nop x:nop" },
    { "x:nop nop y:nop", "y:nop x:nop" },
    { "y:nop x:nop", "x:nop nop y:nop" },
    { "x:push1(s) y:pop1", "x:push1(s) y:nop pop1" },
    { "x:push2 y:pop2", "x:push2 y:nop pop2" },
    { TWICE, "push1(s)" },
    { "push2 pop2", "push2" },
    { "push1(s) pop1 push1(s) pop1", TWICE },
    { "push2 push1(s) collapse", "push2 push1(s) push2 collapse" },

    { "y:nop", "nop x:nop" },
    { "x:nop nop y:nop", "y:nop x:nop" },
    { "x:push1(s) y:pop1", "x:push1(s) y:nop pop1" },
    { "x:push2 y:nop pop2", "x:push2 pop2 y:nop" },
    { "x:nop y:nop", "x:nop x:nop" },
    { "push1(s) pop1 push1(s) pop1", TWICE },
    { TWICE, "push1(s) push1(s) push2 pop1 pop1 pop2 pop1" },

    { "here:nop nop nop y:nop", "here:nop y:nop" },
    { "here:nop x:nop x:nop y:nop", "here:nop x:nop nop y:nop" },
    { "here:nop push1(s) y:pop1", "here:nop push1(s) y:nop" },
    { "push1(s) here:push2 pop1 pop2 pop1", "push1(s) push2 pop1 here:pop2 pop1" },

    { "here:nop nop x:nop", "x:nop here:nop" },
    { "x:push1(s) push2 push1(s) pop1 here:nop", "x:push1(s) push1(s) here:nop" },
    { "push1(s) push2 x:pop1 pop2 here:pop1", "push1(s) x:pop1 push1(s) here:pop1" },
  };
  guint i = 0;

  for (; NW_TEMPLATES[i].title != NULL; i++)
    {
      g_assert_cmpuint (i, <, G_N_ELEMENTS (words));
      if (!template_holds (&NW_TEMPLATES[i], words[i][0]) ||
          template_holds (&NW_TEMPLATES[i], words[i][1]))
        g_test_fail_printf ("“%s” means something else", NW_TEMPLATES[i].title);
    }

  g_assert_cmpuint (i, ==, G_N_ELEMENTS (words));
}

/* The arguments are the examples' files. */
int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/examples/templates", test_templates);

  for (int i = 1; i < argc; i++)
    {
      g_autofree char *name = g_path_get_basename (argv[i]);
      g_autofree char *path = g_strconcat ("/examples/", name, NULL);

      g_test_add_data_func (path, argv[i], test_example);
    }

  return g_test_run ();
}
