/* After its node, a state's tuple holds:
 *
 *   an atom       nothing while no variable is placed; else which one is, and its factor (for
 *                 `<`) or its wire (for an edge)
 *   NOT, AND, IFF the states of the children
 *   EXISTS        the body's state with the variable elsewhere, then the set of its states with the
 *                 variable somewhere in the fragment
 *   EXISTS_SET    the set of the body's states over all subsets
 *
 * Sets leave out NW_MSO_FALSE. */

#include "checker/mso/nw-mso-states.h"

typedef enum
{
  PLACED_X,
  PLACED_Y,
} Placed;

/* The state of an atom with one of its two variables in the fragment. */
typedef struct
{
  guint node;
  Placed placed;
  guint where; /* a factor or a wire */
} HalfPlaced;

/* Places in a tuple. */
#define NODE 0
#define FIRST_PART 1
#define ELSEWHERE 1 /* of EXISTS */
#define FIRST_SOMEWHERE 2

static const NwMsoNode *
get_node (const NwMsoStates *self, guint node)
{
  return &self->program->nodes.items[node];
}

/* Tuples move as states are added, so they are read a word at a time. */
static guint
get_word (const NwMsoStates *self, guint state, guint index)
{
  return nw_interner_get (&self->tuples, state).items[index];
}

static guint
count_words (const NwMsoStates *self, guint state)
{
  return nw_interner_get (&self->tuples, state).length;
}

static NwMsoKind
get_kind (const NwMsoStates *self, guint state)
{
  return get_node (self, get_word (self, state, NODE))->kind;
}

/* Where the parts begin that decide the truth of a node. */
static guint
get_first_deciding (NwMsoKind kind)
{
  return kind == NW_MSO_EXISTS ? FIRST_SOMEWHERE : FIRST_PART;
}

static gboolean
is_unplaced (const NwMsoStates *self, guint atom_state)
{
  return count_words (self, atom_state) < NW_KEY_WIDTH (HalfPlaced);
}

static HalfPlaced
get_half_placed (const NwMsoStates *self, guint atom_state)
{
  return nw_interner_get_key (&self->tuples, HalfPlaced, atom_state);
}

static gboolean
spend (const NwMsoStates *self, guint steps)
{
  return nw_budget_spend (nw_arena_get_budget (self->arena), steps);
}

void
nw_mso_states_init (NwMsoStates *self, const NwMsoProgram *program, const NwGrammar *grammar,
                    NwArena *arena)
{
  *self = (NwMsoStates){ .arena = arena, .program = program, .grammar = grammar };

  nw_memo_init (&self->combined, arena);
  nw_memo_init (&self->evaluated, arena);
  nw_interner_init (&self->tuples, arena, 0);
  nw_interner_add (&self->tuples, (const guint[]){ NW_MSO_FALSE }, 1);
  nw_interner_add (&self->tuples, (const guint[]){ NW_MSO_TRUE }, 1);
}

/* A tuple is begun with its node, given its parts, and finished. This returns FALSE if the part
 * decides the state, so that the others need not be computed. */
static gboolean
push_part (NwMsoStates *self, NwMsoKind kind, guint part)
{
  if (!nw_mso_kind_is_quantifier (kind) || part != NW_MSO_FALSE)
    nw_vector_append (&self->stack, self->arena, part);

  return !(kind == NW_MSO_AND && part == NW_MSO_FALSE) &&
         !(nw_mso_kind_is_quantifier (kind) && part == NW_MSO_TRUE) && spend (self, 1);
}

static void
push_word (NwMsoStates *self, guint word)
{
  nw_vector_append (&self->stack, self->arena, word);
}

/* The body's state with the variable elsewhere decides nothing, and is kept even if it is false. */
static void
push_elsewhere (NwMsoStates *self, guint state)
{
  push_word (self, state);
  spend (self, 1);
}

/* The constant that a connective's state is, or NW_NONE. */
static guint
decide_connective (NwMsoKind kind, const guint *parts, guint n_parts)
{
  guint n_true = 0;
  guint n_false = 0;

  for (guint i = 0; i < n_parts; i++)
    {
      n_true += parts[i] == NW_MSO_TRUE;
      n_false += parts[i] == NW_MSO_FALSE;
    }

  if (kind == NW_MSO_AND && n_false > 0)
    return NW_MSO_FALSE;
  if (n_true + n_false < n_parts)
    return NW_NONE;
  if (kind == NW_MSO_NOT)
    return nw_mso_from_truth (n_false > 0);

  return nw_mso_from_truth (n_true == 0 || n_false == 0);
}

static guint
finish (NwMsoStates *self, guint base)
{
  guint *tuple = self->stack.items + base;
  guint length = self->stack.length - base;
  const NwMsoKind kind = get_node (self, tuple[NODE])->kind;
  guint decided = NW_NONE;

  self->stack.length = base;
  if (!spend (self, 1 + length / 2))
    return NW_MSO_FALSE;

  if (nw_mso_kind_is_quantifier (kind))
    {
      const guint first = get_first_deciding (kind);

      length = first + nw_ids_sort_unique (tuple + first, length - first);
      if (length > first && tuple[first] == NW_MSO_TRUE)
        decided = NW_MSO_TRUE;
      else if (length == first && (kind == NW_MSO_EXISTS_SET || tuple[ELSEWHERE] == NW_MSO_FALSE))
        decided = NW_MSO_FALSE;
    }
  else
    decided = decide_connective (kind, tuple + FIRST_PART, length - FIRST_PART);

  return decided != NW_NONE ? decided : nw_interner_add (&self->tuples, tuple, length);
}

static guint
new_half_placed (NwMsoStates *self, guint node, Placed placed, guint where)
{
  return nw_interner_add_key (&self->tuples, (HalfPlaced){ node, placed, where });
}

static guint
read_atom (NwMsoStates *self, guint id, const NwLeaf *leaf, NwMsoVariables placed)
{
  const NwMsoNode *node = get_node (self, id);
  const NwEvent *event = nw_grammar_get_event (self->grammar, leaf);
  const gboolean has_x = (placed & nw_mso_variable (node->x)) != 0;
  const gboolean has_y = (placed & nw_mso_variable (node->y)) != 0;
  const gboolean is_y_a_position = node->kind != NW_MSO_EVENT && node->kind != NW_MSO_MEMBER;
  guint wire;

  if (!has_x && !(has_y && is_y_a_position))
    return nw_interner_add (&self->tuples, &id, 1);

  if (node->kind == NW_MSO_EVENT)
    return nw_mso_from_truth (nw_formula_atom_holds (self->program->atoms.items[node->atom], event,
                                                     nw_grammar_get_top (self->grammar, leaf)));
  if (node->kind == NW_MSO_MEMBER || node->kind == NW_MSO_EQUAL)
    return nw_mso_from_truth (has_x && has_y);
  if (has_x && has_y)
    return NW_MSO_FALSE;
  if (node->kind == NW_MSO_LESS)
    return new_half_placed (self, id, has_x ? PLACED_X : PLACED_Y, 0);

  wire = nw_wire_of_event (event->operation, has_x ? node->step : nw_step_converse (node->step));
  if (wire == NW_NONE)
    return NW_MSO_FALSE;

  return new_half_placed (self, id, has_x ? PLACED_X : PLACED_Y, wire);
}

static guint
read_node (NwMsoStates *self, guint id, const NwLeaf *leaf, NwMsoVariables placed)
{
  const NwMsoNode *node = get_node (self, id);
  const guint base = self->stack.length;

  if (nw_mso_is_constant (id))
    return id;
  if (nw_mso_kind_is_atom (node->kind))
    return read_atom (self, id, leaf, placed);

  push_word (self, id);

  if (nw_mso_kind_is_quantifier (node->kind))
    {
      const guint body = nw_mso_program_get_child (self->program, id, 0);
      const guint without = read_node (self, body, leaf, placed & ~nw_mso_variable (node->x));

      if (node->kind == NW_MSO_EXISTS)
        push_elsewhere (self, without);
      else
        push_part (self, node->kind, without);
      if (leaf->transition != NW_NONE && spend (self, 1))
        push_part (self, node->kind,
                   read_node (self, body, leaf, placed | nw_mso_variable (node->x)));
    }
  else
    for (guint i = 0; i < node->n_children; i++)
      if (!push_part (
              self, node->kind,
              read_node (self, nw_mso_program_get_child (self->program, id, i), leaf, placed)))
        break;

  return finish (self, base);
}

guint
nw_mso_states_read (NwMsoStates *self, const NwLeaf *leaf, NwMsoVariables placed)
{
  return read_node (self, self->program->root, leaf, placed);
}

/* An atom with one variable placed in a child, and the other not in the rule. */
static guint
lift_atom (NwMsoStates *self, const NwWiring *wiring, NwSide side, HalfPlaced atom)
{
  const guint n_factors = nw_wiring_count_factors (wiring);
  guint wire;

  if (get_node (self, atom.node)->kind == NW_MSO_LESS)
    return new_half_placed (self, atom.node, atom.placed,
                            nw_wiring_map_factor (wiring, side, atom.where));

  wire = nw_wiring_map_wire (wiring, side, atom.where);
  if (wire >= nw_count_wires (n_factors))
    return NW_MSO_FALSE;

  /* The edge's target is in the fragment, and y is not. */
  if (atom.placed == PLACED_X && wiring->flags & NW_WIRING_ENDS_IN_DROP &&
      wire == nw_wire_of_factor (n_factors - 1, NW_WIRE_NEST2))
    return NW_MSO_FALSE;

  return new_half_placed (self, atom.node, atom.placed, wire);
}

/* Whether an atom holds that has one variable in each child. */
static gboolean
join_atom (const NwMsoStates *self, const NwWiring *wiring, HalfPlaced left, HalfPlaced right)
{
  if (get_node (self, left.node)->kind == NW_MSO_LESS)
    return nw_wiring_is_before_gap (wiring, left.where) == (left.placed == PLACED_X);

  return nw_wiring_map_wire (wiring, NW_LEFT, left.where) ==
         nw_wiring_map_wire (wiring, NW_RIGHT, right.where);
}

static guint
combine_atom (NwMsoStates *self, const NwWiring *wiring, guint left, guint right)
{
  if (is_unplaced (self, left) && is_unplaced (self, right))
    return left;
  if (is_unplaced (self, left))
    return lift_atom (self, wiring, NW_RIGHT, get_half_placed (self, right));
  if (is_unplaced (self, right))
    return lift_atom (self, wiring, NW_LEFT, get_half_placed (self, left));

  return nw_mso_from_truth (
      join_atom (self, wiring, get_half_placed (self, left), get_half_placed (self, right)));
}

static gboolean
push_combination (NwMsoStates *self, NwMsoKind kind, guint wiring, guint left, guint i, guint right,
                  guint j)
{
  return push_part (
      self, kind,
      nw_mso_states_combine (self, wiring, get_word (self, left, i), get_word (self, right, j)));
}

static void
push_combinations (NwMsoStates *self, NwMsoKind kind, guint wiring, guint left, guint right)
{
  const guint n_left = count_words (self, left);
  const guint n_right = count_words (self, right);
  gboolean is_open = TRUE;

  if (kind == NW_MSO_EXISTS)
    {
      push_elsewhere (self, nw_mso_states_combine (self, wiring, get_word (self, left, ELSEWHERE),
                                                   get_word (self, right, ELSEWHERE)));
      for (guint i = FIRST_SOMEWHERE; i < n_left && is_open; i++)
        is_open = push_combination (self, kind, wiring, left, i, right, ELSEWHERE);
      for (guint j = FIRST_SOMEWHERE; j < n_right && is_open; j++)
        is_open = push_combination (self, kind, wiring, left, ELSEWHERE, right, j);
    }
  else if (kind == NW_MSO_EXISTS_SET)
    {
      for (guint i = FIRST_PART; i < n_left; i++)
        for (guint j = FIRST_PART; j < n_right && is_open; j++)
          is_open = push_combination (self, kind, wiring, left, i, right, j);
    }
  else
    for (guint i = FIRST_PART; i < n_left && is_open; i++)
      is_open = push_combination (self, kind, wiring, left, i, right, i);
}

guint
nw_mso_states_combine (NwMsoStates *self, guint wiring, guint left, guint right)
{
  const guint base = self->stack.length;
  NwMsoKind kind;
  guint state;

  /* The rest of the word no longer matters to a constant. */
  if (nw_mso_is_constant (left))
    return left;
  if (nw_mso_is_constant (right))
    return right;
  if (nw_memo_look_up (&self->combined, wiring, left, right, &state))
    return state;

  g_assert (get_word (self, left, NODE) == get_word (self, right, NODE));

  kind = get_kind (self, left);
  if (nw_mso_kind_is_atom (kind))
    state = combine_atom (self, nw_grammar_get_wiring (self->grammar, wiring), left, right);
  else
    {
      push_word (self, get_word (self, left, NODE));
      push_combinations (self, kind, wiring, left, right);
      state = finish (self, base);
    }

  nw_memo_store (&self->combined, wiring, left, right, state);
  return state;
}

gboolean
nw_mso_states_evaluate (NwMsoStates *self, guint state)
{
  const NwTuple tuple = nw_interner_get (&self->tuples, state);
  const NwMsoKind kind = get_kind (self, state);
  const guint first = get_first_deciding (kind);
  guint n_true = 0;
  guint value;

  /* An edge that is still open has no other end. */
  if (nw_mso_is_constant (state) || nw_mso_kind_is_atom (kind) || !spend (self, 1))
    return kind == NW_MSO_TRUE;
  if (nw_memo_look_up (&self->evaluated, state, 0, 0, &value))
    return (gboolean) value;

  for (guint i = first; i < tuple.length; i++)
    n_true += (guint) nw_mso_states_evaluate (self, tuple.items[i]);

  if (kind == NW_MSO_NOT)
    value = n_true == 0;
  else if (kind == NW_MSO_AND)
    value = n_true == tuple.length - FIRST_PART;
  else if (kind == NW_MSO_IFF)
    value = n_true != 1;
  else
    value = n_true > 0;

  nw_memo_store (&self->evaluated, state, 0, 0, value);
  return (gboolean) value;
}
