#include "checker/mso/nw-mso-program.h"

#include <glib/gi18n.h>

/* The variables in scope, innermost first. */
typedef struct _Scope Scope;

struct _Scope
{
  const Scope *outer;
  const char *name;
  guint number;
};

typedef struct
{
  NwMsoProgram *program;
  NwArena *arena;
  NwInterner names; /* equal nodes are shared */
  guint max_guessed;
  guint depth; /* the next number for a quantified variable */
} Compiler;

static const NwMsoNode *
get_node (const Compiler *self, guint node)
{
  return &self->program->nodes.items[node];
}

static guint
add_node (Compiler *self, NwMsoNode node, const guint *children)
{
  NwMsoProgram *program = self->program;
  g_autoptr (GArray) name = g_array_new (FALSE, FALSE, sizeof (guint));
  const guint fields[] = { node.kind, node.x, node.y, node.step, node.atom };
  guint id;

  g_array_append_vals (name, fields, G_N_ELEMENTS (fields));
  g_array_append_vals (name, children, node.n_children);
  id = nw_interner_add (&self->names, &g_array_index (name, guint, 0), name->len);
  if (id < program->nodes.length)
    return id;

  node.first_child = program->children.length;
  node.follows_arcs = node.kind == NW_MSO_EDGE && node.step != NW_STEP_NEXT;
  for (guint i = 0; i < node.n_children; i++)
    {
      node.free |= get_node (self, children[i])->free;
      node.follows_arcs |= get_node (self, children[i])->follows_arcs;
      nw_vector_append (&program->children, self->arena, children[i]);
    }
  if (nw_mso_kind_is_quantifier (node.kind))
    node.free &= ~nw_mso_variable (node.x);

  nw_vector_append (&program->nodes, self->arena, node);
  return id;
}

static guint
negate (Compiler *self, guint node)
{
  if (nw_mso_is_constant (node))
    return nw_mso_from_truth (node == NW_MSO_FALSE);
  if (get_node (self, node)->kind == NW_MSO_NOT)
    return nw_mso_program_get_child (self->program, node, 0);

  return add_node (self, (NwMsoNode){ NW_MSO_NOT, .n_children = 1 }, &node);
}

static void
append_conjuncts (const Compiler *self, GArray *parts, guint node)
{
  if (get_node (self, node)->kind == NW_MSO_AND)
    g_array_append_vals (parts, self->program->children.items + get_node (self, node)->first_child,
                         get_node (self, node)->n_children);
  else if (node != NW_MSO_TRUE)
    g_array_append_val (parts, node);
}

static guint
conjoin (Compiler *self, GArray *parts)
{
  guint *items = (guint *) parts->data;
  const guint count = nw_ids_sort_unique (items, parts->len);

  if (count == 0)
    return NW_MSO_TRUE;
  if (count == 1 || items[0] == NW_MSO_FALSE)
    return items[0];

  return add_node (self, (NwMsoNode){ NW_MSO_AND, .n_children = count }, items);
}

static guint
quantify (Compiler *self, NwMsoKind kind, guint variable, guint body)
{
  g_autoptr (GArray) parts = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autoptr (GArray) inner = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autoptr (GArray) outer = g_array_new (FALSE, FALSE, sizeof (guint));
  guint quantified;

  if ((get_node (self, body)->free & nw_mso_variable (variable)) == 0) /* no word is empty */
    return body;

  /* Over a disjunction, which is a negated conjunction, the quantifier goes to each part. */
  if (get_node (self, body)->kind == NW_MSO_NOT &&
      get_node (self, negate (self, body))->kind == NW_MSO_AND)
    {
      append_conjuncts (self, parts, negate (self, body));
      for (guint i = 0; i < parts->len; i++)
        append_conjuncts (self, outer,
                          negate (self, quantify (self, kind, variable,
                                                  negate (self, g_array_index (parts, guint, i)))));
      return negate (self, conjoin (self, outer));
    }

  append_conjuncts (self, parts, body);
  for (guint i = 0; i < parts->len; i++)
    {
      const guint part = g_array_index (parts, guint, i);

      g_array_append_val (get_node (self, part)->free & nw_mso_variable (variable) ? inner : outer,
                          part);
    }

  if (outer->len == 0)
    return add_node (self, (NwMsoNode){ kind, variable, .n_children = 1 }, &body);

  quantified = quantify (self, kind, variable, conjoin (self, inner));
  append_conjuncts (self, outer, quantified);
  return conjoin (self, outer);
}

static guint
look_up (const Scope *scope, const char *name)
{
  for (; scope != NULL; scope = scope->outer)
    if (scope->name == name)
      return scope->number;

  g_assert_not_reached (); /* the reader refuses free variables */
}

static guint
add_relation (Compiler *self, NwMsoKind kind, guint x, guint y, NwStep step)
{
  if (x == y)
    return nw_mso_from_truth (kind == NW_MSO_EQUAL);

  return add_node (
      self, (NwMsoNode){ kind, x, y, step, .free = nw_mso_variable (x) | nw_mso_variable (y) },
      NULL);
}

static guint
number_atom (Compiler *self, const NwFormula *atom)
{
  NwMsoProgram *program = self->program;
  NwFormula moved = *atom;

  nw_budget_spend (nw_arena_get_budget (self->arena), program->atoms.length / 4);
  for (guint i = 0; i < program->atoms.length; i++)
    {
      moved.variables = program->atoms.items[i]->variables;
      if (nw_formula_equal (&moved, program->atoms.items[i]))
        return i;
    }

  nw_vector_append (&program->atoms, self->arena, atom);
  return program->atoms.length - 1;
}

static guint
compile_atom (Compiler *self, const NwFormula *atom, const Scope *scope)
{
  const guint x = look_up (scope, atom->variables[0]);
  const guint y = look_up (scope, atom->variables[atom->n_variables - 1]);

  switch (atom->kind)
    {
    case NW_FORMULA_EDGE:
      return add_relation (self, NW_MSO_EDGE, x, y, atom->step);
    case NW_FORMULA_MEMBER:
      return add_relation (self, NW_MSO_MEMBER, x, y, 0);
    case NW_FORMULA_LESS:
      return add_relation (self, NW_MSO_LESS, x, y, 0);
    case NW_FORMULA_LESS_EQUAL:
      return negate (self, add_relation (self, NW_MSO_LESS, y, x, 0));
    case NW_FORMULA_EQUAL:
      return add_relation (self, NW_MSO_EQUAL, MIN (x, y), MAX (x, y), 0);
    case NW_FORMULA_NOT_EQUAL:
      return negate (self, add_relation (self, NW_MSO_EQUAL, MIN (x, y), MAX (x, y), 0));
    default:
      return add_node (self,
                       (NwMsoNode){ NW_MSO_EVENT, x, .atom = number_atom (self, atom),
                                    .free = nw_mso_variable (x) },
                       NULL);
    }
}

/* The claim being compiled: that a formula has a value. */
typedef struct
{
  const Scope *scope;
  gboolean value;
  gboolean can_guess; /* only conjunctions and guesses lie above it */
  NwMsoGuess site;    /* without a name */
} Context;

static guint compile (Compiler *self, const NwFormula *formula, Context context);

static guint
keep_value (Compiler *self, guint node, gboolean value)
{
  return value ? node : negate (self, node);
}

static guint
compile_quantifier (Compiler *self, const NwFormula *formula, guint index, Context context)
{
  NwMsoProgram *program = self->program;
  const gboolean is_existential = (formula->kind == NW_FORMULA_EXISTS) == context.value;
  Scope scope = { context.scope };
  gboolean is_set;
  guint body;

  if (index == formula->n_variables)
    return compile (self, formula->children[0], context);

  scope.name = formula->variables[index];
  is_set = nw_variable_is_set (scope.name);
  context.scope = &scope;
  context.can_guess &= is_existential && program->n_guessed < self->max_guessed;

  if (context.can_guess)
    {
      scope.number = program->n_guessed++;
      program->guesses[scope.number] = context.site;
      program->guesses[scope.number].name = scope.name;
      program->guessed_positions |= is_set ? 0 : nw_mso_variable (scope.number);
      return compile_quantifier (self, formula, index + 1, context);
    }

  if (self->depth == NW_MSO_MAX_VARIABLES)
    {
      nw_budget_fail (nw_arena_get_budget (self->arena), NW_CHECK_ERROR_TOO_LARGE,
                      _ ("the formula’s quantifiers are nested too deeply"));
      return NW_MSO_FALSE;
    }

  scope.number = self->depth++;
  body = keep_value (self, compile_quantifier (self, formula, index + 1, context), is_existential);
  self->depth--;

  return keep_value (
      self, quantify (self, is_set ? NW_MSO_EXISTS_SET : NW_MSO_EXISTS, scope.number, body),
      is_existential);
}

static guint
compile_junction (Compiler *self, const NwFormula *formula, Context context)
{
  g_autoptr (GArray) parts = g_array_new (FALSE, FALSE, sizeof (guint));
  const gboolean is_conjunction = (formula->kind == NW_FORMULA_AND) == context.value;

  context.can_guess &= is_conjunction;
  for (guint i = 0; i < formula->n_children; i++)
    {
      Context inner = context;

      inner.value = context.value != (formula->kind == NW_FORMULA_IMPLIES && i == 0);
      append_conjuncts (
          self, parts,
          keep_value (self, compile (self, formula->children[i], inner), is_conjunction));
    }

  return keep_value (self, conjoin (self, parts), is_conjunction);
}

static guint
compile_equivalence (Compiler *self, const NwFormula *formula, Context context)
{
  guint sides[2];

  sides[0] = compile (self, formula->children[0], (Context){ context.scope, TRUE });
  sides[1] = compile (self, formula->children[1], (Context){ context.scope, context.value });

  if (nw_ids_sort_unique (sides, 2) == 1)
    return NW_MSO_TRUE;
  if (nw_mso_is_constant (sides[0]))
    return keep_value (self, sides[1], sides[0] == NW_MSO_TRUE);

  return add_node (self, (NwMsoNode){ NW_MSO_IFF, .n_children = 2 }, sides);
}

static guint
compile_reference (Compiler *self, const NwFormula *formula, Context context)
{
  g_autofree Scope *parameters = g_new (Scope, formula->n_variables);
  NwIds *arguments = &self->program->guess_arguments;
  const Scope *scope = NULL;

  if (context.can_guess && formula->n_variables > 0)
    context.site = (NwMsoGuess){ .use = formula, .first_argument = arguments->length };

  for (guint i = 0; i < formula->n_variables; i++)
    {
      parameters[i] =
          (Scope){ scope, formula->parameters[i], look_up (context.scope, formula->variables[i]) };
      scope = &parameters[i];
      if (context.can_guess)
        nw_vector_append (arguments, self->arena, scope->number);
    }

  context.scope = scope;
  return compile (self, formula->children[0], context);
}

static guint
compile (Compiler *self, const NwFormula *formula, Context context)
{
  if (!nw_budget_spend (nw_arena_get_budget (self->arena), 8))
    return NW_MSO_FALSE;

  switch (formula->kind)
    {
    case NW_FORMULA_TRUE:
    case NW_FORMULA_FALSE:
      return nw_mso_from_truth ((formula->kind == NW_FORMULA_TRUE) == context.value);
    case NW_FORMULA_NOT:
      context.value = !context.value;
      return compile (self, formula->children[0], context);
    case NW_FORMULA_AND:
    case NW_FORMULA_OR:
    case NW_FORMULA_IMPLIES:
      return compile_junction (self, formula, context);
    case NW_FORMULA_IFF:
      return compile_equivalence (self, formula, context);
    case NW_FORMULA_REFERENCE:
      return compile_reference (self, formula, context);
    case NW_FORMULA_EXISTS:
    case NW_FORMULA_FORALL:
      return compile_quantifier (self, formula, 0, context);
    default:
      return keep_value (self, compile_atom (self, formula, context.scope), context.value);
    }
}

gboolean
nw_mso_program_init (NwMsoProgram *self, const NwFormula *sentence, gboolean value,
                     guint max_guessed, NwArena *arena)
{
  Compiler compiler = { self, arena, .max_guessed = max_guessed, .depth = max_guessed };

  g_assert (max_guessed < NW_MSO_MAX_VARIABLES);

  *self = (NwMsoProgram){ 0 };
  nw_interner_init (&compiler.names, arena, 0);
  add_node (&compiler, (NwMsoNode){ NW_MSO_FALSE }, NULL);
  add_node (&compiler, (NwMsoNode){ NW_MSO_TRUE }, NULL);

  self->root = compile (&compiler, sentence, (Context){ NULL, value, TRUE });
  return !nw_budget_is_exhausted (nw_arena_get_budget (arena));
}

NwSet
nw_mso_program_classify (const NwMsoProgram *self, const NwEvent *event, const char *top,
                         NwSets *classes)
{
  nw_budget_spend (nw_arena_get_budget (classes->members.arena), self->atoms.length / 4);
  for (guint i = 0; i < self->atoms.length; i++)
    if (nw_formula_atom_holds (self->atoms.items[i], event, top))
      nw_sets_draft (classes, i);

  return nw_sets_finish (classes);
}
