#include "core/nw-formula.h"

#include "core/nw-temporal.h"
#include "core/program/nw-moment.h"

static gconstpointer
copy_pointers (gconstpointer pointers, guint count)
{
  return g_memdup2 (pointers, count * sizeof (gpointer));
}

NwFormula *
nw_formula_new (const NwFormula *model)
{
  NwFormula *self = g_atomic_rc_box_dup (sizeof (NwFormula), (NwFormula *) model);
  guint64 size = 1;

  self->children = copy_pointers (model->children, model->n_children);
  self->variables = copy_pointers (model->variables, model->n_variables);
  self->parameters = copy_pointers (model->parameters, model->n_variables);
  if (model->expression != NULL)
    nw_expression_ref (model->expression);
  self->depth = 0;
  self->is_mso = model->n_variables > 0;

  for (guint i = 0; i < model->n_children; i++)
    {
      size += model->children[i]->size;
      self->depth = MAX (self->depth, model->children[i]->depth);
      self->is_mso |= model->children[i]->is_mso;
    }

  /* `exists x, y.` is two quantifiers to whoever recurses over it. */
  if (model->kind == NW_FORMULA_EXISTS || model->kind == NW_FORMULA_FORALL)
    self->depth += model->n_variables;
  else
    self->depth++;
  self->size = (guint) MIN (size, G_MAXUINT);

  self->expansion = model->kind == NW_FORMULA_TEMPORAL ? nw_temporal_expand (self) : NULL;
  if (self->expansion != NULL)
    {
      self->depth = MAX (self->depth, self->expansion->depth + 1);
      self->size = MAX (self->size, self->expansion->size);
    }

  return self;
}

NwFormula *
nw_formula_new_constant (gboolean value)
{
  return nw_formula_new (&(NwFormula){ .kind = value ? NW_FORMULA_TRUE : NW_FORMULA_FALSE });
}

NwFormula *
nw_formula_new_unary (NwFormulaKind kind, NwFormula *child)
{
  const NwFormula *children[] = { child };

  return nw_formula_new (&(NwFormula){ .kind = kind, .children = children, .n_children = 1 });
}

NwFormula *
nw_formula_new_binary (NwFormulaKind kind, NwFormula *left, NwFormula *right)
{
  const NwFormula *children[] = { left, right };

  return nw_formula_new (&(NwFormula){ .kind = kind, .children = children, .n_children = 2 });
}

NwFormula *
nw_formula_new_list (NwFormulaKind kind, NwFormula *const *children, guint n_children)
{
  g_assert (n_children > 0);

  if (n_children == 1)
    return children[0];

  return nw_formula_new (&(NwFormula){
      .kind = kind, .children = (const NwFormula *const *) children, .n_children = n_children });
}

static NwFormula *
new_position_atom (NwFormula model, const char *variable)
{
  model.variables = &variable;
  model.n_variables = variable != NULL ? 1 : 0;

  return nw_formula_new (&model);
}

NwFormula *
nw_formula_new_label (const char *label, const char *variable)
{
  return new_position_atom ((NwFormula){ .kind = NW_FORMULA_LABEL, .name = label }, variable);
}

NwFormula *
nw_formula_new_operation (NwOperation operation, const char *variable)
{
  return new_position_atom ((NwFormula){ .kind = NW_FORMULA_OPERATION, .operation = operation },
                            variable);
}

NwFormula *
nw_formula_new_top (const char *symbol, const char *variable)
{
  return new_position_atom ((NwFormula){ .kind = NW_FORMULA_TOP, .name = symbol }, variable);
}

NwFormula *
nw_formula_new_atom_at (const NwFormula *atom, const char *variable)
{
  return new_position_atom (*atom, variable);
}

NwFormula *
nw_formula_new_step (NwStep step)
{
  return nw_formula_new (&(NwFormula){ .kind = NW_FORMULA_STEP, .step = step });
}

NwFormula *
nw_formula_new_edge (NwStep step, const char *source, const char *target)
{
  const char *variables[] = { source, target };

  return nw_formula_new (&(NwFormula){
      .kind = NW_FORMULA_EDGE, .step = step, .variables = variables, .n_variables = 2 });
}

NwFormula *
nw_formula_new_relation (NwFormulaKind kind, const char *left, const char *right)
{
  const char *variables[] = { left, right };

  return nw_formula_new (&(NwFormula){ .kind = kind, .variables = variables, .n_variables = 2 });
}

NwFormula *
nw_formula_new_quantifier (NwFormulaKind kind, const char *variable, NwFormula *body)
{
  const NwFormula *children[] = { body };

  return nw_formula_new (&(NwFormula){ .kind = kind,
                                       .variables = &variable,
                                       .n_variables = 1,
                                       .children = children,
                                       .n_children = 1 });
}

NwFormula *
nw_formula_new_reference (const char *name, NwFormula *body)
{
  const NwFormula *children[] = { body };

  return nw_formula_new (&(NwFormula){
      .kind = NW_FORMULA_REFERENCE, .name = name, .children = children, .n_children = 1 });
}

NwFormula *
nw_formula_ref (const NwFormula *self)
{
  return g_atomic_rc_box_acquire ((NwFormula *) self);
}

static void
clear_formula (gpointer data)
{
  NwFormula *self = data;

  for (guint i = 0; i < self->n_children; i++)
    nw_formula_unref ((NwFormula *) self->children[i]);
  if (self->expansion != NULL)
    nw_formula_unref ((NwFormula *) self->expansion);

  if (self->expression != NULL)
    nw_expression_unref ((NwExpression *) self->expression);
  g_free ((gpointer) self->children);
  g_free ((gpointer) self->variables);
  g_free ((gpointer) self->parameters);
}

void
nw_formula_unref (NwFormula *self)
{
  g_atomic_rc_box_release_full (self, clear_formula);
}

static gboolean
same_names (const char *const *a, const char *const *b, guint count)
{
  if (a == NULL || b == NULL)
    return a == b;

  return memcmp (a, b, count * sizeof (const char *)) == 0;
}

gboolean
nw_formula_equal (const NwFormula *a, const NwFormula *b)
{
  if (a == b)
    return TRUE;
  if (a == NULL || b == NULL)
    return FALSE;

  if (a->kind != b->kind || a->name != b->name || a->operation != b->operation ||
      a->step != b->step || a->temporal != b->temporal || a->n_children != b->n_children ||
      a->n_variables != b->n_variables ||
      !same_names (a->variables, b->variables, a->n_variables) ||
      !same_names (a->parameters, b->parameters, a->n_variables))
    return FALSE;

  for (guint i = 0; i < a->n_children; i++)
    if (!nw_formula_equal (a->children[i], b->children[i]))
      return FALSE;

  return TRUE;
}

const NwFormula *
nw_formula_find (const NwFormula *self, NwFormulaTest test)
{
  const NwFormula *found = NULL;

  if (self == NULL || test (self))
    return self;

  for (guint i = 0; i < self->n_children && found == NULL; i++)
    found = nw_formula_find (self->children[i], test);

  return found;
}

static gboolean
asks_for_a_label (const NwFormula *part)
{
  return part->kind == NW_FORMULA_TEMPORAL ||
         (part->kind == NW_FORMULA_LABEL && part->name == NULL);
}

gboolean
nw_formula_sees_any_label (const NwFormula *self)
{
  return nw_formula_find (self, asks_for_a_label) != NULL;
}

static void
collect_names (const NwFormula *self, NwFormulaKind kind, GHashTable *seen, GPtrArray *names)
{
  if (self->kind == kind && self->name != NULL && g_hash_table_add (seen, (gpointer) self->name))
    g_ptr_array_add (names, (gpointer) self->name);

  for (guint i = 0; i < self->n_children; i++)
    collect_names (self->children[i], kind, seen, names);
}

void
nw_formula_collect_names (const NwFormula *self, NwFormulaKind kind, GPtrArray *names)
{
  g_autoptr (GHashTable) seen = g_hash_table_new (NULL, NULL);

  for (guint i = 0; i < names->len; i++)
    g_hash_table_add (seen, g_ptr_array_index (names, i));

  collect_names (self, kind, seen, names);
}

static void
collect_facts (const NwFormula *self, GHashTable *seen, GPtrArray *facts)
{
  if (self->kind == NW_FORMULA_FACT && g_hash_table_add (seen, (gpointer) self->name))
    g_ptr_array_add (facts, (gpointer) self);

  for (guint i = 0; i < self->n_children; i++)
    collect_facts (self->children[i], seen, facts);
}

void
nw_formula_collect_facts (const NwFormula *self, GPtrArray *facts)
{
  g_autoptr (GHashTable) seen = g_hash_table_new (NULL, NULL);

  for (guint i = 0; i < facts->len; i++)
    g_hash_table_add (seen, (gpointer) ((const NwFormula *) g_ptr_array_index (facts, i))->name);

  if (self != NULL)
    collect_facts (self, seen, facts);
}

gboolean
nw_formula_atom_holds (const NwFormula *atom, const NwEvent *event, const char *top)
{
  if (atom->kind == NW_FORMULA_OPERATION)
    return atom->operation == event->operation;
  if (atom->kind == NW_FORMULA_FACT)
    return event->moment != NULL && nw_moment_satisfies (event->moment, atom->expression);

  return atom->name == (atom->kind == NW_FORMULA_TOP ? top : event->label);
}

gboolean
nw_variable_is_set (const char *variable)
{
  return g_unichar_isupper (g_utf8_get_char (variable));
}
