/* A set of variables is a sorted list. Bindings are a list of two: such a set, and its values. */

#include "syntax/import/scheme/nw-scheme-data.h"

#include <glib/gi18n.h>

/* In numbers written: some seconds, and some hundreds of megabytes. */
#define MAX_WORK 50000000

typedef struct
{
  guint of_term; /* the free data variables */
  guint of_call; /* those of its arguments that are no data */
} Needs;

struct _NwSchemeData
{
  const NwScheme *scheme;
  NwImporter *importer;
  NwNumberLists *lists;
  Needs *needs;             /* of each term */
  guint *ranks;             /* of each data variable, among those of its rule */
  guint *n_data_parameters; /* of each rule */
};

typedef struct
{
  guint count;
  const guint *variables;
  const guint *values;
} Bindings;

static guint
finish_list (NwSchemeData *self)
{
  if (nw_number_lists_get_work (self->lists) > MAX_WORK && self->importer->n_errors == 0)
    nw_importer_error (self->importer, (NwSpan){ 0 },
                       _ ("the scheme’s data has too many combinations of values to import"));

  return nw_number_lists_finish (self->lists);
}

static guint
unite (NwSchemeData *self, guint first, guint second)
{
  guint n_left;
  guint n_right;
  const guint *left = nw_number_lists_get (self->lists, first, &n_left);
  const guint *right = nw_number_lists_get (self->lists, second, &n_right);

  if (first == NW_EMPTY_LIST || first == second)
    return second;
  if (second == NW_EMPTY_LIST || self->importer->n_errors > 0)
    return first;

  for (guint i = 0, j = 0; i < n_left || j < n_right;)
    {
      const guint least = MIN (i < n_left ? left[i] : NW_NONE, j < n_right ? right[j] : NW_NONE);

      nw_number_lists_append (self->lists, least);
      i += i < n_left && left[i] == least;
      j += j < n_right && right[j] == least;
    }

  return finish_list (self);
}

static guint
drop_parameters (NwSchemeData *self, guint set, guint rule)
{
  guint count;
  const guint *variables = nw_number_lists_get (self->lists, set, &count);

  for (guint i = 0; i < count; i++)
    if (nw_scheme_variable (self->scheme, variables[i])->rule != rule)
      nw_number_lists_append (self->lists, variables[i]);

  return finish_list (self);
}

/* The terms in a `_fun` come before the term that it heads. */
static void
find_needs (NwSchemeData *self)
{
  const NwScheme *scheme = self->scheme;
  g_autofree guint *of_rules = g_new0 (guint, scheme->rules->len);

  for (guint i = 0; i < scheme->terms->len && self->importer->n_errors == 0; i++)
    {
      const NwSchemeTerm *term = nw_scheme_term (scheme, i);
      Needs *needs = &self->needs[i];

      if (term->kind == NW_HEAD_VARIABLE && term->is_data)
        {
          nw_number_lists_append (self->lists, term->head);
          needs->of_term = finish_list (self);
        }
      else if (term->kind == NW_HEAD_RULE && nw_scheme_rule (scheme, term->head)->parent != NW_NONE)
        needs->of_term = drop_parameters (self, of_rules[term->head], term->head);

      if (nw_scheme_rule (scheme, term->scope)->parent != NW_NONE)
        of_rules[term->scope] = unite (self, of_rules[term->scope], needs->of_term);

      for (guint k = term->first_argument; k < term->first_argument + term->n_arguments; k++)
        {
          needs->of_term = unite (self, needs->of_term, self->needs[k].of_term);
          if (!nw_scheme_term (scheme, k)->is_data)
            needs->of_call = unite (self, needs->of_call, self->needs[k].of_term);
        }
    }
}

NwSchemeData *
nw_scheme_data_new (const NwScheme *scheme, NwImporter *importer)
{
  NwSchemeData *self = g_new (NwSchemeData, 1);

  *self = (NwSchemeData){
    .scheme = scheme,
    .importer = importer,
    .lists = nw_number_lists_new (),
    .needs = g_new0 (Needs, scheme->terms->len),
    .ranks = g_new0 (guint, scheme->variables->len),
    .n_data_parameters = g_new0 (guint, scheme->rules->len),
  };

  for (guint i = 0; i < scheme->variables->len; i++)
    if (nw_scheme_variable (scheme, i)->is_data)
      self->ranks[i] = self->n_data_parameters[nw_scheme_variable (scheme, i)->rule]++;

  find_needs (self);
  return self;
}

void
nw_scheme_data_free (NwSchemeData *self)
{
  nw_number_lists_free (self->lists);
  g_free (self->needs);
  g_free (self->ranks);
  g_free (self->n_data_parameters);
  g_free (self);
}

static Bindings
get_bindings (const NwSchemeData *self, guint number)
{
  Bindings bindings = { 0 };
  const guint *pair = nw_number_lists_get (self->lists, number, &bindings.count);

  if (number != NW_EMPTY_LIST)
    {
      bindings.variables = nw_number_lists_get (self->lists, pair[0], &bindings.count);
      bindings.values = nw_number_lists_get (self->lists, pair[1], &bindings.count);
    }

  return bindings;
}

static guint
look_up (Bindings bindings, guint variable)
{
  guint place = 0;

  for (guint span = bindings.count; span > 0; span /= 2)
    if (bindings.variables[place + span / 2] < variable)
      place += span - span / 2;

  g_assert (place < bindings.count && bindings.variables[place] == variable);
  return bindings.values[place];
}

/* Binds each variable of @set: a parameter of @rule to its one of @values, any other as @around
 * does. */
static guint
bind_set (NwSchemeData *self, guint set, guint rule, guint values, guint around)
{
  const Bindings outer = get_bindings (self, around);
  guint count;
  const guint *given = nw_number_lists_get (self->lists, values, &count);
  const guint *variables = nw_number_lists_get (self->lists, set, &count);
  guint bound_values;

  if (set == NW_EMPTY_LIST)
    return NW_EMPTY_LIST;

  for (guint i = 0; i < count; i++)
    nw_number_lists_append (self->lists,
                            nw_scheme_variable (self->scheme, variables[i])->rule == rule
                                ? given[self->ranks[variables[i]]]
                                : look_up (outer, variables[i]));
  bound_values = finish_list (self);

  nw_number_lists_append (self->lists, set);
  nw_number_lists_append (self->lists, bound_values);
  return finish_list (self);
}

guint
nw_scheme_data_restrict (NwSchemeData *self, guint bindings, guint term)
{
  return bind_set (self, self->needs[term].of_term, NW_NONE, NW_EMPTY_LIST, bindings);
}

guint
nw_scheme_data_restrict_to_call (NwSchemeData *self, guint bindings, guint term)
{
  return bind_set (self, self->needs[term].of_call, NW_NONE, NW_EMPTY_LIST, bindings);
}

guint
nw_scheme_data_bind (NwSchemeData *self, guint rule, guint values, guint around)
{
  guint count;

  nw_number_lists_get (self->lists, values, &count);
  g_assert (count == self->n_data_parameters[rule]);

  return bind_set (self, self->needs[nw_scheme_rule (self->scheme, rule)->body].of_term, rule,
                   values, around);
}

guint
nw_scheme_data_evaluate (NwSchemeData *self, guint bindings, guint term, guint more)
{
  const NwSchemeTerm *call = nw_scheme_term (self->scheme, term);
  const Bindings known = get_bindings (self, bindings);
  guint n_more;
  const guint *more_values = nw_number_lists_get (self->lists, more, &n_more);

  for (guint i = 0; i < call->n_arguments; i++)
    {
      const NwSchemeTerm *argument = nw_scheme_term (self->scheme, call->first_argument + i);

      if (argument->is_data)
        nw_number_lists_append (self->lists, argument->kind == NW_HEAD_NUMERAL
                                                 ? argument->head
                                                 : look_up (known, argument->head));
    }

  for (guint i = 0; i < n_more; i++)
    nw_number_lists_append (self->lists, more_values[i]);

  return finish_list (self);
}

gboolean
nw_scheme_data_is_all (const NwSchemeData *self, guint rule)
{
  return self->n_data_parameters[rule] == nw_scheme_rule (self->scheme, rule)->arity;
}

guint
nw_scheme_data_get_first (const NwSchemeData *self, guint values)
{
  guint count;
  const guint *items = nw_number_lists_get (self->lists, values, &count);

  g_assert (count > 0);
  return items[0];
}

static void
print_values (const guint *values, guint count, const char brackets[2], GString *out)
{
  for (guint i = 0; i < count; i++)
    {
      g_string_append_c (out, i == 0 ? brackets[0] : ',');
      if (values[i] < 10) /* most are, and printf() is slow */
        g_string_append_c (out, (char) ('0' + values[i]));
      else
        g_string_append_printf (out, "%u", values[i]);
    }

  if (count > 0)
    g_string_append_c (out, brackets[1]);
}

void
nw_scheme_data_print (const NwSchemeData *self, guint bindings, guint values, GString *out)
{
  const Bindings known = get_bindings (self, bindings);
  guint count;
  const guint *items = nw_number_lists_get (self->lists, values, &count);

  print_values (known.values, known.count, "[]", out);
  print_values (items, count, "()", out);
}
