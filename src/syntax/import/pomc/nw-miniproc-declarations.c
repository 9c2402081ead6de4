#include <glib/gi18n.h>

#include "core/program/nw-program.h"
#include "syntax/import/pomc/nw-miniproc.h"
#include "syntax/nw-print.h"
#include "syntax/program/nw-syntax-tree.h"

static void
free_variable (gpointer data)
{
  g_free (((NwMiniVariable *) data)->spelling);
  g_free (data);
}

static NwMiniScope *
scope_new (const char *name)
{
  NwMiniScope *scope = g_new0 (NwMiniScope, 1);

  scope->name = name;
  scope->variables = g_ptr_array_new_with_free_func (free_variable);
  scope->by_name = g_hash_table_new (NULL, NULL);
  return scope;
}

static void
free_scope (gpointer data)
{
  NwMiniScope *scope = data;

  g_free (scope->spelling);
  g_ptr_array_unref (scope->variables);
  g_hash_table_unref (scope->by_name);
  g_free (scope);
}

void
nw_mini_program_free (NwMiniProgram *self)
{
  free_scope (self->globals);
  g_ptr_array_unref (self->functions);
  g_hash_table_unref (self->by_name);
  g_free (self);
}

/* A name of MiniProc's has no prime, so one makes it differ from all others. */
static char *
spell (const char *name, gboolean is_taken)
{
  g_autofree char *primed = g_strconcat (name, "'", NULL);

  return nw_name_to_string (is_taken || g_strv_contains (NW_PROGRAM_KEYWORDS, name) ? primed
                                                                                    : name);
}

static void
read_length (NwPomcScanner *scanner, NwType *type)
{
  const guint start = scanner->place;
  const char *word = nw_pomc_read_word (scanner, "");
  guint64 length = 1;

  if (word == NULL ||
      !g_ascii_string_to_unsigned (word, 10, 1, NW_PROGRAM_MAX_SLOTS, &length, NULL))
    nw_pomc_fail (scanner, start, _ ("expected a whole number from %u to the limit of %u"), 1,
                  NW_PROGRAM_MAX_SLOTS);

  type->length = (guint) length;
  nw_pomc_expect (scanner, "]");
}

/* Reads a type if one follows, and not a function, a call or an assignment that begins like one. */
static gboolean
read_type (NwPomcScanner *scanner, NwType *type)
{
  const guint start = scanner->place;
  const char *word = nw_pomc_read_name (scanner);
  NwPomcScanner ahead = *scanner;

  if (nw_pomc_accept (&ahead, "["))
    nw_pomc_skip_brackets (&ahead, "[", "]");
  if (ahead.has_failed)
    *scanner = ahead;

  *type = NW_TYPE_BOOL;
  if (word == NULL || nw_pomc_is_at (&ahead, "(") || nw_pomc_is_at (&ahead, "=") ||
      !(g_str_equal (word, "bool") || g_str_equal (word, "var") ||
        nw_mini_parse_integer_type (scanner, word, start, type)))
    {
      nw_pomc_move_to (scanner, start);
      return FALSE;
    }

  if (nw_pomc_accept (scanner, "["))
    read_length (scanner, type);
  return TRUE;
}

/* NULL after an error. */
static const char *
read_new_name (NwPomcScanner *scanner, GHashTable *taken)
{
  const guint start = scanner->place;
  const char *name = nw_pomc_read_name (scanner);

  if (name == NULL)
    nw_pomc_fail (scanner, start, _ ("expected a name"));
  else if (g_hash_table_contains (taken, name))
    nw_pomc_fail (scanner, start, _ ("“%s” is already declared; choose another name"), name);

  return scanner->has_failed ? NULL : name;
}

static void
read_variable (NwPomcScanner *scanner, NwMiniScope *scope, NwType type, gboolean is_inout)
{
  const char *name = read_new_name (scanner, scope->by_name);
  NwMiniVariable *variable;

  if (name == NULL)
    return;

  variable = g_new (NwMiniVariable, 1);
  *variable = (NwMiniVariable){ name, spell (name, g_str_equal (name, "main")), type, is_inout };
  g_ptr_array_add (scope->variables, variable);
  g_hash_table_insert (scope->by_name, (gpointer) name, variable);
}

static void
read_declarations (NwPomcScanner *scanner, NwMiniScope *scope)
{
  NwType type;

  while (read_type (scanner, &type))
    {
      do
        read_variable (scanner, scope, type, FALSE);
      while (nw_pomc_accept (scanner, ","));
      nw_pomc_expect (scanner, ";");
    }
}

static void
read_parameters (NwPomcScanner *scanner, NwMiniScope *function)
{
  NwType type;

  if (!nw_pomc_expect (scanner, "(") || nw_pomc_accept (scanner, ")"))
    return;

  do
    {
      if (!read_type (scanner, &type))
        nw_pomc_fail (scanner, scanner->place, _ ("expected a type, such as “bool” or “u8”"));
      read_variable (scanner, function, type, nw_pomc_accept (scanner, "&"));
    }
  while (nw_pomc_accept (scanner, ","));

  function->n_parameters = function->variables->len;
  nw_pomc_expect (scanner, ")");
}

static void
read_function (NwMiniProgram *self, NwPomcScanner *scanner)
{
  const guint start = scanner->place;
  NwMiniScope *function = scope_new (read_new_name (scanner, self->by_name));
  guint opening_end;

  g_ptr_array_add (self->functions, function);
  g_hash_table_insert (self->by_name, (gpointer) function->name, function);

  read_parameters (scanner, function);
  if (self->functions->len == 1 && function->n_parameters > 0)
    nw_pomc_fail (scanner, start, _ ("the run starts in the first function, so it takes nothing"));
  if (!nw_pomc_expect (scanner, "{"))
    return;

  opening_end = scanner->previous_end;
  read_declarations (scanner, function);
  function->body = scanner->place;

  nw_pomc_move_to (scanner, opening_end);
  nw_pomc_skip_brackets (scanner, "{", "}");
}

static void
add_spellings (GHashTable *spellings, const NwMiniScope *scope)
{
  for (guint i = 0; i < scope->variables->len; i++)
    g_hash_table_add (spellings, ((NwMiniVariable *) scope->variables->pdata[i])->spelling);
}

/* In a `program` the entry is `main`, and procedures share their names with variables and types. */
static void
spell_functions (NwMiniProgram *self)
{
  g_autoptr (GHashTable) variables = g_hash_table_new (g_str_hash, g_str_equal);

  add_spellings (variables, self->globals);
  for (guint i = 0; i < self->functions->len; i++)
    add_spellings (variables, self->functions->pdata[i]);

  for (guint i = 0; i < self->functions->len; i++)
    {
      NwMiniScope *function = self->functions->pdata[i];
      g_autoptr (GString) name = g_string_new (i == 0 ? "main" : function->name);
      NwType type;

      function->spelling = spell (name->str, i > 0 && (g_str_equal (name->str, "main") ||
                                                       nw_type_parse (name->str, &type)));
      while (g_hash_table_contains (variables, function->spelling))
        {
          g_free (function->spelling);
          function->spelling = spell (g_string_append_c (name, '\'')->str, FALSE);
        }
    }
}

NwMiniProgram *
nw_mini_program_read (NwPomcScanner *scanner)
{
  NwMiniProgram *self = g_new0 (NwMiniProgram, 1);

  self->globals = scope_new (NULL);
  self->functions = g_ptr_array_new_with_free_func (free_scope);
  self->by_name = g_hash_table_new (NULL, NULL);

  read_declarations (scanner, self->globals);
  do
    read_function (self, scanner);
  while (!nw_pomc_is_at_end (scanner));

  if (!scanner->has_failed)
    spell_functions (self);
  return self;
}
