/* From a JFLAP automaton to a system. A move that reads, pops or pushes several symbols becomes
 * a chain of transitions through folded states, which is drawn as one arrow. */

#include <glib/gi18n.h>
#include <math.h>

#include "syntax/import/jflap/nw-jflap.h"
#include "syntax/import/jflap/nw-spread.h"

#define MAX_BEND 2.0

/* What a label has besides its symbols: about "top( )?;" for a pop, and ": ↑₁" for the rest. */
#define POP_NOTATION_WIDTH 42.0
#define STACK_NOTATION_WIDTH 30.0

typedef struct
{
  const NwJflap *automaton;
  NwImporter *importer;
  GHashTable *indices; /* a state's id → its index + 1, which is the same in the system */
  GArray *states;      /* NwState */
  GArray *moves;       /* Move */
  guint initial;
  NwSpread spread;
} Translation;

typedef struct
{
  const NwJflapItem *item;
  guint source;
  guint target;

  /* Interned symbols; of the last two, the top comes first. */
  GPtrArray *read;
  GPtrArray *pop;
  GPtrArray *push;
} Move;

static void
clear_move (gpointer data)
{
  Move *move = data;

  g_ptr_array_unref (move->read);
  g_ptr_array_unref (move->pop);
  g_ptr_array_unref (move->push);
}

static const char *
get_text (const NwJflapItem *item, NwJflapFieldKind kind)
{
  return item->fields[kind].text != NULL ? item->fields[kind].text : "";
}

static gboolean
read_coordinate (Translation *self, const NwJflapItem *item, NwJflapFieldKind kind, double *value)
{
  g_autofree char *text = nw_jflap_field_dup_plain (item->fields[kind]);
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

/* JFLAP reads states in the order of their ids, with any that are no numbers last. */
static gboolean
is_read_later (const NwJflapItem *state, const NwJflapItem *other)
{
  g_autofree char *id = nw_jflap_field_dup_plain (state->fields[NW_JFLAP_ID]);
  g_autofree char *other_id = nw_jflap_field_dup_plain (other->fields[NW_JFLAP_ID]);
  gint64 number = G_MAXINT64;
  gint64 other_number = G_MAXINT64;

  g_ascii_string_to_signed (id, 10, G_MININT32, G_MAXINT32, &number, NULL);
  g_ascii_string_to_signed (other_id, 10, G_MININT32, G_MAXINT32, &other_number, NULL);
  return number != other_number ? number > other_number : strcmp (id, other_id) > 0;
}

static void
add_state (Translation *self, const NwJflapItem *item)
{
  NwImporter *importer = self->importer;
  g_autofree char *id = nw_jflap_field_dup_plain (item->fields[NW_JFLAP_ID]);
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
        nw_importer_warn (
            importer, item->fields[NW_JFLAP_INITIAL].span,
            _ ("an earlier state is initial too; the one with the highest id counts, as in JFLAP"));
      if (self->initial == NW_NONE ||
          is_read_later (item, self->automaton->states->pdata[self->initial]))
        self->initial = index;
    }

  state.is_final = item->fields[NW_JFLAP_FINAL].text != NULL;
  state.is_placed = read_coordinate (self, item, NW_JFLAP_X, &state.x) &&
                    read_coordinate (self, item, NW_JFLAP_Y, &state.y);
  g_array_append_val (self->states, state);
}

static guint
find_state (Translation *self, const NwJflapItem *item, NwJflapFieldKind kind)
{
  g_autofree char *id = nw_jflap_field_dup_plain (item->fields[kind]);
  const guint index = GPOINTER_TO_UINT (g_hash_table_lookup (self->indices, id)) - 1;

  if (item->fields[kind].text == NULL)
    nw_importer_error (self->importer, item->span, _ ("this transition has no <%s>"),
                       kind == NW_JFLAP_FROM ? "from" : "to");
  else if (index == NW_NONE)
    nw_importer_error (self->importer, item->fields[kind].span, _ ("no state has the id “%s”"), id);

  return index;
}

static GPtrArray *
read_stack_symbols (Translation *self, NwJflapField field)
{
  return nw_jflap_split (&self->automaton->stack_symbols,
                         self->automaton->is_pushdown ? field : (NwJflapField){ 0 },
                         self->importer);
}

static void
read_move (Translation *self, const NwJflapItem *item)
{
  Move move = { item };

  move.source = find_state (self, item, NW_JFLAP_FROM);
  move.target = find_state (self, item, NW_JFLAP_TO);
  move.read =
      nw_jflap_split (&self->automaton->letters, item->fields[NW_JFLAP_READ], self->importer);
  move.pop = read_stack_symbols (self, item->fields[NW_JFLAP_POP]);
  move.push = read_stack_symbols (self, item->fields[NW_JFLAP_PUSH]);
  g_array_append_val (self->moves, move);
}

static double
estimate_width (const GPtrArray *symbols)
{
  double width = 0;

  for (guint i = 0; i < symbols->len; i++)
    width += (double) g_utf8_strlen (symbols->pdata[i], -1) * NW_CHARACTER_WIDTH;

  return width;
}

static void
place_states (Translation *self)
{
  g_autoptr (GArray) arrows = g_array_new (FALSE, FALSE, sizeof (NwLabelledArrow));

  for (guint i = 0; i < self->moves->len; i++)
    {
      const Move *move = &g_array_index (self->moves, Move, i);
      const NwLabelledArrow arrow = {
        move->source, move->target,
        estimate_width (move->read) + estimate_width (move->pop) + estimate_width (move->push) +
            (move->pop->len > 0 ? POP_NOTATION_WIDTH : 0) +
            (self->automaton->is_pushdown ? STACK_NOTATION_WIDTH : 0)
      };

      g_array_append_val (arrows, arrow);
    }

  self->spread = nw_find_spread (self->states, arrows);
  for (guint i = 0; i < self->states->len; i++)
    {
      NwState *state = &g_array_index (self->states, NwState, i);

      state->x = self->spread.across > 1 ? round (state->x * self->spread.across) : state->x;
      state->y = self->spread.down > 1 ? round (state->y * self->spread.down) : state->y;
      if (state->is_placed)
        nw_system_builder_place_state (self->importer->builder, i, state->x, state->y);
    }
}

/* The events of a move, without their labels. */
static GArray *
list_stack_events (const Move *move)
{
  GArray *events = g_array_new (FALSE, TRUE, sizeof (NwEvent));
  guint n_unpushed = move->push->len;
  NwEvent event = { 0 };

  for (guint i = 0; i < move->pop->len; i++)
    {
      event = (NwEvent){ .guard = move->pop->pdata[i], .operation = NW_OP_POP1 };

      /* A symbol that is popped only to be pushed again need just be looked at. */
      if (i + 1 == move->pop->len && n_unpushed > 0 &&
          move->push->pdata[n_unpushed - 1] == event.guard)
        n_unpushed--;
      else
        {
          g_array_append_val (events, event);
          event.guard = NULL;
        }
    }

  for (; n_unpushed > 0; event.guard = NULL)
    {
      event.symbol = move->push->pdata[--n_unpushed];
      event.operation = NW_OP_PUSH1;
      g_array_append_val (events, event);
    }

  if (event.guard != NULL)
    g_array_append_vals (events, &(NwEvent){ .guard = event.guard }, 1);

  return events;
}

/* JFLAP draws a quadratic curve, whose middle is halfway to the control point. */
static void
bend_transition (Translation *self, const Move *move, NwTransition *transition)
{
  const NwJflapItem *item = move->item;
  const NwState *from = &g_array_index (self->states, NwState, move->source);
  const NwState *to = &g_array_index (self->states, NwState, move->target);
  const double dx = to->x - from->x;
  const double dy = to->y - from->y;
  double x;
  double y;

  if (!from->is_placed || !to->is_placed || !read_coordinate (self, item, NW_JFLAP_CONTROL_X, &x) ||
      !read_coordinate (self, item, NW_JFLAP_CONTROL_Y, &y))
    return;

  x *= self->spread.across;
  y *= self->spread.down;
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
  const guint length = MAX (MAX (events->len, move->read->len), 1);
  const char *source_name = g_array_index (self->states, NwState, move->source).name;
  guint source = move->source;

  for (guint i = 0; i < length && self->importer->n_errors == 0; i++)
    {
      NwTransition transition = { source, move->target };

      if (i + 1 < length)
        {
          transition.target = add_fresh_state (self, source_name);
          nw_system_builder_fold_state (self->importer->builder, transition.target);
        }
      if (i < events->len)
        transition.event = g_array_index (events, NwEvent, i);
      if (i < move->read->len)
        transition.event.label = move->read->pdata[i];
      if (i == 0)
        bend_transition (self, move, &transition);

      nw_importer_add_transition (self->importer, &transition);
      source = transition.target;
    }
}

static void
add_range (Translation *self, const Move *move, gunichar first, gunichar last)
{
  g_autoptr (GPtrArray) letter = g_ptr_array_new ();
  Move single = *move;

  g_ptr_array_set_size (letter, 1);
  single.read = letter;
  for (gunichar next = first; next <= MIN (last, G_MAXUINT16) && self->importer->n_errors == 0;
       next++)
    if (g_unichar_validate (next))
      {
        letter->pdata[0] = (gpointer) nw_jflap_name_character (next);
        add_chain (self, &single);
      }
}

static gboolean
looks_like_choice (const Move *move)
{
  for (guint i = 1; i + 1 < move->read->len; i++)
    if (g_str_equal (move->read->pdata[i], ","))
      return !g_str_equal (move->read->pdata[move->read->len - 1], ",");

  return FALSE;
}

static void
add_move (Translation *self, const Move *move)
{
  const NwJflapField label = move->item->fields[NW_JFLAP_READ];
  const gboolean has_ranges = !self->automaton->is_pushdown && !self->automaton->is_version_8;
  gunichar first;
  gunichar last;

  if (has_ranges && nw_jflap_read_range (label, self->importer, &first, &last))
    {
      add_range (self, move, first, last);
      return;
    }

  if (looks_like_choice (move))
    nw_importer_warn (self->importer, label.span,
                      _ ("this reads all its characters in turn, commas included, as in JFLAP; for "
                         "a choice, use several transitions"));
  add_chain (self, move);
}

static void
add_start (Translation *self, NwAcceptance acceptance)
{
  const char *symbol = g_intern_string (self->automaton->start_symbol);
  gboolean needs_symbol = acceptance == NW_ACCEPT_BY_EMPTY_STACK;
  guint start = self->initial;

  for (guint i = 0; i < self->moves->len; i++)
    if (g_ptr_array_find (g_array_index (self->moves, Move, i).pop, symbol, NULL))
      needs_symbol = TRUE;

  if (needs_symbol)
    {
      const NwEvent push = { .symbol = symbol, .operation = NW_OP_PUSH1 };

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

      if (move->push->len == 0 && !is_connected[move->target])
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

  place_states (self);
  if (self->initial != NW_NONE)
    add_start (self, acceptance);
  else
    nw_importer_warn (importer, self->automaton->span,
                      _ ("no state is initial, so the automaton accepts nothing"));

  for (guint i = 0; i < self->moves->len; i++)
    add_move (self, &g_array_index (self->moves, Move, i));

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
nw_import_jflap (NwImport *import)
{
  const NwAcceptance acceptance = import->acceptance;
  g_autoptr (NwImporter) importer = nw_importer_new (import->source);
  g_autoptr (NwJflap) automaton = nw_jflap_read (importer);
  g_autoptr (GHashTable) indices = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr (GArray) states = g_array_new (FALSE, FALSE, sizeof (NwState));
  g_autoptr (GArray) moves = g_array_new (FALSE, FALSE, sizeof (Move));
  Translation translation = { automaton, importer, indices, states, moves, NW_NONE };

  g_array_set_clear_func (moves, clear_move);
  if (importer->n_errors == 0)
    translate (&translation, automaton->is_pushdown ? acceptance : NW_ACCEPT_BY_FINAL_STATE);
  import->needs_acceptance = automaton->is_pushdown && importer->n_errors == 0;

  return nw_importer_finish (importer, describe (automaton, acceptance), FALSE,
                             import->diagnostics);
}
