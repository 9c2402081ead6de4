#include "import/scheme-families.h"

static char *
finish (GString *text, const char *transitions)
{
  g_string_prepend (text, "%BEGING\n");
  g_string_append_printf (text, "%%ENDG\n%%BEGINA\n%s\n%%ENDA\n", transitions);

  return g_string_free (text, FALSE);
}

char *
make_tower (guint height, guint modulus, guint rejected)
{
  GString *text = g_string_new ("S -> F0 a c.\n");
  g_autoptr (GString) transitions = g_string_new (NULL);

  for (guint i = 0; i < height; i++)
    g_string_append_printf (text, "F%u f x -> F%u (F%u f) x.\n", i, i + 1, i + 1);
  g_string_append_printf (text, "F%u f x -> f (f x).\n", height);

  for (guint i = 0; i < modulus; i++)
    {
      g_string_append_printf (transitions, "q%u a -> q%u.\n", i, (i + 1) % modulus);
      if (i != rejected)
        g_string_append_printf (transitions, "q%u c -> .\n", i);
    }

  return finish (text, transitions->str);
}

char *
make_flags (guint count)
{
  GString *text = g_string_new ("S -> F");

  for (guint i = 0; i < count; i++)
    g_string_append (text, " True");
  g_string_append (text, ".\nTrue t f -> t.\nNot b t f -> b f t.\nF");
  for (guint i = 0; i < count; i++)
    g_string_append_printf (text, " x%u", i);

  g_string_append (text, " ->");
  for (guint i = 0; i < count; i++)
    {
      g_string_append_printf (text, " br (x%u c c) (F", i);
      for (guint k = 0; k < count; k++)
        g_string_append_printf (text, k == i ? " (Not x%u)" : " x%u", k);
      g_string_append (text, ") (");
    }
  g_string_append (text, "c");
  for (guint i = 0; i < count; i++)
    g_string_append_c (text, ')');

  return finish (g_string_append (text, ".\n"), "q br -> q q q. q c -> .");
}

char *
make_wrappers (guint count, gboolean has_leak)
{
  GString *text = g_string_new ("S -> P0 work end.\nGuard f k -> lock (unlock (f k)).\n");

  for (guint i = 0; i < count; i++)
    g_string_append_printf (text, "P%u f k -> br (f k) (P%u (Guard f) k).\n", i, i + 1);
  g_string_append_printf (text, "P%u f k -> f (%s k).\n", count, has_leak ? "lock" : "work");

  return finish (text, "free br -> free free. free work -> free. free end -> .\n"
                       "free lock -> held. held unlock -> free.");
}

static void
append_continuations (GString *text, guint count, guint first)
{
  for (guint i = 0; i < count; i++)
    g_string_append_printf (text, " k%u", (first + i) % count);
}

char *
make_enumeration (guint count)
{
  GString *text =
      g_string_new ("S -> Loop Zero.\nLoop v -> br (Differ v (Next v)) (Loop (Next v)).");

  append_continuations (g_string_append (text, "\nZero"), count, 0);
  append_continuations (g_string_append (text, " -> k0.\nNext v"), count, 0);
  append_continuations (g_string_append (text, " -> v"), count, 1);

  g_string_append (text, ".\nDiffer v w -> v");
  for (guint i = 0; i < count; i++)
    {
      g_string_append (text, " (w");
      for (guint k = 0; k < count; k++)
        g_string_append (text, k == i ? " same" : " fine");
      g_string_append_c (text, ')');
    }

  return finish (g_string_append (text, ".\n"), "q br -> q q. q fine -> .");
}
