#include "core/program/nw-moment.h"

NwMoment *
nw_moment_new (const NwMoment *model)
{
  const NwProcedure *seer = model->procedure != NULL ? model->procedure : model->program->globals;
  NwMoment *self = g_atomic_rc_box_dup (sizeof (NwMoment), (NwMoment *) model);

  nw_program_ref (self->program);
  if (self->caller != NULL)
    nw_moment_ref (self->caller);
  self->values = g_memdup2 (model->values, nw_procedure_count_slots (seer) * sizeof (gint64));
  if (model->assigned != NULL)
    self->assigned = g_memdup2 (
        model->assigned, nw_type_count_slots (model->instruction->target->type) * sizeof (gint64));

  return self;
}

NwMoment *
nw_moment_ref (const NwMoment *self)
{
  return g_atomic_rc_box_acquire ((NwMoment *) self);
}

static void
clear_moment (gpointer data)
{
  NwMoment *self = data;

  nw_program_unref ((NwProgram *) self->program);
  if (self->caller != NULL)
    nw_moment_unref ((NwMoment *) self->caller);
  g_free ((gpointer) self->values);
  g_free ((gpointer) self->assigned);
}

void
nw_moment_unref (NwMoment *self)
{
  g_atomic_rc_box_release_full (self, clear_moment);
}

guint
nw_moment_get_line (const NwMoment *self)
{
  return nw_source_get_line (self->program->source, self->instruction->span.start);
}

const NwVariable *
nw_program_resolve (const NwProgram *program, const NwProcedure *procedure,
                    const NwInstruction *instruction, const NwExpression *name)
{
  const NwVariable *variable;

  if (name->owner == NULL)
    return nw_procedure_find_variable (program->globals, name->name);
  if (procedure == NULL || procedure->name != name->owner)
    return NULL;
  if (instruction->kind == NW_INSTRUCTION_RETURN && procedure->result.name == name->name)
    return &procedure->result;

  variable = nw_procedure_find_variable (procedure, name->name);
  return variable != NULL && variable->signature == NULL ? variable : NULL;
}

static const NwVariable *
resolve (const NwMoment *self, const NwExpression *name)
{
  return nw_program_resolve (self->program, self->procedure, self->instruction, name);
}

guint
nw_moment_locate (const NwMoment *self, const NwExpression *place)
{
  const NwExpression *array = place->left;
  NwInteger index;

  if (place->kind != NW_EXPRESSION_ELEMENT)
    return place->kind == NW_EXPRESSION_NAME ? resolve (self, place)->slot : place->slot;

  if (!nw_moment_evaluate (self, place->right, &index) || index < 0 ||
      index >=
          (array->kind == NW_EXPRESSION_NAME ? resolve (self, array)->type : array->type).length)
    return NW_NONE;

  return nw_moment_locate (self, array) + (guint) index;
}

static gboolean
evaluate_operator (const NwMoment *self, const NwExpression *expression, NwInteger *value)
{
  const gboolean is_or = expression->kind == NW_EXPRESSION_OR;
  NwInteger left;
  NwInteger right = 0;

  if (!nw_moment_evaluate (self, expression->left, &left))
    return FALSE;

  if (expression->kind == NW_EXPRESSION_CAST)
    *value = nw_type_wrap (expression->type, left);
  else if (!is_or && expression->kind != NW_EXPRESSION_AND)
    return (expression->right == NULL || nw_moment_evaluate (self, expression->right, &right)) &&
           nw_expression_kind_apply (expression->kind, left, right, value);
  else if ((left != 0) == is_or)
    *value = is_or;
  else if (nw_moment_evaluate (self, expression->right, &right))
    *value = right != 0;
  else
    return FALSE;

  return TRUE;
}

gboolean
nw_moment_evaluate (const NwMoment *self, const NwExpression *expression, NwInteger *value)
{
  guint slot;

  switch (expression->kind)
    {
    case NW_EXPRESSION_CONSTANT:
      *value = expression->value;
      return TRUE;
    case NW_EXPRESSION_INSIDE:
      *value = self->procedure != NULL && self->procedure->name == expression->owner;
      return TRUE;
    case NW_EXPRESSION_VARIABLE:
    case NW_EXPRESSION_NAME:
    case NW_EXPRESSION_ELEMENT:
      slot = nw_moment_locate (self, expression);
      *value = slot != NW_NONE ? self->values[slot] : 0;
      return slot != NW_NONE;
    default:
      return evaluate_operator (self, expression, value);
    }
}

static gboolean
has_meaning (const NwMoment *self, const NwExpression *expression, gboolean as_array)
{
  if (expression == NULL)
    return TRUE;

  if (expression->kind == NW_EXPRESSION_NAME)
    {
      const NwVariable *variable = resolve (self, expression);

      return variable != NULL && (variable->type.length > 0) == as_array;
    }

  return has_meaning (self, expression->left, expression->kind == NW_EXPRESSION_ELEMENT) &&
         has_meaning (self, expression->right, FALSE);
}

gboolean
nw_moment_satisfies (const NwMoment *self, const NwExpression *fact)
{
  NwInteger value;

  return has_meaning (self, fact, FALSE) && nw_moment_evaluate (self, fact, &value) && value != 0;
}

static gboolean
has_name (gconstpointer variable, gconstpointer name)
{
  return ((const NwVariable *) variable)->name == name;
}

static void
add_variables (GPtrArray *variables, const NwProcedure *procedure, guint place)
{
  if (procedure == NULL)
    return;

  add_variables (variables, procedure->outer, place);
  for (guint i = 0; i < procedure->variables->len; i++)
    {
      const NwVariable *variable = nw_procedure_get_variable (procedure, i);
      guint hidden;

      if (variable->visible_from > place)
        continue;

      if (procedure->n_inherited > 0 &&
          g_ptr_array_find_with_equal_func (variables, variable->name, has_name, &hidden))
        g_ptr_array_remove_index (variables, hidden);
      if (variable->signature == NULL)
        g_ptr_array_add (variables, (gpointer) variable);
    }
}

GPtrArray *
nw_moment_list_variables (const NwMoment *self)
{
  GPtrArray *variables = g_ptr_array_new ();

  add_variables (variables, self->program->globals, 0);
  add_variables (variables, self->procedure, self->instruction->span.start);
  return variables;
}

static void
print_arguments (GString *out, const NwMoment *self)
{
  g_string_append_c (out, '(');
  for (guint i = 0; i < self->procedure->n_parameters; i++)
    {
      const NwVariable *parameter = nw_procedure_get_variable (self->procedure, i);

      if (i > 0)
        g_string_append (out, ", ");
      if (parameter->signature != NULL)
        g_string_append (out, parameter->name);
      else
        nw_type_print_value (out, parameter->type, self->values + parameter->slot);
    }
  g_string_append_c (out, ')');
}

static void
print_assignment (GString *out, const NwMoment *self)
{
  const NwExpression *target = self->instruction->target;
  const NwExpression *variable = target->kind == NW_EXPRESSION_ELEMENT ? target->left : target;

  g_string_append (out, variable->name);
  if (variable != target)
    g_string_append_printf (out, "[%u]", self->assigned_slot - variable->slot);
  g_string_append (out, " = ");
  nw_type_print_value (out, target->type, self->assigned);
}

char *
nw_event_describe_detail (const NwEvent *event)
{
  const NwMoment *moment = event->moment;
  const NwProcedure *procedure = moment->procedure;
  const gboolean is_call = event->label == nw_program_label (NW_LABEL_CALL);
  const gboolean is_return = event->label == nw_program_label (NW_LABEL_RET);
  GString *out = g_string_new (NULL);

  if (is_call || is_return || event->label == nw_program_label (NW_LABEL_UNWIND))
    g_string_append (out, nw_procedure_get_title (procedure));

  if (is_call)
    print_arguments (out, moment);
  else if (is_return && procedure->result.name != NULL)
    {
      g_string_append (out, ": ");
      nw_type_print_value (out, procedure->result.type, moment->values + procedure->result.slot);
    }
  else if (moment->assigned != NULL)
    print_assignment (out, moment);

  return g_string_free (out, out->len == 0);
}

char *
nw_event_describe_step (const NwEvent *event)
{
  g_autofree char *detail = nw_event_describe_detail (event);

  return g_strjoin (" ", event->label, detail, NULL);
}
