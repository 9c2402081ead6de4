/* Each translation takes the number of variables that are bound around it, and names its own by the
 * numbers after that, so none is captured. */

#include "logic/nw-pdl-to-mso.h"

#include <glib/gi18n.h>

static NwFormula *translate_node (const NwFormula *node, const char *x, guint n_bound);
static NwFormula *translate_path (const NwFormula *path, const char *x, const char *y,
                                  guint n_bound);

static const char *
name_variable (char initial, guint n_bound)
{
  g_autofree char *name = g_strdup_printf ("%c%u", initial, n_bound + 1);

  return g_intern_string (name);
}

static NwFormula *
new_member (const char *position, const char *set)
{
  return nw_formula_new_relation (NW_FORMULA_MEMBER, position, set);
}

static NwFormula *
take_list (NwFormulaKind kind, GPtrArray *parts)
{
  g_autofree NwFormula **children = NULL;
  const guint n_children = parts->len;

  children = (NwFormula **) g_ptr_array_free (parts, FALSE);

  return nw_formula_new_list (kind, children, n_children);
}

/* Tests at either end need no variable. The rest is halved, which keeps the result shallow. */
static NwFormula *
translate_sequence (const NwFormula *const *paths, guint n_paths, const char *x, const char *y,
                    guint n_bound)
{
  GPtrArray *parts = g_ptr_array_new ();

  for (; n_paths > 1 && paths[0]->kind == NW_FORMULA_TEST; paths++, n_paths--)
    g_ptr_array_add (parts, translate_node (paths[0]->children[0], x, n_bound));
  for (; n_paths > 1 && paths[n_paths - 1]->kind == NW_FORMULA_TEST; n_paths--)
    g_ptr_array_add (parts, translate_node (paths[n_paths - 1]->children[0], y, n_bound));

  if (n_paths == 1)
    g_ptr_array_add (parts, translate_path (paths[0], x, y, n_bound));
  else
    {
      const char *z = name_variable ('x', n_bound);
      const guint half = n_paths / 2;
      NwFormula *both = nw_formula_new_binary (
          NW_FORMULA_AND, translate_sequence (paths, half, x, z, n_bound + 1),
          translate_sequence (paths + half, n_paths - half, z, y, n_bound + 1));

      g_ptr_array_add (parts, nw_formula_new_quantifier (NW_FORMULA_EXISTS, z, both));
    }

  return take_list (NW_FORMULA_AND, parts);
}

/* y is in every set that holds whatever the path reaches from x or from the set. */
static NwFormula *
translate_plus (const NwFormula *path, const char *x, const char *y, guint n_bound)
{
  const char *set = name_variable ('X', n_bound);
  const char *u = name_variable ('x', n_bound + 1);
  const char *v = name_variable ('x', n_bound + 2);
  NwFormula *is_start = nw_formula_new_binary (
      NW_FORMULA_OR, nw_formula_new_relation (NW_FORMULA_EQUAL, u, x), new_member (u, set));
  NwFormula *leads_in = nw_formula_new_binary (
      NW_FORMULA_IMPLIES, translate_path (path, u, v, n_bound + 3), new_member (v, set));
  NwFormula *is_closed = nw_formula_new_quantifier (
      NW_FORMULA_FORALL, u,
      nw_formula_new_binary (NW_FORMULA_IMPLIES, is_start,
                             nw_formula_new_quantifier (NW_FORMULA_FORALL, v, leads_in)));

  return nw_formula_new_quantifier (
      NW_FORMULA_FORALL, set,
      nw_formula_new_binary (NW_FORMULA_IMPLIES, is_closed, new_member (y, set)));
}

static NwFormula *
translate_step (NwStep step, const char *x, const char *y)
{
  if (step == NW_STEP_NEXT || step == NW_STEP_TO_POP1 || step == NW_STEP_TO_POP2)
    return nw_formula_new_edge (step, x, y);

  return nw_formula_new_edge (nw_step_converse (step), y, x);
}

static NwFormula *
translate_path (const NwFormula *path, const char *x, const char *y, guint n_bound)
{
  GPtrArray *choices;

  switch (path->kind)
    {
    case NW_FORMULA_STEP:
      return translate_step (path->step, x, y);
    case NW_FORMULA_TEST:
      return nw_formula_new_binary (NW_FORMULA_AND,
                                    nw_formula_new_relation (NW_FORMULA_EQUAL, x, y),
                                    translate_node (path->children[0], x, n_bound));
    case NW_FORMULA_SEQUENCE:
      return translate_sequence (path->children, path->n_children, x, y, n_bound);
    case NW_FORMULA_PLUS:
      return translate_plus (path->children[0], x, y, n_bound);
    case NW_FORMULA_STAR:
      return nw_formula_new_binary (NW_FORMULA_OR, nw_formula_new_relation (NW_FORMULA_EQUAL, x, y),
                                    translate_plus (path->children[0], x, y, n_bound));
    default: /* a choice or a reference */
      choices = g_ptr_array_new ();
      for (guint i = 0; i < path->n_children; i++)
        g_ptr_array_add (choices, translate_path (path->children[i], x, y, n_bound));
      return take_list (NW_FORMULA_OR, choices);
    }
}

/* E, A, <π> or [π]. */
static NwFormula *
translate_quantifier (const NwFormula *node, const char *x, guint n_bound)
{
  const gboolean is_existential =
      node->kind == NW_FORMULA_SOMEWHERE || node->kind == NW_FORMULA_DIAMOND;
  const char *y = name_variable ('x', n_bound);
  NwFormula *body = translate_node (node->children[node->n_children - 1], y, n_bound + 1);

  if (node->n_children == 2)
    body = nw_formula_new_binary (is_existential ? NW_FORMULA_AND : NW_FORMULA_IMPLIES,
                                  translate_path (node->children[0], x, y, n_bound + 1), body);

  return nw_formula_new_quantifier (is_existential ? NW_FORMULA_EXISTS : NW_FORMULA_FORALL, y,
                                    body);
}

/* A constant or a connective. */
static NwFormula *
translate_children (const NwFormula *node, const char *x, guint n_bound)
{
  g_autofree const NwFormula **children = g_new (const NwFormula *, node->n_children);

  for (guint i = 0; i < node->n_children; i++)
    children[i] = translate_node (node->children[i], x, n_bound);

  return nw_formula_new (
      &(NwFormula){ .kind = node->kind, .children = children, .n_children = node->n_children });
}

static NwFormula *
translate_node (const NwFormula *node, const char *x, guint n_bound)
{
  switch (node->kind)
    {
    case NW_FORMULA_LABEL:
    case NW_FORMULA_OPERATION:
    case NW_FORMULA_TOP:
    case NW_FORMULA_FACT:
      return nw_formula_new_atom_at (node, x);
    case NW_FORMULA_REFERENCE:
      return translate_node (node->children[0], x, n_bound);
    case NW_FORMULA_TEMPORAL:
      return translate_node (node->expansion, x, n_bound);
    case NW_FORMULA_LOOP:
      return translate_path (node->children[0], x, x, n_bound);
    case NW_FORMULA_SOMEWHERE:
    case NW_FORMULA_EVERYWHERE:
    case NW_FORMULA_DIAMOND:
    case NW_FORMULA_BOX:
      return translate_quantifier (node, x, n_bound);
    default:
      return translate_children (node, x, n_bound);
    }
}

NwFormula *
nw_translate_pdl_to_mso (const NwFormula *sentence, GError **error)
{
  g_autoptr (NwFormula) result = NULL;

  g_return_val_if_fail (!sentence->is_mso, NULL);

  result = translate_node (sentence, NULL, 0);
  if (result->depth <= NW_FORMULA_MAX_DEPTH && result->size <= NW_FORMULA_MAX_SIZE)
    return g_steal_pointer (&result);

  g_set_error_literal (error, NW_LOGIC_ERROR, NW_LOGIC_ERROR_TOO_LARGE,
                       _ ("in MSO, the sentence is larger or deeper than a formula may be"));

  return NULL;
}
