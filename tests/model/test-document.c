#include "model/nw-selection.h"
#include "nw-waiting.h"

#define TWO_WORDS "word a = nop\nword b = push2\n"

static NwDocument *
open_text (const char *text)
{
  NwDocument *document = nw_document_new ();

  nw_document_reset (document, text);

  return document;
}

static void
type_at_end (NwDocument *document, const char *text)
{
  for (const char *key = text; *key != '\0'; key = g_utf8_next_char (key))
    {
      g_autofree char *character = g_utf8_substring (key, 0, 1);
      guint end = strlen (nw_document_get_text (document));

      nw_document_type (document, (NwSpan){ end, end }, character);
    }
}

static void
assert_undo_gives (NwDocument *document, const char *text)
{
  nw_document_undo (document);
  g_assert_cmpstr (nw_document_get_text (document), ==, text);
}

static void
test_typing_is_undone_by_words (void)
{
  g_autoptr (NwDocument) document = open_text ("");

  type_at_end (document, "# déjà vu");
  nw_document_type (document, (NwSpan){ 10, 11 }, "");
  nw_document_type (document, (NwSpan){ 9, 10 }, "");
  g_assert_cmpstr (nw_document_get_text (document), ==, "# déjà ");

  assert_undo_gives (document, "# déjà vu");
  assert_undo_gives (document, "# déjà ");
  assert_undo_gives (document, "# ");
  assert_undo_gives (document, "");
  g_assert_false (nw_document_can_undo (document));
}

static void
test_a_paste_is_its_own_step (void)
{
  g_autoptr (NwDocument) document = open_text ("#");

  type_at_end (document, "a");
  nw_document_type (document, (NwSpan){ 2, 2 }, "bc");
  type_at_end (document, "d");

  assert_undo_gives (document, "#abc");
  assert_undo_gives (document, "#a");
}

static void
test_a_group_is_one_step_and_one_parse (void)
{
  g_autoptr (NwDocument) document = open_text (TWO_WORDS);
  guint n_parses = 0;

  g_signal_connect_swapped (document, "parsed", G_CALLBACK (nw_count_signal), &n_parses);
  nw_document_begin_group (document);
  nw_document_type (document, (NwSpan){ 18, 19 }, "second");
  nw_document_type (document, (NwSpan){ 5, 6 }, "first");
  nw_document_end_group (document);

  g_assert_cmpuint (n_parses, ==, 1);
  g_assert_cmpstr (nw_document_get_text (document), ==, "word first = nop\nword second = push2\n");
  assert_undo_gives (document, TWO_WORDS);
}

static void
test_fields_do_not_share_a_step (void)
{
  g_autoptr (NwDocument) document = open_text ("#");
  int fields[2];

  nw_document_apply_typed (document, "#a", &fields[0]);
  nw_document_apply_typed (document, "#ab", &fields[0]);
  nw_document_apply_typed (document, "#abc", &fields[1]);
  nw_document_apply (document, "#abc");

  assert_undo_gives (document, "#ab");
  assert_undo_gives (document, "#");
}

static void
test_undo_stops_at_the_saved_text (void)
{
  g_autoptr (NwDocument) document = open_text ("#");

  type_at_end (document, "ab");
  nw_document_set_saved_text (document, "#ab");
  type_at_end (document, "cd");
  g_assert_true (nw_document_is_modified (document));

  assert_undo_gives (document, "#ab");
  g_assert_false (nw_document_is_modified (document));
}

static void
test_an_error_keeps_the_last_good_spec (void)
{
  g_autoptr (NwDocument) document = open_text (TWO_WORDS);
  guint n_notices = 0;

  g_signal_connect_swapped (document, "notify::editable", G_CALLBACK (nw_count_signal), &n_notices);
  type_at_end (document, "word c = pop2");
  g_assert_false (nw_document_is_editable (document));
  g_assert_cmpuint (nw_document_get_error (document)->line, ==, 3);
  g_assert_false (nw_spec_has_errors (nw_document_get_spec (document)));
  g_assert_nonnull (nw_spec_find (nw_document_get_spec (document), "b"));

  n_notices = 0;
  nw_document_apply (document, TWO_WORDS);
  g_assert_true (nw_document_is_editable (document));
  g_assert_cmpuint (n_notices, ==, 1);
}

static void
test_a_faulty_file_shows_what_can_be_read (void)
{
  g_autoptr (NwDocument) document = open_text (TWO_WORDS "word = =");

  g_assert_false (nw_document_is_editable (document));
  g_assert_nonnull (nw_spec_find (nw_document_get_spec (document), "a"));
}

static void
test_a_large_text_is_parsed_in_the_background (void)
{
  g_autoptr (NwDocument) document = open_text (TWO_WORDS);
  g_autoptr (NwSelection) selection = nw_selection_new (document);
  g_autoptr (GString) text = g_string_new ("word long =");

  for (guint i = 0; i < 50000; i++)
    g_string_append (text, " nop");

  nw_document_apply (document, text->str);
  nw_document_apply (document, g_string_append (text, "\nword late = nop")->str);
  nw_selection_select (selection, "late");
  g_assert_true (nw_document_is_parsing (document));
  g_assert_false (nw_document_is_editable (document));
  g_assert_nonnull (nw_spec_find (nw_document_get_spec (document), "a"));

  NW_WAIT_UNTIL (!nw_document_is_parsing (document));
  g_assert_true (g_str_equal (nw_spec_get_text (nw_document_get_spec (document)), text->str));
  g_assert_cmpstr (nw_selection_get_name (selection), ==, "late");
}

static void
test_the_selection_follows_edits (void)
{
  g_autoptr (NwDocument) document = open_text (TWO_WORDS);
  g_autoptr (NwSelection) selection = nw_selection_new (document);

  nw_selection_select (selection, "b");
  nw_document_apply (document, "word z = nop\n" TWO_WORDS);
  g_assert_cmpstr (nw_selection_get_name (selection), ==, "b");

  nw_document_apply (document, "word z = nop\nword a = nop\nword renamed = push2\n");
  g_assert_cmpstr (nw_selection_get_declaration (selection)->name, ==, "renamed");

  nw_document_apply (document, "word z = nop\nword a = nop\n");
  g_assert_cmpstr (nw_selection_get_name (selection), ==, "a");

  nw_document_apply (document, "");
  g_assert_null (nw_selection_get_declaration (selection));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  g_test_add_func ("/document/undo/words", test_typing_is_undone_by_words);
  g_test_add_func ("/document/undo/paste", test_a_paste_is_its_own_step);
  g_test_add_func ("/document/undo/group", test_a_group_is_one_step_and_one_parse);
  g_test_add_func ("/document/undo/fields", test_fields_do_not_share_a_step);
  g_test_add_func ("/document/undo/saved", test_undo_stops_at_the_saved_text);
  g_test_add_func ("/document/spec/last-good", test_an_error_keeps_the_last_good_spec);
  g_test_add_func ("/document/spec/faulty-file", test_a_faulty_file_shows_what_can_be_read);
  g_test_add_func ("/document/spec/large", test_a_large_text_is_parsed_in_the_background);
  g_test_add_func ("/document/selection", test_the_selection_follows_edits);

  return g_test_run ();
}
