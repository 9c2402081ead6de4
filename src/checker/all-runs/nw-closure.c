/* `loop` and MSO have no place in a closure. So each part of a formula is compiled as a bound on
 * its truth: an upper one where the witness needs it true, and a lower one where it needs it false.
 */

#include "checker/all-runs/nw-closure.h"

/* Of nodes, and of paths. Code may recurse over either. */
#define MAX_SIZE 10000

typedef enum
{
  PATH_STEP,
  PATH_TEST,
  PATH_SEQUENCE,
  PATH_CHOICE,
  PATH_STAR,
} PathKind;

typedef struct
{
  PathKind kind;
  guint parts[2];  /* paths, or for the first two kinds a step or a literal */
  NwLiteral stays; /* where it can end without a step */
  guint steps;     /* a bit for each step in it */
  gboolean goes_to_and_fro;
} Path;

/* Where a path leads to a goal. */
typedef struct
{
  NwLiteral anyhow;
  NwLiteral by_a_step;
} Reach;

typedef struct
{
  NwClosure *closure;
  NwArena *arena;
  NwInterner node_keys;
  NwInterner path_keys;
  NW_VECTOR (Path) paths;
  NwInterner reach_keys; /* (path, goal) */
  NW_VECTOR (Reach) reaches;
  GHashTable *compiled[2]; /* from formulas to their lower and upper bounds */
} Compiler;

static gboolean
has_room (Compiler *self)
{
  NwBudget *budget = nw_arena_get_budget (self->arena);

  if (self->closure->nodes.length > MAX_SIZE || self->paths.length > MAX_SIZE)
    nw_budget_give_up (budget);

  return nw_budget_spend (budget, 4);
}

static NwLiteral
add_node (Compiler *self, NwClosureNode node)
{
  const guint key[] = { node.kind, node.atom, node.step, node.operands[0], node.operands[1] };
  const guint number = nw_interner_add (&self->node_keys, key, G_N_ELEMENTS (key));

  if (number == self->closure->nodes.length)
    nw_vector_append (&self->closure->nodes, self->arena, node);

  return 2 * number;
}

static NwLiteral
conjoin (Compiler *self, NwLiteral a, NwLiteral b)
{
  if (a == NW_LITERAL_FALSE || b == NW_LITERAL_FALSE || a == nw_literal_negate (b))
    return NW_LITERAL_FALSE;
  if (a == NW_LITERAL_TRUE || b == NW_LITERAL_TRUE || a == b)
    return a == NW_LITERAL_TRUE ? b : a;

  return add_node (self, (NwClosureNode){ NW_CLOSURE_AND, .operands = { MIN (a, b), MAX (a, b) } });
}

static NwLiteral
disjoin (Compiler *self, NwLiteral a, NwLiteral b)
{
  return nw_literal_negate (conjoin (self, nw_literal_negate (a), nw_literal_negate (b)));
}

static NwLiteral
add_step (Compiler *self, NwStep step, NwLiteral goal)
{
  return add_node (self, (NwClosureNode){ NW_CLOSURE_STEP, .step = step, .operands = { goal } });
}

static NwLiteral
add_atom (Compiler *self, const NwFormula *atom)
{
  NwClosure *closure = self->closure;
  guint index = 0;

  while (index < closure->atoms.length && !nw_formula_equal (closure->atoms.items[index], atom))
    index++;
  if (index == closure->atoms.length)
    nw_vector_append (&closure->atoms, self->arena, atom);
  nw_budget_spend (nw_arena_get_budget (self->arena), index / 4);

  return add_node (self, (NwClosureNode){ NW_CLOSURE_ATOM, .atom = index });
}

/* Paths. */

static gboolean
has_both_directions (guint steps)
{
  return (steps & NW_FORWARD_STEPS) != 0 && (steps & ~NW_FORWARD_STEPS) != 0;
}

/* A star has the same path as both its parts. */
static guint
add_path (Compiler *self, PathKind kind, guint first, guint second)
{
  const guint number =
      nw_interner_add (&self->path_keys, (const guint[]){ kind, first, second }, 3);
  Path path = { kind, { first, second }, NW_LITERAL_FALSE };

  if (number < self->paths.length)
    return number;

  if (kind == PATH_STEP)
    path.steps = 1U << first;
  else if (kind == PATH_TEST)
    path.stays = first;
  else
    {
      const Path a = self->paths.items[first];
      const Path b = self->paths.items[second];

      path.steps = a.steps | b.steps;
      path.goes_to_and_fro = a.goes_to_and_fro || b.goes_to_and_fro ||
                             (kind == PATH_STAR && has_both_directions (path.steps));
      path.stays = kind == PATH_STAR     ? NW_LITERAL_TRUE
                   : kind == PATH_CHOICE ? disjoin (self, a.stays, b.stays)
                                         : conjoin (self, a.stays, b.stays);
    }

  nw_vector_append (&self->paths, self->arena, path);
  return number;
}

static Reach reach (Compiler *self, guint path, NwLiteral goal);

/* X = goal | <part, by a step>X. Its node is made first, under a key that no conjunction has. */
static Reach
reach_by_star (Compiler *self, guint part, NwLiteral goal)
{
  const NwLiteral fails =
      add_node (self, (NwClosureNode){ NW_CLOSURE_AND, .atom = part + 1, .operands = { goal } });
  const NwLiteral again = reach (self, part, nw_literal_negate (fails)).by_a_step;

  self->closure->nodes.items[fails / 2] = (NwClosureNode){
    NW_CLOSURE_AND,
    .operands = { nw_literal_negate (goal), nw_literal_negate (again) },
  };

  return (Reach){ goal == NW_LITERAL_TRUE ? goal : nw_literal_negate (fails), again };
}

static Reach
find_reach (Compiler *self, Path path, NwLiteral goal)
{
  NwLiteral by_a_step = NW_LITERAL_FALSE;
  Reach rest;

  switch (path.kind)
    {
    case PATH_STEP:
      by_a_step = add_step (self, path.parts[0], goal);
      break;

    case PATH_TEST:
      break;

    case PATH_SEQUENCE:
      rest = reach (self, path.parts[1], goal);
      by_a_step = conjoin (self, self->paths.items[path.parts[0]].stays, rest.by_a_step);
      by_a_step = disjoin (self, by_a_step, reach (self, path.parts[0], rest.anyhow).by_a_step);
      break;

    case PATH_CHOICE:
      by_a_step = reach (self, path.parts[0], goal).by_a_step;
      by_a_step = disjoin (self, by_a_step, reach (self, path.parts[1], goal).by_a_step);
      break;

    case PATH_STAR:
      return reach_by_star (self, path.parts[0], goal);
    }

  return (Reach){ disjoin (self, conjoin (self, path.stays, goal), by_a_step), by_a_step };
}

static Reach
reach (Compiler *self, guint path, NwLiteral goal)
{
  Reach found = { NW_LITERAL_FALSE, NW_LITERAL_FALSE };
  guint number;

  if (goal == NW_LITERAL_FALSE || !has_room (self))
    return found;

  /* A path is larger than its parts, so none is asked for while it is being worked out. */
  number = nw_interner_add_pair (&self->reach_keys, path, goal);
  if (number == self->reaches.length)
    {
      nw_vector_append (&self->reaches, self->arena, found);
      found = find_reach (self, self->paths.items[path], goal);
      self->reaches.items[number] = found;
    }

  return self->reaches.items[number];
}

/* Formulas. */

static NwLiteral compile (Compiler *self, const NwFormula *formula, gboolean is_upper);

static guint
compile_path (Compiler *self, const NwFormula *path, gboolean is_upper)
{
  guint rest;

  if (path->kind == NW_FORMULA_STEP)
    return add_path (self, PATH_STEP, path->step, 0);
  if (path->kind == NW_FORMULA_TEST)
    return add_path (self, PATH_TEST, compile (self, path->children[0], is_upper), 0);

  rest = compile_path (self, path->children[path->n_children - 1], is_upper);
  if (path->kind == NW_FORMULA_STAR)
    return add_path (self, PATH_STAR, rest, rest);
  if (path->kind == NW_FORMULA_PLUS)
    return add_path (self, PATH_SEQUENCE, rest, add_path (self, PATH_STAR, rest, rest));

  for (guint i = path->n_children - 1; i > 0 && has_room (self); i--)
    rest = add_path (self, path->kind == NW_FORMULA_CHOICE ? PATH_CHOICE : PATH_SEQUENCE,
                     compile_path (self, path->children[i - 1], is_upper), rest);

  return rest;
}

static void
note_obstacle (Compiler *self, NwObstacleKind kind, const NwFormula *part)
{
  if (kind > self->closure->obstacle.kind)
    self->closure->obstacle = (NwObstacle){ kind, part };
}

/* Where the path of @modality leads to @goal. */
static NwLiteral
compile_diamond (Compiler *self, const NwFormula *modality, NwLiteral goal, gboolean is_upper)
{
  const guint path = compile_path (self, modality->children[0], is_upper);

  if (is_upper && self->paths.items[path].goes_to_and_fro)
    note_obstacle (self, NW_OBSTACLE_TWO_WAY_STAR, modality);
  if (is_upper && (self->paths.items[path].steps & 1U << NW_STEP_TO_POP1) != 0)
    note_obstacle (self, NW_OBSTACLE_DEBTS, modality);

  return reach (self, path, goal).anyhow;
}

static NwLiteral
compile_negation (Compiler *self, const NwFormula *formula, gboolean is_upper)
{
  return nw_literal_negate (compile (self, formula, !is_upper));
}

/* Sentences are read at the first position. */
static NwLiteral
somewhere (Compiler *self, NwLiteral goal)
{
  const guint next = add_path (self, PATH_STEP, NW_STEP_NEXT, 0);

  return reach (self, add_path (self, PATH_STAR, next, next), goal).anyhow;
}

static NwLiteral
compile_implication (Compiler *self, const NwFormula *premise, const NwFormula *conclusion,
                     gboolean is_upper)
{
  const NwLiteral fails = compile_negation (self, premise, is_upper);

  return disjoin (self, fails, compile (self, conclusion, is_upper));
}

static NwLiteral
compile_afresh (Compiler *self, const NwFormula *formula, gboolean is_upper)
{
  const NwFormula *const *children = formula->children;
  NwLiteral literal;

  switch (formula->kind)
    {
    case NW_FORMULA_TRUE:
    case NW_FORMULA_FALSE:
      return formula->kind == NW_FORMULA_TRUE ? NW_LITERAL_TRUE : NW_LITERAL_FALSE;
    case NW_FORMULA_REFERENCE:
      return compile (self, children[0], is_upper);
    case NW_FORMULA_TEMPORAL:
      return compile (self, formula->expansion, is_upper);
    case NW_FORMULA_NOT:
      return compile_negation (self, children[0], is_upper);

    case NW_FORMULA_AND:
    case NW_FORMULA_OR:
      literal = compile (self, children[0], is_upper);
      for (guint i = 1; i < formula->n_children; i++)
        literal = (formula->kind == NW_FORMULA_AND ? conjoin : disjoin) (
            self, literal, compile (self, children[i], is_upper));
      return literal;

    case NW_FORMULA_IMPLIES:
      return compile_implication (self, children[0], children[1], is_upper);
    case NW_FORMULA_IFF:
      literal = compile_implication (self, children[0], children[1], is_upper);
      return conjoin (self, literal,
                      compile_implication (self, children[1], children[0], is_upper));

    case NW_FORMULA_SOMEWHERE:
      return somewhere (self, compile (self, children[0], is_upper));
    case NW_FORMULA_EVERYWHERE:
      return nw_literal_negate (somewhere (self, compile_negation (self, children[0], !is_upper)));
    case NW_FORMULA_DIAMOND:
      return compile_diamond (self, formula, compile (self, children[1], is_upper), is_upper);
    case NW_FORMULA_BOX:
      literal = compile_negation (self, children[1], !is_upper);
      return nw_literal_negate (compile_diamond (self, formula, literal, !is_upper));

    case NW_FORMULA_LOOP:
      note_obstacle (self, NW_OBSTACLE_LOOP, formula);
      return is_upper ? compile_diamond (self, formula, NW_LITERAL_TRUE, TRUE) : NW_LITERAL_FALSE;

    default:
      g_assert (formula->n_children == 0);
      return add_atom (self, formula);
    }
}

static NwLiteral
compile (Compiler *self, const NwFormula *formula, gboolean is_upper)
{
  gpointer known;
  NwLiteral literal;

  if (formula->is_mso || !has_room (self))
    return is_upper ? NW_LITERAL_TRUE : NW_LITERAL_FALSE;
  if (g_hash_table_lookup_extended (self->compiled[is_upper], formula, NULL, &known))
    return GPOINTER_TO_UINT (known);

  literal = compile_afresh (self, formula, is_upper);
  g_hash_table_insert (self->compiled[is_upper], (gpointer) formula, GUINT_TO_POINTER (literal));

  return literal;
}

void
nw_closure_init (NwClosure *self, const NwQuery *query, NwArena *arena)
{
  g_autoptr (GHashTable) lower = g_hash_table_new (NULL, NULL);
  g_autoptr (GHashTable) upper = g_hash_table_new (NULL, NULL);
  Compiler compiler = { self, arena, .compiled = { lower, upper } };
  NwLiteral wanted = NW_LITERAL_TRUE;

  *self = (NwClosure){ 0 };
  nw_interner_init (&compiler.node_keys, arena, 5);
  nw_interner_init (&compiler.path_keys, arena, 3);
  nw_interner_init (&compiler.reach_keys, arena, 2);
  add_node (&compiler, (NwClosureNode){ NW_CLOSURE_TRUE });

  if (query->kind == NW_QUERY_MODEL_CHECKING)
    wanted = compile_negation (&compiler, query->sentence, TRUE);
  else if (query->sentence != NULL)
    wanted = compile (&compiler, query->sentence, TRUE);
  if (query->assumption != NULL)
    wanted = conjoin (&compiler, wanted, compile (&compiler, query->assumption, TRUE));

  self->start = add_step (&compiler, NW_STEP_NEXT, wanted);
}
