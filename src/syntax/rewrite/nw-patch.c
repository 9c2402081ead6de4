#include "syntax/rewrite/nw-patch.h"

#include "syntax/nw-lexer.h"

typedef struct
{
  NwSpan span;
  char *replacement;
} Change;

struct _NwPatch
{
  const char *text;
  GArray *changes;
};

static void
clear_change (gpointer data)
{
  g_free (((Change *) data)->replacement);
}

NwPatch *
nw_patch_new (const char *text)
{
  NwPatch *self = g_new (NwPatch, 1);

  self->text = text;
  self->changes = g_array_new (FALSE, FALSE, sizeof (Change));
  g_array_set_clear_func (self->changes, clear_change);

  return self;
}

void
nw_patch_free (NwPatch *self)
{
  g_array_unref (self->changes);
  g_free (self);
}

void
nw_patch_replace (NwPatch *self, NwSpan span, const char *replacement)
{
  const Change change = { span, g_strdup (replacement) };

  g_array_append_val (self->changes, change);
}

void
nw_patch_replace_name (NwPatch *self, NwSpan span, const char *spelling)
{
  const char *start = self->text + span.start;
  const char *end = self->text + span.end;
  const gboolean joins_before =
      span.start > 0 &&
      (start[-1] == '"' || nw_is_name_character (g_utf8_get_char (g_utf8_prev_char (start))));
  const gboolean joins_after = nw_is_name_character (g_utf8_get_char (end));
  g_autofree char *spaced =
      g_strconcat (joins_before ? " " : "", spelling, joins_after ? " " : "", NULL);

  nw_patch_replace (self, span, spaced);
}

static guint
skip_spaces (const char *text, guint offset)
{
  return offset + (guint) strspn (text + offset, " \t");
}

static guint
skip_spaces_back (const char *text, guint offset)
{
  while (offset > 0 && (text[offset - 1] == ' ' || text[offset - 1] == '\t'))
    offset--;

  return offset;
}

static gboolean
is_line_start (const char *text, guint offset)
{
  return offset == 0 || text[offset - 1] == '\n';
}

static gboolean
is_line_end (const char *text, guint offset)
{
  return text[offset] == '\0' || text[offset] == '\n' || text[offset] == '\r';
}

static guint
find_line_end (const char *text, guint offset)
{
  return offset + (guint) strcspn (text + offset, "\r\n");
}

static guint
skip_line_break (const char *text, guint offset)
{
  offset += text[offset] == '\r';

  return offset + (text[offset] == '\n');
}

guint
nw_patch_skip_comment (const NwPatch *self, guint offset)
{
  const guint after = skip_spaces (self->text, offset);

  return self->text[after] == '#' ? find_line_end (self->text, after) : offset;
}

char *
nw_patch_get_indent (const NwPatch *self, guint offset)
{
  const guint start = skip_spaces_back (self->text, offset);

  return is_line_start (self->text, start) ? g_strndup (self->text + start, offset - start) : NULL;
}

static GArray *
list_tokens (const char *text, NwSpan span)
{
  GArray *tokens = g_array_new (FALSE, FALSE, sizeof (NwToken));

  for (guint offset = span.start; offset < span.end;)
    {
      const NwToken token = nw_token_scan (text, offset);

      if (token.kind == NW_TOKEN_END || token.span.start >= span.end)
        break;
      g_array_append_val (tokens, token);
      offset = token.span.end;
    }

  return tokens;
}

/* The comments in @span, each followed by a line break and some indentation. */
static GString *
gather_comments (const char *text, NwSpan span)
{
  GString *comments = g_string_new (NULL);

  for (guint offset = span.start; offset < span.end;)
    {
      const NwToken token = nw_token_scan (text, offset);

      for (; offset < MIN (token.span.start, span.end); offset++)
        if (text[offset] == '#')
          {
            const guint end = find_line_end (text, offset);

            g_string_append_len (comments, text + offset, end - offset);
            g_string_append (comments, "\n  ");
            offset = end;
          }

      offset = token.kind == NW_TOKEN_END ? span.end : token.span.end;
    }

  return comments;
}

static gboolean
has_comments (const char *text, NwSpan span)
{
  g_autoptr (GString) comments = gather_comments (text, span);

  return comments->len > 0;
}

static const NwToken *
get_token (const GArray *tokens, guint index)
{
  return &g_array_index (tokens, NwToken, index);
}

/* What of @whole lies between its first @head tokens and its last @tail. */
static NwSpan
find_middle (const GArray *tokens, NwSpan whole, guint head, guint tail)
{
  return (NwSpan){ head > 0 ? get_token (tokens, head - 1)->span.end : whole.start,
                   tail > 0 ? get_token (tokens, tokens->len - tail)->span.start : whole.end };
}

static NwSpan
find_tokens_span (const GArray *tokens, guint head, guint tail)
{
  return (NwSpan){ get_token (tokens, head)->span.start,
                   get_token (tokens, tokens->len - tail - 1)->span.end };
}

static gboolean
is_spaced (NwSpan middle, NwSpan tokens, guint head, guint tail)
{
  return (head == 0 || middle.start < tokens.start) && (tail == 0 || tokens.end < middle.end);
}

void
nw_patch_revise (NwPatch *self, NwSpan span, const char *wanted)
{
  const NwSpan all_wanted = { 0, (guint) strlen (wanted) };
  g_autoptr (GArray) old = list_tokens (self->text, span);
  g_autoptr (GArray) fresh = list_tokens (wanted, all_wanted);
  g_autoptr (GString) replacement = NULL;
  const guint shorter = MIN (old->len, fresh->len);
  guint head = 0;
  guint tail = 0;
  NwSpan from;
  NwSpan to;

  while (head < shorter && nw_token_equal (get_token (old, head), get_token (fresh, head)))
    head++;
  if (head == old->len && head == fresh->len)
    return;
  while (head + tail < shorter && nw_token_equal (get_token (old, old->len - tail - 1),
                                                  get_token (fresh, fresh->len - tail - 1)))
    tail++;

  /* Comments go before what is new, and must not come to stand inside a number such as 1.25. */
  while (head > 0 && head < fresh->len &&
         get_token (fresh, head - 1)->span.end == get_token (fresh, head)->span.start &&
         has_comments (self->text, find_middle (old, span, head, tail)))
    head--;

  from = find_middle (old, span, head, tail);
  to = find_middle (fresh, all_wanted, head, tail);

  /* Where both have space around what differs, the old space stays, to keep columns aligned. */
  if (head + tail < shorter && is_spaced (from, find_tokens_span (old, head, tail), head, tail) &&
      is_spaced (to, find_tokens_span (fresh, head, tail), head, tail))
    {
      from = find_tokens_span (old, head, tail);
      to = find_tokens_span (fresh, head, tail);
    }

  replacement = gather_comments (self->text, from);
  if (replacement->len > 0)
    g_string_prepend_c (replacement, ' ');
  g_string_append_len (replacement, wanted + to.start, to.end - to.start);

  /* The text may go on without a space after a sign that is no longer last. */
  if (tail == 0 && from.end == span.end && !g_ascii_isspace (self->text[span.end]) &&
      self->text[span.end] != '\0')
    g_string_append_c (replacement, ' ');
  if (head == 0 && span.start > 0 && !g_ascii_isspace (self->text[span.start - 1]))
    g_string_prepend_c (replacement, ' ');

  nw_patch_replace (self, from, replacement->str);
}

/* @span with the spaces after it, or with its whole line if nothing else is on that. */
static NwSpan
widen (const char *text, NwSpan span)
{
  const guint start = skip_spaces_back (text, span.start);
  const guint end = skip_spaces (text, span.end);

  if (is_line_start (text, start) && is_line_end (text, end))
    return (NwSpan){ start, skip_line_break (text, end) };

  return (NwSpan){ span.start, end };
}

/* What must take the place of @removed, so that its neighbours stay apart. */
static const char *
get_filler (const char *text, NwSpan removed)
{
  return removed.start == 0 || g_ascii_isspace (text[removed.start - 1]) ? "" : " ";
}

void
nw_patch_remove_tokens (NwPatch *self, NwSpan span)
{
  g_autoptr (GString) comments = gather_comments (self->text, span);
  const NwSpan wide = widen (self->text, span);

  if (comments->len > 0)
    nw_patch_replace (self, span, comments->str);
  else
    nw_patch_replace (self, wide, get_filler (self->text, wide));
}

void
nw_patch_remove_block (NwPatch *self, NwSpan span)
{
  const char *text = self->text;
  NwSpan wide = widen (text, span);
  const gboolean follows_blank = wide.start >= 2 && text[wide.start - 1] == '\n' &&
                                 text[wide.start - 2] == '\n' && is_line_start (text, wide.end);

  if (follows_blank && is_line_end (text, wide.end))
    wide.start--;

  nw_patch_replace (self, wide, get_filler (text, wide));
}

void
nw_patch_add_lines (NwPatch *self, guint offset, const char *lines)
{
  const guint after = skip_spaces (self->text, offset);
  const gboolean ends_line = is_line_end (self->text, after) || self->text[after] == '#';
  const guint place = ends_line ? find_line_end (self->text, after) : offset;
  g_autofree char *added = g_strconcat ("\n", lines, ends_line || after > offset ? "" : " ", NULL);

  nw_patch_replace (self, (NwSpan){ place, place }, added);
}

static int
compare_changes (gconstpointer a, gconstpointer b)
{
  const NwSpan first = ((const Change *) a)->span;
  const NwSpan second = ((const Change *) b)->span;

  if (first.start != second.start)
    return first.start < second.start ? -1 : 1;

  return (first.end > second.end) - (first.end < second.end);
}

char *
nw_patch_apply (NwPatch *self)
{
  GString *out = g_string_sized_new (strlen (self->text));
  guint copied = 0;

  g_array_sort (self->changes, compare_changes);

  for (guint i = 0; i < self->changes->len; i++)
    {
      const Change *change = &g_array_index (self->changes, Change, i);

      /* Two removals may both claim the white space between them. */
      if (change->span.start > copied)
        g_string_append_len (out, self->text + copied, change->span.start - copied);
      g_string_append (out, change->replacement);
      copied = MAX (copied, change->span.end);
    }

  return g_string_free (g_string_append (out, self->text + copied), FALSE);
}
