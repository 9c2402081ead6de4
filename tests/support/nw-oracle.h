/* The semantics, done the slow and obvious way: stacks are copied, relations are matrices, and
 * quantifiers try everything. Nothing here uses src/core's stacks or words. */

#pragma once

#include "core/nw-formula.h"
#include "core/nw-system.h"

#define NW_ORACLE_MAX_LENGTH 64

/* A valid word. Sets of positions are bit masks. */
typedef struct
{
  guint length;
  NwEvent events[NW_ORACLE_MAX_LENGTH];
  const char *tops[NW_ORACLE_MAX_LENGTH]; /* before each position */
  guint push1[NW_ORACLE_MAX_LENGTH];      /* the paper's push₁(j), or NW_NONE */
  guint push2[NW_ORACLE_MAX_LENGTH];      /* the paper's Push₂(j), or NW_NONE */
  guint64 nest1[NW_ORACLE_MAX_LENGTH];    /* the pops of each push */
  guint64 nest2[NW_ORACLE_MAX_LENGTH];
  guint pop_bound;
} NwOracleWord;

/* Fills @self with the longest valid prefix of @events, and says whether that is all of them. */
gboolean nw_oracle_nestify (NwOracleWord *self, const NwEvent *events, guint length);

/* The same for the events of @word. */
void nw_oracle_read (NwOracleWord *self, const NwWord *word);

/* @transitions has one for each position. Returns whether to go on. */
typedef gboolean (*NwOracleRunFunc) (const NwOracleWord *word, const guint *transitions,
                                     gpointer user_data);

/* Calls @func on each accepting run of 1 to @max_length events whose pop bound is at most
 * @pop_bound, shorter ones first. Returns FALSE if @func ended that. */
gboolean nw_oracle_foreach_run (const NwSystem *system, guint max_length, guint pop_bound,
                                NwOracleRunFunc func, gpointer user_data);

/* The length of the shortest of those runs on which @sentence has @value, or 0 if there is none. A
 * NULL @sentence has every value. */
guint nw_oracle_find_shortest (const NwSystem *system, const NwFormula *sentence, gboolean value,
                               guint max_length, guint pop_bound);

/* The truth of a sentence of either logic. A set quantifier costs 2^length. */
gboolean nw_oracle_holds (const NwOracleWord *word, const NwFormula *sentence);

/* The positions at which an LCPDL node formula holds. */
guint64 nw_oracle_evaluate_node (const NwOracleWord *word, const NwFormula *node);

/* The positions to which an LCPDL path leads from @start. */
guint64 nw_oracle_follow_path (const NwOracleWord *word, const NwFormula *path, guint start);

/* The positions to which @step leads from @start. */
guint64 nw_oracle_follow_step (const NwOracleWord *word, NwStep step, guint start);
