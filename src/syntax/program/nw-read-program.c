#include "syntax/program/nw-read-program.h"

#include <glib/gi18n.h>

#include "core/program/nw-moment.h"
#include "syntax/program/nw-compiler.h"

static gboolean
is_constant (const NwSyntax *node)
{
  NwType type;

  for (guint i = 0; i < nw_syntax_count (node); i++)
    if (!is_constant (nw_syntax_get (node, i)))
      return FALSE;

  return node->kind == NW_SYNTAX_NUMBER || node->kind == NW_SYNTAX_OPERATOR ||
         (node->kind == NW_SYNTAX_CALL && nw_type_parse (node->name, &type));
}

static void
declare_global (NwCompiler *self, const NwSyntax *node)
{
  const NwVariable variable = nw_compiler_declare (self, node, self->base);
  const NwSyntax *given = nw_syntax_count (node) > 0 ? nw_syntax_get (node, 0) : NULL;
  const NwExpression *expression;
  NwInteger value;

  g_array_set_size (self->program->initial, self->program->globals->slots->len);
  if (given == NULL || self->is_too_large)
    return;

  if (!is_constant (given))
    nw_reader_fail (self->reader, given->span,
                    _ ("a global’s value is a constant; assign any other at the start of “main”"));
  else if ((expression = nw_compile_value (self, given, node->type)) == NULL)
    return;
  else if (nw_moment_evaluate (&(NwMoment){ self->program }, expression, &value))
    g_array_index (self->program->initial, gint64, variable.slot) =
        nw_type_wrap (node->type, value);
  else
    nw_reader_fail (self->reader, given->span, _ ("this divides by zero"));
}

static void
declare_members (NwCompiler *self, const NwSyntax *body)
{
  for (guint i = 0; i < nw_syntax_count (body); i++)
    if (nw_syntax_get (body, i)->kind == NW_SYNTAX_VARIABLE)
      declare_global (self, nw_syntax_get (body, i));
    else if (nw_syntax_get (body, i)->kind == NW_SYNTAX_BROKEN)
      self->globals.is_broken = TRUE;

  for (guint i = 0; i < nw_syntax_count (body); i++)
    if (nw_syntax_get (body, i)->kind == NW_SYNTAX_PROCEDURE)
      nw_compiler_declare_procedure (self, nw_syntax_get (body, i));
}

static void
find_main (NwCompiler *self, NwSpan name_span)
{
  const NwProcedure *main = g_hash_table_lookup (self->by_name, g_intern_static_string ("main"));

  if (main == NULL && !self->globals.is_broken)
    nw_reader_fail (self->reader, name_span,
                    _ ("the program has no “proc main()”, where its runs would start"));
  else if (main != NULL && main->n_parameters > 0)
    nw_reader_fail (self->reader, nw_compiler_get_unit (self, main)->syntax->name_span,
                    _ ("“main” has no parameters; for an input, write “var x: u3 = *”"));

  self->program->main = main;
}

static void
free_unit (gpointer data)
{
  g_hash_table_unref (((NwUnit *) data)->variables);
  g_free (data);
}

static NwProgram *
compile (NwReader *reader, const NwSyntax *body, const NwDeclaration *declaration,
         guint earlier_errors)
{
  const guint start = declaration->span.start;
  g_autoptr (NwProgram) program = nw_program_new ();
  g_autoptr (GPtrArray) units = g_ptr_array_new_with_free_func (free_unit);
  g_autoptr (GHashTable) globals = g_hash_table_new (NULL, NULL);
  g_autoptr (GHashTable) by_name = g_hash_table_new (NULL, NULL);
  g_autoptr (GHashTable) signatures = g_hash_table_new (NULL, NULL);
  g_autoptr (GPtrArray) temporaries = g_ptr_array_new ();
  NwCompiler compiler = { reader,
                          program,
                          start,
                          units,
                          { body, globals },
                          by_name,
                          signatures,
                          .procedure = program->globals,
                          .temporaries = temporaries };

  compiler.unit = &compiler.globals;
  declare_members (&compiler, body);
  find_main (&compiler, declaration->name_span);

  /* Each `fun` that is met joins the end of the list. */
  for (guint i = 0; i < units->len && !compiler.is_too_large; i++)
    {
      compiler.procedure = g_ptr_array_index (program->procedures, i);
      compiler.unit = g_ptr_array_index (units, i);
      nw_compile_body (&compiler);
    }

  if (!compiler.is_too_large)
    nw_compiler_check_flow (&compiler, reader->n_errors == earlier_errors);
  if (reader->n_errors > earlier_errors)
    return NULL;

  program->body_start = body->span.start - start;
  program->source = nw_source_new (declaration->name, reader->text + start, body->span.end - start,
                                   nw_reader_count_lines (reader, start));
  return g_steal_pointer (&program);
}

gboolean
nw_read_program (NwReader *self, NwDeclaration *declaration)
{
  const guint earlier_errors = self->n_errors;
  g_auto (NwParser) parser = { NULL };
  const NwSyntax *body;

  nw_parser_init (&parser, self);
  body = nw_parse_program_body (&parser);
  if (body == NULL || self->has_given_up)
    return FALSE;

  declaration->body_span = (NwSpan){ body->span.start + 1, body->span.end - 1 };
  declaration->program = compile (self, body, declaration, earlier_errors);
  return TRUE;
}
