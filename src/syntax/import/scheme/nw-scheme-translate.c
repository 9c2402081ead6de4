/* From a typed scheme to a system that follows one path of its tree, after Carayol and Serre.
 *
 * A state is a point of the scheme with a state of the automaton. The stack holds calls: the terms
 * with arguments whose heads are being rewritten. The top one gives the current rule its arguments,
 * and those are terms of the rule whose call lies below. So a variable is looked up by popping.
 *
 * A function variable is looked up in a copy of the stack, since its own arguments are still
 * needed. What is found is short of those arguments; its call links to the original stack, and
 * collapses back there when it needs one. */

#include "syntax/import/scheme/nw-scheme.h"

typedef enum
{
  POINT_TERM,     /* rewrite this term */
  POINT_VARIABLE, /* look this variable up, from this scope */
  POINT_CALL,     /* the same, but copy the stack first */
  POINT_COPY,     /* the copy is made */
  POINT_ARGUMENT, /* the function that the top call looked up needs this argument */
} PointKind;

typedef struct
{
  PointKind kind;
  guint index;
  guint scope;
  guint state; /* of the automaton */
} Point;

typedef struct
{
  const NwScheme *scheme;
  NwImporter *importer;
  GHashTable *states;         /* Point → the system's state + 1 */
  GHashTable *variable_names; /* Point, with state 0 → name */
  GPtrArray *points;          /* of each of the system's states; NULL for the final one */
  const char **term_names;
  guint *outermost;       /* for each rule, the nonterminal around it */
  GSList **calls;         /* for each rule, the terms that it heads */
  GArray *variable_calls; /* the terms that apply a variable, by falling arity */
  guint final;
} Translation;

static guint
hash_point (gconstpointer data)
{
  const Point *point = data;

  return ((point->index * 8 + point->kind) * 0x9e3779b1U + point->scope) * 0x85ebca6bU +
         point->state;
}

static gboolean
points_equal (gconstpointer a, gconstpointer b)
{
  return memcmp (a, b, sizeof (Point)) == 0;
}

/* Such as "F.x", for x in the rule for F. */
static const char *
make_name (Translation *self, guint scope, const char *part, const char *suffix)
{
  g_autofree char *wanted = g_strconcat (
      nw_scheme_rule (self->scheme, self->outermost[scope])->name, ".", part, suffix, NULL);

  return nw_importer_make_name (self->importer, wanted);
}

static const char *
name_term (Translation *self, guint index)
{
  const NwSchemeTerm *term = nw_scheme_term (self->scheme, index);

  if (self->term_names[index] == NULL)
    self->term_names[index] =
        make_name (self, term->scope, nw_scheme_get_head_name (self->scheme, term),
                   term->kind == NW_HEAD_VARIABLE ? "()" : "");

  return self->term_names[index];
}

static const char *
name_symbol (Translation *self, guint term)
{
  return g_intern_string (name_term (self, term));
}

static const char *
name_variable (Translation *self, guint variable, guint scope)
{
  const Point key = { POINT_VARIABLE, variable, scope };
  const char *name = g_hash_table_lookup (self->variable_names, &key);

  if (name == NULL)
    {
      name = make_name (self, scope, nw_scheme_variable (self->scheme, variable)->name, "");
      g_hash_table_insert (self->variable_names, g_memdup2 (&key, sizeof key), (gpointer) name);
    }

  return name;
}

static char *
name_point (Translation *self, Point point)
{
  GString *name = g_string_new (NULL);

  if (point.kind == POINT_ARGUMENT)
    g_string_append_printf (name, "arg%u", point.index + 1);
  else if (point.kind != POINT_TERM)
    g_string_append (name, name_variable (self, point.index, point.scope));
  else
    {
      const NwSchemeRule *rule = nw_scheme_rule (self->scheme, point.scope);

      g_string_append (name, rule->body == point.index && rule->parent == NW_NONE
                                 ? rule->name
                                 : name_term (self, point.index));
    }

  if (point.kind == POINT_CALL || point.kind == POINT_COPY)
    g_string_append (name, point.kind == POINT_CALL ? ":call" : ":copy");
  if (self->scheme->states->len > 1)
    g_string_append (g_string_append_c (name, '@'), self->scheme->states->pdata[point.state]);

  return g_string_free (name, FALSE);
}

static guint
ensure_state (Translation *self, Point point)
{
  guint state = GPOINTER_TO_UINT (g_hash_table_lookup (self->states, &point)) - 1;

  if (state == NW_NONE)
    {
      g_autofree char *name = name_point (self, point);
      Point *key = g_memdup2 (&point, sizeof point);

      state = nw_importer_add_state (self->importer, name);
      g_hash_table_insert (self->states, key, GUINT_TO_POINTER (state + 1));
      g_ptr_array_add (self->points, key);
    }

  return state;
}

static Point
get_term_point (const Translation *self, guint index, guint state)
{
  const NwSchemeTerm *term = nw_scheme_term (self->scheme, index);

  if (term->kind == NW_HEAD_VARIABLE && term->n_arguments == 0)
    return (Point){ POINT_VARIABLE, term->head, term->scope, state };

  return (Point){ POINT_TERM, term->twin, term->scope, state };
}

static void
connect (Translation *self, guint source, Point target, NwEvent event)
{
  if (self->importer->n_errors == 0)
    nw_importer_add_transition (self->importer,
                                &(NwTransition){ source, ensure_state (self, target), event });
}

static void
translate_terminal (Translation *self, guint source, const NwSchemeTerm *term, guint state)
{
  const NwSchemeStep *step = nw_scheme_find_step (self->scheme, state, term->head);
  const char *label = g_intern_string (nw_scheme_terminal (self->scheme, term->head)->name);

  if (step == NULL || step->rejects)
    {
      nw_importer_add_transition (self->importer,
                                  &(NwTransition){ source, self->final, { label } });
      return;
    }

  for (guint i = 0; i < step->branches->len; i++)
    {
      const NwSchemeBranch branch = g_array_index (step->branches, NwSchemeBranch, i);

      /* A terminal that is short of arguments was just found in a copy. */
      if (branch.child < term->n_arguments)
        connect (self, source,
                 get_term_point (self, term->first_argument + branch.child, branch.state),
                 (NwEvent){ label });
      else
        connect (self, source,
                 (Point){ POINT_ARGUMENT, branch.child - term->n_arguments, .state = branch.state },
                 (NwEvent){ label, .operation = NW_OP_POP2 });
    }
}

static void
translate_term (Translation *self, guint source, Point point)
{
  const NwSchemeTerm *term = nw_scheme_term (self->scheme, point.index);
  Point target = { POINT_CALL, term->head, term->scope, point.state };

  if (term->kind == NW_HEAD_TERMINAL)
    {
      translate_terminal (self, source, term, point.state);
      return;
    }

  if (term->kind == NW_HEAD_RULE)
    {
      const NwSchemeRule *rule = nw_scheme_rule (self->scheme, term->head);

      target = get_term_point (self, rule->body, point.state);
      if (rule->arity == 0 && rule->parent == NW_NONE)
        {
          /* This body has no variables, and never looks at the stack. */
          connect (self, source, target, (NwEvent){ 0 });
          return;
        }
    }

  connect (self, source, target,
           (NwEvent){ .symbol = name_symbol (self, point.index), .operation = NW_OP_PUSH1 });
}

/* Goes to an argument of @call, if that is on top of the stack. */
static void
fetch_argument (Translation *self, guint source, guint call, guint argument, guint state)
{
  const NwSchemeTerm *term = nw_scheme_term (self->scheme, call);
  const char *guard = name_symbol (self, call);

  if (argument < term->n_arguments)
    connect (self, source, get_term_point (self, term->first_argument + argument, state),
             (NwEvent){ .guard = guard, .operation = NW_OP_POP1 });
  else
    connect (self, source, (Point){ POINT_ARGUMENT, argument - term->n_arguments, .state = state },
             (NwEvent){ .guard = guard, .operation = NW_OP_COLLAPSE });
}

static void
translate_variable (Translation *self, guint source, Point point)
{
  const NwSchemeVariable *variable = nw_scheme_variable (self->scheme, point.index);

  if (variable->rule != point.scope)
    {
      /* The call of a `_fun` lies directly on that of the rule around it. */
      point.scope = nw_scheme_rule (self->scheme, point.scope)->parent;
      connect (self, source, point, (NwEvent){ .operation = NW_OP_POP1 });
      return;
    }

  for (const GSList *call = self->calls[point.scope]; call != NULL && self->importer->n_errors == 0;
       call = call->next)
    fetch_argument (self, source, GPOINTER_TO_UINT (call->data), variable->index, point.state);
}

static guint
get_callee_arity (const NwScheme *scheme, guint call)
{
  return nw_scheme_variable (scheme, nw_scheme_term (scheme, call)->head)->arity;
}

static void
translate_argument (Translation *self, guint source, Point point)
{
  for (guint i = 0; i < self->variable_calls->len && self->importer->n_errors == 0; i++)
    {
      const guint call = g_array_index (self->variable_calls, guint, i);

      if (get_callee_arity (self->scheme, call) <= point.index)
        break;
      fetch_argument (self, source, call, point.index, point.state);
    }
}

static void
translate_point (Translation *self, guint source, Point point)
{
  switch (point.kind)
    {
    case POINT_TERM:
      translate_term (self, source, point);
      break;

    case POINT_VARIABLE:
      translate_variable (self, source, point);
      break;

    case POINT_CALL:
      point.kind = POINT_COPY;
      connect (self, source, point, (NwEvent){ .operation = NW_OP_PUSH2 });
      break;

    case POINT_COPY:
      point.kind = POINT_VARIABLE;
      connect (self, source, point, (NwEvent){ .operation = NW_OP_POP1 });
      break;

    case POINT_ARGUMENT:
      translate_argument (self, source, point);
      break;
    }
}

static int
compare_variable_calls (gconstpointer first, gconstpointer second, gpointer scheme)
{
  const guint a = get_callee_arity (scheme, *(const guint *) first);
  const guint b = get_callee_arity (scheme, *(const guint *) second);

  return (a < b) - (a > b);
}

/* Lists the calls in the rules that the start symbol can lead to. */
static void
collect_calls (Translation *self)
{
  const NwScheme *scheme = self->scheme;
  g_autoptr (GArray) terms = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autofree gboolean *is_seen = g_new0 (gboolean, scheme->terms->len);

  g_array_append_val (terms, nw_scheme_rule (scheme, 0)->body);
  for (guint next = 0; next < terms->len; next++)
    {
      const guint index = g_array_index (terms, guint, next);
      const NwSchemeTerm *term = nw_scheme_term (scheme, index);

      if (is_seen[index])
        continue;

      is_seen[index] = TRUE;
      for (guint i = term->first_argument; i < term->first_argument + term->n_arguments; i++)
        g_array_append_val (terms, nw_scheme_term (scheme, i)->twin);

      if (term->kind == NW_HEAD_VARIABLE && term->n_arguments > 0)
        g_array_append_val (self->variable_calls, index);
      else if (term->kind == NW_HEAD_RULE && term->head != 0)
        {
          const NwSchemeRule *rule = nw_scheme_rule (scheme, term->head);

          if (self->calls[term->head] == NULL)
            g_array_append_val (terms, rule->body);
          self->calls[term->head] =
              g_slist_prepend (self->calls[term->head], GUINT_TO_POINTER (index));
          self->outermost[term->head] =
              rule->parent == NW_NONE ? term->head : self->outermost[rule->parent];
        }
    }

  for (guint i = 0; i < scheme->rules->len; i++)
    self->calls[i] = g_slist_reverse (self->calls[i]);
  g_array_sort_with_data (self->variable_calls, compare_variable_calls, (gpointer) scheme);
}

void
nw_scheme_translate (const NwScheme *self, NwImporter *importer)
{
  g_autoptr (GHashTable) states = g_hash_table_new_full (hash_point, points_equal, g_free, NULL);
  g_autoptr (GHashTable) names = g_hash_table_new_full (hash_point, points_equal, g_free, NULL);
  g_autoptr (GPtrArray) points = g_ptr_array_new ();
  g_autofree const char **term_names = g_new0 (const char *, self->terms->len);
  g_autofree guint *outermost = g_new0 (guint, self->rules->len);
  g_autofree GSList **calls = g_new0 (GSList *, self->rules->len);
  g_autoptr (GArray) variable_calls = g_array_new (FALSE, FALSE, sizeof (guint));
  Translation translation = {
    self, importer, states, names, points, term_names, outermost, calls, variable_calls,
  };
  const Point start = get_term_point (&translation, nw_scheme_rule (self, 0)->body, 0);

  collect_calls (&translation);
  nw_system_builder_set_initial (importer->builder, ensure_state (&translation, start));
  translation.final = nw_importer_add_state (importer, "reject");
  nw_system_builder_set_final (importer->builder, translation.final);
  g_ptr_array_add (points, NULL);

  for (guint state = 0; state < points->len && importer->n_errors == 0; state++)
    {
      const Point *point = points->pdata[state];

      if (point != NULL)
        translate_point (&translation, state, *point);
    }

  for (guint i = 0; i < self->rules->len; i++)
    g_slist_free (calls[i]);
}
