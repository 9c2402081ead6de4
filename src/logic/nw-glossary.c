#include "logic/nw-glossary.h"

#include <glib/gi18n.h>

#include "logic/nw-meter.h"
#include "syntax/nw-predefined.h"
#include "syntax/nw-print.h"

#define N_DEFINITIONS (NW_DEFINITION_ENCODING + 1)

/* In a text, {stem} stands for the name of the definition with that stem, # for the label hash, and
 * % for the disjunction of the marks. */
static const struct
{
  const char *stem;
  const char *text;
  const char *comment;
} definitions[N_DEFINITIONS] = {
  { "marked", "node {marked} = %", N_ ("The first event of a block.") },
  { "next_event", "path {next_event} = next . ({#}? . next)* . {!#}?",
    N_ ("To the next event, taking a block as one.") },
  { "prev_event", "path {prev_event} = prev . ({#}? . prev)* . {!#}?",
    N_ ("To the previous event, taking a block as one.") },
  { "to_drop", "path {to_drop} = topop2 . ({#}? . prev)* . {!#}?",
    N_ ("From a push2 to its pop2, or to the start of its block.") },
  { "to_copy", "path {to_copy} = (next . {#}?)* . topush2",
    N_ ("From a pop2, or the start of a block, to each push2 that it undoes.") },
  { "is_marked", "pred {is_marked}(x) = %", N_ ("The first event of a block.") },
  { "is_next", "pred {is_next}(x, y) = x < y & (forall z. x < z & z < y => #(z))",
    N_ ("Consecutive events, taking a block as one.") },
  { "is_nest2",
    "pred {is_nest2}(x, y) = exists z. nest2(x, z) & y <= z & (forall u. y < u & u "
    "<= z => #(u))",
    N_ ("A push2 and its pop2, or the start of its block.") },
  { "find_symbol",
    "path {find_symbol} = ({push2 | nop}? . prev + topush1 . prev + topush2 . "
    "prev)* . {push1}?",
    N_ ("To where the top symbol was pushed.") },
  { "find_stack",
    "path {find_stack} = ({push1 | pop1 | nop}? . prev + topush2 . prev)* . "
    "{push2}?",
    N_ ("To where the top stack was made.") },
  { "valid",
    "pdl {valid} = A({marked} =>\n"
    "  loop({find_symbol} . {find_stack} . topop2 . {!<next>#}? . ({#}? . "
    "prev)^+))",
    N_ ("Each block ends by dropping the stack in which the top symbol was pushed.") },
  { "encoding",
    "pdl {encoding} = A(nop | push1 | pop1 | push2 | pop2)\n"
    "  & A({marked} => nop & <next>#) & A(# => pop2 & <prev>({marked} | #)) "
    "& {valid}",
    N_ ("The word is made of ordinary events and valid blocks.") },
};

struct _NwGlossary
{
  const NwEncoding *encoding;
  const char *names[N_DEFINITIONS];
  NwSpec *spec;          /* declares the definitions, in order */
  GPtrArray *used;       /* names */
  gboolean is_expanding; /* an `ltl` */
};

static void
print_marks (const NwGlossary *self, GString *out, const char *arguments)
{
  const GPtrArray *marks = self->encoding->all_marks;

  for (guint i = 0; i < marks->len; i++)
    {
      g_string_append (out, i > 0 ? " | " : "");
      nw_print_name (out, g_ptr_array_index (marks, i));
      g_string_append (out, arguments);
    }

  if (marks->len == 0)
    g_string_append (out, "false");
}

static void
print_definition (const NwGlossary *self, NwDefinition definition, GString *out)
{
  g_autoptr (GString) text = g_string_new (definitions[definition].text);
  g_autoptr (GString) marks = g_string_new (NULL);

  for (guint other = 0; other <= definition; other++)
    {
      g_autofree char *placeholder = g_strdup_printf ("{%s}", definitions[other].stem);

      g_string_replace (text, placeholder, self->names[other], 0);
    }
  g_string_replace (text, "#", self->encoding->hash, 0);

  /* Last, since the marks hold the user's text. */
  print_marks (self, marks, definition == NW_DEFINITION_IS_MARK ? "(x)" : "");
  g_string_replace (text, "%", marks->str, 1);

  g_string_append_printf (out, "%s\n", text->str);
}

NwGlossary *
nw_glossary_new (NwEncoding *encoding, GError **error)
{
  g_autoptr (NwGlossary) self = g_new0 (NwGlossary, 1);
  g_autoptr (GString) text = g_string_new (NULL);

  self->encoding = encoding;
  for (guint definition = 0; definition < N_DEFINITIONS; definition++)
    {
      self->names[definition] =
          nw_take_fresh_name (encoding->taken, "%s", definitions[definition].stem);
      print_definition (self, (NwDefinition) definition, text);
    }

  self->spec = nw_spec_parse (text->str);
  self->used = g_ptr_array_new ();
  if (!nw_spec_has_errors (self->spec))
    return g_steal_pointer (&self);

  g_set_error_literal (error, NW_LOGIC_ERROR, NW_LOGIC_ERROR_TOO_LARGE,
                       _ ("the collapses have too many different labels"));

  return NULL;
}

void
nw_glossary_free (NwGlossary *self)
{
  nw_spec_unref (self->spec);
  g_ptr_array_unref (self->used);
  g_free (self);
}

static NwFormula *
call (NwGlossary *self, NwDefinition definition, const char *const *arguments)
{
  const NwDeclaration *declaration = nw_spec_get_declaration (self->spec, definition);
  const NwFormula *body = nw_formula_ref (declaration->formula);
  NwFormula *use = nw_formula_new (&(NwFormula){ .kind = NW_FORMULA_REFERENCE,
                                                 .name = declaration->name,
                                                 .variables = arguments,
                                                 .parameters = declaration->parameters,
                                                 .n_variables = declaration->n_parameters,
                                                 .children = &body,
                                                 .n_children = 1 });

  if (!g_ptr_array_find (self->used, declaration->name, NULL))
    nw_formula_collect_names (use, NW_FORMULA_REFERENCE, self->used);

  return use;
}

NwFormula *
nw_glossary_use (NwGlossary *self, NwDefinition definition)
{
  return call (self, definition, NULL);
}

void
nw_glossary_print (const NwGlossary *self, GString *out)
{
  for (guint definition = 0; definition < N_DEFINITIONS; definition++)
    if (g_ptr_array_find (self->used, self->names[definition], NULL))
      {
        nw_print_comment (g_string_append_c (out, '\n'), _ (definitions[definition].comment));
        print_definition (self, (NwDefinition) definition, out);
      }
}

static const char *
get_variable (const NwFormula *atom)
{
  return atom->n_variables > 0 ? atom->variables[0] : NULL;
}

static NwFormula *
translate_label (const NwGlossary *self, const NwFormula *atom)
{
  const char *mark = g_hash_table_lookup (self->encoding->marks, atom->name);

  if (mark == NULL)
    return nw_formula_ref (atom);

  return nw_formula_new_binary (NW_FORMULA_OR, nw_formula_ref (atom),
                                nw_formula_new_label (mark, get_variable (atom)));
}

static NwFormula *
translate_operation (NwGlossary *self, const NwFormula *atom)
{
  NwFormula *marked;

  if (atom->operation != NW_OP_COLLAPSE && atom->operation != NW_OP_NOP)
    return nw_formula_ref (atom);

  marked =
      call (self, atom->is_mso ? NW_DEFINITION_IS_MARK : NW_DEFINITION_MARKED, atom->variables);
  if (atom->operation == NW_OP_COLLAPSE)
    return marked;

  return nw_formula_new_binary (NW_FORMULA_AND, nw_formula_ref (atom),
                                nw_formula_new_unary (NW_FORMULA_NOT, marked));
}

/* An LCPDL step or an MSO edge. */
static NwFormula *
translate_step (NwGlossary *self, const NwFormula *step)
{
  switch (step->step)
    {
    case NW_STEP_NEXT:
      return call (self, step->is_mso ? NW_DEFINITION_IS_NEXT : NW_DEFINITION_NEXT,
                   step->variables);
    case NW_STEP_TO_POP2:
      return call (self, step->is_mso ? NW_DEFINITION_IS_NEST2 : NW_DEFINITION_TO_POP2,
                   step->variables);
    case NW_STEP_PREV:
      return nw_glossary_use (self, NW_DEFINITION_PREV);
    case NW_STEP_TO_PUSH2:
      return nw_glossary_use (self, NW_DEFINITION_TO_PUSH2);
    default:
      return nw_formula_ref (step);
    }
}

/* A predefined formula has no declaration, so it is written out if a block changes its meaning. So
 * is any name within an `ltl`, which may be that of another one. */
static NwFormula *
translate_reference (NwGlossary *self, const NwFormula *use)
{
  if (self->is_expanding || nw_formula_is_predefined (use, NW_SORT_PATH) ||
      (nw_formula_is_predefined (use, NW_SORT_NODE) &&
       (g_str_equal (use->name, "ispop2") || g_str_equal (use->name, "last"))))
    return nw_glossary_translate (self, use->children[0]);

  return nw_formula_ref (use);
}

/* Keeps the positions of @quantifier, which has the translated @body, out of blocks' tails. Sets
 * need no such care, since only positions are ever tested for membership. */
static NwFormula *
relativise (const NwGlossary *self, const NwFormula *quantifier, NwFormula *body)
{
  g_autofree NwFormula **parts = g_new (NwFormula *, quantifier->n_variables + 2);
  guint n_parts = 0;

  for (guint i = 0; i < MAX (quantifier->n_variables, 1); i++)
    {
      const char *variable = quantifier->n_variables > 0 ? quantifier->variables[i] : NULL;

      if (variable == NULL || !nw_variable_is_set (variable))
        parts[n_parts++] = nw_formula_new_unary (
            NW_FORMULA_NOT, nw_formula_new_label (self->encoding->hash, variable));
    }

  if (n_parts > 0 &&
      (quantifier->kind == NW_FORMULA_EVERYWHERE || quantifier->kind == NW_FORMULA_FORALL))
    return nw_formula_new_binary (NW_FORMULA_IMPLIES,
                                  nw_formula_new_list (NW_FORMULA_AND, parts, n_parts), body);

  parts[n_parts++] = body;

  return nw_formula_new_list (NW_FORMULA_AND, parts, n_parts);
}

static NwFormula *
translate_children (NwGlossary *self, const NwFormula *formula)
{
  g_autofree NwFormula **children = g_new0 (NwFormula *, formula->n_children + 1);
  const gboolean is_quantifier =
      formula->kind == NW_FORMULA_SOMEWHERE || formula->kind == NW_FORMULA_EVERYWHERE ||
      formula->kind == NW_FORMULA_EXISTS || formula->kind == NW_FORMULA_FORALL;
  NwFormula model = *formula;

  for (guint i = 0; i < formula->n_children; i++)
    children[i] = nw_glossary_translate (self, formula->children[i]);

  if (is_quantifier && self->encoding->all_marks->len > 0)
    children[0] = relativise (self, formula, children[0]);

  model.children = (const NwFormula *const *) children;

  return nw_formula_new (&model);
}

/* Temporal operators would take a block's labels for the user's, so they give way to LCPDL. */
static NwFormula *
translate_temporal (NwGlossary *self, const NwFormula *formula)
{
  const gboolean was_expanding = self->is_expanding;
  NwFormula *translation;

  if (self->encoding->all_marks->len == 0)
    return translate_children (self, formula);

  self->is_expanding = TRUE;
  translation = nw_glossary_translate (self, formula->expansion);
  self->is_expanding = was_expanding;

  return translation;
}

static gboolean
is_collapse_atom (const NwFormula *part)
{
  return part->kind == NW_FORMULA_OPERATION && part->operation == NW_OP_COLLAPSE;
}

NwFormula *
nw_glossary_translate (NwGlossary *self, const NwFormula *formula)
{
  /* Without marks there are no blocks, and only the atom `collapse` has to go. */
  if (self->encoding->all_marks->len == 0 && nw_formula_find (formula, is_collapse_atom) == NULL)
    return nw_formula_ref (formula);

  switch (formula->kind)
    {
    case NW_FORMULA_LABEL:
      return translate_label (self, formula);
    case NW_FORMULA_OPERATION:
      return translate_operation (self, formula);
    case NW_FORMULA_STEP:
    case NW_FORMULA_EDGE:
      return translate_step (self, formula);
    case NW_FORMULA_REFERENCE:
      return translate_reference (self, formula);
    case NW_FORMULA_TEMPORAL:
      return translate_temporal (self, formula);
    default:
      return translate_children (self, formula);
    }
}
