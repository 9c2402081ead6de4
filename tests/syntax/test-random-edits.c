/* Random edits of a document: each does what it says, survives saving, and can be undone. */

#include "model/nw-document.h"
#include "syntax/nw-decode.h"
#include "syntax/nw-lexer.h"
#include "syntax/random-edit.h"
#include "syntax/same.h"

static const char tidy[] = "nestwork 1\n"
                           "system s {\n"
                           "  initial p\n"
                           "  final p, q\n"
                           "  state q at 1, 2\n"
                           "  p -> q  a: push1(b)  bend 0.5\n"
                           "  final r\n"
                           "  q -> r  top(b); pop1\n"
                           "  r -> r  top(bot)\n"
                           "}\n"
                           "system t {}\n"
                           "word w = push2 a:pop2\n"
                           "node n = a | n\n"
                           "pdl f = A(n => <next>b)\n"
                           "check c: s |= f bound 1 expect holds\n"
                           "pred m(x) = a(x)\n"
                           "mso g = exists x. m(x)\n"
                           "check d: nonempty t\n";

/* The same tokens with spaces, line breaks and comments strewn between them. */
static char *
scatter (GRand *rand)
{
  static const char *const gaps[] = { " ", " ", "\t", "\n", "\n\n  ", "\r\n" };
  GString *text = g_string_new (NULL);
  guint end = 0;

  for (NwToken token = nw_token_scan (tidy, 0); token.kind != NW_TOKEN_END;
       token = nw_token_scan (tidy, end))
    {
      if (token.span.start > end && g_rand_int_range (rand, 0, 6) == 0)
        g_string_append_printf (text, " # (%u)\n", end);
      else if (token.span.start > end)
        g_string_append (text, gaps[g_rand_int_range (rand, 0, G_N_ELEMENTS (gaps))]);

      g_string_append_len (text, tidy + token.span.start, token.span.end - token.span.start);
      end = token.span.end;
    }

  return g_string_free (text, FALSE);
}

static void
assert_survives_saving (NwDocument *document)
{
  const char *text = nw_document_get_text (document);
  g_autofree char *loaded = nw_decode (text, strlen (text), NULL, NULL);
  g_autoptr (NwSpec) spec = nw_spec_parse (loaded);

  assert_same_spec (nw_document_get_spec (document), spec);
  assert_survives_writing (spec);
}

static void
edit_and_undo (GRand *rand, const char *start, guint counts[N_EDIT_KINDS])
{
  g_autoptr (NwDocument) document = nw_document_new ();
  g_autoptr (GPtrArray) texts = g_ptr_array_new_with_free_func (g_free);

  nw_document_reset (document, start);
  g_assert_true (nw_document_is_editable (document));
  g_ptr_array_add (texts, g_strdup (start));

  for (guint i = 0; i < 60; i++)
    {
      const guint kind = g_rand_boolean (rand) ? 0 : g_rand_int_range (rand, 0, N_EDIT_KINDS);
      g_autoptr (NwSpec) after = edit_at_random (rand, nw_document_get_spec (document), kind);

      if (after == NULL || g_str_equal (nw_spec_get_text (after), nw_document_get_text (document)))
        continue;

      counts[kind]++;
      nw_document_apply (document, nw_spec_get_text (after));
      g_ptr_array_add (texts, g_strdup (nw_spec_get_text (after)));
      assert_survives_saving (document);
    }

  for (guint i = texts->len - 1; i-- > 0;)
    {
      nw_document_undo (document);
      g_assert_cmpstr (nw_document_get_text (document), ==, g_ptr_array_index (texts, i));
    }
  for (guint i = 1; i < texts->len; i++)
    {
      nw_document_redo (document);
      g_assert_cmpstr (nw_document_get_text (document), ==, g_ptr_array_index (texts, i));
    }
}

static void
test_random_edits (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (4);
  guint counts[N_EDIT_KINDS] = { 0 };

  for (guint i = 0; i < 200; i++)
    {
      g_autofree char *scattered = scatter (rand);

      edit_and_undo (rand, i % 4 == 0 ? tidy : scattered, counts);
    }

  for (guint kind = 0; kind < N_EDIT_KINDS; kind++)
    g_assert_cmpuint (counts[kind], >, 20);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/random-edits/edit-save-undo", test_random_edits);

  return g_test_run ();
}
