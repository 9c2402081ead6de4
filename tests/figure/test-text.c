#include "figure/export/nw-tex.h"

#define N_THREADS 4

/* More than the cache holds, so that it is emptied while the threads use it. */
#define N_TEXTS 9000

static void
assert_tex (const NwText *text, const char *expected)
{
  g_autoptr (NwTex) tex = nw_tex_new (NW_PALETTE_PRINT);
  g_autoptr (NwShapedText) shaped = nw_text_shape (text);
  g_autoptr (GString) source = g_string_new (NULL);

  nw_tex_append_text (tex, source, shaped, NW_INK_ORDER1);
  g_assert_cmpstr (source->str, ==, expected);
}

static void
test_events_in_tex (void)
{
  const struct
  {
    NwEvent event;
    const char *tex;
  } cases[] = {
    { { .operation = NW_OP_PUSH1, .symbol = "a" }, "${\\uparrow}_{1}^{a}$" },
    { { .operation = NW_OP_PUSH1, .symbol = "held" }, "${\\uparrow}_{1}^{\\mathit{held}}$" },
    { { .operation = NW_OP_PUSH1, .symbol = "a_b" },
      "${\\uparrow}_{1}^{\\scalebox{0.7}{\\textit{a\\_b}}}$" },
    { { .operation = NW_OP_COLLAPSE }, "\\textcolor{nworder2}{${\\Downarrow}$}" },
    { { .label = NW_BOTTOM }, "${\\bot}$" },
    { { .label = "\\end" }, "\\textit{\\textbackslash{}end}" },
    { { .label = "50%" }, "\\textit{50\\%}" },
    { { .label = "α" }, "${\\alpha}$" },
    { { .label = "да" }, "\\textit{\\nwglyphs{да}}" },
    { { 0 }, "nop" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (NwText) text = nw_text_new ();

      if (cases[i].event.label != NULL)
        nw_text_append_symbol (text, cases[i].event.label);
      else
        nw_text_append_operation (text, &cases[i].event);
      assert_tex (text, cases[i].tex);
    }
}

static void
test_scripts_are_stacked (void)
{
  g_autoptr (NwText) push = nw_text_new ();
  g_autoptr (NwText) pop = nw_text_new ();

  nw_text_append_operation (push, &(NwEvent){ .operation = NW_OP_PUSH1, .symbol = "i" });
  nw_text_append_operation (pop, &(NwEvent){ .operation = NW_OP_POP1 });

  g_assert_cmpfloat (nw_text_get_width (pop, 0), >, 10);
  g_assert_cmpfloat (fabs (nw_text_get_width (push, 0) - nw_text_get_width (pop, 0)), <, 0.01);
}

static void
test_unprintable_characters_are_replaced (void)
{
  g_autoptr (NwText) text = nw_text_new_with (NW_FACE_NAME, "a\nb\x01\xff\t ");
  g_autoptr (GArray) runs = nw_text_dup_runs (text);

  g_assert_cmpuint (runs->len, ==, 1);
  g_assert_cmpstr (g_array_index (runs, NwTextRun, 0).string, ==, "a b\uFFFD\uFFFD⟨U+0009⟩␣");
}

/* Every digit of the font is equally wide. */
static gpointer
measure_numbers (gpointer digit_width)
{
  g_autoptr (NwText) text = nw_text_new ();

  for (guint i = 0; i < N_TEXTS; i++)
    {
      nw_text_clear (text);
      nw_text_append_number (text, 10000 + i);
      g_assert_cmpfloat (fabs (nw_text_get_width (text, 0) - 5 * *(double *) digit_width), <, 0.01);
    }

  return NULL;
}

static void
test_measuring_in_threads (void)
{
  g_autoptr (NwText) digit = nw_text_new_with (NW_FACE_PLAIN, "0");
  double width = nw_text_get_width (digit, 0);
  GThread *threads[N_THREADS];

  for (guint i = 0; i < N_THREADS; i++)
    threads[i] = g_thread_new ("measure", measure_numbers, &width);
  for (guint i = 0; i < N_THREADS; i++)
    g_thread_join (threads[i]);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/text/events-in-tex", test_events_in_tex);
  g_test_add_func ("/text/scripts-are-stacked", test_scripts_are_stacked);
  g_test_add_func ("/text/unprintable-characters-are-replaced",
                   test_unprintable_characters_are_replaced);
  g_test_add_func ("/text/measuring-in-threads", test_measuring_in_threads);

  return g_test_run ();
}
