/* Inferring a scheme's types. */

#include <glib/gi18n.h>

#include "syntax/import/scheme/nw-scheme.h"
#include "syntax/import/scheme/nw-simple-types.h"

#define MAX_ORDER 2

typedef struct
{
  NwScheme *scheme;
  NwImporter *importer;
  NwTypes *types;

  /* The type of each. */
  guint *terms;
  guint *rules;
  guint *bodies;
  guint *variables;
  guint *terminals;
} Inference;

static void
declare_types (Inference *self)
{
  const NwScheme *scheme = self->scheme;

  for (guint i = 0; i < scheme->variables->len; i++)
    self->variables[i] = nw_types_add_unknown (self->types);

  for (guint i = 0; i < scheme->terminals->len; i++)
    {
      const guint arity = nw_scheme_terminal (scheme, i)->arity;

      self->terminals[i] = arity == NW_NONE ? nw_types_add_unknown (self->types)
                                            : nw_types_get_constructor (self->types, arity);
    }

  for (guint i = 0; i < scheme->rules->len; i++)
    {
      const NwSchemeRule *rule = nw_scheme_rule (scheme, i);

      self->rules[i] = self->bodies[i] = nw_types_add_unknown (self->types);
      for (guint k = rule->n_parameters; k > 0; k--)
        self->rules[i] = nw_types_add_function (
            self->types, self->variables[rule->first_parameter + k - 1], self->rules[i]);
    }
}

static guint
get_head_type (const Inference *self, const NwSchemeTerm *term)
{
  switch (term->kind)
    {
    case NW_HEAD_TERMINAL:
      return self->terminals[term->head];
    case NW_HEAD_RULE:
      return self->rules[term->head];
    case NW_HEAD_VARIABLE:
      return self->variables[term->head];
    case NW_HEAD_NUMERAL:
      return nw_types_add_data (self->types);
    case NW_HEAD_CASE:
      return nw_types_add_function (self->types, nw_types_add_data (self->types),
                                    nw_types_get_constructor (self->types, term->head));
    }

  g_assert_not_reached ();
}

/* After an error the term's type is unknown, so that nothing else is blamed for it. */
static guint
infer_term (Inference *self, const NwSchemeTerm *term)
{
  const char *name = term->name;
  guint type = get_head_type (self, term);

  for (guint i = 0; i < term->n_arguments; i++)
    {
      const NwSpan span = nw_scheme_term (self->scheme, term->first_argument + i)->span;
      guint wanted;

      if (!nw_types_split (self->types, type, &wanted, &type))
        nw_importer_error (self->importer, span,
                           ngettext ("type error: “%s” takes %u argument, and this is one more",
                                     "type error: “%s” takes %u arguments, and this is one more",
                                     i),
                           name, i);
      else if (!nw_types_unify (self->types, wanted, self->terms[term->first_argument + i]))
        nw_importer_error (
            self->importer, span,
            _ ("type error: argument %u of “%s” has another type elsewhere; does this "
               "term have too few or too many arguments?"),
            i + 1, name);
      else
        continue;

      return nw_types_add_unknown (self->types);
    }

  return type;
}

static void
infer_terms (Inference *self)
{
  const NwSchemeRule *start = nw_scheme_rule (self->scheme, 0);

  for (guint i = 0; i < self->scheme->terms->len && !nw_importer_has_given_up (self->importer); i++)
    {
      const NwSchemeTerm *term = nw_scheme_term (self->scheme, i);
      const NwSchemeRule *rule = nw_scheme_rule (self->scheme, term->scope);

      self->terms[i] = infer_term (self, term);
      if (rule->body == i &&
          !nw_types_unify (self->types, self->bodies[term->scope], self->terms[i]))
        nw_importer_error (
            self->importer, term->span,
            _ ("type error: the body of “%s” does not fit its uses; does one of them "
               "have too few or too many arguments?"),
            rule->name);
    }

  if (!nw_types_unify (self->types, self->rules[0], nw_types_get_constructor (self->types, 0)))
    nw_importer_error (self->importer, start->span,
                       _ ("type error: the start symbol “%s” must be a tree, but takes arguments"),
                       start->name);
}

static void
refuse_order (Inference *self, const NwSchemeRule *rule, guint order)
{
  for (guint i = rule->first_parameter; i < rule->first_parameter + rule->n_parameters; i++)
    {
      const NwSchemeVariable *parameter = nw_scheme_variable (self->scheme, i);
      NwTypeShape shape;

      if (nw_types_measure (self->types, self->variables[i], &shape) && shape.order + 1 == order)
        {
          nw_importer_error (self->importer, parameter->span,
                             _ ("the scheme has order %u, since the parameter “%s” of “%s” has "
                                "order %u; only schemes up to order 2 can be imported"),
                             order, parameter->name, rule->name, shape.order);
          return;
        }
    }

  nw_importer_error (self->importer, rule->span,
                     _ ("the scheme has order %u, which is that of “%s”; only schemes up to order "
                        "2 can be imported"),
                     order, rule->name);
}

static void
measure_rules (Inference *self)
{
  const NwSchemeRule *highest = NULL;
  guint order = MAX_ORDER;

  for (guint i = 0; i < self->scheme->rules->len; i++)
    {
      NwSchemeRule *rule = nw_scheme_rule (self->scheme, i);
      NwTypeShape shape;

      if (!nw_types_measure (self->types, self->rules[i], &shape))
        {
          nw_importer_error (self->importer, rule->span,
                             _ ("type error: the type of “%s” would have to contain itself"),
                             rule->name);
          return;
        }

      rule->arity = shape.arity;
      if (shape.order > order)
        {
          highest = rule;
          order = shape.order;
        }
    }

  if (highest != NULL)
    refuse_order (self, highest, order);
}

static NwTypeShape
get_shape (Inference *self, guint type)
{
  NwTypeShape shape = { 0 };

  nw_types_measure (self->types, type, &shape);
  return shape;
}

/* As in TRecS, nothing computes a value but by passing it on. */
static void
mark_data (Inference *self)
{
  for (guint i = 0; i < self->scheme->terms->len; i++)
    {
      NwSchemeTerm *term = nw_scheme_term (self->scheme, i);

      term->is_data = get_shape (self, self->terms[i]).is_data;
      if (term->is_data && term->kind != NW_HEAD_NUMERAL &&
          (term->kind != NW_HEAD_VARIABLE || term->n_arguments > 0))
        nw_importer_error (self->importer, term->extent,
                           _ ("type error: this is used as data, which must be a numeral or a "
                              "parameter"));
    }
}

static void
set_variable_type (Inference *self, NwSchemeVariable *variable, guint type)
{
  const NwTypeShape shape = get_shape (self, type);

  variable->arity = shape.arity;
  variable->is_data = shape.is_data;
}

/* Gives a rule the parameters that its body is short of, and applies the body to them. */
static void
complete_rule (Inference *self, guint index)
{
  NwScheme *scheme = self->scheme;
  NwSchemeRule *rule = nw_scheme_rule (scheme, index);
  NwSchemeTerm body = *nw_scheme_term (scheme, rule->body);
  const guint first_argument = scheme->terms->len;
  guint type = self->bodies[index];

  for (guint i = 0; i < body.n_arguments; i++)
    {
      const NwSchemeTerm argument = *nw_scheme_term (scheme, body.first_argument + i);

      g_array_append_val (scheme->terms, argument);
    }

  for (guint i = rule->n_parameters; i < rule->arity; i++)
    {
      g_autofree char *name = g_strdup_printf ("_%u", i + 1);
      NwSchemeVariable variable = { g_string_chunk_insert_const (scheme->names, name), rule->span,
                                    index, i };
      NwSchemeTerm use = { NW_HEAD_VARIABLE, scheme->variables->len, .scope = index,
                           .name = variable.name, .extent = body.extent };
      guint parameter_type;

      nw_types_split (self->types, type, &parameter_type, &type);
      set_variable_type (self, &variable, parameter_type);
      use.is_data = variable.is_data;
      g_array_append_val (scheme->variables, variable);
      g_array_append_val (scheme->terms, use);
    }

  body.first_argument = first_argument;
  body.n_arguments = scheme->terms->len - first_argument;
  rule->body = scheme->terms->len;
  g_array_append_val (scheme->terms, body);
}

static void
complete_rules (Inference *self)
{
  NwScheme *scheme = self->scheme;

  for (guint i = 0; i < scheme->variables->len; i++)
    set_variable_type (self, nw_scheme_variable (scheme, i), self->variables[i]);

  for (guint i = 0; i < scheme->rules->len && self->importer->n_errors == 0; i++)
    {
      const NwSchemeRule *rule = nw_scheme_rule (scheme, i);

      if (scheme->terms->len > NW_SCHEME_MAX_TERMS)
        nw_importer_error (self->importer, rule->span, _ ("the scheme has more than %u symbols"),
                           NW_SCHEME_MAX_TERMS);
      else if (rule->arity > rule->n_parameters)
        complete_rule (self, i);
    }
}

void
nw_scheme_infer_types (NwScheme *self, NwImporter *importer)
{
  g_autoptr (NwTypes) types = nw_types_new ();
  g_autofree guint *terms = g_new0 (guint, self->terms->len + 1);
  g_autofree guint *rules = g_new0 (guint, self->rules->len + 1);
  g_autofree guint *bodies = g_new0 (guint, self->rules->len + 1);
  g_autofree guint *variables = g_new0 (guint, self->variables->len + 1);
  g_autofree guint *terminals = g_new0 (guint, self->terminals->len + 1);
  Inference inference = { self, importer, types, terms, rules, bodies, variables, terminals };

  declare_types (&inference);
  infer_terms (&inference);
  if (importer->n_errors == 0)
    measure_rules (&inference);
  if (importer->n_errors == 0 && self->has_data)
    mark_data (&inference);
  if (importer->n_errors == 0)
    complete_rules (&inference);
}
