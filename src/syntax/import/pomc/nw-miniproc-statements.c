#include <glib/gi18n.h>

#include "syntax/import/pomc/nw-miniproc.h"
#include "syntax/nw-decode.h"

typedef struct
{
  NwMiniContext context;
  NwPomcScanner *scanner;
  GString *out;
  guint indent;
} Writer;

static void
begin_line (Writer *self)
{
  g_string_append_printf (self->out, "\n%*s", 2 * (int) self->indent, "");
}

static void
write_snippet (Writer *self, NwSnippet snippet)
{
  g_string_append (self->out, snippet.text->str);
  nw_snippet_clear (&snippet);
}

static gboolean
have_same_bits (NwType a, NwType b)
{
  return a.bits == b.bits && a.length == b.length &&
         (a.scalar == NW_SCALAR_SIGNED) == (b.scalar == NW_SCALAR_SIGNED);
}

static void
translate_argument (Writer *self, const NwMiniVariable *parameter)
{
  const guint start = self->scanner->place;
  const gboolean needs_variable = parameter->is_inout || parameter->type.length > 0;
  const NwMiniValue value =
      needs_variable ? nw_mini_read_value (&self->context) : nw_mini_read_scalar (&self->context);

  if (needs_variable && (value.variable == NULL || !have_same_bits (value.type, parameter->type)))
    nw_pomc_fail (self->scanner, start, _ ("“%s” takes a variable of its own type"),
                  parameter->name);

  write_snippet (self, nw_mini_value_convert (value, parameter->type));
}

static void
translate_call (Writer *self, const char *name, guint start)
{
  const NwMiniScope *callee = g_hash_table_lookup (self->context.program->by_name, name);
  guint count = 0;

  if (callee == NULL)
    {
      nw_pomc_fail (self->scanner, start, _ ("“%s” is not declared"), name);
      return;
    }

  nw_pomc_expect (self->scanner, "(");
  g_string_append_printf (self->out, "%s(", callee->spelling);
  while (count < callee->n_parameters && !nw_pomc_is_at (self->scanner, ")") &&
         (count == 0 || nw_pomc_expect (self->scanner, ",")))
    {
      g_string_append (self->out, count > 0 ? ", " : "");
      translate_argument (self, callee->variables->pdata[count++]);
    }

  if (count < callee->n_parameters || !nw_pomc_accept (self->scanner, ")"))
    nw_pomc_fail (
        self->scanner, start,
        ngettext ("“%s” takes %u argument", "“%s” takes %u arguments", callee->n_parameters), name,
        callee->n_parameters);
  g_string_append_c (self->out, ')');
}

static void
translate_assignment (Writer *self, const char *name, guint start)
{
  const NwMiniValue place = nw_mini_read_place (&self->context, name, start);

  if (place.type.length > 0)
    nw_pomc_fail (self->scanner, start, _ ("the array “%s” needs an index"), name);
  nw_pomc_expect (self->scanner, "=");

  write_snippet (self, place.snippet);
  g_string_append (self->out, " = ");
  if (nw_pomc_accept (self->scanner, "*"))
    g_string_append_c (self->out, '*');
  else
    write_snippet (self, nw_mini_value_convert (nw_mini_read_scalar (&self->context), place.type));
}

static void translate_statement (Writer *self);

/* Up to and including the closing brace of a block that was opened when the text had @size. */
static void
translate_rest_of_block (Writer *self, gsize size)
{
  self->indent++;
  nw_pomc_descend (self->scanner);
  while (!self->scanner->has_failed && !nw_pomc_accept (self->scanner, "}"))
    if (!nw_pomc_accept (self->scanner, ";"))
      translate_statement (self);
  nw_pomc_ascend (self->scanner);
  self->indent--;

  if (self->out->len > size)
    begin_line (self);
  g_string_append_c (self->out, '}');
}

/* Says whether the block has any statement. */
static gboolean
translate_block (Writer *self, const char *heading)
{
  gsize size;

  nw_pomc_expect (self->scanner, "{");
  g_string_append_printf (self->out, "%s {", heading);
  size = self->out->len;
  translate_rest_of_block (self, size);

  return self->out->len > size + 1;
}

static void
translate_guarded_block (Writer *self, const char *keyword)
{
  g_string_append_printf (self->out, "%s ", keyword);
  nw_pomc_expect (self->scanner, "(");
  if (nw_pomc_accept (self->scanner, "*"))
    g_string_append_c (self->out, '*');
  else
    write_snippet (self, nw_mini_value_settle (nw_mini_read_scalar (&self->context)));
  nw_pomc_expect (self->scanner, ")");

  translate_block (self, "");
}

static void
translate_if (Writer *self)
{
  gsize size;

  translate_guarded_block (self, "if");
  size = self->out->len;
  if (nw_pomc_expect (self->scanner, "else") && !translate_block (self, " else"))
    g_string_truncate (self->out, size);
}

static void
translate_simple_statement (Writer *self, const char *word, guint start)
{
  if (g_str_equal (word, "throw") && nw_pomc_is_at (self->scanner, ";"))
    g_string_append (self->out, word);
  else if (nw_pomc_is_at (self->scanner, "("))
    translate_call (self, word, start);
  else
    translate_assignment (self, word, start);

  nw_pomc_expect (self->scanner, ";");
}

static void
translate_statement (Writer *self)
{
  NwPomcScanner *scanner = self->scanner;
  const guint start = scanner->place;
  const char *word = nw_pomc_read_name (scanner);

  begin_line (self);
  if (word == NULL)
    nw_pomc_fail (scanner, start, _ ("expected a statement or “}”"));
  else if (self->out->len > NW_MAX_FILE_SIZE)
    nw_pomc_fail (scanner, start, _ ("this is too long to import"));
  else if (g_str_equal (word, "if") && nw_pomc_is_at (scanner, "("))
    translate_if (self);
  else if (g_str_equal (word, "while") && nw_pomc_is_at (scanner, "("))
    translate_guarded_block (self, word);
  else if (g_str_equal (word, "try") && nw_pomc_is_at (scanner, "{"))
    {
      translate_block (self, "try");
      nw_pomc_expect (scanner, "catch");
      translate_block (self, " catch");
    }
  else
    translate_simple_statement (self, word, start);
}

static void
write_type (Writer *self, NwType type)
{
  g_string_append (self->out, ": ");
  nw_type_print (self->out, type);
}

/* One line for each run of variables of one type. */
static void
write_variables (Writer *self, const NwMiniScope *scope)
{
  gboolean is_in_line = FALSE;

  self->indent++;
  for (guint i = scope->n_parameters; i < scope->variables->len; i++)
    {
      const NwMiniVariable *variable = scope->variables->pdata[i];
      const gboolean is_last = i + 1 == scope->variables->len;
      const NwMiniVariable *next = scope->variables->pdata[is_last ? i : i + 1];

      if (!is_in_line)
        begin_line (self);
      g_string_append_printf (self->out, "%s%s", is_in_line ? ", " : "var ", variable->spelling);

      is_in_line = !is_last && next->type.scalar == variable->type.scalar &&
                   have_same_bits (next->type, variable->type);
      if (!is_in_line)
        write_type (self, variable->type);
    }
  self->indent--;
}

static void
translate_function (Writer *self, const NwMiniScope *function)
{
  gsize size;

  if (!g_str_has_prefix (function->spelling + (*function->spelling == '"'), function->name))
    {
      begin_line (self);
      g_string_append (self->out, "# ");
      /* Translators: a comment in a document; %s is the name of a procedure. */
      g_string_append_printf (self->out, _ ("This is %s in POMC’s file."), function->name);
    }

  begin_line (self);
  g_string_append_printf (self->out, "proc %s(", function->spelling);
  for (guint i = 0; i < function->n_parameters; i++)
    {
      const NwMiniVariable *parameter = function->variables->pdata[i];

      g_string_append_printf (self->out, "%s%s%s", i > 0 ? ", " : "",
                              parameter->is_inout ? "inout " : "", parameter->spelling);
      write_type (self, parameter->type);
    }
  g_string_append (self->out, ") {");

  size = self->out->len;
  write_variables (self, function);
  self->context.function = function;
  nw_pomc_move_to (self->scanner, function->body);
  translate_rest_of_block (self, size);
}

void
nw_mini_program_translate (NwMiniProgram *self, NwPomcScanner *scanner, GString *out)
{
  Writer writer = { { scanner, self }, scanner, out };

  g_string_append (out, "program " NW_IMPORTED_SYSTEM " {");
  write_variables (&writer, self->globals);

  writer.indent = 1;
  for (guint i = 0; i < self->functions->len && !scanner->has_failed; i++)
    {
      if (i > 0 || self->globals->variables->len > 0)
        g_string_append_c (out, '\n');
      translate_function (&writer, self->functions->pdata[i]);
    }

  g_string_append (out, "\n}\n");
  self->can_fail = writer.context.can_fail;
}
