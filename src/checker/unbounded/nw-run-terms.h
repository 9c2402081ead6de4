/* Runs in compressed form: a term of a few parts may stand for astronomically many events.
 *
 * A term is a transition, a hole, or two terms one after the other. The second of two may lie
 * inside a call, whose site gives the terms that fill its holes. Those may have holes in turn,
 * which belong to whatever encloses the call. */

#pragma once

#include "checker/tables/nw-interner.h"

typedef guint NwRunTerm;

#define NW_EMPTY_RUN NW_NONE

#define NW_RUN_TERM_LEAF 0x80000000U
#define NW_RUN_TERM_HOLE 0xc0000000U

typedef struct
{
  NwRunTerm first;
  NwRunTerm second;
  guint site; /* or NW_NONE */
} NwRunJoin;

typedef struct
{
  NwArena *arena;
  NW_VECTOR (NwRunJoin) joins;
  NwInterner filled; /* (site, hole) */
  NwIds fillings;    /* the term for each of those */
} NwRunTerms;

void nw_run_terms_init (NwRunTerms *self, NwArena *arena);

static inline NwRunTerm
nw_run_term_for_transition (guint transition)
{
  return NW_RUN_TERM_LEAF | transition;
}

static inline NwRunTerm
nw_run_term_for_hole (guint hole)
{
  return NW_RUN_TERM_HOLE | hole;
}

NwRunTerm nw_run_terms_join (NwRunTerms *self, NwRunJoin join);

/* Fills a hole of @site with @filling, unless that was done before. Says whether it did. */
gboolean nw_run_terms_fill (NwRunTerms *self, guint site, guint hole, NwRunJoin filling);

/* The number of events of a term with no open hole, up to G_MAXUINT64. Nothing is unfolded. */
guint64 nw_run_terms_measure (NwRunTerms *self, NwRunTerm term);

/* The transitions of a term with no open hole, as a new array of guint. */
GArray *nw_run_terms_unfold (NwRunTerms *self, NwRunTerm term);

static inline guint64
nw_saturating_add (guint64 a, guint64 b)
{
  return a > G_MAXUINT64 - b ? G_MAXUINT64 : a + b;
}
