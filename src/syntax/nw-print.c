/* Writing names, events, words and systems. */

#include <math.h>

#include "syntax/nw-decode.h"
#include "syntax/nw-lexer.h"
#include "syntax/nw-print-private.h"

/* A word's line is broken once it has this many bytes. */
#define LINE_LENGTH 88

void
nw_print_quoted (GString *out, const char *name)
{
  g_string_append_c (out, '"');

  for (const char *at = name; *at != '\0'; at = g_utf8_next_char (at))
    {
      const gunichar character = g_utf8_get_char (at);

      if (character == '"' || character == '\\')
        g_string_append_c (out, '\\');

      if (g_unichar_iscntrl (character) ||
          (character != ' ' && nw_plain_character (character) == ' '))
        g_string_append_printf (out, "\\u{%x}", character);
      else
        g_string_append_unichar (out, character);
    }

  g_string_append_c (out, '"');
}

void
nw_print_name (GString *out, const char *name)
{
  if (nw_name_is_bare (name) && !nw_keyword_is_reserved (nw_keyword_find (name)))
    g_string_append (out, name);
  else
    nw_print_quoted (out, name);
}

void
nw_print_symbol (GString *out, const char *symbol, NwNotation notation)
{
  if (symbol == NW_BOTTOM)
    g_string_append (out, notation == NW_NOTATION_UNICODE ? "⊥" : "bot");
  else
    nw_print_name (out, symbol);
}

void
nw_print_number (GString *out, double value)
{
  char digits[G_ASCII_DTOSTR_BUF_SIZE];
  const double within = isnan (value) ? 0 : CLAMP (value, -NW_MAX_NUMBER, NW_MAX_NUMBER);

  /* Adding zero turns -0 into 0. */
  g_ascii_formatd (digits, sizeof digits, "%.12g", round (within * 1000) / 1000 + 0.0);
  g_string_append (out, digits);
}

const char *
nw_operation_to_string (NwOperation operation, NwNotation notation)
{
  static const char *const glyphs[NW_N_OPERATIONS] = { "nop", "↑1", "↓1", "↑2", "↓2", "⇓" };

  return notation == NW_NOTATION_UNICODE ? glyphs[operation] : nw_operation_get_keyword (operation);
}

static void
print_event (GString *out, const NwEvent *event, NwNotation notation, const char *space)
{
  if (event->label != NULL)
    {
      nw_print_name (out, event->label);
      g_string_append (g_string_append_c (out, ':'), space);
    }

  if (event->guard != NULL)
    {
      nw_print_symbol (g_string_append (out, "top("), event->guard, notation);
      g_string_append_printf (out, ");%s", space);
    }

  g_string_append (out, nw_operation_to_string (event->operation, notation));
  if (event->operation == NW_OP_PUSH1)
    {
      nw_print_name (g_string_append_c (out, '('), event->symbol);
      g_string_append_c (out, ')');
    }
}

void
nw_print_event (GString *out, const NwEvent *event, NwNotation notation)
{
  print_event (out, event, notation, " ");
}

void
nw_print_word_event (GString *out, const NwEvent *event)
{
  print_event (out, event, NW_NOTATION_ASCII, "");
}

void
nw_print_word (GString *out, const NwWord *word, guint indent)
{
  gsize line_start = out->len;

  for (guint position = 0; position < nw_word_get_length (word); position++)
    {
      if (out->len - line_start + indent >= LINE_LENGTH && position > 0)
        {
          g_string_append_printf (out, "\n%*s", (int) indent, "");
          line_start = out->len;
        }
      else if (position > 0)
        g_string_append_c (out, ' ');

      nw_print_word_event (out, nw_word_get_event (word, position));
    }
}

void
nw_print_transition (GString *out, const NwSystem *system, guint transition)
{
  const NwTransition *printed = &system->transitions[transition];

  nw_print_name (out, system->states[printed->source].name);
  nw_print_name (g_string_append (out, " -> "), system->states[printed->target].name);
  nw_print_event (g_string_append (out, "  "), &printed->event, NW_NOTATION_ASCII);
  if (printed->is_bent)
    nw_print_number (g_string_append (out, "  bend "), printed->bend);
  if (printed->is_label_moved)
    {
      nw_print_number (g_string_append (out, "  label at "), printed->label_offset.ahead);
      nw_print_number (g_string_append (out, ", "), printed->label_offset.left);
    }
}

void
nw_print_state (GString *out, const NwState *state)
{
  nw_print_name (g_string_append (out, "state "), state->name);
  if (state->is_placed)
    {
      nw_print_number (g_string_append (out, " at "), state->x);
      nw_print_number (g_string_append (out, ", "), state->y);
    }
  if (state->is_folded)
    g_string_append (out, " folded");
}

gboolean *
nw_system_find_lone_states (const NwSystem *system)
{
  gboolean *is_lone = g_new0 (gboolean, system->n_states + 1);

  for (guint i = 0; i < system->n_states; i++)
    is_lone[i] = !system->states[i].is_final && system->initial != i;

  for (guint i = 0; i < system->n_transitions; i++)
    {
      is_lone[system->transitions[i].source] = FALSE;
      is_lone[system->transitions[i].target] = FALSE;
    }

  return is_lone;
}

void
nw_print_system (GString *out, const NwSystem *system)
{
  g_autofree gboolean *is_lone = nw_system_find_lone_states (system);
  const char *before_final = "\n  final ";

  if (system->initial != NW_NONE)
    nw_print_name (g_string_append (out, "\n  initial "), system->states[system->initial].name);

  for (guint i = 0; i < system->n_states; i++)
    if (system->states[i].is_final)
      {
        nw_print_name (g_string_append (out, before_final), system->states[i].name);
        before_final = ", ";
      }

  for (guint i = 0; i < system->n_states; i++)
    if (system->states[i].is_placed || system->states[i].is_folded || is_lone[i])
      nw_print_state (g_string_append (out, "\n  "), &system->states[i]);

  for (guint i = 0; i < system->n_transitions; i++)
    nw_print_transition (g_string_append (out, "\n  "), system, i);

  g_string_append_c (out, '\n');
}

char *
nw_name_to_string (const char *name)
{
  GString *out = g_string_new (NULL);

  nw_print_name (out, name);
  return g_string_free (out, FALSE);
}

char *
nw_event_to_string (const NwEvent *event, NwNotation notation)
{
  GString *out = g_string_new (NULL);

  nw_print_event (out, event, notation);
  return g_string_free (out, FALSE);
}

char *
nw_word_to_string (const NwWord *word)
{
  GString *out = g_string_new (NULL);

  nw_print_word (out, word, 0);
  return g_string_free (out, FALSE);
}
