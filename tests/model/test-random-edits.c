/* Random edits of every kind, held against a plain list of all the texts that there have been. */

#include "nw-file-fixture.h"
#include "support/nw-random.h"
#include "syntax/nw-print.h"
#include "syntax/nw-rewrite.h"

#define N_DOCUMENTS 40
#define N_EDITS 30

typedef enum
{
  EDIT_ADD,
  EDIT_DRAW,
  EDIT_RENAME,
  EDIT_DUPLICATE,
  EDIT_REMOVE,
  EDIT_COMMENT,
  EDIT_SCRIBBLE,
  N_EDIT_KINDS
} EditKind;

static guint
pick_place (GRand *rand, const char *text)
{
  return g_utf8_offset_to_pointer (text, nw_random_below (rand, g_utf8_strlen (text, -1) + 1)) -
         text;
}

/* NULL if there is nothing to make such an edit on. */
static char *
rewrite (GRand *rand, const NwSpec *spec, EditKind kind)
{
  static const char *const stems[] = { "x", "é", "è", "two words", "final" };
  guint count = nw_spec_get_n_declarations (spec);
  const NwDeclaration *chosen =
      count > 0 ? nw_spec_get_declaration (spec, nw_random_below (rand, count)) : NULL;
  const char *name =
      nw_spec_make_fresh_name (spec, stems[nw_random_below (rand, G_N_ELEMENTS (stems))]);

  if (kind == EDIT_ADD)
    return nw_rewrite_add_blank (spec, nw_random_below (rand, NW_DECLARATION_CHECK + 1), name);
  if (chosen == NULL)
    return NULL;
  if (kind == EDIT_RENAME)
    return nw_rewrite_rename (spec, chosen->name, name, NULL);
  if (kind == EDIT_DUPLICATE)
    return nw_rewrite_duplicate (spec, chosen->name, name);
  if (kind == EDIT_REMOVE)
    return nw_rewrite_remove (spec, chosen->name);

  if (chosen->kind == NW_DECLARATION_SYSTEM)
    {
      g_autoptr (NwSystem) system = nw_random_system (rand, 3, 6, TRUE);

      return nw_rewrite_system (spec, chosen->name, system, NULL);
    }

  return NULL;
}

/* Several splices anywhere, as one step. */
static void
scribble (GRand *rand, NwDocument *document)
{
  g_autoptr (GString) expected = g_string_new (nw_document_get_text (document));

  nw_document_begin_group (document);
  for (guint i = 0; i < 3; i++)
    {
      guint a = pick_place (rand, expected->str);
      guint b = pick_place (rand, expected->str);

      nw_document_type (document, (NwSpan){ MIN (a, b), MAX (a, b) }, "⇒ {é");
      g_string_erase (expected, MIN (a, b), MAX (a, b) - MIN (a, b));
      g_string_insert (expected, MIN (a, b), "⇒ {é");
    }
  nw_document_end_group (document);

  g_assert_cmpstr (nw_document_get_text (document), ==, expected->str);
}

static void
edit (GRand *rand, NwDocument *document, EditKind kind)
{
  guint end = strlen (nw_document_get_text (document));
  g_autofree char *text = NULL;

  if (kind == EDIT_SCRIBBLE)
    scribble (rand, document);
  else if (kind == EDIT_COMMENT)
    nw_document_type (document, (NwSpan){ end, end }, "\n# ∀ note\n");
  else if ((text = rewrite (rand, nw_document_get_spec (document), kind)) != NULL)
    {
      nw_document_apply (document, text);
      g_assert_cmpstr (nw_document_get_text (document), ==, text);
      g_assert_true (nw_document_is_editable (document));
    }
}

static void
assert_survives_saving (NwFileFixture *fixture)
{
  g_autoptr (GFile) location = nw_file_fixture_get (fixture, "random.nest", NULL);
  g_autoptr (NwDocument) copy = nw_document_new ();
  g_autoptr (NwDocumentFile) copy_file = nw_document_file_new (copy);
  g_autofree char *saved = nw_spec_to_string (nw_document_get_spec (fixture->document));
  g_autofree char *loaded = NULL;

  g_assert_true (nw_save_now (fixture->file, location, FALSE, NULL));
  g_assert_false (nw_document_is_modified (fixture->document));

  nw_open_now (copy_file, location);
  loaded = nw_spec_to_string (nw_document_get_spec (copy));
  g_assert_cmpstr (nw_document_get_text (copy), ==, nw_document_get_text (fixture->document));
  g_assert_cmpstr (loaded, ==, saved);
}

static void
assert_history (NwDocument *document, const GPtrArray *texts)
{
  for (guint i = texts->len - 1; i > 0; i--)
    {
      nw_document_undo (document);
      g_assert_cmpstr (nw_document_get_text (document), ==, texts->pdata[i - 1]);
    }
  g_assert_false (nw_document_can_undo (document));

  for (guint i = 1; i < texts->len; i++)
    {
      nw_document_redo (document);
      g_assert_cmpstr (nw_spec_get_text (nw_document_get_latest_parse (document)), ==,
                       texts->pdata[i]);
    }
}

static void
play (NwFileFixture *fixture, GRand *rand, guint *n_changes)
{
  NwDocument *document = fixture->document;
  g_autoptr (GPtrArray) texts = g_ptr_array_new_with_free_func (g_free);

  nw_document_reset (document, "nestwork 1\nsystem H {\n}\n");
  g_ptr_array_add (texts, g_strdup (nw_document_get_text (document)));

  for (guint i = 0; i < N_EDITS; i++)
    {
      EditKind kind =
          nw_random_below (rand, 4) == 0 ? EDIT_ADD : nw_random_below (rand, N_EDIT_KINDS);

      edit (rand, document, kind);
      if (g_str_equal (nw_document_get_text (document), texts->pdata[texts->len - 1]))
        continue;

      n_changes[kind]++;
      if (kind == EDIT_SCRIBBLE || nw_random_below (rand, 8) == 0)
        nw_document_undo (document);
      else
        g_ptr_array_add (texts, g_strdup (nw_document_get_text (document)));

      g_assert_cmpstr (nw_document_get_text (document), ==, texts->pdata[texts->len - 1]);
    }

  /* Saving may raise the version, as a part of the last step. */
  assert_survives_saving (fixture);
  g_free (texts->pdata[texts->len - 1]);
  texts->pdata[texts->len - 1] = g_strdup (nw_document_get_text (document));
  assert_history (document, texts);
}

static void
test_random_edits (NwFileFixture *fixture, gconstpointer data)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (4);
  guint n_changes[N_EDIT_KINDS] = { 0 };

  for (guint i = 0; i < N_DOCUMENTS; i++)
    play (fixture, rand, n_changes);

  for (guint kind = 0; kind < N_EDIT_KINDS; kind++)
    g_assert_cmpuint (n_changes[kind], >, 10);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  nw_file_fixture_add_test ("/document/random-edits", test_random_edits);

  return g_test_run ();
}
