#include "checker/mso/nw-mso-dfa.h"

/* The states of an atom's automaton. Only one about two positions has the last. */
#define START (NW_BRANCH_LEAF | 0)
#define REJECTED (NW_BRANCH_LEAF | 1)
#define ACCEPTED (NW_BRANCH_LEAF | 2)
#define AFTER_X (NW_BRANCH_LEAF | 3)

static const NwMsoNode *
get_node (const NwMsoDfas *self, guint node)
{
  return &self->program->nodes.items[node];
}

gboolean
nw_mso_dfas_init (NwMsoDfas *self, const NwMsoProgram *program, const NwSystem *system,
                  NwArena *arena)
{
  NwBudget *budget = nw_arena_get_budget (arena);
  g_autoptr (GPtrArray) tops = g_ptr_array_new ();

  *self =
      (NwMsoDfas){ program, arena, .dfas = nw_arena_new0 (arena, NwDfa, program->nodes.length) };
  nw_sets_init (&self->classes, arena);

  for (guint i = 0; i < program->atoms.length; i++)
    nw_formula_collect_names (program->atoms.items[i], NW_FORMULA_TOP, tops);

  /* For any symbol that no atom names. */
  g_ptr_array_add (tops, NULL);
  for (guint i = 0; i < system->n_transitions; i++)
    for (guint top = 0; top < tops->len && nw_budget_spend (budget, 1); top++)
      nw_mso_program_classify (program, &system->transitions[i].event,
                               g_ptr_array_index (tops, top), &self->classes);
  self->n_class_bits = g_bit_storage (self->classes.members.count - 1);

  return !nw_budget_is_exhausted (budget);
}

/* Tests @atom on the classes that begin with the @n_bits of @prefix. */
static NwBranch
test_classes (const NwMsoDfas *self, NwDfaDraft *draft, guint atom, guint prefix, guint n_bits)
{
  NwBranch if_clear;

  if (prefix << (self->n_class_bits - n_bits) >= self->classes.members.count)
    return REJECTED;
  if (n_bits == self->n_class_bits)
    return nw_sets_has (&self->classes, prefix, atom) ? ACCEPTED : REJECTED;

  nw_budget_spend (nw_arena_get_budget (self->arena), 1);
  if_clear = test_classes (self, draft, atom, 2 * prefix, n_bits + 1);
  return nw_dfa_draft_decide (draft, NW_MSO_MAX_VARIABLES + n_bits, if_clear,
                              test_classes (self, draft, atom, 2 * prefix + 1, n_bits + 1));
}

/* Stays at the start unless the bit of x or of y is set. */
static NwBranch
test_both (NwDfaDraft *draft, const NwMsoNode *node, NwBranch only_x, NwBranch only_y,
           NwBranch both)
{
  const guint second = MAX (node->x, node->y);
  const NwBranch if_clear =
      nw_dfa_draft_decide (draft, second, START, second == node->y ? only_y : only_x);

  return nw_dfa_draft_decide (
      draft, MIN (node->x, node->y), if_clear,
      nw_dfa_draft_decide (draft, second, second == node->y ? only_x : only_y, both));
}

static NwBranch
test_atom (const NwMsoDfas *self, NwDfaDraft *draft, const NwMsoNode *node)
{
  switch (node->kind)
    {
    case NW_MSO_EVENT:
      return nw_dfa_draft_decide (draft, node->x, START,
                                  test_classes (self, draft, node->atom, 0, 0));
    case NW_MSO_MEMBER:
      return test_both (draft, node, REJECTED, START, ACCEPTED);
    case NW_MSO_EQUAL:
      return test_both (draft, node, REJECTED, REJECTED, ACCEPTED);
    case NW_MSO_LESS:
      return test_both (draft, node, ACCEPTED, REJECTED, REJECTED);
    case NW_MSO_EDGE:
      g_assert (node->step == NW_STEP_NEXT);
      return test_both (draft, node, AFTER_X, REJECTED, REJECTED);
    default:
      return node->kind == NW_MSO_TRUE ? ACCEPTED : REJECTED;
    }
}

static void
add_atom_states (NwDfaDraft *draft, NwBranch first_moves)
{
  nw_dfa_draft_add_state (draft, first_moves, FALSE);
  nw_dfa_draft_add_state (draft, REJECTED, FALSE);
  nw_dfa_draft_add_state (draft, ACCEPTED, TRUE);
}

static NwDfa
make_atom (const NwMsoDfas *self, const NwMsoNode *node)
{
  NwDfaDraft draft;

  nw_dfa_draft_init (&draft, nw_arena_get_budget (self->arena));
  add_atom_states (&draft, test_atom (self, &draft, node));
  if (node->kind == NW_MSO_EDGE)
    nw_dfa_draft_add_state (&draft, nw_dfa_draft_decide (&draft, node->y, REJECTED, ACCEPTED),
                            FALSE);

  return nw_dfa_draft_finish (&draft, self->arena);
}

NwDfa
nw_mso_dfas_get_placed (NwMsoDfas *self, guint variable)
{
  NwDfaDraft draft;

  nw_dfa_draft_init (&draft, nw_arena_get_budget (self->arena));
  add_atom_states (&draft, nw_dfa_draft_decide (&draft, variable, START, ACCEPTED));

  return nw_dfa_draft_finish (&draft, self->arena);
}

NwDfa
nw_mso_dfas_quantify (NwMsoDfas *self, NwDfa dfa, guint variable)
{
  const NwDfa placed = nw_mso_dfas_get_placed (self, variable);

  return nw_dfa_project (nw_dfa_multiply (dfa, placed, NW_DFA_BOTH_ACCEPT, self->arena), variable,
                         self->arena);
}

static NwDfa
get_child (NwMsoDfas *self, guint node, guint index)
{
  return nw_mso_dfas_get (self, nw_mso_program_get_child (self->program, node, index));
}

static NwDfa
make_dfa (NwMsoDfas *self, guint id)
{
  const NwMsoNode *node = get_node (self, id);
  NwDfa dfa;

  if (node->n_children == 0)
    return make_atom (self, node);

  dfa = get_child (self, id, 0);
  for (guint i = 1; i < node->n_children; i++)
    dfa = nw_dfa_multiply (dfa, get_child (self, id, i),
                           node->kind == NW_MSO_AND ? NW_DFA_BOTH_ACCEPT : NW_DFA_BOTH_AGREE,
                           self->arena);

  if (node->kind == NW_MSO_EXISTS)
    return nw_mso_dfas_quantify (self, dfa, node->x);
  if (node->kind == NW_MSO_EXISTS_SET)
    return nw_dfa_project (dfa, node->x, self->arena);

  return node->kind == NW_MSO_NOT ? nw_dfa_complement (dfa) : dfa;
}

NwDfa
nw_mso_dfas_get (NwMsoDfas *self, guint node)
{
  if (self->dfas[node].moves == NULL)
    self->dfas[node] = make_dfa (self, node);

  return self->dfas[node];
}
