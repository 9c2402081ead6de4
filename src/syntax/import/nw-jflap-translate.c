/* From a JFLAP automaton to a system. A move that reads, pops or pushes several characters becomes
 * a chain of transitions. */

#include <glib/gi18n.h>
#include <math.h>

#include "syntax/import/nw-jflap.h"
#include "syntax/nw-decode.h"

/* What JFLAP's stack starts with. */
#define START_SYMBOL "Z"

#define MAX_BEND 2.0
#define MAX_FIELD_LENGTH 10000

typedef struct
{
  const NwJflap *automaton;
  NwImporter *importer;
  GHashTable *indices; /* a state's id → its index + 1, which is the same in the system */
  GArray *states;      /* NwState */
  GArray *moves;       /* Move */
  guint initial;
} Translation;

typedef struct
{
  const NwJflapItem *item;
  guint source;
  guint target;
  const char *read;
  const char *pop;
  const char *push;
} Move;

static const char *
get_text (const NwJflapItem *item, NwJflapFieldKind kind)
{
  return item->fields[kind].text != NULL ? item->fields[kind].text : "";
}

/* A field that holds a number or an id, without the spaces around it. */
static char *
dup_plain_text (const NwJflapItem *item, NwJflapFieldKind kind)
{
  GString *plain = g_string_new (NULL);

  for (const char *at = get_text (item, kind); *at != '\0'; at = g_utf8_next_char (at))
    g_string_append_unichar (plain, nw_plain_character (g_utf8_get_char (at)));

  return g_strstrip (g_string_free (plain, FALSE));
}

static gboolean
read_coordinate (Translation *self, const NwJflapItem *item, NwJflapFieldKind kind, double *value)
{
  g_autofree char *text = dup_plain_text (item, kind);
  char *end;

  *value = g_ascii_strtod (g_strdelimit (text, ",", '.'), &end);
  if (*text == '\0')
    return FALSE;
  if (*end == '\0' && fabs (*value) < NW_MAX_NUMBER)
    return TRUE;

  nw_importer_warn (self->importer, item->fields[kind].span,
                    _ ("this is not a usable coordinate, and is ignored"));
  return FALSE;
}

static guint
add_fresh_state (Translation *self, const char *wanted)
{
  return nw_importer_add_state (self->importer, nw_importer_make_name (self->importer, wanted));
}

static void
add_state (Translation *self, const NwJflapItem *item)
{
  NwImporter *importer = self->importer;
  g_autofree char *id = dup_plain_text (item, NW_JFLAP_ID);
  g_autofree char *fallback = g_strconcat ("q", id, NULL);
  const char *name = get_text (item, NW_JFLAP_NAME);
  NwState state = { nw_importer_make_name (importer, *name != '\0' ? name : fallback) };
  const guint index = nw_importer_add_state (importer, state.name);

  if (*id == '\0')
    nw_importer_error (importer, item->span, _ ("this state has no id"));
  else if (g_hash_table_contains (self->indices, id))
    nw_importer_error (importer, item->span, _ ("an earlier state has the id “%s” too"), id);
  g_hash_table_insert (self->indices, g_steal_pointer (&id), GUINT_TO_POINTER (index + 1));

  if (item->fields[NW_JFLAP_INITIAL].text != NULL)
    {
      if (self->initial != NW_NONE)
        nw_importer_warn (importer, item->fields[NW_JFLAP_INITIAL].span,
                          _ ("an earlier state is initial too; the last one counts"));
      self->initial = index;
    }

  state.is_final = item->fields[NW_JFLAP_FINAL].text != NULL;
  state.is_placed = read_coordinate (self, item, NW_JFLAP_X, &state.x) &&
                    read_coordinate (self, item, NW_JFLAP_Y, &state.y);
  if (state.is_placed)
    nw_system_builder_place_state (importer->builder, index, state.x, state.y);
  g_array_append_val (self->states, state);
}

static guint
find_state (Translation *self, const NwJflapItem *item, NwJflapFieldKind kind)
{
  g_autofree char *id = dup_plain_text (item, kind);
  const guint index = GPOINTER_TO_UINT (g_hash_table_lookup (self->indices, id)) - 1;

  if (item->fields[kind].text == NULL)
    nw_importer_error (self->importer, item->span, _ ("this transition has no <%s>"),
                       kind == NW_JFLAP_FROM ? "from" : "to");
  else if (index == NW_NONE)
    nw_importer_error (self->importer, item->fields[kind].span, _ ("no state has the id “%s”"), id);

  return index;
}

/* Reads the characters of a field, and points out what JFLAP's users often mean otherwise. */
static const char *
read_characters (Translation *self, const NwJflapItem *item, NwJflapFieldKind kind)
{
  const char *text = get_text (item, kind);

  if (kind != NW_JFLAP_READ && !self->automaton->is_pushdown)
    return "";

  if (g_utf8_strlen (text, -1) > MAX_FIELD_LENGTH)
    nw_importer_error (self->importer, item->fields[kind].span,
                       _ ("this field has more than %u characters"), MAX_FIELD_LENGTH);
  else if (g_str_equal (text, "λ") || g_str_equal (text, "ε"))
    nw_importer_warn (self->importer, item->fields[kind].span,
                      _ ("“%s” is an ordinary character here, as in JFLAP; for the empty word, "
                         "leave the field empty"),
                      text);
  else if (kind == NW_JFLAP_READ && *text != '\0' && strchr (text + 1, ',') != NULL &&
           !g_str_has_suffix (text, ","))
    nw_importer_warn (self->importer, item->fields[kind].span,
                      _ ("this reads all its characters in turn, commas included, as in JFLAP; for "
                         "a choice, use several transitions"));

  return text;
}

static void
read_move (Translation *self, const NwJflapItem *item)
{
  Move move = { item };

  move.source = find_state (self, item, NW_JFLAP_FROM);
  move.target = find_state (self, item, NW_JFLAP_TO);
  move.read = read_characters (self, item, NW_JFLAP_READ);
  move.pop = read_characters (self, item, NW_JFLAP_POP);
  move.push = read_characters (self, item, NW_JFLAP_PUSH);
  g_array_append_val (self->moves, move);
}

static const char *
name_character (gunichar character)
{
  char name[8] = { 0 };

  g_unichar_to_utf8 (character, name);
  return g_intern_string (name);
}

/* The events of a move, without their labels. */
static GArray *
list_stack_events (const Move *move)
{
  GArray *events = g_array_new (FALSE, TRUE, sizeof (NwEvent));
  const char *unpushed = move->push + strlen (move->push);
  NwEvent event = { 0 };

  for (const char *at = move->pop; *at != '\0'; at = g_utf8_next_char (at))
    {
      event = (NwEvent){ .guard = name_character (g_utf8_get_char (at)), .operation = NW_OP_POP1 };

      /* A symbol that is popped only to be pushed again need just be looked at. */
      if (*g_utf8_next_char (at) == '\0' && g_str_has_suffix (move->push, at))
        unpushed -= strlen (at);
      else
        {
          g_array_append_val (events, event);
          event.guard = NULL;
        }
    }

  for (; unpushed > move->push; event.guard = NULL)
    {
      unpushed = g_utf8_prev_char (unpushed);
      event.symbol = name_character (g_utf8_get_char (unpushed));
      event.operation = NW_OP_PUSH1;
      g_array_append_val (events, event);
    }

  if (event.guard != NULL)
    g_array_append_vals (events, &(NwEvent){ .guard = event.guard }, 1);

  return events;
}

/* JFLAP draws a quadratic curve, whose middle is halfway to the control point. */
static void
bend_transition (Translation *self, const NwJflapItem *item, NwTransition *transition)
{
  const NwState *from = &g_array_index (self->states, NwState, transition->source);
  const NwState *to = &g_array_index (self->states, NwState, transition->target);
  const double dx = to->x - from->x;
  const double dy = to->y - from->y;
  double x;
  double y;

  if (!from->is_placed || !to->is_placed || !read_coordinate (self, item, NW_JFLAP_CONTROL_X, &x) ||
      !read_coordinate (self, item, NW_JFLAP_CONTROL_Y, &y))
    return;

  transition->is_bent = TRUE;
  if (from == to)
    transition->bend = round (atan2 (from->y - y, x - from->x) * 180 / G_PI);
  else
    transition->bend =
        CLAMP (((x - from->x) * dy - (y - from->y) * dx) / fmax (dx * dx + dy * dy, 1), -MAX_BEND,
               MAX_BEND);
}

static void
add_chain (Translation *self, const Move *move)
{
  g_autoptr (GArray) events = list_stack_events (move);
  const guint length = MAX (MAX (events->len, (guint) g_utf8_strlen (move->read, -1)), 1);
  const char *source_name = g_array_index (self->states, NwState, move->source).name;
  const char *unread = move->read;
  guint source = move->source;

  for (guint i = 0; i < length && self->importer->n_errors == 0; i++)
    {
      NwTransition transition = { source, move->target };

      if (i + 1 < length)
        transition.target = add_fresh_state (self, source_name);
      if (i < events->len)
        transition.event = g_array_index (events, NwEvent, i);
      if (*unread != '\0')
        {
          transition.event.label = name_character (g_utf8_get_char (unread));
          unread = g_utf8_next_char (unread);
        }
      if (length == 1)
        bend_transition (self, move->item, &transition);

      nw_importer_add_transition (self->importer, &transition);
      source = transition.target;
    }
}

/* In a finite automaton, "[0-9]" reads any one character of that range. */
static gboolean
add_range (Translation *self, const Move *move)
{
  g_autofree gunichar *text = NULL;

  if (self->automaton->is_pushdown || g_utf8_strlen (move->read, -1) != 5)
    return FALSE;

  text = g_utf8_to_ucs4_fast (move->read, -1, NULL);
  if (text[0] != '[' || text[2] != '-' || text[4] != ']')
    return FALSE;

  for (gunichar next = text[1]; next <= MIN (text[3], G_MAXUINT16) && self->importer->n_errors == 0;
       next++)
    if (g_unichar_validate (next))
      {
        Move single = *move;

        single.read = name_character (next);
        add_chain (self, &single);
      }

  return TRUE;
}

static void
add_start (Translation *self, NwAcceptance acceptance)
{
  gboolean needs_symbol = acceptance == NW_ACCEPT_BY_EMPTY_STACK;
  guint start = self->initial;

  for (guint i = 0; i < self->moves->len; i++)
    if (strstr (g_array_index (self->moves, Move, i).pop, START_SYMBOL) != NULL)
      needs_symbol = TRUE;

  if (needs_symbol)
    {
      const NwEvent push = { .symbol = g_intern_string (START_SYMBOL), .operation = NW_OP_PUSH1 };

      start = add_fresh_state (self, "start");
      nw_importer_add_transition (self->importer, &(NwTransition){ start, self->initial, push });
    }

  nw_system_builder_set_initial (self->importer->builder, start);
}

/* The stack can only be empty after a move that pushes nothing. */
static void
accept_empty_stack (Translation *self)
{
  g_autofree gboolean *is_connected = g_new0 (gboolean, self->states->len + 1);
  const guint final = add_fresh_state (self, "accept");

  nw_system_builder_set_final (self->importer->builder, final);
  for (guint i = 0; i < self->moves->len; i++)
    {
      const Move *move = &g_array_index (self->moves, Move, i);

      if (*move->push == '\0' && !is_connected[move->target])
        {
          is_connected[move->target] = TRUE;
          nw_importer_add_transition (
              self->importer, &(NwTransition){ move->target, final, { .guard = NW_BOTTOM } });
        }
    }
}

static void
translate (Translation *self, NwAcceptance acceptance)
{
  NwImporter *importer = self->importer;

  for (guint i = 0; i < self->automaton->states->len; i++)
    add_state (self, self->automaton->states->pdata[i]);
  for (guint i = 0; i < self->automaton->transitions->len; i++)
    read_move (self, self->automaton->transitions->pdata[i]);
  if (importer->n_errors > 0)
    return;

  if (self->initial != NW_NONE)
    add_start (self, acceptance);
  else
    nw_importer_warn (importer, self->automaton->span,
                      _ ("no state is initial, so the automaton accepts nothing"));

  for (guint i = 0; i < self->moves->len; i++)
    if (!add_range (self, &g_array_index (self->moves, Move, i)))
      add_chain (self, &g_array_index (self->moves, Move, i));

  if (acceptance == NW_ACCEPT_BY_EMPTY_STACK)
    accept_empty_stack (self);
  else
    for (guint i = 0; i < self->states->len; i++)
      if (g_array_index (self->states, NwState, i).is_final)
        nw_system_builder_set_final (importer->builder, i);
}

static const char *
describe (const NwJflap *automaton, NwAcceptance acceptance)
{
  if (!automaton->is_pushdown)
    return _ ("Imported from a finite automaton of JFLAP’s.");
  if (acceptance == NW_ACCEPT_BY_EMPTY_STACK)
    return _ ("Imported from a pushdown automaton of JFLAP’s that accepts by empty stack.");

  return _ ("Imported from a pushdown automaton of JFLAP’s that accepts by final state.");
}

char *
nw_import_jflap (const char *source, NwAcceptance acceptance, gboolean *is_pushdown,
                 GPtrArray *diagnostics)
{
  g_autoptr (NwImporter) importer = nw_importer_new (source);
  g_autoptr (NwJflap) automaton = nw_jflap_read (importer);
  g_autoptr (GHashTable) indices = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr (GArray) states = g_array_new (FALSE, FALSE, sizeof (NwState));
  g_autoptr (GArray) moves = g_array_new (FALSE, FALSE, sizeof (Move));
  Translation translation = { automaton, importer, indices, states, moves, NW_NONE };

  if (importer->n_errors == 0)
    translate (&translation, automaton->is_pushdown ? acceptance : NW_ACCEPT_BY_FINAL_STATE);
  if (is_pushdown != NULL)
    *is_pushdown = automaton->is_pushdown && importer->n_errors == 0;

  return nw_importer_finish (importer, describe (automaton, acceptance), FALSE, diagnostics);
}
