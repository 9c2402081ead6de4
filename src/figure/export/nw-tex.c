#include "figure/export/nw-tex.h"

#include <string.h>

#include "figure/export/nw-tex-characters.h"
#include "figure/export/nw-writers.h"

/* TeX's text fonts lack some of these, which are then borrowed from its typewriter font. */
#define BORROWED "\\normalfont\\ttfamily\\char"

static const struct
{
  const char *command;
  char character;
  const char *definition; /* which the character's code completes, or NULL to keep LaTeX's */
} escapes[] = {
  { "\\#", '#' },
  { "\\%", '%', "\\char" }, /* Spanish babel puts a space before its own */
  { "\\&", '&' },
  { "\\{", '{' },
  { "\\}", '}' },
  { "\\textbackslash", '\\' },
  { "\\textless", '<' },
  { "\\textgreater", '>' },
  { "\\textbar", '|' },
  { "\\_", '_', BORROWED },
  { "\\$", '$', BORROWED },
  { "\\textasciitilde", '~', BORROWED },
  { "\\textasciicircum", '^', BORROWED },
  { "\\textquotedbl", '"', BORROWED },
};

struct _NwTex
{
  NwPalette palette;
  gboolean uses_ink[NW_N_INKS];
  gboolean uses_escape[G_N_ELEMENTS (escapes)];
  gboolean needs_amssymb;
  GHashTable *drawn_strings;
  GString *glyph_definitions;
};

NwTex *
nw_tex_new (NwPalette palette)
{
  NwTex *self = g_new0 (NwTex, 1);

  self->palette = palette;
  self->drawn_strings = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  self->glyph_definitions = g_string_new (NULL);

  return self;
}

void
nw_tex_free (NwTex *self)
{
  g_hash_table_unref (self->drawn_strings);
  g_string_free (self->glyph_definitions, TRUE);
  g_free (self);
}

void
nw_tex_append_ink (NwTex *self, GString *out, NwInk ink)
{
  self->uses_ink[ink] = TRUE;
  g_string_append_printf (out, "nw%s", nw_ink_get_name (ink));
}

static void
append_ascii (NwTex *self, GString *out, const char *at, gboolean is_first)
{
  for (guint i = 0; i < G_N_ELEMENTS (escapes); i++)
    if (escapes[i].character == *at)
      {
        self->uses_escape[i] = TRUE;
        g_string_append (out, escapes[i].command);
        if (g_ascii_isalpha (escapes[i].command[1]))
          g_string_append (out, "{}");
        return;
      }

  if (*at == '\'')
    g_string_append (out, "\\ensuremath{'}");
  else if (*at == ' ' && (is_first || !g_ascii_isalnum (at[-1]) || at[1] == '\0'))
    g_string_append (out, "\\ ");
  else if (*at == '`' || (*at == '-' && at[1] == '-') || (*at == ',' && at[1] == ','))
    g_string_append_printf (out, "{\\kern0pt%c\\kern0pt}", *at); /* no ligature */
  else
    g_string_append_c (out, *at);
}

/* Appends a stretch of characters beyond ASCII. It is set in one way throughout, so that a word is
 * not in two fonts. */
static void
append_unicode (NwTex *self, GString *out, const char *stretch)
{
  g_autoptr (GString) source = g_string_new (NULL);

  for (const char *at = stretch; *at != '\0'; at = g_utf8_next_char (at))
    {
      gunichar c = g_utf8_get_char (at);
      const char *symbol = nw_tex_find_symbol (c, &self->needs_amssymb);

      if (symbol != NULL)
        g_string_append_printf (source, "\\ensuremath{%s}", symbol);
      else if (nw_tex_has_letter (c))
        g_string_append_unichar (source, c);
      else
        {
          if (g_hash_table_add (self->drawn_strings, g_strdup (stretch)))
            nw_tex_define_glyphs (self->glyph_definitions, stretch);
          g_string_printf (source, "\\nwglyphs{%s}", stretch);
          break;
        }
    }

  g_string_append (out, source->str);
}

static gsize
count_non_ascii (const char *string)
{
  gsize length = 0;

  while ((guchar) string[length] > 0x7f)
    length++;

  return length;
}

static void
append_escaped (NwTex *self, GString *out, const char *string)
{
  for (const char *at = string; *at != '\0'; at += MAX (count_non_ascii (at), 1))
    if (count_non_ascii (at) > 0)
      {
        g_autofree char *stretch = g_strndup (at, count_non_ascii (at));

        append_unicode (self, out, stretch);
      }
    else
      append_ascii (self, out, at, at == string);
}

static void
append_as_text (NwTex *self, GString *out, const NwTextRun *run)
{
  gboolean is_upright = run->face == NW_FACE_PLAIN || run->face == NW_FACE_MATH;

  if (!is_upright)
    g_string_append (out, nw_face_is_italic (run->face) ? "\\textit{" : "\\textbf{");
  append_escaped (self, out, run->string);
  if (!is_upright)
    g_string_append_c (out, '}');
}

/* The run in math mode, or NULL if it has to be set as text. */
static char *
try_as_math (NwTex *self, const NwTextRun *run)
{
  g_autoptr (GString) math = g_string_new (NULL);
  gboolean is_one_character = g_utf8_strlen (run->string, -1) == 1;

  if (run->face != NW_FACE_MATH && run->script == NW_SCRIPT_NONE &&
      !(nw_face_is_italic (run->face) && is_one_character))
    return NULL;

  for (const char *at = run->string; *at != '\0'; at = g_utf8_next_char (at))
    {
      const char *symbol = nw_tex_find_symbol (g_utf8_get_char (at), &self->needs_amssymb);

      /* Braces stop TeX from spacing a symbol as an operator. */
      if (symbol != NULL)
        g_string_append_printf (math, "{%s}", symbol);
      else if (g_ascii_isalnum (*at) || strchr ("()[]", *at) != NULL)
        g_string_append_c (math, *at);
      else if (run->face == NW_FACE_MATH && strchr ("+=<>,", *at) != NULL)
        g_string_append_printf (math, "{%c}", *at);
      else
        return NULL;
    }

  if (run->face == NW_FACE_MATH || (nw_face_is_italic (run->face) && is_one_character))
    return g_strdup (math->str);

  return g_strdup_printf ("\\math%s{%s}", nw_face_is_italic (run->face) ? "it" : "rm", math->str);
}

static void
append_script (NwTex *self, GString *out, const NwTextRun *run, const char *math)
{
  /* An index goes inside the braces of the superscript before it. */
  if (run->script == NW_SCRIPT_INDEX)
    g_string_truncate (out, out->len - 1);

  g_string_append (out, run->script == NW_SCRIPT_SUPER ? "^{" : "_{");
  if (math != NULL)
    g_string_append (out, math);
  else
    {
      g_string_append (out, "\\scalebox{0.7}{");
      append_as_text (self, out, run);
      g_string_append_c (out, '}');
    }
  g_string_append (out, run->script == NW_SCRIPT_INDEX ? "}}" : "}");
}

static void
append_runs (NwTex *self, GString *out, const NwShapedRun *runs, guint n_runs)
{
  gboolean is_in_math = FALSE;

  for (guint i = 0; i < n_runs; i++)
    {
      const NwTextRun *run = &runs[i].run;
      g_autofree char *math = try_as_math (self, run);
      gboolean is_math = math != NULL || run->script != NW_SCRIPT_NONE;

      if (is_math != is_in_math)
        g_string_append_c (out, '$');

      if (run->script == NW_SCRIPT_NONE && math != NULL)
        g_string_append (out, math);
      else if (run->script == NW_SCRIPT_NONE)
        append_as_text (self, out, run);
      else
        {
          /* Only a superscript after a subscript shares its base. */
          if (!is_in_math || runs[i - 1].run.script >= run->script)
            g_string_append (out, "{}");
          append_script (self, out, run, math);
        }
      is_in_math = is_math;
    }

  if (is_in_math)
    g_string_append_c (out, '$');
}

void
nw_tex_append_text (NwTex *self, GString *out, const NwShapedText *text, NwInk ink)
{
  for (guint first = 0, end = 0; first < text->n_runs; first = end)
    {
      NwInk own_ink = text->runs[first].run.ink;
      gboolean is_coloured = own_ink != NW_INK_NONE && own_ink != ink;

      while (end < text->n_runs && text->runs[end].run.ink == own_ink)
        end++;

      if (is_coloured)
        {
          g_string_append (out, "\\textcolor{");
          nw_tex_append_ink (self, out, own_ink);
          g_string_append (out, "}{");
        }
      else if (first > 0 && out->str[out->len - 1] == '$')
        g_string_append (out, "{}");
      append_runs (self, out, text->runs + first, end - first);
      if (is_coloured)
        g_string_append_c (out, '}');
    }
}

void
nw_tex_append_definitions (const NwTex *self, GString *out)
{
  /* Babel would take some of a name's characters for commands, or put space before them. */
  g_string_append (out, "  \\ifdefined\\languageshorthands\\languageshorthands{none}\\fi\n"
                        "  \\ifdefined\\NoAutoSpacing\\NoAutoSpacing\\fi\n");

  for (NwInk ink = 0; ink < NW_N_INKS; ink++)
    if (self->uses_ink[ink])
      {
        g_string_append_printf (out, "  \\definecolor{nw%s}{HTML}{", nw_ink_get_name (ink));
        nw_append_colour (out, self->palette, ink);
        g_string_append (out, "}\n");
      }

  for (guint i = 0; i < G_N_ELEMENTS (escapes); i++)
    if (self->uses_escape[i] && escapes[i].definition != NULL)
      g_string_append_printf (out, "  \\def%s{{%s%d}}\n", escapes[i].command, escapes[i].definition,
                              escapes[i].character);

  if (self->glyph_definitions->len > 0)
    {
      g_string_append (out, NW_TEX_GLYPH_MACROS);
      g_string_append (out, self->glyph_definitions->str);
    }
}

gboolean
nw_tex_needs_amssymb (const NwTex *self)
{
  return self->needs_amssymb;
}
