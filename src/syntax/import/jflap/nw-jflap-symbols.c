/* What the text of a move's field means to JFLAP. */

#include <glib/gi18n.h>

#include "syntax/import/jflap/nw-jflap.h"

#define MAX_FIELD_LENGTH 10000

/* What people type for the empty word, once the mathematical alphabets are folded into Greek. */
#define EMPTY_WORD_SIGNS "λΛᴧɅƛʎⲗεɛƐєЄԑԐⲉ∊∈϶"

const char *
nw_jflap_name_character (gunichar character)
{
  char name[8] = { 0 };

  g_unichar_to_utf8 (character, name);
  return g_intern_string (name);
}

static gboolean
looks_like_empty_word (gunichar character)
{
  gunichar folded[G_UNICHAR_MAX_DECOMPOSITION_LENGTH];

  return character >= 0x80 &&
         g_unichar_fully_decompose (character, TRUE, folded, G_N_ELEMENTS (folded)) == 1 &&
         g_utf8_strchr (EMPTY_WORD_SIGNS, -1, folded[0]) != NULL;
}

/* The best way to take apart a beginning of a word. */
typedef struct
{
  guint n_unknown; /* characters that are in no symbol of the alphabet */
  guint n_symbols;
  guint last_length;
} Split;

static gboolean
is_better (Split a, Split b)
{
  return a.n_unknown != b.n_unknown ? a.n_unknown < b.n_unknown : a.n_symbols < b.n_symbols;
}

/* Version 8 covers as much of a word as it can with as few symbols as it can. Of equal ways it
 * takes that whose last symbols are the shortest. */
static void
split_word (const NwJflapAlphabet *alphabet, const char *word, GPtrArray *symbols)
{
  const guint length = (guint) g_utf8_strlen (word, -1);
  g_autofree Split *best = g_new0 (Split, length + 1);
  g_autofree const char **starts = g_new (const char *, length + 1);
  const guint place = symbols->len;

  starts[0] = word;
  for (guint end = 1; end <= length; end++)
    {
      starts[end] = g_utf8_next_char (starts[end - 1]);
      for (guint size = 1; size <= MIN (end, alphabet->longest); size++)
        {
          g_autofree char *last = g_strndup (starts[end - size], starts[end] - starts[end - size]);
          const gboolean is_known = g_hash_table_contains (alphabet->symbols, last);
          const Split split = { best[end - size].n_unknown + (is_known ? 0 : 1),
                                best[end - size].n_symbols + 1, size };

          if (size == 1 || (is_known && is_better (split, best[end])))
            best[end] = split;
        }
    }

  g_ptr_array_set_size (symbols, (int) (place + best[length].n_symbols));
  for (guint end = length; end > 0; end -= best[end].last_length)
    {
      const char *start = starts[end - best[end].last_length];
      g_autofree char *symbol = g_strndup (start, starts[end] - start);

      symbols->pdata[place + best[end].n_symbols - 1] = (gpointer) g_intern_string (symbol);
    }
}

static void
warn_of_empty_word (const GPtrArray *symbols, NwSpan span, NwImporter *importer)
{
  for (guint i = 0; i < symbols->len; i++)
    {
      const char *symbol = symbols->pdata[i];

      if (*g_utf8_next_char (symbol) == '\0' && looks_like_empty_word (g_utf8_get_char (symbol)))
        {
          nw_importer_warn (importer, span,
                            _ ("“%s” is an ordinary character here, as in JFLAP; for the empty "
                               "word, leave the field empty"),
                            symbol);
          return;
        }
    }
}

GPtrArray *
nw_jflap_split (const NwJflapAlphabet *alphabet, NwJflapField field, NwImporter *importer)
{
  GPtrArray *symbols = g_ptr_array_new ();

  if (field.text == NULL || importer->n_errors > 0)
    return symbols;

  if (g_utf8_strlen (field.text, -1) > MAX_FIELD_LENGTH)
    nw_importer_error (importer, field.span, _ ("this field has more than %u characters"),
                       MAX_FIELD_LENGTH);
  else if (alphabet->symbols == NULL)
    for (const char *at = field.text; *at != '\0'; at = g_utf8_next_char (at))
      g_ptr_array_add (symbols, (gpointer) nw_jflap_name_character (g_utf8_get_char (at)));
  else
    {
      g_auto (GStrv) words = g_strsplit (field.text, " ", -1);

      for (guint i = 0; words[i] != NULL; i++)
        split_word (alphabet, words[i], symbols);
    }

  warn_of_empty_word (symbols, field.span, importer);
  return symbols;
}

gboolean
nw_jflap_read_range (NwJflapField label, NwImporter *importer, gunichar *first, gunichar *last)
{
  const char *bracket = label.text != NULL ? strchr (label.text, '[') : NULL;
  g_autofree gunichar *rest = NULL;
  glong length;

  if (bracket == NULL)
    return FALSE;

  rest = g_utf8_to_ucs4_fast (bracket + 1, -1, &length);
  if (length < 3)
    {
      nw_importer_warn (importer, label.span,
                        _ ("JFLAP takes “[” for the start of a range, and cannot run this move; "
                           "here it is an ordinary character"));
      return FALSE;
    }

  /* JFLAP looks at nothing but these two characters. */
  *first = rest[0];
  *last = rest[2];
  if (*first > *last)
    nw_importer_warn (importer, label.span,
                      _ ("this is the empty range from “%s” to “%s”, as in JFLAP, so the move is "
                         "never taken"),
                      nw_jflap_name_character (*first), nw_jflap_name_character (*last));
  else if (bracket != label.text || length != 4 || rest[1] != '-' || rest[3] != ']')
    nw_importer_warn (importer, label.span,
                      _ ("this reads one character from “%s” to “%s”, as in JFLAP, which ignores "
                         "the rest of a label with “[”"),
                      nw_jflap_name_character (*first), nw_jflap_name_character (*last));

  return TRUE;
}
