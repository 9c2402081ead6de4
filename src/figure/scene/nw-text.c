#include "figure/scene/nw-text-private.h"

#include <string.h>

/* A run is stored as a letter each for its face, script and ink, its string, and this byte, which
 * UTF-8 never uses. */
#define RUN_END '\xff'
#define RUN_HEADER_LENGTH 3
#define REPLACEMENT_CHARACTER 0xfffd

struct _NwText
{
  GString *runs;
  gsize last_run;
};

NwText *
nw_text_new (void)
{
  NwText *self = g_new0 (NwText, 1);

  self->runs = g_string_new (NULL);

  return self;
}

NwText *
nw_text_new_with (NwFace face, const char *string)
{
  NwText *self = nw_text_new ();

  nw_text_append (self, face, string);

  return self;
}

void
nw_text_free (NwText *self)
{
  g_string_free (self->runs, TRUE);
  g_free (self);
}

void
nw_text_clear (NwText *self)
{
  g_string_truncate (self->runs, 0);
}

gboolean
nw_text_is_empty (const NwText *self)
{
  return self->runs->len == 0;
}

/* Neither XML nor TeX can carry control characters, and a text is one line. */
static gunichar
make_printable (gunichar c)
{
  if (c == '\t' || c == '\n' || c == '\r' || c == 0x2028 || c == 0x2029)
    return ' ';

  return g_unichar_iscntrl (c) || c == 0xfffe || c == 0xffff ? REPLACEMENT_CHARACTER : c;
}

static gboolean
is_invisible (gunichar c)
{
  /* Blank letters and symbols: the fillers of Hangul, and the empty cell of Braille. */
  return g_unichar_isspace (c) || g_unichar_iscntrl (c) || g_unichar_type (c) == G_UNICODE_FORMAT ||
         c == 0x115f || c == 0x1160 || c == 0x3164 || c == 0xffa0 || c == 0x2800;
}

static void
append_characters (GString *out, const char *string, gboolean is_name)
{
  const char *visible_end = string + strlen (string);
  gboolean is_inside = FALSE;

  while (visible_end > string && is_invisible (g_utf8_get_char (g_utf8_prev_char (visible_end))))
    visible_end = g_utf8_prev_char (visible_end);

  for (const char *at = string; *at != '\0'; at = g_utf8_next_char (at))
    {
      const gunichar c = g_utf8_get_char (at);

      is_inside = is_inside || !is_invisible (c);
      if (!is_name || (is_inside && at < visible_end))
        g_string_append_unichar (out, make_printable (c));
      else if (c == ' ')
        g_string_append (out, "␣");
      else
        g_string_append_printf (out, "⟨U+%04X⟩", c);
    }
}

/* A run that is like the last one continues it. */
static void
begin_run (NwText *self, const char *header)
{
  if (self->runs->len > 0 &&
      memcmp (self->runs->str + self->last_run, header, RUN_HEADER_LENGTH) == 0)
    g_string_truncate (self->runs, self->runs->len - 1);
  else
    {
      self->last_run = self->runs->len;
      g_string_append_len (self->runs, header, RUN_HEADER_LENGTH);
    }
}

void
nw_text_append_run (NwText *self, const NwTextRun *run)
{
  const char header[] = { (char) ('A' + run->face), (char) ('A' + run->script),
                          (char) ('A' + run->ink) };
  g_autofree char *valid = g_utf8_make_valid (run->string, -1);

  if (*valid == '\0')
    return;

  begin_run (self, header);
  append_characters (self->runs, valid, nw_face_is_italic (run->face));
  g_string_append_c (self->runs, RUN_END);
}

void
nw_text_append_text (NwText *self, const NwText *other)
{
  for (const char *header = other->runs->str; *header != '\0';)
    {
      const char *string = header + RUN_HEADER_LENGTH;

      begin_run (self, header);
      header = strchr (string, RUN_END) + 1;
      g_string_append_len (self->runs, string, header - string);
    }
}

void
nw_text_append (NwText *self, NwFace face, const char *string)
{
  nw_text_append_run (self, &(NwTextRun){ .string = string, .face = face });
}

void
nw_text_append_number (NwText *self, guint number)
{
  char digits[16];

  g_snprintf (digits, sizeof digits, "%u", number);
  nw_text_append (self, NW_FACE_PLAIN, digits);
}

char *
nw_text_shorten (const char *string, guint max_length)
{
  g_autofree char *start = NULL;

  if (g_utf8_strlen (string, -1) <= max_length)
    return g_strdup (string);

  start = g_utf8_substring (string, 0, max_length - 1);

  return g_strconcat (start, "…", NULL);
}

void
nw_text_append_symbol (NwText *self, const char *symbol)
{
  if (symbol == NW_BOTTOM)
    nw_text_append (self, NW_FACE_MATH, "⊥");
  else
    nw_text_append (self, NW_FACE_NAME, symbol);
}

void
nw_text_append_operation (NwText *self, const NwEvent *event)
{
  static const char *const arrows[NW_N_OPERATIONS] = {
    [NW_OP_PUSH1] = "↑", [NW_OP_POP1] = "↓",     [NW_OP_PUSH2] = "↑",
    [NW_OP_POP2] = "↓",  [NW_OP_COLLAPSE] = "⇓",
  };
  guint order = nw_operation_get_order (event->operation);
  NwInk ink = nw_ink_for_order (order);

  if (event->operation == NW_OP_NOP && event->guard != NULL)
    {
      nw_text_append (self, NW_FACE_PLAIN, "top(");
      nw_text_append_symbol (self, event->guard);
      nw_text_append (self, NW_FACE_PLAIN, ")?");
      return;
    }

  if (event->operation == NW_OP_NOP)
    {
      nw_text_append (self, NW_FACE_PLAIN, nw_operation_get_keyword (NW_OP_NOP));
      return;
    }

  nw_text_append_run (self,
                      &(NwTextRun){ arrows[event->operation], NW_FACE_MATH, NW_SCRIPT_NONE, ink });
  if (event->operation != NW_OP_COLLAPSE)
    nw_text_append_run (self,
                        &(NwTextRun){ order == 1 ? "1" : "2", NW_FACE_MATH, NW_SCRIPT_SUB, ink });
  if (event->symbol != NULL)
    nw_text_append_run (self, &(NwTextRun){ event->symbol, NW_FACE_NAME, NW_SCRIPT_SUPER, ink });
}

const char *
nw_text_get_key (const NwText *self)
{
  return self->runs->str;
}

static void
clear_run (gpointer run)
{
  g_free ((char *) ((NwTextRun *) run)->string);
}

GArray *
nw_text_dup_runs (const NwText *self)
{
  GArray *runs = g_array_new (FALSE, FALSE, sizeof (NwTextRun));

  g_array_set_clear_func (runs, clear_run);
  for (const char *header = self->runs->str; *header != '\0';)
    {
      const char *string = header + RUN_HEADER_LENGTH;
      const char *end = strchr (string, RUN_END);
      NwTextRun run = { g_strndup (string, end - string), (NwFace) (header[0] - 'A'),
                        (NwScript) (header[1] - 'A'), (NwInk) (header[2] - 'A') };

      g_array_append_val (runs, run);
      header = end + 1;
    }

  return runs;
}

NwTextStyle
nw_text_style_resolve (const NwTextStyle *style)
{
  NwTextStyle resolved = style != NULL ? *style : (NwTextStyle){ 0 };

  if (resolved.ink == NW_INK_NONE)
    resolved.ink = NW_INK_TEXT;
  if (resolved.size <= 0)
    resolved.size = NW_FONT_SIZE;

  return resolved;
}

NwBox
nw_text_measure (const NwText *self, NwPoint anchor, const NwTextStyle *style)
{
  g_autoptr (NwShapedText) shaped = nw_text_shape (self);
  NwTextStyle resolved = nw_text_style_resolve (style);

  return nw_shaped_text_get_box (shaped, anchor, &resolved);
}

double
nw_text_get_width (const NwText *self, double size)
{
  return nw_box_width (nw_text_measure (self, NW_POINT (0, 0), &(NwTextStyle){ .size = size }));
}
