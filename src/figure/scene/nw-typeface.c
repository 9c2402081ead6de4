/* Which font sets each run of a text, at what size and height. */

#include "figure/scene/nw-text-private.h"

#include <string.h>

#define PAPER_FALLBACK "DejaVu Serif,DejaVu Sans,serif"
#define PAPER_TEXT_FAMILIES "LM Roman 10,Latin Modern Roman,Latin Modern Math," PAPER_FALLBACK
#define PAPER_SCRIPT_FAMILIES "LM Roman 7," PAPER_TEXT_FAMILIES
#define PAPER_MATH_FAMILIES "Latin Modern Math," PAPER_FALLBACK

#define SMALL_ALPHA 0x3b1
#define SMALL_OMEGA 0x3c9
#define MATH_ITALIC_CAPITAL_A 0x1d434
#define MATH_ITALIC_SMALL_A 0x1d44e
#define MATH_ITALIC_SMALL_ALPHA 0x1d6fc
#define MATH_ITALIC_SMALL_H 0x210e

/* The size of each script and how far it lies below the baseline, in ems. */
static const struct
{
  double size;
  double drop;
} scripts[][NW_SCRIPT_INDEX + 1] = {
  [NW_TYPEFACE_SANS] = { { 1, 0 }, { 0.75, 0.24 }, { 0.75, -0.42 }, { 0.6, -0.3 } },
  [NW_TYPEFACE_PAPER] = { { 1, 0 }, { 0.7, 0.21 }, { 0.7, -0.42 }, { 0.5, -0.31 } },
};

static GPrivate thread_default;

NwTypeface
nw_typeface_get_thread_default (void)
{
  return (NwTypeface) GPOINTER_TO_UINT (g_private_get (&thread_default));
}

NwTypeface
nw_typeface_set_thread_default (NwTypeface typeface)
{
  const NwTypeface last = nw_typeface_get_thread_default ();

  g_private_set (&thread_default, GUINT_TO_POINTER (typeface));

  return last;
}

static void
add_run (GArray *runs, const NwTextRun *model, NwFace face, const char *start, const char *end)
{
  NwTextRun run = *model;

  run.string = g_strndup (start, end - start);
  run.face = face;
  g_array_append_val (runs, run);
}

static gboolean
starts_with_letter (const char *string)
{
  return g_unichar_isalpha (g_utf8_get_char (string)) ||
         g_unichar_ismark (g_utf8_get_char (string));
}

static gboolean
has_letter (const char *string)
{
  while (*string != '\0' && !starts_with_letter (string))
    string = g_utf8_next_char (string);

  return *string != '\0';
}

/* Only letters are slanted: "a(b" has an upright bracket. */
static void
add_word (GArray *runs, const NwTextRun *word)
{
  for (const char *start = word->string, *end = start; *start != '\0'; start = end)
    {
      while (*end != '\0' && starts_with_letter (end) == starts_with_letter (start))
        end = g_utf8_next_char (end);
      add_run (runs, word, starts_with_letter (start) ? NW_FACE_WORD : NW_FACE_PLAIN, start, end);
    }
}

/* A letter and a number, such as "q0" or "q0.2", is a variable with a subscript. */
static void
add_name (GArray *runs, const NwTextRun *name)
{
  const char *rest = g_utf8_next_char (name->string);
  const char *end = rest + strlen (rest);
  NwTextRun index = *name;

  if (!starts_with_letter (name->string) || !g_ascii_isdigit (*rest) ||
      rest + strspn (rest, "0123456789.") != end || name->script == NW_SCRIPT_SUB)
    {
      add_run (runs, name, has_letter (name->string) ? NW_FACE_NAME : NW_FACE_PLAIN, name->string,
               end);
      return;
    }

  index.script = name->script == NW_SCRIPT_NONE ? NW_SCRIPT_SUB : NW_SCRIPT_INDEX;
  add_run (runs, name, NW_FACE_NAME, name->string, rest);
  add_run (runs, &index, NW_FACE_PLAIN, rest, end);
}

void
nw_typeface_split_run (NwTypeface typeface, const NwTextRun *run, GArray *runs)
{
  if (typeface == NW_TYPEFACE_PAPER && run->face == NW_FACE_WORD)
    add_word (runs, run);
  else if (typeface == NW_TYPEFACE_PAPER && run->face == NW_FACE_NAME)
    add_name (runs, run);
  else
    add_run (runs, run, run->face, run->string, run->string + strlen (run->string));
}

/* The italic letter of mathematics for a run that is one letter, or 0. */
static gunichar
find_variable (const NwTextRun *run)
{
  const gunichar c = g_utf8_get_char (run->string);

  if (*g_utf8_next_char (run->string) != '\0' || run->face == NW_FACE_PLAIN ||
      run->face == NW_FACE_BOLD)
    return 0;

  if (c >= 'A' && c <= 'Z')
    return MATH_ITALIC_CAPITAL_A + c - 'A';
  if (c >= 'a' && c <= 'z')
    return c == 'h' ? MATH_ITALIC_SMALL_H : MATH_ITALIC_SMALL_A + c - 'a';

  return c >= SMALL_ALPHA && c <= SMALL_OMEGA ? MATH_ITALIC_SMALL_ALPHA + c - SMALL_ALPHA : 0;
}

NwSetting
nw_typeface_set_run (NwTypeface typeface, const NwTextRun *run)
{
  const double enlargement = typeface == NW_TYPEFACE_PAPER ? NW_TEX_ENLARGEMENT : 1;
  NwSetting setting = {
    .families = NW_SANS_FAMILIES,
    .is_italic = nw_face_is_italic (run->face),
    .size = scripts[typeface][run->script].size * enlargement,
    .drop = scripts[typeface][run->script].drop * enlargement,
  };

  if (typeface == NW_TYPEFACE_SANS)
    return setting;

  if (find_variable (run) != 0)
    {
      g_unichar_to_utf8 (find_variable (run), setting.substitute);
      setting.is_italic = FALSE;
    }

  if (*setting.substitute != '\0' || run->face == NW_FACE_MATH)
    setting.families = PAPER_MATH_FAMILIES;
  else
    setting.families = run->script == NW_SCRIPT_NONE ? PAPER_TEXT_FAMILIES : PAPER_SCRIPT_FAMILIES;

  return setting;
}

gboolean
nw_typeface_is_available (NwTypeface typeface)
{
  if (typeface == NW_TYPEFACE_SANS)
    return nw_font_is_installed (NW_FONT_FAMILY);

  return nw_font_is_installed ("Latin Modern Roman") && nw_font_is_installed ("Latin Modern Math");
}
