/* Deciding a query. These functions block, and keep no global state: run them in any thread. */

#pragma once

#include <gio/gio.h>

#include "core/nw-query.h"

/* Longer witnesses are only measured. */
#define NW_MAX_WITNESS_LENGTH 1000000

/* In seconds, for a check that has a sentence and no bound, which might otherwise never end. */
#define NW_DEFAULT_TIMEOUT 60

/* Longer witnesses are not even measured. */
#define NW_MAX_MEASURED_LENGTH (G_GUINT64_CONSTANT (1) << 53)

#define NW_CHECK_ERROR (nw_check_error_quark ())
GQuark nw_check_error_quark (void);

/* What can end a check before its verdict. */
typedef enum
{
  NW_CHECK_ERROR_CANCELLED,
  NW_CHECK_ERROR_TIME,
  NW_CHECK_ERROR_MEMORY,
  NW_CHECK_ERROR_TOO_LARGE, /* a fixed limit of the procedure */
  NW_CHECK_ERROR_INTERNAL,  /* a witness failed its second check */
} NwCheckError;

typedef struct
{
  const char *phase; /* translated and static */
  guint64 count;     /* things built so far in this phase */
  double fraction;   /* of the whole check; negative if not known */
  guint bound;       /* the bound being tried */
} NwProgress;

/* Called in the checking thread, as a phase begins and some ten times a second. */
typedef void (*NwProgressFunc) (const NwProgress *progress, gpointer user_data);

/* Lets checks on one system and bound share its run grammar. Safe between threads. */
typedef struct _NwGrammarCache NwGrammarCache;

NwGrammarCache *nw_grammar_cache_new (void);
void nw_grammar_cache_free (NwGrammarCache *self);

/* All zeros is a fine default. */
typedef struct
{
  double timeout; /* in seconds; 0 for none, or for NW_DEFAULT_TIMEOUT where that applies */
  gsize memory;   /* in bytes; 0 for nw_check_get_default_memory() */
  GCancellable *cancellable;
  NwProgressFunc progress;
  gpointer progress_data;
  NwGrammarCache *cache;
  gboolean skips_shortening; /* where the witness will not be shown */
} NwCheckOptions;

/* What the bound did to a verdict. */
typedef enum
{
  NW_COVERAGE_UNDETERMINED,
  NW_COVERAGE_COMPLETE, /* the verdict stands for every larger bound */
  NW_COVERAGE_CUT_OFF,  /* some run pops a symbol more often than the bound allows */
} NwCoverage;

/* What can keep the proof for all runs from going through, the likelier ones last. */
typedef enum
{
  NW_OBSTACLE_NONE,
  NW_OBSTACLE_DEBTS,        /* several symbols at once wait for a pop in some copy */
  NW_OBSTACLE_TWO_WAY_STAR, /* a repeated path goes to and fro */
  NW_OBSTACLE_LOOP,
  NW_OBSTACLE_MSO,
} NwObstacleKind;

typedef struct
{
  NwObstacleKind kind;
  const NwFormula *part;
} NwObstacle;

typedef struct
{
  const char *phase; /* translated and static */
  const char *key;   /* the same for programs: static and never translated */
  guint64 count;
  double seconds;
} NwPhaseStatistics;

/* Immutable, and may be shared between threads. */
typedef struct _NwResult
{
  NwVerdict verdict;
  GError *reason; /* in NW_CHECK_ERROR if the verdict is unknown; else NULL */
  guint bound;

  /* The witness's length; 0 if there is none or it is beyond NW_MAX_MEASURED_LENGTH. */
  guint64 length;
  /* Replayed and evaluated again; NULL if there is none or it is beyond NW_MAX_WITNESS_LENGTH. */
  NwWord *witness;
  /* With a witness and a system, the index of the transition at each position; else NULL. */
  guint *transitions;
  /* Of a program's witness: a derived system of that run alone, which the indices are then of. */
  NwSystem *program_run;
  /* Of a program that was translated: NwSpan in its source, where code begins that no run reaches.
   */
  GArray *unreached;

  gboolean is_vacuous;
  NwCoverage coverage;

  /* Of an unknown verdict without a bound. */
  guint holds_up_to; /* the largest bound that is known to have no witness, or NW_NONE */
  NwObstacle obstacle;

  double seconds;
  gsize peak_memory;
  GArray *phases; /* NwPhaseStatistics */

  char *rejection; /* why a test input is rejected */

  /* Only from nw_result_examine(), and each may be NULL. */
  const NwFormula *unmet_premise; /* no run within the bound meets it */
  struct _NwResult *example;      /* its witness meets a premise, and satisfies the sentence */
  struct _NwResult *original;     /* owns all the other fields */
} NwResult;

/* For the checker: an unknown one. */
NwResult *nw_result_new (guint bound);
NwResult *nw_result_ref (const NwResult *self);
void nw_result_unref (NwResult *self);

/* The system whose transitions the result of @query lists, or NULL. */
static inline const NwSystem *
nw_result_get_system (const NwResult *self, const NwQuery *query)
{
  return self->program_run != NULL ? self->program_run : query->system;
}

/* A safe share of the machine's memory, in bytes. */
gsize nw_check_get_default_memory (void);

/* Decides @query. A limit, or cancelling, gives the verdict "unknown". @options may be NULL. The
 * coverage is undetermined unless it is plain from the verdict. */
NwResult *nw_check_run (const NwQuery *query, const NwCheckOptions *options);

/* Finds out whether a verdict without a witness stands for every bound. This is apart from
 * nw_check_run() so that it never delays a verdict. It gives up after a modest amount of work. */
NwCoverage nw_check_find_coverage (const NwQuery *query, const NwCheckOptions *options);

/* Tries @query at bounds 0, 1, 2, … under one time limit, and gives the result at the last bound
 * tried: the first with a witness, one whose verdict stands for every bound, NW_MAX_BOUND, or one
 * that a limit left unknown. No smaller bound has a witness. */
NwResult *nw_check_find_least_bound (const NwQuery *query, const NwCheckOptions *options);

/* The system of @program, with names and with every variable that its tests can read. */
NwSystem *nw_program_compile (const NwProgram *program, const NwCheckOptions *options,
                              GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwGrammarCache, nw_grammar_cache_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwResult, nw_result_unref)
