#include "model/nw-check-item-private.h"

#include "checker/nw-vacuity.h"

struct _NwCheckItem
{
  GObject parent_instance;

  const char *name;
  NwCheckDeclaration declaration;
  NwQuery *query; /* keeps the declaration's alive */
  NwScheme *scheme;
  gboolean is_touched;

  NwCheckState state;
  NwCheckMode mode;
  NwCheckJob *job; /* of the check while it runs, and then of its follow-up */
  NwProgress progress;

  NwCheckOutcome outcome;
  NwQuery *asked; /* what the document asked when the outcome came */
  gboolean is_stale;
  gboolean needs_follow_up;
};

G_DEFINE_FINAL_TYPE (NwCheckItem, nw_check_item, G_TYPE_OBJECT)

enum
{
  CHANGED,
  FINISHED,
  N_SIGNALS
};

static guint signals[N_SIGNALS];

static void
clear_outcome (NwCheckItem *self)
{
  g_clear_pointer (&self->outcome.query, nw_query_unref);
  g_clear_pointer (&self->outcome.result, nw_result_unref);
  g_clear_pointer (&self->asked, nw_query_unref);
}

static void
nw_check_item_finalize (GObject *object)
{
  NwCheckItem *self = NW_CHECK_ITEM (object);

  nw_check_item_stop (self);
  clear_outcome (self);
  nw_query_unref (self->query);
  g_clear_pointer (&self->scheme, nw_scheme_unref);

  G_OBJECT_CLASS (nw_check_item_parent_class)->finalize (object);
}

static void
nw_check_item_class_init (NwCheckItemClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = nw_check_item_finalize;

  signals[CHANGED] = g_signal_new ("changed", NW_TYPE_CHECK_ITEM, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                   NULL, G_TYPE_NONE, 0);
  signals[FINISHED] = g_signal_new ("finished", NW_TYPE_CHECK_ITEM, G_SIGNAL_RUN_LAST, 0, NULL,
                                    NULL, NULL, G_TYPE_NONE, 0);
}

static void
nw_check_item_init (NwCheckItem *self)
{
  self->is_touched = TRUE;
}

NwCheckItem *
nw_check_item_new (const NwDeclaration *declaration)
{
  NwCheckItem *self = g_object_new (NW_TYPE_CHECK_ITEM, NULL);

  self->name = declaration->name;
  self->declaration = declaration->check;
  self->query = nw_query_ref (declaration->check.query);

  return self;
}

void
nw_check_item_update (NwCheckItem *self, const NwDeclaration *declaration)
{
  g_autoptr (NwQuery) old_query = self->query;

  self->name = declaration->name;
  self->declaration = declaration->check;
  self->query = nw_query_ref (declaration->check.query);

  if (!nw_query_equal_but_for_layout (old_query, self->query))
    {
      nw_check_item_stop (self);
      self->is_touched = TRUE;
      self->is_stale =
          self->asked != NULL && !nw_query_equal_but_for_layout (self->asked, self->query);
    }

  if (!self->is_stale)
    self->outcome.system_name = declaration->check.system_name;

  g_signal_emit (self, signals[CHANGED], 0);
}

void
nw_check_item_set_scheme (NwCheckItem *self, const NwScheme *scheme)
{
  g_autoptr (NwScheme) old = self->scheme;

  self->scheme = scheme != NULL ? nw_scheme_ref (scheme) : NULL;
}

NwRewriting *
nw_check_item_dup_rewriting (NwCheckItem *self)
{
  const NwResult *result = self->outcome.result;

  if (result == NULL || result->witness == NULL || self->is_stale ||
      !nw_scheme_is_decided_by (self->scheme, self->outcome.query))
    return NULL;

  return nw_rewriting_new (self->scheme, result->transitions, nw_word_get_length (result->witness));
}

gboolean
nw_check_item_take_touched (NwCheckItem *self)
{
  gboolean was_touched = self->is_touched;

  self->is_touched = FALSE;

  return was_touched;
}

gboolean
nw_check_item_is_answered (NwCheckItem *self)
{
  return self->outcome.result != NULL && self->outcome.result->verdict != NW_VERDICT_UNKNOWN &&
         !self->is_stale && self->outcome.query->bound == self->query->bound;
}

void
nw_check_item_enqueue (NwCheckItem *self, NwCheckMode mode)
{
  nw_check_item_stop (self);
  self->state = NW_CHECK_STATE_WAITING;
  self->mode = mode;

  g_signal_emit (self, signals[CHANGED], 0);
}

NwCheckMode
nw_check_item_get_mode (NwCheckItem *self)
{
  return self->mode;
}

static void
on_progress (const NwProgress *progress, gpointer user_data)
{
  NwCheckItem *self = user_data;

  self->progress = *progress;
  g_signal_emit (self, signals[CHANGED], 0);
}

static void
on_result (const NwResult *result, NwCoverage coverage, gpointer user_data)
{
  g_autoptr (NwCheckItem) self = g_object_ref (user_data);
  NwQuery answered = *self->query;

  if (self->mode == NW_CHECK_MODE_LEAST_BOUND)
    answered.bound = result->bound;
  answered.decides_scheme = nw_scheme_is_decided_by (self->scheme, &answered);

  clear_outcome (self);
  self->outcome = (NwCheckOutcome){
    .query = nw_query_new (&answered),
    .system_name = self->declaration.system_name,
    .result = nw_result_ref (result),
    .mode = self->mode,
    .coverage = coverage,
  };
  self->asked = nw_query_ref (self->query);
  self->is_stale = FALSE;
  self->needs_follow_up =
      nw_result_can_be_examined (result) ||
      (coverage == NW_COVERAGE_UNDETERMINED && result->verdict != NW_VERDICT_UNKNOWN &&
       !nw_verdict_has_witness (result->verdict));
  self->job = NULL;
  self->state = NW_CHECK_STATE_IDLE;

  g_signal_emit (self, signals[CHANGED], 0);
  g_signal_emit (self, signals[FINISHED], 0);
}

void
nw_check_item_start (NwCheckItem *self, const NwJobRequest *limits)
{
  NwJobRequest request = *limits;

  request.kind = self->mode == NW_CHECK_MODE_LEAST_BOUND ? NW_JOB_LEAST_BOUND : NW_JOB_CHECK;
  request.query = self->query;
  request.on_progress = on_progress;
  request.on_done = on_result;
  request.user_data = self;

  self->state = NW_CHECK_STATE_RUNNING;
  self->progress.phase = NULL;
  self->job = nw_check_job_start (&request);

  g_signal_emit (self, signals[CHANGED], 0);
}

gboolean
nw_check_item_needs_follow_up (NwCheckItem *self)
{
  return self->needs_follow_up && !self->is_stale && self->job == NULL &&
         self->state == NW_CHECK_STATE_IDLE;
}

gboolean
nw_check_item_is_following_up (NwCheckItem *self)
{
  return self->job != NULL && self->state == NW_CHECK_STATE_IDLE;
}

static void
on_followed_up (const NwResult *result, NwCoverage coverage, gpointer user_data)
{
  NwCheckItem *self = user_data;

  self->job = NULL;
  self->needs_follow_up = FALSE;
  self->outcome.coverage = coverage;
  nw_result_unref ((NwResult *) self->outcome.result);
  self->outcome.result = nw_result_ref (result);

  g_signal_emit (self, signals[CHANGED], 0);
}

void
nw_check_item_follow_up (NwCheckItem *self, const NwJobRequest *limits)
{
  NwJobRequest request = *limits;

  request.kind = NW_JOB_FOLLOW_UP;
  request.query = self->outcome.query;
  request.result = self->outcome.result;
  request.on_done = on_followed_up;
  request.user_data = self;

  self->job = nw_check_job_start (&request);
}

void
nw_check_item_cancel (NwCheckItem *self)
{
  self->is_touched = FALSE;

  if (self->state == NW_CHECK_STATE_RUNNING)
    nw_check_job_cancel (self->job);
  else if (self->state == NW_CHECK_STATE_WAITING)
    {
      self->state = NW_CHECK_STATE_IDLE;
      g_signal_emit (self, signals[CHANGED], 0);
    }
}

void
nw_check_item_stop (NwCheckItem *self)
{
  g_clear_pointer (&self->job, nw_check_job_abandon);
  self->state = NW_CHECK_STATE_IDLE;
}

const char *
nw_check_item_get_name (NwCheckItem *self)
{
  return self->name;
}

const NwCheckDeclaration *
nw_check_item_get_declaration (NwCheckItem *self)
{
  return &self->declaration;
}

NwCheckState
nw_check_item_get_state (NwCheckItem *self)
{
  return self->state;
}

const NwProgress *
nw_check_item_get_progress (NwCheckItem *self)
{
  if (self->state != NW_CHECK_STATE_RUNNING || self->progress.phase == NULL)
    return NULL;

  return &self->progress;
}

const NwCheckOutcome *
nw_check_item_get_outcome (NwCheckItem *self)
{
  return self->outcome.result != NULL ? &self->outcome : NULL;
}

gboolean
nw_check_item_is_stale (NwCheckItem *self)
{
  return self->is_stale;
}

gboolean
nw_check_item_is_unexpected (NwCheckItem *self)
{
  return nw_check_item_is_answered (self) && self->declaration.expected != NW_VERDICT_UNKNOWN &&
         self->declaration.expected != self->outcome.result->verdict;
}
