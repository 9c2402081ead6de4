/* The words of the document format. Most have their meaning in one place only, and are ordinary
 * names elsewhere. */

#pragma once

#include "core/nw-formula.h"

typedef enum
{
  NW_KEYWORD_NONE,

  /* Reserved everywhere. The second group follows NwOperation. */
  NW_KEYWORD_SYSTEM,
  NW_KEYWORD_WORD,
  NW_KEYWORD_NODE,
  NW_KEYWORD_PATH,
  NW_KEYWORD_PDL,
  NW_KEYWORD_PRED,
  NW_KEYWORD_MSO,
  NW_KEYWORD_CHECK,

  NW_KEYWORD_NOP,
  NW_KEYWORD_PUSH1,
  NW_KEYWORD_POP1,
  NW_KEYWORD_PUSH2,
  NW_KEYWORD_POP2,
  NW_KEYWORD_COLLAPSE,

  NW_KEYWORD_TOP,
  NW_KEYWORD_BOT,
  NW_KEYWORD_INITIAL,
  NW_KEYWORD_FINAL,
  NW_KEYWORD_STATE,

  /* Reserved in formulas. The first group follows NwStep. */
  NW_KEYWORD_NEXT,
  NW_KEYWORD_PREV,
  NW_KEYWORD_TOPOP1,
  NW_KEYWORD_TOPUSH1,
  NW_KEYWORD_TOPOP2,
  NW_KEYWORD_TOPUSH2,

  NW_KEYWORD_TRUE,
  NW_KEYWORD_FALSE,
  NW_KEYWORD_SOMEWHERE,
  NW_KEYWORD_EVERYWHERE,
  NW_KEYWORD_LOOP,
  NW_KEYWORD_NEST1,
  NW_KEYWORD_NEST2,
  NW_KEYWORD_EXISTS,
  NW_KEYWORD_FORALL,

  /* Not reserved. */
  NW_KEYWORD_NESTWORK,
  NW_KEYWORD_LTL,
  NW_KEYWORD_PROGRAM,
  NW_KEYWORD_AT,
  NW_KEYWORD_FOLDED,
  NW_KEYWORD_LABEL,
  NW_KEYWORD_BEND,
  NW_KEYWORD_IN,
  NW_KEYWORD_ACCEPTS,
  NW_KEYWORD_SAT,
  NW_KEYWORD_NONEMPTY,
  NW_KEYWORD_ASSUMING,
  NW_KEYWORD_ENDED,
  NW_KEYWORD_PREFIXES,
  NW_KEYWORD_BOUND,
  NW_KEYWORD_EXPECT,
  NW_KEYWORD_TIMEOUT,
  NW_KEYWORD_MEMORY,

  NW_N_KEYWORDS,
} NwKeyword;

NwKeyword nw_keyword_find (const char *text);
const char *nw_keyword_get_text (NwKeyword keyword);

static inline gboolean
nw_keyword_is_operation (NwKeyword keyword)
{
  return keyword >= NW_KEYWORD_NOP && keyword <= NW_KEYWORD_COLLAPSE;
}

static inline gboolean
nw_keyword_is_step (NwKeyword keyword)
{
  return keyword >= NW_KEYWORD_NEXT && keyword <= NW_KEYWORD_TOPUSH2;
}

static inline gboolean
nw_keyword_is_reserved (NwKeyword keyword)
{
  return keyword >= NW_KEYWORD_SYSTEM && keyword <= NW_KEYWORD_STATE;
}

static inline gboolean
nw_keyword_is_reserved_in_formulas (NwKeyword keyword)
{
  return keyword >= NW_KEYWORD_SYSTEM && keyword <= NW_KEYWORD_FORALL;
}
