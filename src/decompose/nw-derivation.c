#include "decompose/nw-derivation.h"

typedef struct
{
  NwPhrase phrase;
  int indent;
} Line;

/* By order, then by the last event's operation. */
static const char *const rules[2][NW_N_OPERATIONS] = {
  {
      [NW_OP_NOP] = "S₁ → S₁ nop",
      [NW_OP_PUSH1] = "S₁ → ↑₁",
      [NW_OP_POP1] = "S₁ → S₁ S₁ ↓₁",
      [NW_OP_PUSH2] = "S₁ → S₁ ↑₂",
      [NW_OP_POP2] = "S₁ → S₁ S₂ ↓₂",
      [NW_OP_COLLAPSE] = "S₁ → S₁ S₂ S₁ ⇓",
  },
  {
      [NW_OP_NOP] = "S₂ → S₂ nop",
      [NW_OP_PUSH1] = "S₂ → S₂ ↑₁",
      [NW_OP_POP1] = "S₂ → S₂ ↓₁",
      [NW_OP_PUSH2] = "S₂ → ↑₂",
      [NW_OP_POP2] = "S₂ → S₂ S₂ ↓₂",
      [NW_OP_COLLAPSE] = "S₂ → S₂ S₂ S₁ ⇓",
  },
};

guint
nw_word_get_origin (const NwWord *word, guint order, guint position)
{
  const NwStack *stack = nw_word_get_stack (word, position + 1);

  return order == 1 ? stack->push1 : stack->push2;
}

/* The one phrase of @order that ends just before @end. */
static NwPhrase
find_phrase_before (const NwWord *word, guint order, guint end)
{
  return (NwPhrase){ order, nw_word_get_origin (word, order, end - 1), end - 1 };
}

NwProduction
nw_phrase_expand (const NwWord *word, NwPhrase phrase)
{
  const NwOperation operation = nw_word_get_event (word, phrase.last)->operation;
  NwProduction production = { rules[phrase.order - 1][operation] };
  guint orders[3] = { phrase.order, operation == NW_OP_POP1 ? 1 : 2, 1 };
  guint end = phrase.last;

  if (phrase.first == phrase.last)
    return production;

  if (operation == NW_OP_COLLAPSE)
    production.n_parts = 3;
  else if (operation == NW_OP_POP2 || (operation == NW_OP_POP1 && phrase.order == 1))
    production.n_parts = 2;
  else
    production.n_parts = 1;

  for (guint i = production.n_parts; i-- > 0;)
    {
      production.parts[i] = find_phrase_before (word, orders[i], end);
      end = production.parts[i].first;
    }

  return production;
}

GArray *
nw_word_justify_arc (const NwWord *word, guint push, guint pop)
{
  const NwOperation operation = nw_word_get_event (word, pop)->operation;
  const NwPositions pushes = nw_word_get_partners (word, pop);
  guint index = 0;
  GArray *phrases;

  while (index < pushes.length && pushes.items[index] != push)
    index++;
  if (push > pop || index == pushes.length)
    return NULL;

  phrases = g_array_new (FALSE, FALSE, sizeof (NwPhrase));
  if (operation == NW_OP_COLLAPSE && index == 0)
    {
      const NwPhrase symbol = find_phrase_before (word, 1, pop);
      const NwPhrase both[] = { find_phrase_before (word, 2, symbol.first), symbol };

      return g_array_append_vals (phrases, both, 2);
    }

  for (; index < pushes.length; index++)
    {
      const guint end = index + 1 < pushes.length ? pushes.items[index + 1] : pop;
      const NwPhrase phrase = find_phrase_before (word, nw_operation_get_order (operation), end);

      g_array_append_val (phrases, phrase);
    }

  return phrases;
}

static void
push_lines (GArray *lines, const NwPhrase *phrases, guint n_phrases, int indent)
{
  for (guint i = n_phrases; i-- > 0;)
    g_array_append_vals (lines, &(Line){ phrases[i], indent }, 1);
}

char *
nw_word_describe_arc (const NwWord *word, guint push, guint pop, guint max_rules)
{
  g_autoptr (GArray) phrases = nw_word_justify_arc (word, push, pop);
  g_autoptr (GArray) lines = g_array_new (FALSE, FALSE, sizeof (Line));
  GString *text;

  g_return_val_if_fail (phrases != NULL, NULL);

  text = g_string_new (NULL);
  push_lines (lines, (const NwPhrase *) phrases->data, phrases->len, 0);

  for (guint n_rules = 0; lines->len > 0 && n_rules < max_rules; n_rules++)
    {
      const Line line = g_array_index (lines, Line, lines->len - 1);
      const NwProduction production = nw_phrase_expand (word, line.phrase);

      g_array_set_size (lines, lines->len - 1);
      g_string_append_printf (text, "%*s%u–%u: %s\n", line.indent, "", line.phrase.first,
                              line.phrase.last, production.text);

      /* The first part goes on where its head began; indenting it would make a staircase. */
      if (production.n_parts > 0)
        {
          push_lines (lines, production.parts + 1, production.n_parts - 1, line.indent + 2);
          push_lines (lines, production.parts, 1, line.indent);
        }
    }

  if (lines->len > 0)
    g_string_append (text, "…\n");

  return g_string_free (text, FALSE);
}

NwContext
nw_word_get_context (const NwWord *word, guint position)
{
  /* If the top stack is never dropped, neither is any below it. */
  const guint push = nw_word_get_stack (word, position)->push2;
  const NwPositions pops = push == NW_NONE ? (NwPositions){ 0 } : nw_word_get_partners (word, push);
  const guint end = pops.length > 0 ? pops.items[0] : nw_word_get_length (word);

  return (NwContext){ pops.length > 0 ? end : NW_NONE, position + 1, end - position - 1 };
}
