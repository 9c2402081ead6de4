#include "checker/lcpdl/nw-terms.h"

static gboolean
has_parts (NwTermKind kind)
{
  return kind != NW_TERM_OPERATION && kind != NW_TERM_LABEL && kind != NW_TERM_TOP &&
         kind != NW_TERM_FACT && kind != NW_TERM_STEP;
}

static gboolean
is_connective (NwTermKind kind)
{
  return kind == NW_TERM_NOT || kind == NW_TERM_AND || kind == NW_TERM_OR || kind == NW_TERM_IFF;
}

static guint
intern (NwTerms *self, const guint *tuple, guint length)
{
  const guint term = nw_interner_add (&self->tuples, tuple, length);
  guint size = 1;

  if (term == self->sizes.length)
    {
      for (guint i = 1; i < length && has_parts (tuple[0]); i++)
        size += nw_terms_get_size (self, tuple[i]);
      nw_vector_append (&self->sizes, self->arena, size);
    }

  return term;
}

NwTerms *
nw_terms_new (NwArena *arena)
{
  NwTerms *self = g_new0 (NwTerms, 1);

  self->arena = arena;
  self->names = g_hash_table_new (NULL, NULL);
  self->facts = g_hash_table_new_full (NULL, NULL, NULL, (GDestroyNotify) nw_formula_unref);
  nw_interner_init (&self->tuples, arena, 0);
  intern (self, (const guint[]){ NW_TERM_FALSE }, 1);
  intern (self, (const guint[]){ NW_TERM_TRUE }, 1);

  return self;
}

void
nw_terms_free (NwTerms *self)
{
  g_hash_table_unref (self->names);
  g_hash_table_unref (self->facts);
  g_free (self);
}

guint
nw_terms_count_parts (const NwTerms *self, guint term)
{
  return has_parts (nw_terms_get_kind (self, term))
             ? nw_interner_get (&self->tuples, term).length - 1
             : 0;
}

guint
nw_terms_find_name (const NwTerms *self, const char *name)
{
  return GPOINTER_TO_UINT (g_hash_table_lookup (self->names, name));
}

guint
nw_terms_add (NwTerms *self, NwTermKind kind, guint argument)
{
  if (kind == NW_TERM_SOMEWHERE && nw_term_is_constant (argument)) /* no word is empty */
    return argument;

  return intern (self, (const guint[]){ kind, argument }, 2);
}

guint
nw_terms_negate (NwTerms *self, guint term)
{
  if (nw_term_is_constant (term))
    return nw_term_from_truth (term == NW_TERM_FALSE);
  if (nw_terms_get_kind (self, term) == NW_TERM_NOT)
    return nw_terms_get_argument (self, term, 0);

  return nw_terms_add (self, NW_TERM_NOT, term);
}

/* A list under construction is an array of a kind and its parts. */
static GArray *
list_new (NwTermKind kind)
{
  return g_array_append_vals (g_array_new (FALSE, FALSE, sizeof (guint)), &(guint){ kind }, 1);
}

static NwTermKind
list_get_kind (const GArray *list)
{
  return g_array_index (list, guint, 0);
}

static void
list_append (const NwTerms *self, GArray *list, guint part)
{
  const NwTuple tuple = nw_interner_get (&self->tuples, part);

  if (nw_terms_get_kind (self, part) == list_get_kind (list))
    g_array_append_vals (list, tuple.items + 1, tuple.length - 1);
  else
    g_array_append_val (list, part);
}

static guint
finish_junction (NwTerms *self, GArray *list)
{
  guint *tuple = &g_array_index (list, guint, 0);
  const guint neutral = nw_term_from_truth (list_get_kind (list) == NW_TERM_AND);
  const guint n_parts = nw_ids_sort_unique (tuple + 1, list->len - 1);
  guint length = 1;

  for (guint i = 1; i <= n_parts; i++)
    if (!nw_term_is_constant (tuple[i]))
      tuple[length++] = tuple[i];
    else if (tuple[i] != neutral)
      return tuple[i];

  if (length == 1)
    return neutral;

  return length == 2 ? tuple[1] : intern (self, tuple, length);
}

static guint
finish_list (NwTerms *self, GArray *list)
{
  const NwTermKind kind = list_get_kind (list);

  if (kind == NW_TERM_AND || kind == NW_TERM_OR)
    return finish_junction (self, list);

  return intern (self, &g_array_index (list, guint, 0), list->len);
}

static guint
add_pair (NwTerms *self, NwTermKind kind, guint left, guint right)
{
  g_autoptr (GArray) list = list_new (kind);

  list_append (self, list, left);
  list_append (self, list, right);
  return finish_list (self, list);
}

static guint
add_equivalence (NwTerms *self, guint left, guint right)
{
  const guint low = MIN (left, right);
  const guint high = MAX (left, right);

  if (low == high)
    return NW_TERM_TRUE;
  if (nw_term_is_constant (low))
    return low == NW_TERM_TRUE ? high : nw_terms_negate (self, high);

  return intern (self, (const guint[]){ NW_TERM_IFF, low, high }, 3);
}

/* What the operation at a position must be for @step to leave it. */
static guint
add_step_condition (NwTerms *self, NwStep step)
{
  switch (step)
    {
    case NW_STEP_TO_POP1:
      return nw_terms_add (self, NW_TERM_OPERATION, NW_OP_PUSH1);
    case NW_STEP_TO_PUSH1:
      return nw_terms_add (self, NW_TERM_OPERATION, NW_OP_POP1);
    case NW_STEP_TO_POP2:
      return nw_terms_add (self, NW_TERM_OPERATION, NW_OP_PUSH2);
    case NW_STEP_TO_PUSH2:
      return add_pair (self, NW_TERM_OR, nw_terms_add (self, NW_TERM_OPERATION, NW_OP_POP2),
                       nw_terms_add (self, NW_TERM_OPERATION, NW_OP_COLLAPSE));
    case NW_STEP_NEXT:
    case NW_STEP_PREV:
    default:
      return NW_TERM_TRUE;
    }
}

/* The condition under which a part of a path leads anywhere, if that takes no modality to say.
 * Every pop has its push. */
static guint
find_plain_condition (NwTerms *self, guint path)
{
  const NwTermKind kind = nw_terms_get_kind (self, path);
  const guint argument = nw_terms_get_argument (self, path, 0);

  if (kind == NW_TERM_STAR)
    return NW_TERM_TRUE;
  if (kind == NW_TERM_TEST)
    return argument;
  if (kind == NW_TERM_STEP && (argument == NW_STEP_TO_PUSH1 || argument == NW_STEP_TO_PUSH2))
    return add_step_condition (self, argument);

  return NW_NONE;
}

/* Each modality costs passes over the grammar, and each position at which it matters makes them
 * dearer. So whatever can be said without it is pulled out in front. */
static guint
add_modality (NwTerms *self, NwTermKind kind, guint path, guint at_end)
{
  g_autoptr (GArray) parts = list_new (NW_TERM_SEQUENCE);
  guint at_start = NW_TERM_TRUE;
  guint first;

  list_append (self, parts, path);
  while (parts->len > 1)
    {
      const guint last = g_array_index (parts, guint, parts->len - 1);
      const guint condition = find_plain_condition (self, last);

      if (nw_terms_get_kind (self, last) != NW_TERM_TEST &&
          (kind == NW_TERM_LOOP || condition == NW_NONE || at_end != NW_TERM_TRUE))
        break;
      at_end = add_pair (self, NW_TERM_AND, at_end, condition);
      g_array_set_size (parts, parts->len - 1);
    }

  if (parts->len == 1 || at_end == NW_TERM_FALSE)
    return at_end;

  if (kind == NW_TERM_LOOP)
    at_start = at_end;
  else if (at_end != NW_TERM_TRUE)
    list_append (self, parts, nw_terms_add (self, NW_TERM_TEST, at_end));

  while (nw_terms_get_kind (self, first = g_array_index (parts, guint, 1)) == NW_TERM_TEST)
    {
      at_start = add_pair (self, NW_TERM_AND, at_start, nw_terms_get_argument (self, first, 0));
      g_array_remove_index (parts, 1);
    }

  if (kind == NW_TERM_LOOP && parts->len == 2 && nw_terms_get_kind (self, first) == NW_TERM_STAR)
    return at_start;
  if (nw_terms_get_kind (self, first) == NW_TERM_STEP)
    at_start = add_pair (self, NW_TERM_AND, at_start,
                         add_step_condition (self, nw_terms_get_argument (self, first, 0)));

  return add_pair (self, NW_TERM_AND, at_start,
                   nw_terms_add (self, kind, finish_list (self, parts)));
}

static guint
add_name_atom (NwTerms *self, NwTermKind kind, const char *name)
{
  if (nw_terms_find_name (self, name) == 0)
    g_hash_table_insert (self->names, (gpointer) name,
                         GUINT_TO_POINTER (g_hash_table_size (self->names) + 1));

  return nw_terms_add (self, kind, nw_terms_find_name (self, name));
}

static guint
add_fact (NwTerms *self, const NwFormula *fact)
{
  const guint term = add_name_atom (self, NW_TERM_FACT, fact->name);

  g_hash_table_insert (self->facts, GUINT_TO_POINTER (nw_terms_get_argument (self, term, 0)),
                       nw_formula_ref (fact));
  return term;
}

static guint
add_children (NwTerms *self, NwTermKind kind, const NwFormula *formula)
{
  g_autoptr (GArray) list = list_new (kind);

  for (guint i = 0; i < formula->n_children; i++)
    list_append (self, list, nw_terms_add_formula (self, formula->children[i]));

  return finish_list (self, list);
}

static guint
add_operator (NwTerms *self, const NwFormula *formula)
{
  const guint first = nw_terms_add_formula (self, formula->children[0]);
  const guint second =
      formula->n_children > 1 ? nw_terms_add_formula (self, formula->children[1]) : NW_TERM_TRUE;

  switch (formula->kind)
    {
    case NW_FORMULA_REFERENCE:
      return first;
    case NW_FORMULA_NOT:
      return nw_terms_negate (self, first);
    case NW_FORMULA_IMPLIES:
      return add_pair (self, NW_TERM_OR, nw_terms_negate (self, first), second);
    case NW_FORMULA_IFF:
      return add_equivalence (self, first, second);
    case NW_FORMULA_SOMEWHERE:
      return nw_terms_add (self, NW_TERM_SOMEWHERE, first);
    case NW_FORMULA_EVERYWHERE:
      return nw_terms_negate (
          self, nw_terms_add (self, NW_TERM_SOMEWHERE, nw_terms_negate (self, first)));
    case NW_FORMULA_DIAMOND:
      return add_modality (self, NW_TERM_DIAMOND, first, second);
    case NW_FORMULA_BOX:
      return nw_terms_negate (
          self, add_modality (self, NW_TERM_DIAMOND, first, nw_terms_negate (self, second)));
    case NW_FORMULA_LOOP:
      return add_modality (self, NW_TERM_LOOP, first, NW_TERM_TRUE);
    case NW_FORMULA_TEST:
      return nw_terms_add (self, NW_TERM_TEST, first);
    case NW_FORMULA_STAR:
      return nw_terms_add (self, NW_TERM_STAR, first);
    case NW_FORMULA_PLUS:
      return nw_terms_add (self, NW_TERM_PLUS, first);
    default:
      g_assert_not_reached ();
    }
}

guint
nw_terms_add_formula (NwTerms *self, const NwFormula *formula)
{
  switch (formula->kind)
    {
    case NW_FORMULA_TRUE:
      return NW_TERM_TRUE;
    case NW_FORMULA_FALSE:
      return NW_TERM_FALSE;
    case NW_FORMULA_OPERATION:
      return nw_terms_add (self, NW_TERM_OPERATION, formula->operation);
    case NW_FORMULA_LABEL:
      return add_name_atom (self, NW_TERM_LABEL, formula->name);
    case NW_FORMULA_TOP:
      return add_name_atom (self, NW_TERM_TOP, formula->name);
    case NW_FORMULA_FACT:
      return add_fact (self, formula);
    case NW_FORMULA_STEP:
      return nw_terms_add (self, NW_TERM_STEP, formula->step);
    case NW_FORMULA_AND:
      return add_children (self, NW_TERM_AND, formula);
    case NW_FORMULA_OR:
      return add_children (self, NW_TERM_OR, formula);
    case NW_FORMULA_SEQUENCE:
      return add_children (self, NW_TERM_SEQUENCE, formula);
    case NW_FORMULA_CHOICE:
      return add_children (self, NW_TERM_CHOICE, formula);
    case NW_FORMULA_TEMPORAL:
      return nw_terms_add_formula (self, formula->expansion);
    default:
      return add_operator (self, formula);
    }
}

guint
nw_terms_replace (NwTerms *self, guint term, NwReplaceFunc replace, gpointer data)
{
  const NwTermKind kind = nw_terms_get_kind (self, term);
  g_autoptr (GArray) list = NULL;
  guint first;

  if (nw_term_is_constant (term) || !nw_budget_spend (nw_arena_get_budget (self->arena), 1))
    return term;
  if (!is_connective (kind))
    return replace (self, term, data);

  first = nw_terms_replace (self, nw_terms_get_argument (self, term, 0), replace, data);
  if (kind == NW_TERM_NOT)
    return nw_terms_negate (self, first);
  if (kind == NW_TERM_IFF)
    return add_equivalence (
        self, first, nw_terms_replace (self, nw_terms_get_argument (self, term, 1), replace, data));

  list = list_new (kind);
  list_append (self, list, first);
  for (guint i = 1; i < nw_terms_count_parts (self, term); i++)
    list_append (self, list,
                 nw_terms_replace (self, nw_terms_get_argument (self, term, i), replace, data));

  return finish_list (self, list);
}
