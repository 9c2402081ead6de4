#include "checker/all-runs/nw-word-automaton.h"

#include "checker/mso/nw-mso-dfa.h"
#include "checker/mso/nw-mso-filter.h"

struct _NwWordAutomaton
{
  NwArena *arena;
  NwMsoProgram program;
  NwMsoDfas dfas;
  NW_VECTOR (NwDfa) parts;

  NwInterner states;    /* a leaf of each part */
  NwInterner move_keys; /* (state, class) */
  NwSets moves;
  NwIds targets; /* the set of states for each key */
  NwIds rows;    /* a branch of each part, for each variable that has been guessed so far */
};

/* Follows the bits of the event's @class. FALSE if the part is then sure to reject. */
static gboolean
read_class (const NwWordAutomaton *self, const NwDfa *part, guint class, NwBranch *branch)
{
  guint bit;

  while ((bit = nw_dfa_get_bit (part, *branch)) >= NW_MSO_MAX_VARIABLES && bit != NW_NONE)
    *branch =
        nw_dfa_follow (part, *branch, bit, nw_mso_dfas_get_class_bit (&self->dfas, class, bit));

  return !nw_dfa_is_sink (part, *branch, FALSE);
}

/* Drafts the state for each way to guess the variables that the last row still tests. */
static void
guess (NwWordAutomaton *self, guint class)
{
  const guint width = self->parts.length;
  const guint row = self->rows.length - width;
  guint bit = NW_NONE;

  if (!nw_budget_spend (nw_arena_get_budget (self->arena), 1 + width / 4))
    return;

  for (guint i = 0; i < width; i++)
    {
      if (!read_class (self, &self->parts.items[i], class, &self->rows.items[row + i]))
        return;
      bit = MIN (bit, nw_dfa_get_bit (&self->parts.items[i], self->rows.items[row + i]));
    }

  if (bit == NW_NONE)
    {
      nw_sets_draft (&self->moves, nw_interner_add (&self->states, self->rows.items + row, width));
      return;
    }

  nw_vector_reserve (&self->rows, self->arena, width);
  for (guint value = 0; value < 2; value++)
    {
      self->rows.length = row + 2 * width;
      for (guint i = 0; i < width; i++)
        self->rows.items[row + width + i] =
            nw_dfa_follow (&self->parts.items[i], self->rows.items[row + i], bit, value);
      guess (self, class);
    }
}

NwTuple
nw_word_automaton_read (NwWordAutomaton *self, guint state, const NwEvent *event, const char *top)
{
  const guint class = nw_mso_program_classify (&self->program, event, top, &self->dfas.classes);
  const guint key = nw_interner_add_pair (&self->move_keys, state, class);

  if (key == self->targets.length)
    {
      const NwTuple leaves = nw_interner_get (&self->states, state);
      NwSet targets;

      self->rows.length = 0;
      for (guint i = 0; i < leaves.length; i++)
        nw_vector_append (&self->rows, self->arena,
                          self->parts.items[i].moves[leaves.items[i] & ~NW_BRANCH_LEAF]);
      guess (self, class);
      targets = nw_sets_finish (&self->moves);
      nw_vector_append (&self->targets, self->arena, targets);
    }

  return nw_sets_get (&self->moves, self->targets.items[key]);
}

gboolean
nw_word_automaton_is_final (const NwWordAutomaton *self, guint state)
{
  const NwTuple leaves = nw_interner_get (&self->states, state);

  for (guint i = 0; i < leaves.length; i++)
    if (!nw_dfa_accepts (&self->parts.items[i], leaves.items[i] & ~NW_BRANCH_LEAF))
      return FALSE;

  return TRUE;
}

static gboolean
is_arc (const NwFormula *part)
{
  return part->kind == NW_FORMULA_EDGE && part->step != NW_STEP_NEXT;
}

/* What the MSO sentences of @query ask of a witness, or NULL if it has none. */
static NwFormula *
join_sentences (const NwQuery *query)
{
  NwFormula *parts[2];
  guint n_parts = 0;

  if (query->assumption != NULL && query->assumption->is_mso)
    parts[n_parts++] = nw_formula_ref (query->assumption);
  if (query->sentence != NULL && query->sentence->is_mso)
    parts[n_parts++] = query->kind == NW_QUERY_MODEL_CHECKING
                           ? nw_formula_new_unary (NW_FORMULA_NOT, nw_formula_ref (query->sentence))
                           : nw_formula_ref (query->sentence);

  return n_parts > 0 ? nw_formula_new_list (NW_FORMULA_AND, parts, n_parts) : NULL;
}

static void
add_part (NwWordAutomaton *self, NwDfa part)
{
  nw_vector_append (&self->parts, self->arena, part);
}

static NwTuple
list_conjuncts (const NwMsoProgram *program)
{
  const NwMsoNode *root = &program->nodes.items[program->root];

  return root->kind == NW_MSO_AND
             ? (NwTuple){ program->children.items + root->first_child, root->n_children }
             : (NwTuple){ &program->root, 1 };
}

/* A position that only one conjunct speaks of is not worth guessing. */
static void
add_conjuncts (NwWordAutomaton *self)
{
  const NwMsoProgram *program = &self->program;
  const NwTuple conjuncts = list_conjuncts (program);
  NwMsoVariables used = 0;
  NwMsoVariables shared = 0;

  for (guint i = 0; i < conjuncts.length; i++)
    {
      const NwMsoNode *node = &program->nodes.items[conjuncts.items[i]];
      const NwMsoVariables positions =
          node->follows_arcs ? 0 : node->free & program->guessed_positions;

      shared |= used & positions;
      used |= positions;
    }

  for (guint i = 0; i < conjuncts.length; i++)
    {
      const NwMsoNode *node = &program->nodes.items[conjuncts.items[i]];
      NwDfa part;

      if (node->follows_arcs)
        continue;

      part = nw_mso_dfas_get (&self->dfas, conjuncts.items[i]);
      for (guint variable = 0; variable < program->n_guessed; variable++)
        if ((node->free & used & ~shared & nw_mso_variable (variable)) != 0)
          part = nw_mso_dfas_quantify (&self->dfas, part, variable);
      add_part (self, part);
    }

  for (guint variable = 0; variable < program->n_guessed; variable++)
    if ((shared & nw_mso_variable (variable)) != 0)
      add_part (self, nw_mso_dfas_get_placed (&self->dfas, variable));
}

NwWordAutomaton *
nw_word_automaton_new (const NwQuery *query, const NwSystem *system, NwObstacle *obstacle,
                       NwArena *arena)
{
  g_autoptr (NwFormula) wanted = join_sentences (query);
  NwWordAutomaton *self = nw_arena_new0 (arena, NwWordAutomaton, 1);

  /* The program borrows only atoms, which are the query's. */
  if (wanted == NULL || self == NULL ||
      !nw_mso_program_init (&self->program, wanted, TRUE, NW_MSO_MAX_GUESSED, arena) ||
      !nw_mso_dfas_init (&self->dfas, &self->program, system, arena))
    return NULL;

  if (self->program.nodes.items[self->program.root].follows_arcs)
    *obstacle = (NwObstacle){ NW_OBSTACLE_MSO, nw_formula_find (wanted, is_arc) };

  self->arena = arena;
  add_conjuncts (self);
  if (self->parts.length == 0 || nw_budget_is_exhausted (nw_arena_get_budget (arena)))
    return NULL;

  nw_interner_init (&self->states, arena, self->parts.length);
  nw_interner_init (&self->move_keys, arena, 2);
  nw_sets_init (&self->moves, arena);
  for (guint i = 0; i < self->parts.length; i++)
    nw_vector_append (&self->rows, arena, NW_BRANCH_LEAF);
  nw_interner_add (&self->states, self->rows.items, self->rows.length);

  return self;
}
