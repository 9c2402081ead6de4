/* POMC's programs and formulas, against a direct reading of both: runs are listed one by one,
 * chains are found by operator precedence parsing, and formulas are evaluated by their definitions.
 */

#include "checker/nw-check.h"
#include "import/imports.h"

#define N_FUNCTIONS 3
#define MAX_POSITIONS 200
#define MAX_CHOICES 6
#define N_FORMULAS 6

typedef enum
{
  CALL,
  RET,
  HAN,
  EXC,
  STM,
  END,
} Kind;

static const char *const kind_names[] = { "call", "ret", "han", "exc", "stm" };
static const char *const function_names[N_FUNCTIONS] = { "start", "A::f", "A::g" };

typedef struct _Node Node;

/* A statement, whose next is in .rest, or a formula. */
struct _Node
{
  const char *what;
  guint index;
  const Node *left;
  const Node *right;
  const Node *rest;
};

typedef struct
{
  GRand *rand;
  GPtrArray *nodes;
  GString *text;
  const Node *bodies[N_FUNCTIONS];
} Maker;

static guint
pick (Maker *self, guint count)
{
  return (guint) g_rand_int_range (self->rand, 0, (gint32) count);
}

static Node *
add_node (Maker *self, const char *what)
{
  Node *node = g_new0 (Node, 1);

  node->what = what;
  g_ptr_array_add (self->nodes, node);
  return node;
}

static gboolean
is (const Node *node, const char *what)
{
  return g_str_equal (node->what, what);
}

/* A function calls only later ones, so every run ends. */
static const Node *
make_block (Maker *self, guint function, guint depth, guint length)
{
  static const char *const choices[] = { "set",   "set", "call", "call", "call",
                                         "throw", "try", "if *", "if x" };
  Node *node;

  if (length == 0)
    return NULL;

  node = add_node (self, choices[pick (self, depth > 0 ? 9 : 6)]);
  if (is (node, "call") && function + 1 == N_FUNCTIONS)
    node->what = "set";

  if (is (node, "set"))
    g_string_append_printf (self->text, "x = %s; ",
                            (node->index = pick (self, 2)) ? "true" : "false");
  else if (is (node, "call"))
    g_string_append_printf (
        self->text, "%s(); ",
        function_names[node->index = function + 1 + pick (self, N_FUNCTIONS - function - 1)]);
  else if (is (node, "throw"))
    g_string_append (self->text, "throw; ");
  else
    {
      g_string_append (self->text, is (node, "try")    ? "try { "
                                   : is (node, "if *") ? "if (*) { "
                                                       : "if (x) { ");
      node->left = make_block (self, function, depth - 1, pick (self, 3));
      g_string_append (self->text, is (node, "try") ? "} catch { " : "} else { ");
      node->right = make_block (self, function, depth - 1, pick (self, 2));
      g_string_append (self->text, "} ");
    }

  node->rest = make_block (self, function, depth, length - 1);
  return node;
}

static const Node *
make_formula (Maker *self, guint depth)
{
  static const char *const atoms[] = { "T",   "#",   "call", "call",  "ret", "han",
                                       "exc", "stm", "x",    "start", "A",   "\"A::f\"" };
  static const char *const prefixes[] = { "~",   "F",   "G",   "PNd", "PNu", "PBd", "PBu", "XNd",
                                          "XNu", "XBd", "XBu", "HNd", "HNu", "HBd", "HBu" };
  static const char *const infixes[] = { "And", "Or", "-->", "Xor", "Ud",  "Uu",
                                         "Sd",  "Su", "HUd", "HUu", "HSd", "HSu" };
  Node *node;

  if (depth == 0 || pick (self, 8) == 0)
    {
      node = add_node (self, atoms[pick (self, G_N_ELEMENTS (atoms))]);
      g_string_append (self->text, node->what);
      return node;
    }

  g_string_append_c (self->text, '(');
  if (pick (self, 5) < 3)
    node = add_node (self, prefixes[pick (self, G_N_ELEMENTS (prefixes))]);
  else
    {
      node = add_node (self, infixes[pick (self, G_N_ELEMENTS (infixes))]);
      node->left = make_formula (self, depth - 1);
    }

  g_string_append_printf (self->text, " %s ", node->what);
  node->right = make_formula (self, depth - 1);
  g_string_append_c (self->text, ')');
  return node;
}

typedef struct
{
  Kind kind;
  const char *function; /* empty for none */
  gboolean x;
} Position;

typedef struct
{
  const Maker *program;
  guint choices; /* a bit for each that is still to come */
  guint n_choices;
  gboolean x;

  Position positions[MAX_POSITIONS];
  guint length;
  gboolean chains[MAX_POSITIONS][MAX_POSITIONS];
} Run;

static void
add_position (Run *self, Kind kind, const char *function)
{
  g_assert_cmpuint (self->length, <, MAX_POSITIONS);
  self->positions[self->length++] = (Position){ kind, function, self->x && kind != END };
}

static gboolean run_block (Run *self, const Node *node, guint function);

static gboolean
run_function (Run *self, guint function)
{
  add_position (self, CALL, function_names[function]);
  if (!run_block (self, self->program->bodies[function], function))
    return FALSE;

  add_position (self, RET, function_names[function]);
  return TRUE;
}

/* FALSE if it throws. */
static gboolean
run_block (Run *self, const Node *node, guint function)
{
  gboolean goes_on = TRUE;

  for (; node != NULL && goes_on; node = node->rest)
    if (is (node, "set"))
      {
        add_position (self, STM, function_names[function]);
        self->x = (gboolean) node->index;
      }
    else if (is (node, "call"))
      goes_on = run_function (self, node->index);
    else if (is (node, "throw"))
      goes_on = FALSE;
    else if (is (node, "if x"))
      goes_on = run_block (self, self->x ? node->left : node->right, function);
    else if (is (node, "if *"))
      goes_on = run_block (
          self, self->choices >> self->n_choices++ % 32 & 1 ? node->left : node->right, function);
    else
      {
        add_position (self, HAN, function_names[function]);
        goes_on = run_block (self, node->left, function);
        add_position (self, EXC, function_names[function]);
        goes_on = goes_on || run_block (self, node->right, function);
      }

  return goes_on;
}

static char
get_precedence (const Run *self, guint i, guint j)
{
  static const char *const matrix[] = {
    [CALL] = "<=<><>", [RET] = ">>>>>>", [HAN] = "<><=<>", [EXC] = ">>>>>>", [STM] = ">>>>>>"
  };

  return matrix[self->positions[i].kind][self->positions[j].kind];
}

static void
find_chains (Run *self)
{
  guint stack[MAX_POSITIONS];
  guint height = 0;

  for (guint j = 0; j < self->length; j++)
    {
      while (height > 0 && get_precedence (self, stack[height - 1], j) == '>')
        if (--height > 0)
          self->chains[stack[height - 1]][j] = TRUE;

      if (height > 0 && get_precedence (self, stack[height - 1], j) == '=')
        height--;
      stack[height++] = j;
    }
}

/* Whether the step @kind, one of P, X and H, leads forwards from @i to @j, in the direction d or u.
 */
static gboolean
steps (const Run *self, char kind, char direction, guint i, guint j)
{
  if (j <= i)
    return FALSE;
  if (kind != 'H')
    return (kind == 'P' ? j == i + 1 : self->chains[i][j]) &&
           get_precedence (self, i, j) != (direction == 'd' ? '>' : '<');

  for (guint h = 0; h < self->length; h++)
    {
      guint previous = NW_NONE;

      for (guint k = 0; k <= j; k++)
        if (direction == 'u' ? self->chains[h][k] && get_precedence (self, h, k) == '<'
                             : self->chains[k][h] && get_precedence (self, k, h) == '>')
          {
            if (k == j && previous == i)
              return TRUE;
            previous = k;
          }
    }

  return FALSE;
}

static gboolean
is_in_hierarchy (const Run *self, char direction, guint i)
{
  for (guint h = 0; h < self->length; h++)
    if (direction == 'u' ? self->chains[h][i] && get_precedence (self, h, i) == '<'
                         : self->chains[i][h] && get_precedence (self, i, h) == '>')
      return TRUE;

  return FALSE;
}

/* Whether a step of one of the @kinds leads from @i to a position where @truth holds. */
static gboolean
leads (const Run *self, const char *kinds, char direction, gboolean is_forward, guint i,
       const gboolean *truth)
{
  for (guint j = 0; j < self->length; j++)
    for (const char *kind = kinds; *kind != '\0' && truth[j]; kind++)
      if (steps (self, *kind, direction, is_forward ? i : j, is_forward ? j : i))
        return TRUE;

  return FALSE;
}

static gboolean
has_atom (Position position, const Node *atom)
{
  if (position.kind == END)
    return is (atom, "T") || is (atom, "#");

  return is (atom, "T") || is (atom, kind_names[position.kind]) || (is (atom, "x") && position.x) ||
         is (atom, position.function) || (is (atom, "A") && *position.function == 'A') ||
         (is (atom, "\"A::f\"") && g_str_equal (position.function, "A::f"));
}

static gboolean
occurs_from (const Run *self, guint i, const gboolean *truth, gboolean value)
{
  for (; i + 1 < self->length; i++)
    if (truth[i] == value)
      return TRUE;

  return FALSE;
}

static void
evaluate (const Run *self, const Node *node, gboolean *truth)
{
  const char *what = node->what;
  const char direction = what[strlen (what) - 1];
  const gboolean is_forward = strpbrk (what, "SB") == NULL;
  gboolean left[MAX_POSITIONS] = { FALSE };
  gboolean right[MAX_POSITIONS] = { FALSE };

  if (node->left != NULL)
    evaluate (self, node->left, left);
  if (node->right != NULL)
    evaluate (self, node->right, right);

  for (guint n = 0; n < self->length; n++)
    {
      const guint i = is_forward ? self->length - 1 - n : n;

      if (node->right == NULL)
        truth[i] = has_atom (self->positions[i], node);
      else if (is (node, "~"))
        truth[i] = !right[i];
      else if (is (node, "F") || is (node, "G"))
        truth[i] = occurs_from (self, i, right, is (node, "F")) == is (node, "F");
      else if (node->left == NULL)
        truth[i] = leads (self, (const char[]){ *what, '\0' }, direction, is_forward, i, right);
      else if (is (node, "And") || is (node, "Xor"))
        truth[i] = is (node, "And") ? left[i] && right[i] : left[i] != right[i];
      else if (is (node, "Or") || is (node, "-->"))
        truth[i] = left[i] == is (node, "Or") || right[i];
      else
        truth[i] =
            (right[i] && (*what != 'H' || is_in_hierarchy (self, direction, i))) ||
            (left[i] && leads (self, *what == 'H' ? "H" : "PX", direction, is_forward, i, truth));
    }
}

/* Sets @holds to whether each formula does on all runs. FALSE if there are too many. */
static gboolean
decide_naively (const Maker *program, const Node *const *formulas, gboolean *holds)
{
  guint most_choices = 0;

  for (guint choices = 0; choices < 1U << most_choices; choices++)
    {
      g_autofree Run *run = g_new0 (Run, 1);

      run->program = program;
      run->choices = choices;
      if (!run_function (run, 0))
        add_position (run, EXC, "");
      add_position (run, END, "");
      find_chains (run);

      most_choices = MAX (most_choices, run->n_choices);
      if (most_choices > MAX_CHOICES)
        return FALSE;

      for (guint i = 0; i < N_FORMULAS; i++)
        {
          gboolean truth[MAX_POSITIONS] = { FALSE };

          evaluate (run, formulas[i], truth);
          holds[i] = truth[0] && (choices == 0 || holds[i]);
        }
    }

  return TRUE;
}

static NwVerdict
check (const NwLoadedFile *file, guint number)
{
  g_autofree char *name = g_strdup_printf ("f%u", number);
  g_autoptr (NwResult) result = NULL;

  if (file->has_errors)
    g_error ("%s", nw_diagnostic_format (file->diagnostics->pdata[0], "random", file->source));

  result = nw_check_run (nw_spec_find (file->spec, name)->check.query, NULL);
  return result->verdict;
}

static void
test_random_formulas (void)
{
  const guint count = g_test_thorough () ? 5000 : 250;
  guint n_holding = 0;
  guint n_violated = 0;

  for (guint seed = 0; seed < count; seed++)
    {
      g_autoptr (GRand) rand = g_rand_new_with_seed (seed);
      g_autoptr (GPtrArray) nodes = g_ptr_array_new_with_free_func (g_free);
      g_autoptr (GString) text = g_string_new ("formulas = ");
      g_autoptr (NwLoadedFile) file = NULL;
      Maker maker = { rand, nodes, text };
      const Node *formulas[N_FORMULAS];
      gboolean holds[N_FORMULAS];

      /* At the first position most operators are trivial, so most formulas look at all. */
      for (guint i = 0; i < N_FORMULAS; i++)
        {
          Node *outer = i > 0 ? add_node (&maker, i % 4 == 0 ? "G" : "F") : NULL;

          g_string_append_printf (text, "%s%s ", i > 0 ? ",\n" : "", i > 0 ? outer->what : "");
          formulas[i] = make_formula (&maker, 1 + i % 3 + (i == 0 ? 2 : 0));
          if (outer != NULL)
            {
              outer->right = formulas[i];
              formulas[i] = outer;
            }
        }

      g_string_append (text, ";\nprogram:\nbool x;\n");
      for (guint i = 0; i < N_FUNCTIONS; i++)
        {
          g_string_append_printf (text, "%s() { ", function_names[i]);
          maker.bodies[i] = make_block (&maker, i, 2, i == 0 ? 3 : pick (&maker, 3));
          g_string_append (text, "}\n");
        }

      if (!decide_naively (&maker, formulas, holds))
        continue;

      file = load_text ("random.pomc", text->str, NW_ACCEPT_BY_FINAL_STATE);
      for (guint i = 0; i < N_FORMULAS; i++)
        {
          if (check (file, i + 1) != (holds[i] ? NW_VERDICT_HOLDS : NW_VERDICT_VIOLATED))
            g_error ("formula %u should be %s in\n%s", i + 1, holds[i] ? "true" : "false",
                     text->str);
          n_holding += (guint) holds[i];
          n_violated += !holds[i];
        }
    }

  g_assert_cmpuint (n_holding, >, count);
  g_assert_cmpuint (n_violated, >, count);
}

/* A vector of bits, with the sign by which it is read. */
typedef struct
{
  guint width;
  gboolean is_signed;
  gint64 value;
} Bits;

static Bits
wrap (Bits type, gint64 value)
{
  const gint64 modulus = 1 << type.width;

  type.value = (value % modulus + modulus) % modulus;
  if (type.is_signed && type.value >= modulus / 2)
    type.value -= modulus;
  return type;
}

static Bits
make_bits (Maker *self)
{
  const guint width = 1 + pick (self, 5);
  const gboolean is_signed = (gboolean) pick (self, 2);

  return wrap ((Bits){ width, is_signed }, pick (self, 32));
}

static void
print_bits (GString *out, Bits bits, gboolean with_value)
{
  if (with_value)
    g_string_append_printf (out, "%d", (int) bits.value);
  g_string_append_printf (out, "%c%u", bits.is_signed ? 's' : 'u', bits.width);
}

static Bits
operate (char sign, Bits left, Bits right)
{
  const Bits type = { MAX (left.width, right.width), left.is_signed || right.is_signed };
  const gint64 a = wrap (type, left.value).value;
  const gint64 b = wrap (type, right.value).value;

  if (sign == '<')
    return (Bits){ 1, FALSE, a < b };
  if (sign == '%')
    return wrap (type, a % b != 0 && (a < 0) != (b < 0) ? a % b + b : a % b);

  return wrap (type, sign == '+' ? a + b : sign == '-' ? a - b : sign == '*' ? a * b : a / b);
}

static Bits
make_expression (Maker *self, const Bits *variables, guint depth)
{
  const guint variable = pick (self, 4);
  char sign = "+-*/%<"[pick (self, 6)];
  gsize place;
  Bits left;
  Bits right;

  if (depth == 0)
    {
      left = variable < 3 ? variables[variable] : make_bits (self);
      if (variable < 3)
        g_string_append_printf (self->text, "v%u", variable);
      else
        print_bits (self->text, left, TRUE);
      return left;
    }

  g_string_append_c (self->text, '(');
  left = make_expression (self, variables, pick (self, depth));
  place = g_string_append (self->text, " ? ")->len - 2;
  right = make_expression (self, variables, depth - 1);
  g_string_append_c (self->text, ')');

  if (right.value == 0 && strchr ("/%", sign) != NULL)
    sign = '+';
  self->text->str[place] = sign;
  return operate (sign, left, right);
}

static void
test_random_arithmetic (void)
{
  for (guint seed = 0; seed < (g_test_thorough () ? 20000U : 1000U); seed++)
    {
      g_autoptr (GRand) rand = g_rand_new_with_seed (seed);
      g_autoptr (GString) program = g_string_new (NULL);
      g_autoptr (GString) text = g_string_new ("formulas = XNd (ret And [| result == ");
      g_autoptr (NwLoadedFile) file = NULL;
      Maker maker = { rand, .text = program };
      const gboolean is_bool = seed % 8 == 0;
      const Bits result = is_bool ? (Bits){ 1 } : make_bits (&maker);
      Bits variables[3];

      if (is_bool)
        g_string_append (program, "bool");
      else
        print_bits (program, result, FALSE);
      g_string_append (program, " result;\nmain() { ");
      for (guint i = 0; i < G_N_ELEMENTS (variables); i++)
        {
          print_bits (program, variables[i] = make_bits (&maker), FALSE);
          g_string_append_printf (program, " v%u; ", i);
        }
      for (guint i = 0; i < G_N_ELEMENTS (variables); i++)
        {
          g_string_append_printf (program, "v%u = ", i);
          print_bits (program, variables[i], TRUE);
          g_string_append (program, "; ");
        }

      g_string_append (program, "result = ");
      print_bits (text, wrap (result, make_expression (&maker, variables, 1 + seed % 3).value),
                  TRUE);
      g_string_append_printf (text, "]), ~ (XNd ret);\nprogram:\n%s; }", program->str);

      /* The second formula fails if there is a run at all. */
      file = load_text ("random.pomc", text->str, NW_ACCEPT_BY_FINAL_STATE);
      if (check (file, 1) != NW_VERDICT_HOLDS || check (file, 2) != NW_VERDICT_VIOLATED)
        g_error ("wrong result of\n%s\n%s", text->str, nw_spec_get_text (file->spec));
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/import/potl/random-formulas", test_random_formulas);
  g_test_add_func ("/import/potl/random-arithmetic", test_random_arithmetic);

  return g_test_run ();
}
