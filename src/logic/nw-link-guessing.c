/* At each push2 the system guesses whether the new stack is a target: the lowest that some collapse
 * will drop. In a target it may push one symbol with a star: the one that the collapse will be on.
 * Before a push2 it leaves a note on the old stack, with its guess and its mode. A collapse is then
 * allowed on the nearest target's star, and drops stacks until a note says "target". */

#include "logic/nw-link-guessing.h"

#include "logic/nw-encoding.h"

typedef enum
{
  MODE_PLAIN,
  MODE_OPEN,  /* the top stack is a target, and has not pushed its star */
  MODE_ARMED, /* the highest star in the top stack was pushed in the nearest target */
} Mode;

#define N_MODES (MODE_ARMED + 1)

typedef struct
{
  NwSystemBuilder *builder;
  GHashTable *state_names;
  guint n_waypoints;
  GPtrArray *symbols;
  GHashTable *stars;             /* from the symbols that a collapse may be on to their stars */
  const char *notes[N_MODES][2]; /* by the mode to go back to, and whether a target is above */
} Guesser;

static guint
get_state (guint state, Mode mode)
{
  return state * N_MODES + mode;
}

static guint
add_waypoint (Guesser *self)
{
  return nw_system_builder_ensure_state (
      self->builder, nw_take_fresh_name (self->state_names, "via%u", ++self->n_waypoints));
}

static void
add (Guesser *self, guint source, guint target, NwEvent event)
{
  nw_system_builder_add_transition (self->builder, &(NwTransition){ source, target, event });
}

/* The guard also lets its symbol's star pass. */
static void
add_guarded (Guesser *self, guint source, guint target, NwEvent event)
{
  add (self, source, target, event);

  event.guard = g_hash_table_lookup (self->stars, event.guard);
  if (event.guard != NULL)
    add (self, source, target, event);
}

static void
add_push1 (Guesser *self, const NwTransition *old, Mode mode)
{
  NwEvent event = old->event;

  add_guarded (self, get_state (old->source, mode), get_state (old->target, mode), event);

  event.symbol = g_hash_table_lookup (self->stars, event.symbol);
  if (mode == MODE_OPEN && event.symbol != NULL)
    add_guarded (self, get_state (old->source, mode), get_state (old->target, MODE_ARMED), event);
}

/* An armed system that pops a star no longer knows whose the next one is. */
static void
add_armed_pop1 (Guesser *self, const NwTransition *old)
{
  const guint source = get_state (old->source, MODE_ARMED);
  NwEvent event = old->event;

  if (event.guard != NULL)
    add (self, source, get_state (old->target, MODE_ARMED), event);
  add_guarded (self, source, get_state (old->target, MODE_PLAIN), event);

  for (guint i = 0; old->event.guard == NULL && i < self->symbols->len; i++)
    {
      event.guard = g_ptr_array_index (self->symbols, i);
      add (self, source, get_state (old->target, MODE_ARMED), event);
    }
}

static void
add_push2 (Guesser *self, const NwTransition *old, Mode mode, gboolean is_target)
{
  const Mode inherited = mode == MODE_ARMED ? MODE_ARMED : MODE_PLAIN;
  const guint noted = add_waypoint (self);
  const guint copied = add_waypoint (self);

  add_guarded (
      self, get_state (old->source, mode), noted,
      (NwEvent){ old->event.label, old->event.guard, self->notes[mode][is_target], NW_OP_PUSH1 });
  add (self, noted, copied, (NwEvent){ .operation = NW_OP_PUSH2 });
  add (self, copied, get_state (old->target, is_target ? MODE_OPEN : inherited),
       (NwEvent){ .operation = NW_OP_POP1 });
}

/* A pop2 or a collapse, in every mode. */
static void
add_drop (Guesser *self, const NwTransition *old)
{
  const gboolean is_collapse = old->event.operation == NW_OP_COLLAPSE;
  const guint dropped = add_waypoint (self);
  NwEvent event = { old->event.label, old->event.guard, NULL, NW_OP_POP2 };

  for (Mode mode = 0; mode < N_MODES; mode++)
    {
      const guint target = get_state (old->target, mode);

      if (!is_collapse)
        add_guarded (self, get_state (old->source, mode), dropped, event);

      add (self, dropped, target, (NwEvent){ NULL, self->notes[mode][TRUE], NULL, NW_OP_POP1 });
      add (
          self, dropped, is_collapse ? dropped : target,
          (NwEvent){ NULL, self->notes[mode][FALSE], NULL, is_collapse ? NW_OP_POP2 : NW_OP_POP1 });
    }

  for (guint i = 0; is_collapse && i < self->symbols->len; i++)
    if (old->event.guard == NULL || old->event.guard == g_ptr_array_index (self->symbols, i))
      {
        event.guard = g_hash_table_lookup (self->stars, g_ptr_array_index (self->symbols, i));
        add (self, get_state (old->source, MODE_ARMED), dropped, event);
      }
}

static void
add_transition (Guesser *self, const NwTransition *old)
{
  const NwOperation operation = old->event.operation;

  if (operation == NW_OP_POP2 || operation == NW_OP_COLLAPSE)
    {
      add_drop (self, old);
      return;
    }

  for (Mode mode = 0; mode < N_MODES; mode++)
    if (operation == NW_OP_PUSH1)
      add_push1 (self, old, mode);
    else if (operation == NW_OP_POP1 && mode == MODE_ARMED)
      add_armed_pop1 (self, old);
    else if (operation == NW_OP_PUSH2)
      {
        add_push2 (self, old, mode, FALSE);
        add_push2 (self, old, mode, TRUE);
      }
    else
      add_guarded (self, get_state (old->source, mode), get_state (old->target, mode), old->event);
}

static const char *const mode_names[N_MODES] = { "plain", "open", "armed" };

static void
make_symbols (Guesser *self, const NwSystem *system)
{
  g_autoptr (GHashTable) taken = g_hash_table_new (NULL, NULL);
  g_autoptr (GHashTable) collapse_guards = g_hash_table_new (NULL, NULL);

  for (guint i = 0; i < system->n_transitions; i++)
    {
      const NwEvent *event = &system->transitions[i].event;

      if (event->symbol != NULL && g_hash_table_add (taken, (gpointer) event->symbol))
        g_ptr_array_add (self->symbols, (gpointer) event->symbol);
      if (event->operation == NW_OP_COLLAPSE)
        g_hash_table_add (collapse_guards, (gpointer) event->guard);
    }
  for (guint i = 0; i < system->n_transitions; i++)
    g_hash_table_add (taken, (gpointer) system->transitions[i].event.guard);

  for (guint i = 0; i < self->symbols->len; i++)
    {
      const char *symbol = g_ptr_array_index (self->symbols, i);

      if (g_hash_table_contains (collapse_guards, NULL) ||
          g_hash_table_contains (collapse_guards, symbol))
        g_hash_table_insert (self->stars, (gpointer) symbol,
                             (gpointer) nw_take_fresh_name (taken, "%s_star", symbol));
    }

  for (Mode mode = 0; mode < N_MODES; mode++)
    {
      self->notes[mode][FALSE] = nw_take_fresh_name (taken, "%s_under_copy", mode_names[mode]);
      self->notes[mode][TRUE] = nw_take_fresh_name (taken, "%s_under_target", mode_names[mode]);
    }
}

NwSystem *
nw_system_guess_links (const NwSystem *system)
{
  g_autoptr (NwSystemBuilder) builder = nw_system_builder_new ();
  g_autoptr (GHashTable) state_names = g_hash_table_new (NULL, NULL);
  g_autoptr (GPtrArray) symbols = g_ptr_array_new ();
  g_autoptr (GHashTable) stars = g_hash_table_new (NULL, NULL);
  Guesser guesser = { builder, state_names, 0, symbols, stars };

  make_symbols (&guesser, system);

  for (guint i = 0; i < system->n_states * N_MODES; i++)
    {
      const NwState *state = &system->states[i / N_MODES];

      nw_system_builder_ensure_state (
          builder, nw_take_fresh_name (state_names, "%s_%s", state->name, mode_names[i % N_MODES]));
      if (state->is_final)
        nw_system_builder_set_final (builder, i);
    }
  if (system->initial != NW_NONE)
    nw_system_builder_set_initial (builder, get_state (system->initial, MODE_PLAIN));

  for (guint i = 0; i < system->n_transitions; i++)
    add_transition (&guesser, &system->transitions[i]);

  return nw_system_builder_build (builder);
}
