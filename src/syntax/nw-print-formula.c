/* Writing formulas. */

#include "core/nw-temporal.h"
#include "syntax/nw-lexer.h"
#include "syntax/nw-predefined.h"
#include "syntax/nw-print-private.h"

/* How tightly a formula binds. Paths and the other formulas never meet without brackets between
 * them, so they share the scale. */
typedef enum
{
  LEVEL_IFF,
  LEVEL_IMPLIES,
  LEVEL_OR,
  LEVEL_AND,
  LEVEL_UNTIL,
  LEVEL_RELATION,
  LEVEL_OPERAND,
} Level;

typedef struct
{
  GString *out;
  NwNotation notation;
  NwIsDefinedFunc is_defined;
  gconstpointer scope;
  gboolean is_temporal; /* within an `ltl` */
} Printer;

static const char *const signs[][2] = {
  [NW_FORMULA_TRUE] = { "true", "true" },   [NW_FORMULA_FALSE] = { "false", "false" },
  [NW_FORMULA_NOT] = { "!", "¬" },          [NW_FORMULA_AND] = { " & ", " ∧ " },
  [NW_FORMULA_OR] = { " | ", " ∨ " },       [NW_FORMULA_IMPLIES] = { " => ", " ⇒ " },
  [NW_FORMULA_IFF] = { " <=> ", " ⇔ " },    [NW_FORMULA_SOMEWHERE] = { "E(", "E(" },
  [NW_FORMULA_EVERYWHERE] = { "A(", "A(" }, [NW_FORMULA_LOOP] = { "loop(", "loop(" },
  [NW_FORMULA_SEQUENCE] = { " . ", " · " }, [NW_FORMULA_CHOICE] = { " + ", " + " },
  [NW_FORMULA_STAR] = { "*", "*" },         [NW_FORMULA_PLUS] = { "^+", "⁺" },
  [NW_FORMULA_LESS] = { " < ", " < " },     [NW_FORMULA_LESS_EQUAL] = { " <= ", " ≤ " },
  [NW_FORMULA_EQUAL] = { " = ", " = " },    [NW_FORMULA_NOT_EQUAL] = { " != ", " ≠ " },
  [NW_FORMULA_MEMBER] = { " in ", " ∈ " },  [NW_FORMULA_EXISTS] = { "exists ", "∃" },
  [NW_FORMULA_FORALL] = { "forall ", "∀" },
};

static void print (const Printer *self, const NwFormula *formula, Level least, gboolean is_last);

const char *
nw_step_to_string (NwStep step, NwNotation notation)
{
  static const char *const glyphs[NW_N_STEPS] = { "→", "←", "↷1", "↶1", "↷2", "↶2" };

  return notation == NW_NOTATION_UNICODE
             ? glyphs[step]
             : nw_keyword_get_text ((NwKeyword) (NW_KEYWORD_NEXT + step));
}

gboolean
nw_name_fits_formulas (const char *name)
{
  return nw_name_is_bare (name) && !nw_keyword_is_reserved_in_formulas (nw_keyword_find (name));
}

static Level
get_level (const NwFormula *formula)
{
  const NwFormulaKind kind = formula->kind;

  if (formula->temporal == NW_TEMPORAL_SENTENCE)
    return get_level (formula->children[0]);
  if (kind == NW_FORMULA_TEMPORAL && formula->n_children == 2)
    return LEVEL_UNTIL;
  if (kind == NW_FORMULA_IFF)
    return LEVEL_IFF;
  if (kind == NW_FORMULA_IMPLIES)
    return LEVEL_IMPLIES;
  if (kind == NW_FORMULA_OR || kind == NW_FORMULA_CHOICE)
    return LEVEL_OR;
  if (kind == NW_FORMULA_AND || kind == NW_FORMULA_SEQUENCE)
    return LEVEL_AND;

  return kind >= NW_FORMULA_LESS && kind <= NW_FORMULA_MEMBER ? LEVEL_RELATION : LEVEL_OPERAND;
}

static void
print_variables (const Printer *self, const NwFormula *formula, const char *separator)
{
  for (guint i = 0; i < formula->n_variables; i++)
    {
      g_string_append (self->out, i > 0 ? separator : "");
      g_string_append (self->out, formula->variables[i]);
    }
}

static void
print_arguments (const Printer *self, const NwFormula *formula)
{
  if (formula->n_variables == 0)
    return;

  g_string_append_c (self->out, '(');
  print_variables (self, formula, ", ");
  g_string_append_c (self->out, ')');
}

static void
print_label (const Printer *self, const NwFormula *formula)
{
  const char *label = formula->name;

  /* In MSO, a bare name with a capital could be taken for a set variable. */
  if (label == NULL)
    nw_print_quoted (self->out, "");
  else if (!nw_name_fits_formulas (label) ||
           (self->is_temporal && nw_name_spells_temporal (label)) ||
           g_strv_contains (NW_PREDEFINED_NODES, label) || self->is_defined (label, self->scope) ||
           (formula->is_mso && nw_variable_is_set (label)))
    nw_print_quoted (self->out, label);
  else
    g_string_append (self->out, label);
}

static void
print_atom (const Printer *self, const NwFormula *formula)
{
  if (formula->kind == NW_FORMULA_LABEL)
    print_label (self, formula);
  else if (formula->kind == NW_FORMULA_FACT)
    g_string_append (self->out, formula->name);
  else if (formula->kind == NW_FORMULA_REFERENCE)
    nw_print_declared_name (self->out, NW_DECLARATION_NODE, formula->name);
  else if (formula->kind == NW_FORMULA_OPERATION)
    g_string_append (self->out, nw_operation_to_string (formula->operation, self->notation));
  else if (formula->kind == NW_FORMULA_STEP)
    g_string_append (self->out, nw_step_to_string (formula->step, self->notation));
  else if (formula->step == NW_STEP_NEXT)
    g_string_append (self->out, "next");
  else
    g_string_append (self->out, formula->step == NW_STEP_TO_POP1 ? "nest1" : "nest2");

  print_arguments (self, formula);
}

static void
print_top (const Printer *self, const NwFormula *formula)
{
  g_string_append (self->out, "top(");
  if (formula->n_variables > 0)
    g_string_append_printf (self->out, "%s, ", formula->variables[0]);
  nw_print_symbol (self->out, formula->name, self->notation);
  g_string_append_c (self->out, ')');
}

static void
print_enclosed (const Printer *self, const char *opener, const NwFormula *formula,
                const char *closer)
{
  g_string_append (self->out, opener);
  print (self, formula, LEVEL_IFF, TRUE);
  g_string_append (self->out, closer);
}

static void
print_modality (const Printer *self, const NwFormula *formula, gboolean is_last)
{
  if (formula->kind == NW_FORMULA_BOX)
    print_enclosed (self, "[", formula->children[0], "]");
  else if (self->notation == NW_NOTATION_UNICODE)
    print_enclosed (self, "⟨", formula->children[0], "⟩");
  else
    print_enclosed (self, "<", formula->children[0], ">");

  if (formula->kind == NW_FORMULA_BOX || formula->children[1]->kind != NW_FORMULA_TRUE)
    print (self, formula->children[1], LEVEL_OPERAND, is_last);
}

static void
print_infix (const Printer *self, const NwFormula *formula, gboolean is_last)
{
  const Level level = get_level (formula);

  for (guint i = 0; i < formula->n_children; i++)
    {
      const gboolean associates = (formula->kind == NW_FORMULA_IMPLIES && i == 1) ||
                                  (formula->kind == NW_FORMULA_IFF && i == 0);

      g_string_append (self->out, i > 0 ? signs[formula->kind][self->notation] : "");
      print (self, formula->children[i], associates ? level : (Level) (level + 1),
             is_last && i + 1 == formula->n_children);
    }
}

static void
print_temporal (const Printer *outer, const NwFormula *formula, gboolean is_last)
{
  const NwFormula *last = formula->children[formula->n_children - 1];
  Printer self = *outer;

  self.is_temporal = TRUE;
  if (formula->temporal == NW_TEMPORAL_SENTENCE)
    {
      print (&self, last, LEVEL_IFF, is_last);
      return;
    }

  if (formula->n_children == 2)
    {
      print (&self, formula->children[0], LEVEL_OPERAND, FALSE);
      g_string_append_c (self.out, ' ');
    }
  g_string_append_printf (self.out, "%c ", nw_temporal_get_info (formula->temporal)->letter);
  print (&self, last, get_level (formula), is_last);
}

static void
print_bare (const Printer *self, const NwFormula *formula, gboolean is_last)
{
  const char *sign = signs[formula->kind][self->notation];

  switch (formula->kind)
    {
    case NW_FORMULA_TRUE:
    case NW_FORMULA_FALSE:
      g_string_append (self->out, sign);
      break;
    case NW_FORMULA_NOT:
      g_string_append (self->out, sign);
      print (self, formula->children[0], LEVEL_OPERAND, is_last);
      break;
    case NW_FORMULA_SOMEWHERE:
    case NW_FORMULA_EVERYWHERE:
    case NW_FORMULA_LOOP:
      print_enclosed (self, sign, formula->children[0], ")");
      break;
    case NW_FORMULA_TEST:
      print_enclosed (self, "{", formula->children[0], "}?");
      break;
    case NW_FORMULA_DIAMOND:
    case NW_FORMULA_BOX:
      print_modality (self, formula, is_last);
      break;
    case NW_FORMULA_STAR:
    case NW_FORMULA_PLUS:
      print (self, formula->children[0], LEVEL_OPERAND, is_last);
      g_string_append (self->out, sign);
      break;
    case NW_FORMULA_EXISTS:
    case NW_FORMULA_FORALL:
      g_string_append (self->out, sign);
      print_variables (self, formula, ", ");
      print_enclosed (self, ". ", formula->children[0], "");
      break;
    case NW_FORMULA_TEMPORAL:
      print_temporal (self, formula, is_last);
      break;
    case NW_FORMULA_TOP:
      print_top (self, formula);
      break;
    default:
      if (get_level (formula) == LEVEL_OPERAND)
        print_atom (self, formula);
      else if (get_level (formula) == LEVEL_RELATION)
        print_variables (self, formula, sign);
      else
        print_infix (self, formula, is_last);
    }
}

/* A quantifier reaches as far right as it can, so it needs parentheses unless it @is_last. */
static void
print (const Printer *self, const NwFormula *formula, Level least, gboolean is_last)
{
  const gboolean is_quantifier =
      formula->kind == NW_FORMULA_EXISTS || formula->kind == NW_FORMULA_FORALL;

  if (is_quantifier ? is_last : get_level (formula) >= least)
    print_bare (self, formula, is_last);
  else
    print_enclosed (self, "(", formula, ")");
}

void
nw_print_formula_in (GString *out, const NwFormula *formula, NwNotation notation,
                     NwIsDefinedFunc is_defined, gconstpointer scope)
{
  print (&(Printer){ out, notation, is_defined, scope }, formula, LEVEL_IFF, TRUE);
}

gboolean
nw_spec_defines (const char *name, gconstpointer spec)
{
  const NwDeclaration *declaration = spec != NULL ? nw_spec_find (spec, name) : NULL;

  return declaration != NULL && nw_declaration_kind_is_formula (declaration->kind);
}

void
nw_print_formula (GString *out, const NwFormula *formula, NwNotation notation, const NwSpec *scope)
{
  nw_print_formula_in (out, formula, notation, nw_spec_defines, scope);
}

char *
nw_formula_to_string (const NwFormula *formula, NwNotation notation)
{
  GString *out = g_string_new (NULL);

  nw_print_formula (out, formula, notation, NULL);
  return g_string_free (out, FALSE);
}

char *
nw_label_to_string (const NwSpec *spec, const char *label, NwSort sort)
{
  const gboolean in_mso = sort == NW_SORT_MSO;
  g_autoptr (NwFormula) atom = nw_formula_new_label (g_intern_string (label), in_mso ? "x" : NULL);
  GString *text = g_string_new (NULL);

  print_label (&(Printer){ text, NW_NOTATION_ASCII, nw_spec_defines, spec, sort == NW_SORT_LTL },
               atom);

  return g_string_free (text, FALSE);
}
