/* From a typed scheme to a system that follows one path of its tree, after Carayol and Serre.
 *
 * A state is a point of the scheme with a state of the automaton. The stack holds calls: the terms
 * with arguments whose heads are being rewritten. The top one gives the current rule its arguments,
 * and those are terms of the rule whose call lies below. So a variable is looked up by popping.
 *
 * A function variable is looked up in a copy of the stack, since its own arguments are still
 * needed. What is found is short of those arguments; its call links to the original stack, and
 * collapses back there when it needs one.
 *
 * Data cannot wait on the stack like that, since a collapse would leave the `_case` that asked. So
 * it is passed at once: a state knows the values that its term needs, and a call those that its
 * other arguments will. Only the combinations that turn up are made. */

#include "syntax/import/scheme/nw-scheme-data.h"

#define LOOKUP ((NwSchemeMove){ NW_SCHEME_MOVE_LOOK_UP })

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
  guint state;    /* of the automaton */
  guint bindings; /* of a term */
  guint values;   /* the data among the arguments that a function is short of */
} Point;

/* A stack symbol. */
typedef struct
{
  guint term;
  guint bindings;
} Call;

/* Some calls, and the states that take arguments from them. Either may turn up first. */
typedef struct
{
  GArray *calls; /* Call */
  GArray *takers;
} Supply;

typedef struct
{
  const NwScheme *scheme;
  NwImporter *importer;
  NwSchemeData *data;
  GHashTable *states;         /* Point → the system's state + 1 */
  GHashTable *variable_names; /* Point, with state 0 → name */
  GPtrArray *points;          /* of each of the system's states; NULL for the final one */
  const char **term_names;
  guint *outermost;        /* for each rule, the nonterminal around it */
  GHashTable *known_calls; /* a set of Call */
  Supply *of_rules;        /* the calls of each */
  Supply of_variables;     /* by falling arity */
  guint final;
} Translation;

static guint
hash_point (gconstpointer data)
{
  const Point *point = data;
  guint hash = point->index * 8 + point->kind;

  hash = hash * 0x9e3779b1U + point->scope;
  hash = hash * 0x85ebca6bU + point->state;
  hash = hash * 0x9e3779b1U + point->bindings;
  return hash * 0x85ebca6bU + point->values;
}

static gboolean
points_equal (gconstpointer a, gconstpointer b)
{
  return memcmp (a, b, sizeof (Point)) == 0;
}

static guint
hash_call (gconstpointer data)
{
  const Call *call = data;

  return call->term * 0x9e3779b1U + call->bindings;
}

static gboolean
calls_equal (gconstpointer a, gconstpointer b)
{
  return memcmp (a, b, sizeof (Call)) == 0;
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
        make_name (self, term->scope, term->name, term->kind == NW_HEAD_VARIABLE ? "()" : "");

  return self->term_names[index];
}

static const char *
name_symbol (Translation *self, Call call)
{
  g_autoptr (GString) name = g_string_new (name_term (self, call.term));

  nw_scheme_data_print (self->data, call.bindings, NW_EMPTY_LIST, name);
  return g_intern_string (name->str);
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

  nw_scheme_data_print (self->data, point.bindings, point.values, name);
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

/* The point of a term, within a term or call that @around is the point of. */
static Point
get_term_point (const Translation *self, guint index, Point around)
{
  const NwSchemeTerm *term = nw_scheme_term (self->scheme, index);

  if (term->kind == NW_HEAD_VARIABLE && term->n_arguments == 0)
    return (Point){ POINT_VARIABLE, term->head, term->scope, around.state,
                    .values = around.values };

  return (Point){ POINT_TERM,
                  term->twin,
                  term->scope,
                  around.state,
                  nw_scheme_data_restrict (self->data, around.bindings, index),
                  around.values };
}

static void
add_transition (Translation *self, guint source, guint target, NwEvent event, NwSchemeMove move)
{
  nw_importer_add_transition (self->importer, &(NwTransition){ source, target, event });
  g_array_append_val (self->scheme->moves, move);
}

static void
connect (Translation *self, guint source, Point target, NwEvent event, NwSchemeMove move)
{
  if (self->importer->n_errors == 0)
    add_transition (self, source, ensure_state (self, target), event, move);
}

/* Goes from a terminal or a `_case` to one of its arguments. */
static void
descend (Translation *self, guint source, Point point, const char *label, NwSchemeMove move)
{
  const NwSchemeTerm *term = nw_scheme_term (self->scheme, point.index);
  const Point around = { .state = move.state, .bindings = point.bindings };

  /* A term that is short of arguments was just found in a copy. */
  if (move.argument < term->n_arguments)
    connect (self, source, get_term_point (self, term->first_argument + move.argument, around),
             (NwEvent){ label }, move);
  else
    connect (self, source,
             (Point){ POINT_ARGUMENT, move.argument - term->n_arguments, .state = move.state },
             (NwEvent){ label, .operation = NW_OP_POP2 }, move);
}

static void
reject (Translation *self, guint source, const NwSchemeTerm *term)
{
  add_transition (self, source, self->final, (NwEvent){ g_intern_string (term->name) },
                  (NwSchemeMove){ NW_SCHEME_MOVE_REJECT });
}

static void
translate_terminal (Translation *self, guint source, Point point)
{
  const NwSchemeTerm *term = nw_scheme_term (self->scheme, point.index);
  const NwSchemeStep *step = nw_scheme_find_step (self->scheme, point.state, term->head);

  if (step == NULL || step->rejects)
    {
      reject (self, source, term);
      return;
    }

  for (guint i = 0; i < step->branches->len; i++)
    {
      const NwSchemeBranch branch = g_array_index (step->branches, NwSchemeBranch, i);

      descend (self, source, point, g_intern_string (term->name),
               (NwSchemeMove){ NW_SCHEME_MOVE_DESCEND, branch.child, branch.state });
    }
}

/* A value without a branch stops TRecS with an error, and so must not pass for safe. */
static void
translate_case (Translation *self, guint source, Point point, guint value)
{
  const NwSchemeTerm *term = nw_scheme_term (self->scheme, point.index);

  if (value < term->head)
    descend (self, source, point, NULL,
             (NwSchemeMove){ NW_SCHEME_MOVE_DESCEND, 1 + value, point.state });
  else
    reject (self, source, term);
}

/* Goes from the state @taker to an argument of @call, if that is on top of the stack. */
static void
fetch_argument (Translation *self, guint taker, Call call)
{
  const NwSchemeTerm *term = nw_scheme_term (self->scheme, call.term);
  Point point = *(const Point *) self->points->pdata[taker];
  const guint argument = point.kind == POINT_ARGUMENT
                             ? point.index
                             : nw_scheme_variable (self->scheme, point.index)->index;

  point.bindings = call.bindings;
  if (argument >= term->n_arguments)
    connect (self, taker,
             (Point){ POINT_ARGUMENT, argument - term->n_arguments, .state = point.state },
             (NwEvent){ .guard = name_symbol (self, call), .operation = NW_OP_COLLAPSE }, LOOKUP);
  else if (!nw_scheme_term (self->scheme, term->first_argument + argument)->is_data)
    connect (self, taker, get_term_point (self, term->first_argument + argument, point),
             (NwEvent){ .guard = name_symbol (self, call), .operation = NW_OP_POP1 }, LOOKUP);
}

static guint
get_callee_arity (const Translation *self, Call call)
{
  const NwSchemeTerm *term = nw_scheme_term (self->scheme, call.term);

  return term->kind == NW_HEAD_RULE ? nw_scheme_rule (self->scheme, term->head)->arity
                                    : nw_scheme_variable (self->scheme, term->head)->arity;
}

static gboolean
can_supply (const Translation *self, Call call, guint taker)
{
  const Point *point = self->points->pdata[taker];

  return self->importer->n_errors == 0 &&
         (point->kind != POINT_ARGUMENT || point->index < get_callee_arity (self, call));
}

static Supply *
prepare_supply (Supply *supply)
{
  if (supply->calls == NULL)
    *supply = (Supply){ g_array_new (FALSE, FALSE, sizeof (Call)),
                        g_array_new (FALSE, FALSE, sizeof (guint)) };

  return supply;
}

static void
clear_supply (Supply *supply)
{
  g_clear_pointer (&supply->calls, g_array_unref);
  g_clear_pointer (&supply->takers, g_array_unref);
}

static void
add_call (Translation *self, Call call)
{
  const NwSchemeTerm *term = nw_scheme_term (self->scheme, call.term);
  Supply *supply = prepare_supply (term->kind == NW_HEAD_RULE ? &self->of_rules[term->head]
                                                              : &self->of_variables);
  guint place = supply->calls->len;

  if (!g_hash_table_add (self->known_calls, g_memdup2 (&call, sizeof call)))
    return;

  while (place > 0 && get_callee_arity (self, g_array_index (supply->calls, Call, place - 1)) <
                          get_callee_arity (self, call))
    place--;
  g_array_insert_val (supply->calls, place, call);

  for (guint i = 0; i < supply->takers->len; i++)
    if (can_supply (self, call, g_array_index (supply->takers, guint, i)))
      fetch_argument (self, g_array_index (supply->takers, guint, i), call);
}

static void
add_taker (Translation *self, Supply *supply, guint taker)
{
  const GArray *calls = prepare_supply (supply)->calls;

  g_array_append_val (supply->takers, taker);
  for (guint i = 0; i < calls->len && can_supply (self, g_array_index (calls, Call, i), taker); i++)
    fetch_argument (self, taker, g_array_index (calls, Call, i));
}

static void
push_call (Translation *self, guint source, Point point, Point target, NwSchemeMove move)
{
  const Call call = { point.index,
                      nw_scheme_data_restrict_to_call (self->data, point.bindings, point.index) };

  connect (self, source, target,
           (NwEvent){ .symbol = name_symbol (self, call), .operation = NW_OP_PUSH1 }, move);
  add_call (self, call);
}

static void
translate_rule_call (Translation *self, guint source, Point point, guint values)
{
  const guint index = nw_scheme_term (self->scheme, point.index)->head;
  const NwSchemeRule *rule = nw_scheme_rule (self->scheme, index);
  const Point inside = { .state = point.state,
                         .bindings =
                             nw_scheme_data_bind (self->data, index, values, point.bindings) };
  const Point body = get_term_point (self, rule->body, inside);

  /* A body that has no variables but data never looks at the stack. */
  if (nw_scheme_data_is_all (self->data, index) && rule->parent == NW_NONE)
    connect (self, source, body, (NwEvent){ 0 }, (NwSchemeMove){ NW_SCHEME_MOVE_REWRITE });
  else
    push_call (self, source, point, body, (NwSchemeMove){ NW_SCHEME_MOVE_REWRITE });
}

static void
translate_term (Translation *self, guint source, Point point)
{
  const NwSchemeTerm *term = nw_scheme_term (self->scheme, point.index);
  const guint values =
      nw_scheme_data_evaluate (self->data, point.bindings, point.index, point.values);

  switch (term->kind)
    {
    case NW_HEAD_TERMINAL:
      translate_terminal (self, source, point);
      break;

    case NW_HEAD_CASE:
      translate_case (self, source, point, nw_scheme_data_get_first (self->data, values));
      break;

    case NW_HEAD_RULE:
      translate_rule_call (self, source, point, values);
      break;

    case NW_HEAD_VARIABLE:
      push_call (self, source, point,
                 (Point){ POINT_CALL, term->head, term->scope, point.state, .values = values },
                 LOOKUP);
      break;

    case NW_HEAD_NUMERAL:
      g_assert_not_reached (); /* it is no tree */
    }
}

static void
translate_variable (Translation *self, guint source, Point point)
{
  if (nw_scheme_variable (self->scheme, point.index)->rule == point.scope)
    {
      add_taker (self, &self->of_rules[point.scope], source);
      return;
    }

  /* The call of a `_fun` lies directly on that of the rule around it. */
  point.scope = nw_scheme_rule (self->scheme, point.scope)->parent;
  connect (self, source, point, (NwEvent){ .operation = NW_OP_POP1 }, LOOKUP);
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
      connect (self, source, point, (NwEvent){ .operation = NW_OP_PUSH2 }, LOOKUP);
      break;

    case POINT_COPY:
      point.kind = POINT_VARIABLE;
      connect (self, source, point, (NwEvent){ .operation = NW_OP_POP1 }, LOOKUP);
      break;

    case POINT_ARGUMENT:
      add_taker (self, &self->of_variables, source);
      break;
    }
}

/* Without data, the calls can all be listed beforehand: those in the rules that the start symbol
 * can lead to. The transitions from each state then stay together in the document. */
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
        add_call (self, (Call){ index });
      else if (term->kind == NW_HEAD_RULE && term->head != 0)
        {
          if (self->of_rules[term->head].calls == NULL)
            g_array_append_val (terms, nw_scheme_rule (scheme, term->head)->body);
          add_call (self, (Call){ index });
        }
    }
}

static void
translate (Translation *self)
{
  const NwScheme *scheme = self->scheme;
  NwImporter *importer = self->importer;
  const Point start = get_term_point (self, nw_scheme_rule (scheme, 0)->body, (Point){ 0 });

  for (guint i = 0; i < scheme->rules->len; i++)
    {
      const guint parent = nw_scheme_rule (scheme, i)->parent;

      self->outermost[i] = parent == NW_NONE ? i : self->outermost[parent];
    }
  if (!scheme->has_data)
    collect_calls (self);

  nw_system_builder_set_initial (importer->builder, ensure_state (self, start));
  self->final = nw_importer_add_state (importer, "reject");
  nw_system_builder_set_final (importer->builder, self->final);
  g_ptr_array_add (self->points, NULL);

  for (guint state = 0; state < self->points->len && importer->n_errors == 0; state++)
    if (state != self->final)
      translate_point (self, state, *(const Point *) self->points->pdata[state]);
}

void
nw_scheme_translate (NwScheme *self, NwImporter *importer)
{
  g_autoptr (NwSchemeData) data = nw_scheme_data_new (self, importer);
  g_autoptr (GHashTable) states = g_hash_table_new_full (hash_point, points_equal, g_free, NULL);
  g_autoptr (GHashTable) names = g_hash_table_new_full (hash_point, points_equal, g_free, NULL);
  g_autoptr (GPtrArray) points = g_ptr_array_new ();
  g_autofree const char **term_names = g_new0 (const char *, self->terms->len);
  g_autofree guint *outermost = g_new0 (guint, self->rules->len);
  g_autoptr (GHashTable) calls = g_hash_table_new_full (hash_call, calls_equal, g_free, NULL);
  g_autofree Supply *of_rules = g_new0 (Supply, self->rules->len);
  Translation translation = {
    self, importer, data, states, names, points, term_names, outermost, calls, of_rules,
  };

  if (importer->n_errors == 0)
    translate (&translation);

  clear_supply (&translation.of_variables);
  for (guint i = 0; i < self->rules->len; i++)
    clear_supply (&of_rules[i]);
}
