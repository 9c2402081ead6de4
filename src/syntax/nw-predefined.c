#include "syntax/nw-predefined.h"

#include "syntax/nw-parse.h"

/* Back to the call that is running, past those that have ended. */
#define TO_CALL "({!(call | ret | unwind)}? . prev + {ret | unwind}? . topush1 . prev)* . {call}?"
#define ENTRY "({ret | unwind}? . topush1 + {!(ret | unwind)}?) . " TO_CALL

typedef struct
{
  const char *text;
  NwFormula *body; /* read at its first use, and shared by all */
} Definition;

const char *const NW_PREDEFINED_NODES[] = {
  "ispush1", "ispop1", "ispush2", "ispop2", "first", "last", NULL,
};

static Definition nodes[] = {
  { "<topop1>" }, { "<topush1>" }, { "<topop2>" }, { "<topush2>" }, { "!<prev>" }, { "!<next>" },
};

const char *const NW_PREDEFINED_PATHS[] = { "entry", "exit", "caller", NULL };

static Definition paths[] = {
  { ENTRY },
  { "{call}? . topop1 . {ret | unwind}?" },
  { ENTRY " . prev . " TO_CALL },
};

static const NwFormula *
find_body (const char *name, NwSort sort)
{
  const char *const *names = sort == NW_SORT_PATH ? NW_PREDEFINED_PATHS : NW_PREDEFINED_NODES;
  Definition *definition = sort == NW_SORT_PATH ? paths : nodes;

  for (; *names != NULL && !g_str_equal (*names, name); names++)
    definition++;
  if (*names == NULL)
    return NULL;

  if (g_once_init_enter (&definition->body))
    g_once_init_leave (&definition->body,
                       nw_parse_formula (definition->text, sort, NULL, NULL, NULL));

  return definition->body;
}

NwFormula *
nw_predefined_new (const char *name, NwSort sort)
{
  const NwFormula *body = find_body (name, sort);

  return body != NULL ? nw_formula_new_reference (g_intern_string (name), nw_formula_ref (body))
                      : NULL;
}

gboolean
nw_formula_is_predefined (const NwFormula *formula, NwSort sort)
{
  return formula->kind == NW_FORMULA_REFERENCE &&
         formula->children[0] == find_body (formula->name, sort);
}
