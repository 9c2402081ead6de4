#include "import/random-scheme.h"

#define N_RULES 5
#define N_NAMES 4
#define N_STATES 3
#define TOP N_STATES
#define MAX_ARITY 2
#define MAX_CHOICES 2
#define N_VALUES 2

/* A type is written with a digit for each parameter, which is the index of that one's type here. */
static const char *const argument_types[] = { "", "0", "00", "data", "3", "30", "33" };
#define DATA (argument_types[3])

static const char *const rule_types[] = {
  "",    "0", "00", "1",  "10", "10",  "110", "010", "20",
  "200", "3", "30", "33", "43", "530", "63",  "330", "134",
};
#define N_TYPES_WITHOUT_DATA 10

static const char *const terminal_types[N_TERMINALS] = { "0", "0", "00", "", "" };

const char *const terminal_names[N_TERMINALS] = { "a", "b", "br", "c", "d" };

typedef enum
{
  TERM_TERMINAL,
  TERM_RULE,
  TERM_VARIABLE,
  TERM_NUMERAL,
  TERM_CASE,
  TERM_APPLY,
  TERM_FUNCTION,
} TermKind;

typedef struct _Term Term;

struct _Term
{
  TermKind kind;
  guint index;       /* of the terminal, the rule, or the variable's name; or the value */
  const Term *left;  /* the function that is applied, or the function's body */
  const Term *right; /* the argument */
};

/* The type that each name has, or NULL. There are few names, so functions often hide them. */
typedef struct
{
  const char *types[N_NAMES];
} Scope;

/* Without choices it rejects; with several, all must accept. */
typedef struct
{
  guint n_choices;
  guint states[MAX_CHOICES][MAX_ARITY];
} Step;

struct _RandomScheme
{
  GRand *rand;
  GPtrArray *terms;
  GString *text;
  const char *types[N_RULES];
  const Term *rules[N_RULES];
  Step steps[N_STATES + 1][N_TERMINALS]; /* `top` has no transitions */
  gboolean is_top_special;
  gboolean has_data;
  guint n_types;
};

static guint
pick (RandomScheme *self, guint count)
{
  return g_rand_int_range (self->rand, 0, count);
}

static const Term *
add_term (RandomScheme *self, Term term)
{
  g_ptr_array_add (self->terms, g_memdup2 (&term, sizeof term));
  return self->terms->pdata[self->terms->len - 1];
}

static const Term *make_term (RandomScheme *self, const char *type, Scope scope, guint depth);

/* A function of the first @count parameters of @type, named from @name on. */
static const Term *
make_function (RandomScheme *self, const char *type, guint count, guint name, Scope scope,
               guint depth)
{
  if (count == 0)
    return make_term (self, type, scope, depth);

  scope.types[name % N_NAMES] = argument_types[*type - '0'];
  return add_term (self,
                   (Term){ TERM_FUNCTION, name % N_NAMES,
                           make_function (self, type + 1, count - 1, name + 1, scope, depth) });
}

/* Sets @type to that of the head, or to NULL if there is no such head. */
static const Term *
make_head (RandomScheme *self, Scope scope, guint depth, const char **type)
{
  const guint dice = pick (self, 20);
  Term head = { TERM_VARIABLE, pick (self, N_NAMES) };

  *type = scope.types[head.index] != DATA ? scope.types[head.index] : NULL;
  if (self->has_data && dice >= 18)
    {
      head = (Term){ TERM_CASE };
      *type = "300";
    }
  else if (dice < 3)
    {
      /* Leaves come last, and would end most paths early. */
      head = (Term){ TERM_TERMINAL, pick (self, depth > 0 ? N_TERMINALS - 2 : N_TERMINALS) };
      *type = terminal_types[head.index];
    }
  else if (dice < 7)
    {
      head = (Term){ TERM_RULE, 1 + pick (self, N_RULES - 1) };
      *type = self->types[head.index];
    }
  else if (dice == 7 && depth > 0)
    {
      *type = rule_types[1 + pick (self, self->n_types - 1)];
      return make_function (self, *type, strlen (*type), head.index, scope, depth - 1);
    }

  return add_term (self, head);
}

static const Term *
make_datum (RandomScheme *self, Scope scope)
{
  for (guint tries = 0; tries < 8; tries++)
    {
      const guint name = pick (self, N_NAMES);

      if (scope.types[name] == DATA)
        return add_term (self, (Term){ TERM_VARIABLE, name });
    }

  return add_term (self, (Term){ TERM_NUMERAL, pick (self, N_VALUES) });
}

static const Term *
make_term (RandomScheme *self, const char *type, Scope scope, guint depth)
{
  if (type == DATA)
    return make_datum (self, scope);
  for (guint tries = 0; tries < 30 || *type == '\0'; tries++)
    {
      const char *head_type;
      const Term *term = make_head (self, scope, depth, &head_type);
      guint count;

      if (head_type == NULL || !g_str_has_suffix (head_type, type))
        continue;

      count = strlen (head_type) - strlen (type);
      if (depth == 0 ? count > 0 : count == 0 && pick (self, depth + 1) > 0)
        continue;

      for (guint i = 0; i < count; i++)
        term = add_term (
            self, (Term){ TERM_APPLY, 0, term,
                          make_term (self, argument_types[head_type[i] - '0'], scope, depth - 1) });
      return term;
    }

  return make_function (self, type, strlen (type), pick (self, N_NAMES), scope, depth / 2);
}

static void
print_term (RandomScheme *self, const Term *term, gboolean is_enclosed)
{
  GString *text = self->text;

  g_string_append (text, is_enclosed ? "(" : "");
  if (term->kind == TERM_TERMINAL)
    g_string_append (text, terminal_names[term->index]);
  else if (term->kind == TERM_RULE || term->kind == TERM_VARIABLE)
    g_string_append_printf (text, "%c%u", term->kind == TERM_RULE ? 'F' : 'x', term->index);
  else if (term->kind == TERM_NUMERAL)
    g_string_append_printf (text, "%u", term->index);
  else if (term->kind == TERM_CASE)
    g_string_append_printf (text, "_case %u", N_VALUES);
  else if (term->kind == TERM_FUNCTION)
    {
      g_string_append_printf (text, "_fun x%u", term->index);
      for (; term->left->kind == TERM_FUNCTION && term->left->index == term->index + 1 &&
             pick (self, 3) > 0;
           term = term->left)
        g_string_append_printf (text, " x%u", term->left->index);
      g_string_append (text, " -> ");
      print_term (self, term->left, FALSE);
    }
  else
    {
      print_term (self, term->left, term->left->kind == TERM_FUNCTION || pick (self, 8) == 0);
      g_string_append_c (text, ' ');
      print_term (self, term->right, term->right->kind >= TERM_APPLY);
    }
  g_string_append (text, is_enclosed ? ")" : "");
}

static void
make_rule (RandomScheme *self, guint index)
{
  const guint arity = strlen (self->types[index]);
  const guint n_written = pick (self, 4) == 0 ? pick (self, arity + 1) : arity;
  const Term *body =
      make_function (self, self->types[index], n_written, 0, (Scope){ 0 }, 2 + pick (self, 2));

  self->rules[index] = body;
  g_string_append_printf (self->text, "F%u", index);
  for (guint i = 0; i < n_written; i++, body = body->left)
    g_string_append_printf (self->text, " x%u", body->index);
  g_string_append (self->text, " -> ");
  print_term (self, body, FALSE);
  g_string_append (self->text, ".\n");
}

static void
make_step (RandomScheme *self, guint state, guint terminal, gboolean is_alternating)
{
  static const char *const names[] = { "q0", "q1", "q2", "top" };
  const char *name = terminal_names[terminal];
  Step *step = &self->steps[state][terminal];
  GString *text = self->text;

  /* The first transition gives the initial state. */
  step->n_choices = state + terminal > 0 && pick (self, terminal < 3 ? 16 : 3) == 0
                        ? 0
                        : 1 + (pick (self, 8) == 0 && !self->has_data);
  if (is_alternating)
    g_string_append_printf (text, "q%u %s -> %s", state, name,
                            step->n_choices == 0 ? "false" : "true");

  for (guint choice = 0; choice < step->n_choices; choice++)
    {
      if (!is_alternating)
        g_string_append_printf (text, "q%u %s ->", state, name);
      for (guint i = 0; i < strlen (terminal_types[terminal]); i++)
        {
          step->states[choice][i] = pick (self, 20) == 0 ? TOP : pick (self, N_STATES);
          if (is_alternating)
            g_string_append_printf (text, " /\\ (%u, %s)", i + 1, names[step->states[choice][i]]);
          else
            g_string_append_printf (text, " %s", names[step->states[choice][i]]);
        }
      g_string_append (text, is_alternating ? "" : ".\n");
    }

  g_string_append (text, is_alternating ? ".\n" : "");
}

RandomScheme *
random_scheme_new (GRand *rand, gboolean has_data)
{
  RandomScheme *self = g_new0 (RandomScheme, 1);
  const gboolean is_alternating = g_rand_boolean (rand);

  self->rand = rand;
  self->is_top_special = !is_alternating && !has_data;
  self->has_data = has_data;
  self->n_types = has_data ? G_N_ELEMENTS (rule_types) : N_TYPES_WITHOUT_DATA;
  self->terms = g_ptr_array_new_with_free_func (g_free);
  self->text = g_string_new ("%BEGING\n");

  for (guint i = 0; i < N_RULES; i++)
    self->types[i] = rule_types[i == 0 ? 0 : pick (self, self->n_types)];
  for (guint i = 0; i < N_RULES; i++)
    make_rule (self, i);
  if (has_data) /* in case chance has made none */
    g_string_append (self->text, "Unused -> _case 1 0 c.\n");

  g_string_append (self->text, is_alternating ? "%ENDG %BEGINR a -> 1. b -> 1. br -> 2. c -> 0. "
                                                "d -> 0. %ENDR %BEGINATA\n"
                                              : "%ENDG %BEGINA\n");
  for (guint state = 0; state < N_STATES; state++)
    for (guint terminal = 0; terminal < N_TERMINALS; terminal++)
      make_step (self, state, terminal, is_alternating);
  g_string_append (self->text, is_alternating ? "%ENDATA\n" : "%ENDA\n");

  return self;
}

void
random_scheme_free (RandomScheme *self)
{
  g_ptr_array_unref (self->terms);
  g_string_free (self->text, TRUE);
  g_free (self);
}

const char *
random_scheme_get_text (const RandomScheme *self)
{
  return self->text->str;
}

/* @value is closed, so nothing is captured. It is wrapped so that later calls do not search it. */
static const Term *
substitute (RandomScheme *self, const Term *term, guint name, const Term *value)
{
  Term copy = *term;

  if (term->kind == TERM_VARIABLE && term->left == NULL && term->index == name)
    copy.left = value;
  else if (term->kind == TERM_APPLY)
    {
      copy.left = substitute (self, term->left, name, value);
      copy.right = substitute (self, term->right, name, value);
    }
  else if (term->kind == TERM_FUNCTION && term->index != name)
    copy.left = substitute (self, term->left, name, value);
  else
    return term;

  return add_term (self, copy);
}

/* Rewrites until a terminal is at the head, or gives NULL. The first argument is the last item. */
static const Term *
rewrite (RandomScheme *self, const Term *term, GPtrArray *arguments, guint fuel)
{
  while (term->kind != TERM_TERMINAL)
    if (term->kind == TERM_APPLY)
      {
        g_ptr_array_add (arguments, (gpointer) term->right);
        term = term->left;
      }
    else if (term->kind == TERM_VARIABLE)
      term = term->left;
    else if (term->kind == TERM_CASE)
      {
        const Term *value = g_ptr_array_steal_index (arguments, arguments->len - 1);

        while (value->kind == TERM_VARIABLE)
          value = value->left;
        term = arguments->pdata[arguments->len - 1 - value->index];
        g_ptr_array_set_size (arguments, 0);
      }
    else if (term->kind == TERM_FUNCTION)
      term = substitute (self, term->left, term->index,
                         g_ptr_array_steal_index (arguments, arguments->len - 1));
    else if (fuel-- > 0)
      term = self->rules[term->index];
    else
      return NULL;

  return term;
}

static PathKind
follow (RandomScheme *self, const Term *term, guint state, const char *const *path, guint length,
        guint fuel)
{
  g_autoptr (GPtrArray) arguments = g_ptr_array_new ();
  const Term *head = rewrite (self, term, arguments, fuel);
  PathKind kind = PATH_ABSENT;
  const Step *step;

  if (head == NULL)
    return PATH_UNKNOWN;
  if (!g_str_equal (terminal_names[head->index], *path))
    return PATH_ABSENT;

  step = &self->steps[state][head->index];
  if (length == 1)
    return step->n_choices == 0 ? PATH_REJECTED : PATH_PRESENT;

  for (guint choice = 0; choice < step->n_choices; choice++)
    for (guint i = 0; i < arguments->len && kind != PATH_REJECTED; i++)
      if (step->states[choice][i] != TOP || !self->is_top_special)
        {
          const PathKind below = follow (self, arguments->pdata[arguments->len - 1 - i],
                                         step->states[choice][i], path + 1, length - 1, fuel);

          if (below == PATH_REJECTED || (below != PATH_ABSENT && kind != PATH_UNKNOWN))
            kind = below;
        }

  return kind;
}

PathKind
random_scheme_follow (RandomScheme *self, const char *const *path, guint length, guint fuel)
{
  const guint n_terms = self->terms->len;
  const PathKind kind = follow (self, self->rules[0], 0, path, length, fuel);

  g_ptr_array_set_size (self->terms, n_terms);
  return kind;
}
