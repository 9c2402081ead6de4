#include "figure/export/nw-tex-characters.h"

#include <string.h>

#include "figure/export/nw-writers.h"

#define COMBINING_OGONEK 0x328

/* Outlines are in hundredths of an em. */
#define OUTLINE_SIZE 100.0

typedef struct
{
  const char *character;
  const char *command;
} Symbol;

static const Symbol symbols[] = {
  { "↑", "\\uparrow" },
  { "↓", "\\downarrow" },
  { "⇓", "\\Downarrow" },
  { "⇑", "\\Uparrow" },
  { "⊥", "\\bot" },
  { "⊤", "\\top" },
  { "⊕", "\\oplus" },
  { "→", "\\rightarrow" },
  { "←", "\\leftarrow" },
  { "↔", "\\leftrightarrow" },
  { "⇒", "\\Rightarrow" },
  { "⇐", "\\Leftarrow" },
  { "⇔", "\\Leftrightarrow" },
  { "↦", "\\mapsto" },
  { "↪", "\\hookrightarrow" },
  { "¬", "\\neg" },
  { "∧", "\\wedge" },
  { "∨", "\\vee" },
  { "∀", "\\forall" },
  { "∃", "\\exists" },
  { "∈", "\\in" },
  { "∉", "\\notin" },
  { "≤", "\\leq" },
  { "≥", "\\geq" },
  { "≠", "\\neq" },
  { "⟨", "\\langle" },
  { "⟩", "\\rangle" },
  { "·", "\\cdot" },
  { "×", "\\times" },
  { "÷", "\\div" },
  { "±", "\\pm" },
  { "∅", "\\emptyset" },
  { "∪", "\\cup" },
  { "∩", "\\cap" },
  { "⊂", "\\subset" },
  { "⊆", "\\subseteq" },
  { "⊨", "\\models" },
  { "…", "\\ldots" },
  { "⋯", "\\cdots" },
  { "⋮", "\\vdots" },
  { "•", "\\bullet" },
  { "∘", "\\circ" },
  { "∞", "\\infty" },
  { "−", "-" },
  { "′", "{}^\\prime" },
  { "★", "\\star" },
  { "∗", "\\ast" },
  { "♯", "\\sharp" },
  { "⊢", "\\vdash" },
  { "≡", "\\equiv" },
  { "≈", "\\approx" },
  { "–", "\\mbox{--}" },
  { "“", "\\mbox{\\textquotedblleft}" },
  { "”", "\\mbox{\\textquotedblright}" },
  { "␣", "\\mbox{\\textvisiblespace}" },
  { "α", "\\alpha" },
  { "β", "\\beta" },
  { "γ", "\\gamma" },
  { "δ", "\\delta" },
  { "ε", "\\varepsilon" },
  { "ζ", "\\zeta" },
  { "η", "\\eta" },
  { "θ", "\\theta" },
  { "ι", "\\iota" },
  { "κ", "\\kappa" },
  { "λ", "\\lambda" },
  { "μ", "\\mu" },
  { "ν", "\\nu" },
  { "ξ", "\\xi" },
  { "π", "\\pi" },
  { "ρ", "\\rho" },
  { "σ", "\\sigma" },
  { "τ", "\\tau" },
  { "υ", "\\upsilon" },
  { "φ", "\\varphi" },
  { "χ", "\\chi" },
  { "ψ", "\\psi" },
  { "ω", "\\omega" },
  { "Γ", "\\Gamma" },
  { "Δ", "\\Delta" },
  { "Θ", "\\Theta" },
  { "Λ", "\\Lambda" },
  { "Ξ", "\\Xi" },
  { "Π", "\\Pi" },
  { "Σ", "\\Sigma" },
  { "Υ", "\\Upsilon" },
  { "Φ", "\\Phi" },
  { "Ψ", "\\Psi" },
  { "Ω", "\\Omega" },
  { "₀", "{}_0" },
  { "₁", "{}_1" },
  { "₂", "{}_2" },
  { "₃", "{}_3" },
  { "₄", "{}_4" },
  { "₅", "{}_5" },
  { "₆", "{}_6" },
  { "₇", "{}_7" },
  { "₈", "{}_8" },
  { "₉", "{}_9" },
};

static const Symbol ams_symbols[] = {
  { "↷", "\\curvearrowright" },
  { "↶", "\\curvearrowleft" },
  { "✓", "\\checkmark" },
};

/* No macro has a parameter, whose # would break inside a beamer frame or a \newcommand. */
const char NW_TEX_GLYPH_MACROS[] =
    "  % Text that pdflatex has no font for is drawn. With a font for it: \\let\\nwglyphs\\relax\n"
    "  \\let\\nwglyphs\\pgfkeysvalueof\n";

/* The invisible letter carries the text for searching and copying, where the output is PDF. */
#define GLYPH_DEFINITION                                                                           \
  "  \\pgfkeyssetvalue{%s}{%%\n"                                                                   \
  "    \\ifcase0\\ifdefined\\pdfliteral\\the\\pdfoutput\\fi\\relax\\else\n"                        \
  "      \\rlap{\\pdfliteral page{\\detokenize{/Span<</ActualText<FEFF%s>>>BDC 3 Tr}}x%%\n"        \
  "      \\pdfliteral page{0 Tr EMC}}\\fi\n"                                                       \
  "    \\tikz[baseline=0pt, x=0.0085em, y=0.0085em, sharp corners]{\\path (0,0) (%ld,0); \\fill"

static const char *
find_in (const Symbol *table, gsize length, gunichar c)
{
  for (gsize i = 0; i < length; i++)
    if (g_utf8_get_char (table[i].character) == c)
      return table[i].command;

  return NULL;
}

const char *
nw_tex_find_symbol (gunichar c, gboolean *needs_amssymb)
{
  const char *command = find_in (ams_symbols, G_N_ELEMENTS (ams_symbols), c);

  if (command == NULL)
    return find_in (symbols, G_N_ELEMENTS (symbols), c);

  *needs_amssymb = TRUE;

  return command;
}

gboolean
nw_tex_has_letter (gunichar c)
{
  gunichar base;
  gunichar accent;

  /* The accented letters up to Latin Extended-A, and some that TeX has always had. */
  return (c <= 0x17f && g_unichar_decompose (c, &base, &accent) && accent != COMBINING_OGONEK) ||
         g_utf8_strchr ("ßæÆœŒøØłŁı", -1, c) != NULL;
}

static void
append_path (GString *out, const cairo_path_t *path)
{
  static const char *const leads[][3] = {
    [CAIRO_PATH_MOVE_TO] = { "\n    " },
    [CAIRO_PATH_LINE_TO] = { "--" },
    [CAIRO_PATH_CURVE_TO] = { "..controls", "and", ".." },
  };

  for (int i = 0; i < path->num_data; i += path->data[i].header.length)
    {
      const cairo_path_data_t *data = &path->data[i];

      if (data->header.type == CAIRO_PATH_CLOSE_PATH)
        g_string_append (out, "--cycle");
      else
        for (int j = 1; j < data->header.length; j++)
          g_string_append_printf (out, "%s(%ld,%ld)", leads[data->header.type][j - 1],
                                  lround (data[j].point.x), lround (-data[j].point.y));
    }
}

void
nw_tex_define_glyphs (GString *out, const char *string)
{
  g_autoptr (NwText) text = nw_text_new_with (NW_FACE_PLAIN, string);
  g_autoptr (NwShapedText) shaped = nw_text_shape (text);
  g_autofree gunichar2 *utf16 = g_utf8_to_utf16 (string, -1, NULL, NULL, NULL);
  g_autoptr (GString) code = g_string_new (NULL);
  const double size = OUTLINE_SIZE / shaped->runs[0].setting.size;
  cairo_path_t *path = nw_shaped_run_copy_outlines (&shaped->runs[0], size);

  for (const gunichar2 *unit = utf16; *unit != 0; unit++)
    g_string_append_printf (code, "%04X", *unit);
  g_string_append_printf (out, GLYPH_DEFINITION, string, code->str, lround (shaped->width * size));
  append_path (out, path);
  g_string_append (out, ";}}\n");
  cairo_path_destroy (path);
}
