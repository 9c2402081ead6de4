#include "figure/system/nw-moves.h"

/* What a move does, as three words of names. The top of the stack comes first in `popped`, and last
 * in `pushed`. */
typedef struct
{
  GPtrArray *read;
  GPtrArray *popped;
  GPtrArray *pushed;
} Effect;

static guint
get_only_outgoing (const NwSystem *system, guint state)
{
  guint n_outgoing = 0;
  const guint *outgoing = nw_system_get_outgoing (system, state, &n_outgoing);

  return n_outgoing == 1 ? outgoing[0] : NW_NONE;
}

gboolean *
nw_system_find_passages (const NwSystem *system)
{
  g_autofree guint *n_incoming = g_new0 (guint, system->n_states + 1);
  gboolean *is_passage = g_new0 (gboolean, system->n_states + 1);

  for (guint i = 0; i < system->n_transitions; i++)
    n_incoming[system->transitions[i].target]++;

  for (guint i = 0; i < system->n_states; i++)
    {
      const guint outgoing = get_only_outgoing (system, i);

      is_passage[i] = n_incoming[i] == 1 && outgoing != NW_NONE && i != system->initial &&
                      !system->states[i].is_final && system->transitions[outgoing].target != i;
    }

  return is_passage;
}

gboolean *
nw_system_find_hidden_states (const NwSystem *system)
{
  g_autofree gboolean *may_hide = nw_system_find_passages (system);
  gboolean *is_hidden = g_new0 (gboolean, system->n_states + 1);

  for (guint i = 0; i < system->n_states; i++)
    may_hide[i] = may_hide[i] && system->states[i].is_folded;

  /* Moves start at a state that is shown, so a ring of folded states stays in sight. */
  for (guint i = 0; i < system->n_transitions; i++)
    if (!may_hide[system->transitions[i].source])
      for (guint state = system->transitions[i].target; may_hide[state];
           state = system->transitions[get_only_outgoing (system, state)].target)
        is_hidden[state] = TRUE;

  return is_hidden;
}

guint
nw_moves_get_next (const NwMoves *self, guint transition)
{
  const guint target = self->system->transitions[transition].target;

  return self->is_hidden[target] ? get_only_outgoing (self->system, target) : NW_NONE;
}

guint
nw_moves_get_target (const NwMoves *self, guint transition)
{
  while (nw_moves_get_next (self, transition) != NW_NONE)
    transition = nw_moves_get_next (self, transition);

  return self->system->transitions[transition].target;
}

static gboolean
is_one_character (const char *name)
{
  return name == NULL || name == NW_BOTTOM || *g_utf8_next_char (name) == '\0';
}

/* FALSE if JFLAP has no way to say what @event does there. */
static gboolean
add_event (Effect *self, const NwEvent *event)
{
  if (nw_operation_get_order (event->operation) > 1)
    return FALSE;

  if (event->label != NULL)
    g_ptr_array_add (self->read, (gpointer) event->label);

  /* To look at a symbol is to pop it and push it again. */
  if (event->guard != NULL && self->pushed->len == 0)
    {
      g_ptr_array_add (self->popped, (gpointer) event->guard);
      g_ptr_array_add (self->pushed, (gpointer) event->guard);
    }
  else if (event->guard != NULL && event->guard != self->pushed->pdata[self->pushed->len - 1])
    return FALSE;

  if (event->operation == NW_OP_PUSH1)
    g_ptr_array_add (self->pushed, (gpointer) event->symbol);

  return event->operation != NW_OP_POP1 ||
         (self->pushed->len > 0 &&
          g_ptr_array_steal_index (self->pushed, self->pushed->len - 1) != NW_BOTTOM);
}

static gboolean
effect_init (Effect *self, const NwMoves *moves, guint first)
{
  *self = (Effect){ g_ptr_array_new (), g_ptr_array_new (), g_ptr_array_new () };

  for (guint i = first; i != NW_NONE; i = nw_moves_get_next (moves, i))
    if (!add_event (self, &moves->system->transitions[i].event))
      return FALSE;

  return TRUE;
}

static void
effect_clear (Effect *self)
{
  g_ptr_array_unref (self->read);
  g_ptr_array_unref (self->popped);
  g_ptr_array_unref (self->pushed);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Effect, effect_clear)

static NwMoveNotation
choose_notation (const NwMoves *self)
{
  const NwSystem *system = self->system;
  gboolean has_hidden_state = FALSE;
  gboolean uses_stack = FALSE;

  for (guint i = 0; i < system->n_states; i++)
    has_hidden_state |= self->is_hidden[i];
  if (!has_hidden_state)
    return NW_MOVES_AS_EVENTS;

  for (guint i = 0; i < system->n_transitions; i++)
    {
      const NwEvent *event = &system->transitions[i].event;

      uses_stack |= event->guard != NULL || event->operation != NW_OP_NOP;
      if (!self->is_hidden[system->transitions[i].source])
        {
          g_auto (Effect) effect = { 0 };

          if (!effect_init (&effect, self, i))
            return NW_MOVES_AS_EVENTS;
        }
    }

  return uses_stack ? NW_MOVES_AS_PUSHDOWN : NW_MOVES_AS_WORDS;
}

NwMoves *
nw_moves_new (const NwSystem *system)
{
  NwMoves *self = g_new (NwMoves, 1);

  *self = (NwMoves){ system, nw_system_find_hidden_states (system) };
  self->notation = choose_notation (self);
  for (guint i = 0; i < system->n_transitions && self->notation != NW_MOVES_AS_EVENTS; i++)
    {
      const NwEvent *event = &system->transitions[i].event;

      self->has_long_names |= !is_one_character (event->label) ||
                              !is_one_character (event->guard) || !is_one_character (event->symbol);
    }

  return self;
}

void
nw_moves_free (NwMoves *self)
{
  g_free (self->is_hidden);
  g_free (self);
}

static void
append_word (const NwMoves *self, NwText *text, const GPtrArray *names, gboolean is_backwards)
{
  if (names->len == 0)
    nw_text_append (text, NW_FACE_MATH, "λ");

  for (guint i = 0; i < names->len; i++)
    {
      const char *name = names->pdata[is_backwards ? names->len - 1 - i : i];

      nw_text_append (text, NW_FACE_PLAIN, self->has_long_names && i > 0 ? " " : "");
      if (name == NW_BOTTOM || self->has_long_names)
        nw_text_append_symbol (text, name);
      else
        nw_text_append (text, NW_FACE_WORD, name);
    }
}

void
nw_moves_append_jflap_label (const NwMoves *self, guint first, NwText *text)
{
  g_auto (Effect) effect = { 0 };

  effect_init (&effect, self, first);
  append_word (self, text, effect.read, FALSE);
  if (self->notation == NW_MOVES_AS_WORDS)
    return;

  nw_text_append (text, NW_FACE_PLAIN, " , ");
  append_word (self, text, effect.popped, FALSE);
  nw_text_append (text, NW_FACE_PLAIN, " ; ");
  append_word (self, text, effect.pushed, TRUE);
}
