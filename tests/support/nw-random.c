#include "support/nw-random.h"

#include "core/nw-temporal.h"

/* The variables that an MSO formula may use. */
typedef struct
{
  const char *positions[16];
  guint n_positions;
  const char *sets[16];
  guint n_sets;
  guint max_sets;
} Scope;

typedef NwFormula *(*MakePart) (GRand *rand, guint depth, const Scope *scope);

static gboolean
one_in (GRand *rand, guint odds)
{
  return nw_random_below (rand, odds) == 0;
}

static const char *
random_label (GRand *rand)
{
  return g_intern_static_string (one_in (rand, 2) ? "a" : "b");
}

static const char *
random_symbol (GRand *rand)
{
  return g_intern_static_string (one_in (rand, 2) ? "s" : "t");
}

static const char *
random_top (GRand *rand)
{
  return one_in (rand, 3) ? NW_BOTTOM : random_symbol (rand);
}

static const char *
numbered_name (const char *prefix, guint number)
{
  g_autofree char *name = g_strdup_printf ("%s%u", prefix, number);

  return g_intern_string (name);
}

static NwEvent
random_event (GRand *rand, gboolean with_collapse)
{
  static const NwOperation weighted[] = {
    NW_OP_NOP,   NW_OP_PUSH1, NW_OP_PUSH1, NW_OP_PUSH1, NW_OP_POP1, NW_OP_POP1, NW_OP_POP1,
    NW_OP_PUSH2, NW_OP_PUSH2, NW_OP_PUSH2, NW_OP_POP2,  NW_OP_POP2, NW_OP_POP2, NW_OP_COLLAPSE,
  };
  NwEvent event = { 0 };

  event.operation =
      weighted[nw_random_below (rand, G_N_ELEMENTS (weighted) - (with_collapse ? 0 : 1))];
  event.label = one_in (rand, 3) ? NULL : random_label (rand);
  event.symbol = event.operation == NW_OP_PUSH1 ? random_symbol (rand) : NULL;

  return event;
}

NwWord *
nw_random_word (GRand *rand, guint length, guint pop_bound, gboolean with_collapse)
{
  NwHistory *history = nw_history_new ();
  g_autofree guint *pops = g_new0 (guint, length + 1);

  while (nw_history_get_length (history) < length)
    {
      const NwEvent event = random_event (rand, with_collapse);
      const guint top = nw_history_get_stack (history, nw_history_get_length (history))->push1;

      if (event.operation == NW_OP_POP1 && (top == NW_NONE || pops[top]++ >= pop_bound))
        continue;
      nw_history_append (history, &event);
    }

  return nw_word_new_take_history (history);
}

NwSystem *
nw_random_system (GRand *rand, guint n_states, guint n_transitions, gboolean with_collapse)
{
  g_autoptr (NwSystemBuilder) builder = nw_system_builder_new ();
  const guint length = n_transitions - nw_random_below (rand, n_transitions / 3 + 1);
  g_autoptr (NwWord) word = nw_random_word (rand, length, 3, with_collapse);
  guint state = 0;

  for (guint i = 0; i < n_states; i++)
    nw_system_builder_ensure_state (builder, numbered_name ("q", i));
  nw_system_builder_set_initial (builder, 0);

  for (guint i = 0; i < n_transitions; i++)
    {
      NwTransition transition = { .target = nw_random_below (rand, n_states) };

      transition.source = i < length ? state : nw_random_below (rand, n_states);
      transition.event =
          i < length ? *nw_word_get_event (word, i) : random_event (rand, with_collapse);
      if (one_in (rand, 4))
        transition.event.guard = i < length ? nw_word_get_top (word, i) : random_top (rand);
      if (i < length)
        state = transition.target;
      nw_system_builder_add_transition (builder, &transition);
    }

  nw_system_builder_set_final (builder, state);
  if (one_in (rand, 4))
    nw_system_builder_set_final (builder, nw_random_below (rand, n_states));

  return nw_system_builder_build (builder);
}

static NwFormula *
random_atom (GRand *rand, const char *variable)
{
  const guint choice = nw_random_below (rand, 12);

  if (choice < 4)
    return nw_formula_new_label (random_label (rand), variable);
  if (choice < 9)
    return nw_formula_new_operation ((NwOperation) nw_random_below (rand, NW_N_OPERATIONS),
                                     variable);
  if (choice < 11)
    return nw_formula_new_top (random_top (rand), variable);

  return nw_formula_new_constant (!one_in (rand, 4));
}

/* The parts are made one after another, so that a seed means the same to every compiler. */
static NwFormula *
random_list (GRand *rand, NwFormulaKind kind, MakePart make, guint depth, const Scope *scope)
{
  const gboolean is_binary = kind == NW_FORMULA_IMPLIES || kind == NW_FORMULA_IFF;
  const guint n_parts = !is_binary && one_in (rand, 6) ? 3 : 2;
  NwFormula *parts[3];

  for (guint i = 0; i < n_parts; i++)
    parts[i] = make (rand, depth, scope);

  return nw_formula_new_list (kind, parts, n_parts);
}

static NwFormula *
random_connective (GRand *rand, MakePart make, guint depth, const Scope *scope)
{
  static const NwFormulaKind weighted[] = {
    NW_FORMULA_NOT, NW_FORMULA_NOT,     NW_FORMULA_AND,     NW_FORMULA_AND, NW_FORMULA_OR,
    NW_FORMULA_OR,  NW_FORMULA_IMPLIES, NW_FORMULA_IMPLIES, NW_FORMULA_IFF,
  };
  const NwFormulaKind kind = weighted[nw_random_below (rand, G_N_ELEMENTS (weighted))];

  if (kind == NW_FORMULA_NOT)
    return nw_formula_new_unary (kind, make (rand, depth, scope));

  return random_list (rand, kind, make, depth, scope);
}

static NwFormula *
make_node (GRand *rand, guint depth, const Scope *scope)
{
  return nw_random_node (rand, depth);
}

static NwFormula *
make_path (GRand *rand, guint depth, const Scope *scope)
{
  return nw_random_path (rand, depth);
}

NwFormula *
nw_random_path (GRand *rand, guint depth)
{
  const guint choice = depth == 0 ? 0 : nw_random_below (rand, 10);

  if (choice < 3)
    return nw_formula_new_step ((NwStep) nw_random_below (rand, NW_N_STEPS));
  if (choice < 4)
    return nw_formula_new_unary (NW_FORMULA_TEST, nw_random_node (rand, depth - 1));
  if (choice < 8)
    return random_list (rand, choice < 7 ? NW_FORMULA_SEQUENCE : NW_FORMULA_CHOICE, make_path,
                        depth - 1, NULL);

  return nw_formula_new_unary (choice == 8 ? NW_FORMULA_STAR : NW_FORMULA_PLUS,
                               nw_random_path (rand, depth - 1));
}

/* Few random paths ever come back, so most of these end by walking along the word. */
static NwFormula *
random_loop (GRand *rand, guint depth)
{
  NwFormula *path = nw_random_path (rand, depth);

  if (!one_in (rand, 3))
    {
      NwFormula *back = nw_formula_new_step (one_in (rand, 2) ? NW_STEP_NEXT : NW_STEP_PREV);

      path = nw_formula_new_binary (NW_FORMULA_SEQUENCE, path,
                                    nw_formula_new_unary (NW_FORMULA_PLUS, back));
    }

  return nw_formula_new_unary (NW_FORMULA_LOOP, path);
}

NwFormula *
nw_random_node (GRand *rand, guint depth)
{
  const guint choice = depth == 0 ? 0 : nw_random_below (rand, 10);
  NwFormula *path;

  if (choice < 1)
    return random_atom (rand, NULL);
  if (choice < 4)
    return random_connective (rand, make_node, depth - 1, NULL);
  if (choice < 6)
    return random_loop (rand, depth - 1);

  path = nw_random_path (rand, depth - 1);

  return nw_formula_new_binary (choice < 9 ? NW_FORMULA_DIAMOND : NW_FORMULA_BOX, path,
                                nw_random_node (rand, depth - 1));
}

static NwFormula *
make_atomic_sentence (GRand *rand, guint depth, const Scope *scope)
{
  NwFormula *node = nw_random_node (rand, depth);

  if (one_in (rand, 3))
    return nw_formula_new_unary (NW_FORMULA_SOMEWHERE, node);

  /* Without a premise, nearly every `A` fails on the shortest word. */
  if (!one_in (rand, 4))
    node = nw_formula_new_binary (NW_FORMULA_IMPLIES, random_atom (rand, NULL), node);

  return nw_formula_new_unary (NW_FORMULA_EVERYWHERE, node);
}

NwFormula *
nw_random_pdl_sentence (GRand *rand, guint depth)
{
  if (depth > 0 && one_in (rand, 3))
    return random_connective (rand, make_atomic_sentence, depth - 1, NULL);

  return make_atomic_sentence (rand, depth, NULL);
}

static NwFormula *
make_temporal (GRand *rand, guint depth, const Scope *scope)
{
  const guint choice = depth == 0 ? 0 : 1 + nw_random_below (rand, 10);
  const NwTemporal temporal =
      NW_TEMPORAL_NEXT + nw_random_below (rand, NW_TEMPORAL_SINCE - NW_TEMPORAL_NEXT + 1);
  NwFormula *first;

  if (choice < 2)
    return one_in (rand, 8) ? nw_formula_new_label (NULL, NULL) : random_atom (rand, NULL);
  if (choice < 5)
    return random_connective (rand, make_temporal, depth - 1, NULL);
  if (choice < 6)
    {
      first = nw_random_path (rand, depth - 1);
      return nw_formula_new_binary (one_in (rand, 2) ? NW_FORMULA_DIAMOND : NW_FORMULA_BOX, first,
                                    make_temporal (rand, depth - 1, NULL));
    }

  first = make_temporal (rand, depth - 1, NULL);
  return nw_formula_new_temporal (temporal, first,
                                  nw_temporal_get_info (temporal)->n_operands == 2
                                      ? make_temporal (rand, depth - 1, NULL)
                                      : NULL);
}

NwFormula *
nw_random_ltl_sentence (GRand *rand, guint depth)
{
  NwFormula *node = make_temporal (rand, depth, NULL);

  if (one_in (rand, 2))
    node = nw_formula_new_temporal (
        NW_TEMPORAL_ALWAYS,
        nw_formula_new_binary (NW_FORMULA_IMPLIES, random_atom (rand, NULL), node), NULL);

  return nw_formula_new_temporal (NW_TEMPORAL_SENTENCE, node, NULL);
}

static NwFormula *
random_mso_atom (GRand *rand, const Scope *scope)
{
  static const NwStep edges[] = { NW_STEP_NEXT, NW_STEP_TO_POP1, NW_STEP_TO_POP2 };
  const guint first = nw_random_below (rand, scope->n_positions);
  const guint offset =
      one_in (rand, 8) ? 0 : 1 + nw_random_below (rand, MAX (scope->n_positions, 2) - 1);
  const char *x = scope->positions[first];
  const char *y = scope->positions[(first + offset) % scope->n_positions];

  if (scope->n_sets > 0 && one_in (rand, 2))
    return nw_formula_new_relation (NW_FORMULA_MEMBER, x,
                                    scope->sets[nw_random_below (rand, scope->n_sets)]);
  if (!one_in (rand, x == y ? 8 : 1) || one_in (rand, 3))
    return random_atom (rand, x);
  if (!one_in (rand, 3))
    return nw_formula_new_edge (edges[nw_random_below (rand, G_N_ELEMENTS (edges))], x, y);

  return nw_formula_new_relation ((NwFormulaKind) (NW_FORMULA_LESS + nw_random_below (rand, 4)), x,
                                  y);
}

static NwFormula *make_mso (GRand *rand, guint depth, const Scope *scope);

static NwFormula *
random_quantifier (GRand *rand, guint depth, const Scope *outer)
{
  const NwFormulaKind kind = one_in (rand, 2) ? NW_FORMULA_EXISTS : NW_FORMULA_FORALL;
  const guint n_variables = depth > 1 && one_in (rand, 4) ? 2 : 1;
  const char *variables[2];
  const NwFormula *body;
  Scope scope = *outer;

  for (guint i = 0; i < n_variables; i++, depth--)
    if (depth > 1 && scope.n_sets < scope.max_sets && one_in (rand, 2))
      {
        variables[i] = numbered_name ("X", scope.n_sets);
        scope.sets[scope.n_sets++] = variables[i];
      }
    else
      {
        variables[i] = numbered_name ("x", scope.n_positions);
        scope.positions[scope.n_positions++] = variables[i];
      }

  body = scope.n_positions == 0 || one_in (rand, 3)
             ? make_mso (rand, depth, &scope)
             : random_connective (rand, make_mso, depth, &scope);

  return nw_formula_new (&(NwFormula){ .kind = kind,
                                       .variables = variables,
                                       .n_variables = n_variables,
                                       .children = &body,
                                       .n_children = 1 });
}

/* Names come round again, long after any one test case has ended: with thousands of them, GLib
 * would leak the tables that its interned strings outgrow. */
static const char *
name_pred (GRand *rand)
{
  static guint n_preds;

  return numbered_name (one_in (rand, 2) ? "p" : "q_", n_preds++ % 256);
}

/* The parameters have the names of the caller's variables, so a careless substitution captures. */
static NwFormula *
random_call (GRand *rand, guint depth, const Scope *caller)
{
  Scope scope = { .n_positions = 2 };
  const char *arguments[2];
  const NwFormula *body;

  for (guint i = 0; i < 2; i++)
    {
      scope.positions[i] = numbered_name ("x", i);
      arguments[i] = caller->positions[nw_random_below (rand, caller->n_positions)];
    }
  body = make_mso (rand, depth, &scope);

  return nw_formula_new (&(NwFormula){ .kind = NW_FORMULA_REFERENCE,
                                       .name = name_pred (rand),
                                       .variables = arguments,
                                       .parameters = scope.positions,
                                       .n_variables = 2,
                                       .children = &body,
                                       .n_children = 1 });
}

static NwFormula *
make_mso (GRand *rand, guint depth, const Scope *scope)
{
  if (scope->n_positions > 0 && one_in (rand, 12))
    return random_call (rand, depth, scope);
  if (scope->n_positions == 0 || (depth > 0 && !one_in (rand, 3)))
    return random_quantifier (rand, depth, scope);
  if (one_in (rand, 6))
    return random_connective (rand, make_mso, 0, scope);

  return random_mso_atom (rand, scope);
}

NwFormula *
nw_random_mso_sentence (GRand *rand, guint depth, guint max_sets)
{
  const Scope scope = { .max_sets = max_sets };

  g_assert (depth > 0 && depth + 2 <= G_N_ELEMENTS (scope.positions));

  if (one_in (rand, 5))
    return random_connective (rand, make_mso, depth, &scope);

  return make_mso (rand, depth, &scope);
}

gboolean
nw_formula_has_kind (const NwFormula *formula, NwFormulaKind kind)
{
  for (guint i = 0; i < formula->n_children; i++)
    if (nw_formula_has_kind (formula->children[i], kind))
      return TRUE;

  return formula->kind == kind;
}

guint
nw_random_below (GRand *rand, guint limit)
{
  return (guint) g_rand_int_range (rand, 0, (gint32) limit);
}
