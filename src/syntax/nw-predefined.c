#include "syntax/nw-predefined.h"

#include "syntax/nw-parse.h"

/* Back to the call that is running, past those that have ended. */
#define TO_CALL "({!(call | ret | unwind)}? . prev + {ret | unwind}? . topush1 . prev)* . {call}?"
#define ENTRY "({ret | unwind}? . topush1 + {!(ret | unwind)}?) . " TO_CALL

const char *const NW_PREDEFINED_NODES[] = {
  "ispush1", "ispop1", "ispush2", "ispop2", "first", "last", NULL,
};

static const char *const nodes[] = {
  "<topop1>", "<topush1>", "<topop2>", "<topush2>", "!<prev>", "!<next>",
};

const char *const NW_PREDEFINED_PATHS[] = { "entry", "exit", "caller", NULL };

static const char *const paths[] = {
  ENTRY,
  "{call}? . topop1 . {ret | unwind}?",
  ENTRY " . prev . " TO_CALL,
};

static NwFormula *
new_reference (const char *name, const char *const *names, const char *const *bodies, NwSort sort)
{
  for (guint i = 0; names[i] != NULL; i++)
    if (g_str_equal (name, names[i]))
      return nw_formula_new_reference (g_intern_string (name),
                                       nw_parse_formula (bodies[i], sort, NULL, NULL, NULL));

  return NULL;
}

NwFormula *
nw_predefined_node_new (const char *name)
{
  return new_reference (name, NW_PREDEFINED_NODES, nodes, NW_SORT_NODE);
}

NwFormula *
nw_predefined_path_new (const char *name)
{
  return new_reference (name, NW_PREDEFINED_PATHS, paths, NW_SORT_PATH);
}

gboolean
nw_formula_is_predefined_path (const NwFormula *formula)
{
  g_autoptr (NwFormula) predefined =
      formula->kind == NW_FORMULA_REFERENCE ? nw_predefined_path_new (formula->name) : NULL;

  return predefined != NULL && nw_formula_equal (formula, predefined);
}
