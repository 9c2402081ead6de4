#include "core/program/nw-program.h"

const char *const *
nw_program_get_labels (void)
{
  static const char *labels[] = {
    [NW_LABEL_CALL] = "call",
    [NW_LABEL_RET] = "ret",
    [NW_LABEL_UNWIND] = "unwind",
    [NW_LABEL_ASSIGN] = "assign",
    [NW_LABEL_TRY] = "try",
    [NW_LABEL_END_TRY] = "endtry",
    [NW_LABEL_CATCH] = "catch",
    [NW_LABEL_THROW] = "throw",
    [NW_LABEL_FAIL] = "fail",
    [NW_LABEL_UNCAUGHT] = "uncaught",
    NULL,
  };
  static gsize are_interned;

  if (g_once_init_enter (&are_interned))
    {
      for (guint i = 0; labels[i] != NULL; i++)
        labels[i] = g_intern_static_string (labels[i]);
      g_once_init_leave (&are_interned, TRUE);
    }

  return labels;
}

static NwProcedure *
new_procedure (void)
{
  NwProcedure *self = g_new0 (NwProcedure, 1);

  self->variables = g_array_new (FALSE, FALSE, sizeof (NwVariable));
  self->slots = g_array_new (FALSE, FALSE, sizeof (NwType));

  return self;
}

static void
free_procedure (gpointer data)
{
  NwProcedure *self = data;

  g_array_unref (self->variables);
  g_array_unref (self->slots);
  g_free (self);
}

static void
clear_instruction (gpointer data)
{
  g_free ((gpointer) ((NwInstruction *) data)->arguments);
}

NwProgram *
nw_program_new (void)
{
  NwProgram *self = g_atomic_rc_box_new0 (NwProgram);

  self->globals = new_procedure ();
  self->initial = g_array_new (FALSE, TRUE, sizeof (gint64));
  self->procedures = g_ptr_array_new_with_free_func (free_procedure);
  self->instructions = g_array_new (FALSE, FALSE, sizeof (NwInstruction));
  g_array_set_clear_func (self->instructions, clear_instruction);
  self->statements = g_array_new (FALSE, FALSE, sizeof (NwProgramStatement));
  self->expressions = g_ptr_array_new_with_free_func ((GDestroyNotify) nw_expression_unref);

  return self;
}

NwProcedure *
nw_program_add_procedure (NwProgram *self)
{
  NwProcedure *procedure = new_procedure ();

  procedure->index = self->procedures->len;
  g_ptr_array_add (self->procedures, procedure);

  return procedure;
}

NwProgram *
nw_program_ref (const NwProgram *self)
{
  return g_atomic_rc_box_acquire ((NwProgram *) self);
}

static void
clear_program (gpointer data)
{
  NwProgram *self = data;

  g_clear_pointer (&self->source, nw_source_unref);
  free_procedure (self->globals);
  g_array_unref (self->initial);
  g_ptr_array_unref (self->procedures);
  g_array_unref (self->instructions);
  g_array_unref (self->statements);
  g_ptr_array_unref (self->expressions);
}

void
nw_program_unref (NwProgram *self)
{
  g_atomic_rc_box_release_full (self, clear_program);
}

gboolean
nw_program_equal (const NwProgram *a, const NwProgram *b)
{
  return a == b || (a != NULL && b != NULL && a->source->first_line == b->source->first_line &&
                    g_str_equal (a->source->text, b->source->text));
}

const NwProcedure *
nw_program_find_procedure (const NwProgram *self, const char *name)
{
  for (guint i = 0; i < self->procedures->len; i++)
    {
      const NwProcedure *procedure = g_ptr_array_index (self->procedures, i);

      if (procedure->name == name)
        return procedure;
    }

  return NULL;
}

static int
compare_spans (gconstpointer a, gconstpointer b)
{
  return (int) ((const NwSpan *) a)->start - (int) ((const NwSpan *) b)->start;
}

GArray *
nw_program_list_unreached (const NwProgram *self, const guint8 *is_reached)
{
  GArray *spans = g_array_new (FALSE, FALSE, sizeof (NwSpan));
  guint n_kept = 0;

  for (guint i = 0; i < self->procedures->len; i++)
    {
      const NwProcedure *procedure = g_ptr_array_index (self->procedures, i);

      if (!is_reached[procedure->entry] &&
          (procedure->outer == NULL || is_reached[procedure->outer->entry]))
        g_array_append_val (spans, procedure->heading);
    }

  for (guint i = 0; i < self->statements->len; i++)
    {
      const NwProgramStatement *statement =
          &g_array_index (self->statements, NwProgramStatement, i);

      if (!is_reached[statement->start] && is_reached[statement->leader])
        g_array_append_val (spans, statement->span);
    }

  /* A `fun` in a dead statement needs no mention of its own. */
  g_array_sort (spans, compare_spans);
  for (guint i = 0; i < spans->len; i++)
    if (n_kept == 0 ||
        g_array_index (spans, NwSpan, i).start >= g_array_index (spans, NwSpan, n_kept - 1).end)
      g_array_index (spans, NwSpan, n_kept++) = g_array_index (spans, NwSpan, i);
  g_array_set_size (spans, n_kept);

  return spans;
}

const char *
nw_procedure_get_title (const NwProcedure *self)
{
  return self->name != NULL ? self->name : "fun";
}

const NwVariable *
nw_procedure_find_variable (const NwProcedure *self, const char *name)
{
  for (const NwProcedure *owner = self; owner != NULL; owner = owner->outer)
    for (guint i = 0; i < owner->variables->len; i++)
      {
        const NwVariable *variable = nw_procedure_get_variable (owner, i);

        if (variable->name == name &&
            (owner == self || variable->visible_from <= self->heading.start))
          return variable;
      }

  return NULL;
}

NwType
nw_program_get_slot_type (const NwProgram *self, const NwProcedure *procedure, guint slot)
{
  while (slot < procedure->n_inherited)
    procedure = procedure->outer != NULL ? procedure->outer : self->globals;

  return g_array_index (procedure->slots, NwType, slot - procedure->n_inherited);
}
