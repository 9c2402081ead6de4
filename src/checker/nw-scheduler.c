#include "checker/nw-scheduler.h"

#include <glib/gi18n.h>

#include "checker/nw-vacuity.h"

/* More would get little memory each, and would starve the other work in GTask's ten threads. */
#define MAX_DEFAULT_WIDTH 8

struct _NwScheduler
{
  NwGrammarCache *cache;
  gsize whole; /* the default limit */
  gsize share;

  GMutex lock; /* guards the rest */
  GCond changed;
  gint64 unused;         /* in bytes */
  guint n_needing_whole; /* they go first, or a stream of small checks could starve them */
};

guint
nw_scheduler_get_default_width (void)
{
  return MIN (g_get_num_processors (), MAX_DEFAULT_WIDTH);
}

NwScheduler *
nw_scheduler_new (guint width, gsize memory)
{
  NwScheduler *self = g_atomic_rc_box_new0 (NwScheduler);

  self->cache = nw_grammar_cache_new ();
  self->whole = memory;
  self->share = 2 * memory / MAX (width, 2);
  self->unused = 2 * (gint64) memory;
  g_mutex_init (&self->lock);
  g_cond_init (&self->changed);

  return self;
}

NwScheduler *
nw_scheduler_ref (NwScheduler *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
clear (gpointer data)
{
  NwScheduler *self = data;

  nw_grammar_cache_free (self->cache);
  g_mutex_clear (&self->lock);
  g_cond_clear (&self->changed);
}

void
nw_scheduler_unref (NwScheduler *self)
{
  g_atomic_rc_box_release_full (self, clear);
}

static void
give_back (NwScheduler *self, gsize bytes)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&self->lock);

  self->unused += (gint64) bytes;
  g_cond_broadcast (&self->changed);
}

static void
wake_waiters (GCancellable *cancellable, gpointer self)
{
  give_back (self, 0);
}

static gboolean
must_wait (const NwScheduler *self, gsize bytes)
{
  return self->unused < (gint64) bytes || (bytes < self->whole && self->n_needing_whole > 0);
}

/* A cancelled check is let through, since it ends at once. */
static void
take (NwScheduler *self, gsize bytes, GCancellable *cancellable)
{
  const guint needs_whole = bytes == self->whole ? 1 : 0;
  const gulong handler =
      cancellable != NULL
          ? g_cancellable_connect (cancellable, G_CALLBACK (wake_waiters), self, NULL)
          : 0;

  g_mutex_lock (&self->lock);
  self->n_needing_whole += needs_whole;
  while (must_wait (self, bytes) && !g_cancellable_is_cancelled (cancellable))
    g_cond_wait (&self->changed, &self->lock);
  self->n_needing_whole -= needs_whole;
  self->unused -= (gint64) bytes;
  g_cond_broadcast (&self->changed);
  g_mutex_unlock (&self->lock);

  g_cancellable_disconnect (cancellable, handler);
}

static NwResult *
decide_within (NwScheduler *self, gsize bytes, NwDecideFunc decide, const NwQuery *query,
               NwCheckOptions options)
{
  NwResult *result;

  options.memory = bytes;
  take (self, bytes, options.cancellable);
  result = decide (query, &options);
  give_back (self, bytes);

  return result;
}

NwResult *
nw_scheduler_decide (NwScheduler *self, NwDecideFunc decide, const NwQuery *query,
                     const NwCheckOptions *options)
{
  NwCheckOptions own = *options;
  g_autoptr (NwResult) result = NULL;

  own.cache = self->cache;
  if (own.memory != 0)
    return decide (query, &own);

  result = decide_within (self, self->share, decide, query, own);
  if (self->share == self->whole ||
      !g_error_matches (result->reason, NW_CHECK_ERROR, NW_CHECK_ERROR_MEMORY))
    return g_steal_pointer (&result);

  if (own.progress != NULL)
    own.progress (&(NwProgress){ _ ("Waiting for memory"), .fraction = -1, .bound = result->bound },
                  own.progress_data);

  return decide_within (self, self->whole, decide, query, own);
}

/* Its work is modest, so it takes no share, and thus never delays a verdict. */
NwCoverage
nw_scheduler_find_coverage (NwScheduler *self, const NwQuery *query, const NwCheckOptions *options)
{
  NwCheckOptions own = *options;

  own.cache = self->cache;

  return nw_check_find_coverage (query, &own);
}

NwResult *
nw_scheduler_examine (NwScheduler *self, const NwResult *result, const NwQuery *query,
                      gboolean wants_example, const NwCheckOptions *options)
{
  NwCheckOptions own = *options;

  own.cache = self->cache;
  if (own.memory == 0)
    own.memory = self->share;

  return nw_result_can_be_examined (result) ? nw_result_examine (result, query, wants_example, &own)
                                            : nw_result_ref (result);
}
