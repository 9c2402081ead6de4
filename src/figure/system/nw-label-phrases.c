#include "figure/system/nw-label-phrases.h"

#include <glib/gi18n.h>
#include <string.h>

#define MAX_LINES 64U
#define MAX_PHRASES 320U
#define MIN_RANGE_LENGTH 4U

typedef struct
{
  const NwMoves *moves;
  GArray *phrases;
  guint *entry_of;
  gboolean is_at_line_start;
} Writer;

static const NwEvent *
get_event (const Writer *self, guint transition)
{
  return &self->moves->system->transitions[transition].event;
}

static NwText *
add_phrase (Writer *self, guint entry)
{
  const NwLabelPhrase phrase = { nw_text_new (), entry, self->is_at_line_start };

  g_array_append_val (self->phrases, phrase);
  self->is_at_line_start = FALSE;

  return phrase.text;
}

static void
punctuate (Writer *self, const char *mark)
{
  nw_text_append (g_array_index (self->phrases, NwLabelPhrase, self->phrases->len - 1).text,
                  NW_FACE_PLAIN, mark);
}

static void
claim_move (Writer *self, guint first, guint entry)
{
  for (guint i = first; i != NW_NONE; i = nw_moves_get_next (self->moves, i))
    self->entry_of[i] = entry;
}

/* A name that could be taken for a list or a range is quoted. */
static void
append_name (NwText *text, const char *name)
{
  const gboolean is_quoted = strchr (name, ',') != NULL || strstr (name, "–") != NULL;

  nw_text_append (text, NW_FACE_PLAIN, is_quoted ? "“" : "");
  nw_text_append (text, NW_FACE_NAME, name);
  nw_text_append (text, NW_FACE_PLAIN, is_quoted ? "”" : "");
}

/* All of an event that follows its label. */
static void
write_action (Writer *self, const NwEvent *event, guint entry)
{
  const gboolean shows_operation =
      event->operation != NW_OP_NOP || (event->label == NULL && event->guard == NULL);

  if (event->label != NULL && (event->guard != NULL || shows_operation))
    punctuate (self, ":");

  if (event->guard != NULL)
    {
      NwText *text = add_phrase (self, entry);

      nw_text_append (text, NW_FACE_PLAIN, "top(");
      nw_text_append_symbol (text, event->guard);
      punctuate (self, shows_operation ? ")?;" : ")?");
    }

  if (shows_operation)
    nw_text_append_operation (add_phrase (self, entry), event);
}

static void
write_move (Writer *self, guint first)
{
  claim_move (self, first, first);
  if (self->moves->notation != NW_MOVES_AS_EVENTS)
    {
      nw_moves_append_jflap_label (self->moves, first, add_phrase (self, first));
      return;
    }

  for (guint i = first; i != NW_NONE; i = nw_moves_get_next (self->moves, i))
    {
      if (i != first)
        punctuate (self, " ·");
      if (get_event (self, i)->label != NULL)
        append_name (add_phrase (self, first), get_event (self, i)->label);
      write_action (self, get_event (self, i), first);
    }
}

/* JFLAP's labels for a pushdown automaton have a comma of their own. */
static gboolean
may_be_listed (const Writer *self, guint first)
{
  return self->moves->notation != NW_MOVES_AS_PUSHDOWN && get_event (self, first)->label != NULL &&
         nw_moves_get_next (self->moves, first) == NW_NONE;
}

static gboolean
share_a_line (const Writer *self, guint first, guint other)
{
  NwEvent relabelled = *get_event (self, other);

  relabelled.label = get_event (self, first)->label;

  return first == other || (may_be_listed (self, first) && may_be_listed (self, other) &&
                            nw_event_equal (get_event (self, first), &relabelled));
}

/* The label of @transition if it is one character, and else a value above all characters. */
static gunichar
get_character (const Writer *self, guint transition)
{
  const char *label = get_event (self, transition)->label;

  return *g_utf8_next_char (label) == '\0' ? g_utf8_get_char (label) : G_MAXINT32;
}

static int
compare_characters (gconstpointer a, gconstpointer b, gpointer self)
{
  return (int) get_character (self, *(const guint *) a) -
         (int) get_character (self, *(const guint *) b);
}

/* How many of @listed make one entry: letters or digits that follow one another, or else one. */
static guint
measure_entry (const Writer *self, const guint *listed, guint n_listed)
{
  const gunichar first = get_character (self, listed[0]);
  guint length = 1;

  while (length < n_listed && g_unichar_isalnum (first) &&
         get_character (self, listed[length]) == first + length &&
         g_unichar_type (first + length) == g_unichar_type (first))
    length++;

  return length >= MIN_RANGE_LENGTH ? length : 1;
}

/* Gives how many of @listed there was room for. */
static guint
write_list (Writer *self, const guint *listed, guint n_listed)
{
  guint entry = listed[0];
  guint n_written = 0;

  while (n_written < n_listed && self->phrases->len < MAX_PHRASES)
    {
      const guint length = measure_entry (self, listed + n_written, n_listed - n_written);
      NwText *text;

      if (n_written > 0)
        punctuate (self, ",");

      entry = listed[n_written];
      text = add_phrase (self, entry);
      append_name (text, get_event (self, entry)->label);
      if (length > 1)
        {
          punctuate (self, "–");
          append_name (text, get_event (self, listed[n_written + length - 1])->label);
        }

      for (guint i = 0; i < length; i++)
        claim_move (self, listed[n_written++], entry);
    }

  write_action (self, get_event (self, entry), entry);

  return n_written;
}

/* Writes the line of the first of @waiting, and leaves there the moves that are not on it. */
static void
write_line (Writer *self, GArray *waiting)
{
  const guint first = g_array_index (waiting, guint, 0);
  g_autoptr (GArray) listed = g_array_new (FALSE, FALSE, sizeof (guint));
  guint n_left = 0;

  for (guint i = 0; i < waiting->len; i++)
    if (share_a_line (self, first, g_array_index (waiting, guint, i)))
      g_array_append_val (listed, g_array_index (waiting, guint, i));
    else
      g_array_index (waiting, guint, n_left++) = g_array_index (waiting, guint, i);
  g_array_set_size (waiting, n_left);

  if (listed->len == 1)
    write_move (self, first);
  else
    {
      g_array_sort_with_data (listed, compare_characters, self);
      g_array_remove_range (listed, 0,
                            write_list (self, &g_array_index (listed, guint, 0), listed->len));
      g_array_append_vals (waiting, listed->data, listed->len);
    }
}

static void
write_rest (Writer *self, const GArray *waiting)
{
  const guint entry = g_array_index (waiting, guint, 0);
  g_autofree char *more =
      /* Translators: ends a list of transitions that is too long to draw. */
      g_strdup_printf (ngettext ("and %u more", "and %u more", waiting->len), waiting->len);

  nw_text_append (add_phrase (self, entry), NW_FACE_PLAIN, more);
  for (guint i = 0; i < waiting->len; i++)
    claim_move (self, g_array_index (waiting, guint, i), entry);
}

static void
clear_phrase (gpointer phrase)
{
  nw_text_free (((NwLabelPhrase *) phrase)->text);
}

GArray *
nw_list_label_phrases (const NwMoves *moves, const guint *firsts, guint n_moves, guint *entry_of)
{
  g_autoptr (GArray) waiting = g_array_new (FALSE, FALSE, sizeof (guint));
  Writer writer = { moves, g_array_new (FALSE, FALSE, sizeof (NwLabelPhrase)) };

  writer.entry_of = entry_of;
  g_array_set_clear_func (writer.phrases, clear_phrase);
  g_array_append_vals (waiting, firsts, n_moves);
  for (guint line = 1; waiting->len > 0; line++)
    {
      writer.is_at_line_start = TRUE;
      if ((line == MAX_LINES && waiting->len > 1) || writer.phrases->len >= MAX_PHRASES)
        {
          write_rest (&writer, waiting);
          break;
        }

      write_line (&writer, waiting);
    }

  return writer.phrases;
}
