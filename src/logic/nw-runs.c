#include "logic/nw-runs.h"

#include <glib/gi18n.h>

#include "syntax/nw-print.h"

/* The first way found to a state after some prefix. The stack depends on the prefix alone. */
typedef struct
{
  guint state;
  guint transition;
  guint previous; /* an index among the visits */
} Visit;

/* Keeps the visits within some hundred megabytes. */
#define MAX_VISITS (1U << 25)

static gboolean
reads (const NwTransition *transition, const NwWord *word, guint position)
{
  return nw_event_equal_but_for_guard (&transition->event, nw_word_get_event (word, position)) &&
         (transition->event.guard == NULL ||
          transition->event.guard == nw_word_get_top (word, position));
}

/* Appends the visits that follow those from @first on. @times has, for each state, when it was last
 * visited. */
static void
read_event (const NwSystem *system, const NwWord *word, guint position, GArray *visits, guint first,
            guint *times)
{
  for (guint i = first, end = visits->len; i < end; i++)
    {
      guint n_outgoing;
      const guint *outgoing =
          nw_system_get_outgoing (system, g_array_index (visits, Visit, i).state, &n_outgoing);

      for (guint j = 0; j < n_outgoing; j++)
        {
          const NwTransition *transition = &system->transitions[outgoing[j]];

          if (times[transition->target] <= position && reads (transition, word, position))
            {
              times[transition->target] = position + 1;
              g_array_append_vals (visits, &(Visit){ transition->target, outgoing[j], i }, 1);
            }
        }
    }
}

static int
compare_visits (const void *a, const void *b)
{
  const Visit *left = a;
  const Visit *right = b;

  return (left->state > right->state) - (left->state < right->state);
}

/* The visits from @first on are those after @length events. */
static NwReading *
conclude (const NwSystem *system, const NwWord *word, GArray *visits, guint first, guint length)
{
  NwReading *self = g_new0 (NwReading, 1);
  Visit *ends = &g_array_index (visits, Visit, first);
  const Visit *visit = ends;

  self->length = length;
  self->n_states = visits->len - first;
  self->states = g_new (guint, self->n_states);
  self->transitions = g_new (guint, length + 1);

  qsort (ends, self->n_states, sizeof (Visit), compare_visits);
  for (guint i = 0; i < self->n_states; i++)
    {
      self->states[i] = ends[i].state;
      if (!system->states[visit->state].is_final && system->states[ends[i].state].is_final)
        visit = &ends[i];
    }

  self->is_accepted = length == nw_word_get_length (word) && system->states[visit->state].is_final;
  for (guint position = length; position-- > 0;)
    {
      self->transitions[position] = visit->transition;
      visit = &g_array_index (visits, Visit, visit->previous);
    }

  return self;
}

NwReading *
nw_system_read_word (const NwSystem *system, const NwWord *word, NwMeter *meter, GError **error)
{
  g_autoptr (GArray) visits = g_array_new (FALSE, FALSE, sizeof (Visit));
  g_autofree guint *times = g_new0 (guint, system->n_states + 1);
  guint first = 0;
  guint length = 0;

  if (system->initial == NW_NONE)
    return g_new0 (NwReading, 1);

  g_array_append_vals (visits, &(Visit){ system->initial, NW_NONE, NW_NONE }, 1);
  for (; length < nw_word_get_length (word) && nw_meter_spend (meter, visits->len - first);
       length++)
    {
      const guint end = visits->len;

      if (end > MAX_VISITS)
        {
          g_set_error_literal (error, NW_LOGIC_ERROR, NW_LOGIC_ERROR_TOO_LARGE,
                               _ ("the system has too many runs along so long a word"));
          return NULL;
        }

      read_event (system, word, length, visits, first, times);
      if (visits->len == end)
        break;
      first = end;
    }

  return nw_meter_check (meter, error) ? conclude (system, word, visits, first, length) : NULL;
}

void
nw_reading_free (NwReading *self)
{
  g_free (self->transitions);
  g_free (self->states);
  g_free (self);
}

static char *
list_states (const NwReading *self, const NwSystem *system)
{
  const guint max_names = 8;
  GString *names = g_string_new (NULL);

  for (guint i = 0; i < MIN (self->n_states, max_names); i++)
    g_string_append_printf (names, "%s%s", i > 0 ? ", " : "", system->states[self->states[i]].name);
  if (self->n_states > max_names)
    g_string_append (names, ", …");

  return g_string_free (names, FALSE);
}

/* The event of a transition that only its guard keeps from reading the next event, or NULL. */
static const NwEvent *
find_near_miss (const NwReading *self, const NwSystem *system, const NwEvent *wanted)
{
  for (guint i = 0; i < self->n_states; i++)
    {
      guint n_outgoing;
      const guint *outgoing = nw_system_get_outgoing (system, self->states[i], &n_outgoing);

      for (guint j = 0; j < n_outgoing; j++)
        if (nw_event_equal_but_for_guard (&system->transitions[outgoing[j]].event, wanted))
          return &system->transitions[outgoing[j]].event;
    }

  return NULL;
}

static char *
describe_stuck (const NwReading *self, const NwSystem *system, const NwWord *word,
                const char *states)
{
  const NwEvent *wanted = nw_word_get_event (word, self->length);
  const NwEvent *near_miss = find_near_miss (self, system, wanted);
  g_autofree char *event = nw_event_to_string (wanted, NW_NOTATION_ASCII);
  g_autofree char *refusal = NULL;

  if (near_miss == NULL)
    return g_strdup_printf (
        /* Translators: a position, a list of states, and an event such as “call: push1(a)”. */
        ngettext ("The system is stuck at position %u: no transition from state %s does “%s”.",
                  "The system is stuck at position %u: no transition from states %s does “%s”.",
                  self->n_states),
        self->length, states, event);

  refusal = nw_refusal_describe (NW_REFUSAL_GUARD, near_miss, nw_word_get_top (word, self->length));

  return g_strdup_printf (
      ngettext (
          /* Translators: the last %s is a clause such as “the guard wants “a” on top, but…”. */
          "The system is stuck at position %u: a transition from state %s does “%s”; however, %s.",
          "The system is stuck at position %u: a transition from states %s does “%s”; however, %s.",
          self->n_states),
      self->length, states, event, refusal);
}

char *
nw_reading_describe (const NwReading *self, const NwSystem *system, const NwWord *word)
{
  g_autofree char *states = list_states (self, system);

  if (self->is_accepted)
    return g_strdup (_ ("The system accepts the word."));
  if (self->n_states == 0)
    return g_strdup (_ ("The system has no initial state, so it accepts no word."));
  if (self->length < nw_word_get_length (word))
    return describe_stuck (self, system, word, states);

  return g_strdup_printf (
      ngettext ("The system reads the whole word, but ends in state %s, which is not final.",
                "The system reads the whole word, but ends in states %s, none of which is final.",
                self->n_states),
      states);
}

GArray *
nw_system_list_moves (const NwSystem *system, guint state, const NwHistory *history)
{
  GArray *moves = g_array_new (FALSE, FALSE, sizeof (NwMove));
  guint n_outgoing;
  const guint *outgoing = nw_system_get_outgoing (system, state, &n_outgoing);

  for (guint i = 0; i < n_outgoing; i++)
    {
      const NwMove move = { outgoing[i],
                            nw_history_test (history, &system->transitions[outgoing[i]].event) };

      g_array_append_val (moves, move);
    }

  return moves;
}

NwWord *
nw_system_replay (const NwSystem *system, const guint *transitions, guint length,
                  gboolean *is_accepting, GError **error)
{
  g_autofree NwEvent *events = g_new (NwEvent, length + 1);
  guint state = system->initial;

  if (state == NW_NONE)
    {
      g_set_error_literal (error, NW_LOGIC_ERROR, NW_LOGIC_ERROR_INVALID,
                           _ ("the system has no initial state"));
      return NULL;
    }

  for (guint position = 0; position < length; position++)
    {
      const guint index = transitions[position];

      if (index >= system->n_transitions || system->transitions[index].source != state)
        {
          g_set_error (error, NW_LOGIC_ERROR, NW_LOGIC_ERROR_INVALID,
                       _ ("the transition at position %u does not leave the state “%s”"), position,
                       system->states[state].name);
          return NULL;
        }

      events[position] = system->transitions[index].event;
      state = system->transitions[index].target;
    }

  if (is_accepting != NULL)
    *is_accepting = system->states[state].is_final;

  return nw_word_new (events, length, NULL, error);
}
