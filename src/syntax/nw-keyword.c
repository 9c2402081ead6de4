#include "syntax/nw-keyword.h"

/* Readers turn these keywords into their meanings by subtraction. */
#define FOLLOWS(keyword, first, meaning) G_STATIC_ASSERT ((keyword) - (first) == (int) (meaning))

FOLLOWS (NW_KEYWORD_NOP, NW_KEYWORD_NOP, NW_OP_NOP);
FOLLOWS (NW_KEYWORD_PUSH1, NW_KEYWORD_NOP, NW_OP_PUSH1);
FOLLOWS (NW_KEYWORD_POP1, NW_KEYWORD_NOP, NW_OP_POP1);
FOLLOWS (NW_KEYWORD_PUSH2, NW_KEYWORD_NOP, NW_OP_PUSH2);
FOLLOWS (NW_KEYWORD_POP2, NW_KEYWORD_NOP, NW_OP_POP2);
FOLLOWS (NW_KEYWORD_COLLAPSE, NW_KEYWORD_NOP, NW_OP_COLLAPSE);

FOLLOWS (NW_KEYWORD_NEXT, NW_KEYWORD_NEXT, NW_STEP_NEXT);
FOLLOWS (NW_KEYWORD_PREV, NW_KEYWORD_NEXT, NW_STEP_PREV);
FOLLOWS (NW_KEYWORD_TOPOP1, NW_KEYWORD_NEXT, NW_STEP_TO_POP1);
FOLLOWS (NW_KEYWORD_TOPUSH1, NW_KEYWORD_NEXT, NW_STEP_TO_PUSH1);
FOLLOWS (NW_KEYWORD_TOPOP2, NW_KEYWORD_NEXT, NW_STEP_TO_POP2);
FOLLOWS (NW_KEYWORD_TOPUSH2, NW_KEYWORD_NEXT, NW_STEP_TO_PUSH2);

static const char *const texts[NW_N_KEYWORDS] = {
  [NW_KEYWORD_SYSTEM] = "system",     [NW_KEYWORD_WORD] = "word",
  [NW_KEYWORD_NODE] = "node",         [NW_KEYWORD_PATH] = "path",
  [NW_KEYWORD_PDL] = "pdl",           [NW_KEYWORD_PRED] = "pred",
  [NW_KEYWORD_MSO] = "mso",           [NW_KEYWORD_CHECK] = "check",
  [NW_KEYWORD_NOP] = "nop",           [NW_KEYWORD_PUSH1] = "push1",
  [NW_KEYWORD_POP1] = "pop1",         [NW_KEYWORD_PUSH2] = "push2",
  [NW_KEYWORD_POP2] = "pop2",         [NW_KEYWORD_COLLAPSE] = "collapse",
  [NW_KEYWORD_TOP] = "top",           [NW_KEYWORD_BOT] = "bot",
  [NW_KEYWORD_INITIAL] = "initial",   [NW_KEYWORD_FINAL] = "final",
  [NW_KEYWORD_STATE] = "state",       [NW_KEYWORD_NEXT] = "next",
  [NW_KEYWORD_PREV] = "prev",         [NW_KEYWORD_TOPOP1] = "topop1",
  [NW_KEYWORD_TOPUSH1] = "topush1",   [NW_KEYWORD_TOPOP2] = "topop2",
  [NW_KEYWORD_TOPUSH2] = "topush2",   [NW_KEYWORD_TRUE] = "true",
  [NW_KEYWORD_FALSE] = "false",       [NW_KEYWORD_SOMEWHERE] = "E",
  [NW_KEYWORD_EVERYWHERE] = "A",      [NW_KEYWORD_LOOP] = "loop",
  [NW_KEYWORD_NEST1] = "nest1",       [NW_KEYWORD_NEST2] = "nest2",
  [NW_KEYWORD_EXISTS] = "exists",     [NW_KEYWORD_FORALL] = "forall",
  [NW_KEYWORD_NESTWORK] = "nestwork", [NW_KEYWORD_AT] = "at",
  [NW_KEYWORD_FOLDED] = "folded",     [NW_KEYWORD_LABEL] = "label",
  [NW_KEYWORD_BEND] = "bend",         [NW_KEYWORD_IN] = "in",
  [NW_KEYWORD_SAT] = "sat",           [NW_KEYWORD_NONEMPTY] = "nonempty",
  [NW_KEYWORD_ASSUMING] = "assuming", [NW_KEYWORD_BOUND] = "bound",
  [NW_KEYWORD_EXPECT] = "expect",     [NW_KEYWORD_TIMEOUT] = "timeout",
  [NW_KEYWORD_MEMORY] = "memory",     [NW_KEYWORD_LTL] = "ltl",
  [NW_KEYWORD_PROGRAM] = "program",   [NW_KEYWORD_ENDED] = "ended",
  [NW_KEYWORD_PREFIXES] = "prefixes", [NW_KEYWORD_ACCEPTS] = "accepts",
};

NwKeyword
nw_keyword_find (const char *text)
{
  static GHashTable *keywords;

  if (g_once_init_enter (&keywords))
    {
      GHashTable *table = g_hash_table_new (g_str_hash, g_str_equal);

      for (guint keyword = NW_KEYWORD_NONE + 1; keyword < NW_N_KEYWORDS; keyword++)
        g_hash_table_insert (table, (gpointer) texts[keyword], GUINT_TO_POINTER (keyword));
      g_once_init_leave (&keywords, table);
    }

  return (NwKeyword) GPOINTER_TO_UINT (g_hash_table_lookup (keywords, text));
}

const char *
nw_keyword_get_text (NwKeyword keyword)
{
  return texts[keyword];
}
