#include "app/canvas/nw-hints.h"

#include <glib/gi18n.h>

#include "app/common/nw-job.h"
#include "checker/unbounded/nw-unbounded.h"
#include "model/nw-observe.h"
#include "syntax/nw-print.h"

/* A hint is not worth more than this. */
#define TIME_LIMIT 10.0
#define MEMORY_LIMIT ((gsize) 512 << 20)

typedef struct
{
  NwSystem *system;
  gboolean *states; /* those that no run reaches */
  gboolean *transitions;
} Answer;

struct _NwHints
{
  GObject parent_instance;

  NwDiagram *diagram;
  Answer *answer; /* for the diagram's system, or NULL with it */
  GCancellable *job;
  GArray *hints;
};

G_DEFINE_FINAL_TYPE (NwHints, nw_hints, G_TYPE_OBJECT)

static guint changed_signal;

static Answer *
answer_new (const NwSystem *system)
{
  Answer *self = g_new (Answer, 1);

  *self = (Answer){ nw_system_ref (system), g_new0 (gboolean, system->n_states + 1),
                    g_new0 (gboolean, system->n_transitions + 1) };

  return self;
}

static void
answer_free (gpointer data)
{
  Answer *self = data;

  nw_system_unref (self->system);
  g_free (self->states);
  g_free (self->transitions);
  g_free (self);
}

static Answer *
carry_over (const Answer *old, const NwSystem *system)
{
  Answer *self = answer_new (system);

  if (old == NULL || system->initial == NW_NONE)
    return self;

  for (guint i = 0; i < system->n_states; i++)
    {
      const guint state = nw_follow_state (i, system, old->system);

      self->states[i] = state != NW_NONE && old->states[state];
    }

  for (guint i = 0; i < system->n_transitions; i++)
    {
      const guint transition = nw_follow_transition (i, system, old->system);

      self->transitions[i] = transition != NW_NONE && old->transitions[transition];
    }

  return self;
}

static void
add_hint (NwHints *self, NwHintKind kind, NwTag subject)
{
  g_array_append_vals (self->hints, &(NwHint){ kind, subject }, 1);
}

static void
add_state_hints (NwHints *self, const Answer *answer)
{
  const NwSystem *system = answer->system;
  gboolean has_final = FALSE;

  for (guint i = 0; i < system->n_states; i++)
    has_final = has_final || system->states[i].is_final;

  if (system->initial == NW_NONE)
    add_hint (self, NW_HINT_NO_INITIAL, NW_NO_TAG);
  if (!has_final)
    add_hint (self, NW_HINT_NO_FINAL, NW_NO_TAG);

  for (guint i = 0; i < system->n_states; i++)
    if (answer->states[i])
      add_hint (self, NW_HINT_UNREACHABLE_STATE, NW_TAG (NW_TAG_STATE, i));
}

static void
add_transition_hints (NwHints *self, const Answer *answer)
{
  const NwSystem *system = answer->system;
  g_autoptr (GHashTable) pushed = g_hash_table_new (NULL, NULL);

  g_hash_table_add (pushed, (gpointer) NW_BOTTOM);
  for (guint i = 0; i < system->n_transitions; i++)
    g_hash_table_add (pushed, (gpointer) system->transitions[i].event.symbol);

  for (guint i = 0; i < system->n_transitions; i++)
    {
      const NwTransition *transition = &system->transitions[i];
      const char *guard = transition->event.guard;

      if (guard != NULL && !g_hash_table_contains (pushed, guard))
        add_hint (self, NW_HINT_NEVER_PUSHED, NW_TAG (NW_TAG_TRANSITION, i));
      else if (answer->transitions[i] && !answer->states[transition->source])
        add_hint (self, NW_HINT_NEVER_TAKEN, NW_TAG (NW_TAG_TRANSITION, i));
    }
}

/* Takes @answer, which may be NULL. */
static void
set_answer (NwHints *self, Answer *answer)
{
  g_clear_pointer (&self->answer, answer_free);
  self->answer = answer;

  g_array_set_size (self->hints, 0);
  if (answer != NULL && answer->system->n_states > 0)
    {
      add_state_hints (self, answer);
      add_transition_hints (self, answer);
    }

  g_signal_emit (self, changed_signal, 0);
}

static gpointer
decide (gconstpointer input, GCancellable *cancellable, GError **error)
{
  const NwSystem *system = input;
  const NwCheckOptions options = { TIME_LIMIT, MEMORY_LIMIT, cancellable };
  g_autoptr (NwBudget) budget = nw_budget_new (&options);
  Answer *answer = answer_new (system);
  const gboolean is_known =
      nw_unbounded_find_reachable (system, budget, answer->states, answer->transitions);

  for (guint i = 0; i < system->n_states; i++)
    answer->states[i] = is_known && !answer->states[i];
  for (guint i = 0; i < system->n_transitions; i++)
    answer->transitions[i] = is_known && !answer->transitions[i];

  return answer;
}

static void
on_decided (gpointer self, gpointer answer, const GError *error)
{
  set_answer (self, answer);
}

static const NwJobClass deciding = { decide, (GDestroyNotify) nw_system_unref, answer_free,
                                     on_decided };

static void
follow_diagram (NwHints *self)
{
  const NwSystem *system = nw_diagram_get_system (self->diagram);
  const NwSystem *old = self->answer != NULL ? self->answer->system : NULL;
  gboolean is_settled;

  if (system == old)
    return;

  is_settled = self->job == NULL && old != NULL && system != NULL &&
               nw_system_equal_but_for_layout (old, system);
  nw_cancellable_end (&self->job);
  if (!is_settled && system != NULL && system->initial != NW_NONE)
    nw_job_start (&self->job, &deciding, nw_system_ref (system), self);

  set_answer (self, system != NULL ? carry_over (self->answer, system) : NULL);
}

static void
nw_hints_finalize (GObject *object)
{
  NwHints *self = NW_HINTS (object);

  nw_cancellable_end (&self->job);
  g_clear_object (&self->diagram);
  g_clear_pointer (&self->answer, answer_free);
  g_array_unref (self->hints);

  G_OBJECT_CLASS (nw_hints_parent_class)->finalize (object);
}

static void
nw_hints_class_init (NwHintsClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = nw_hints_finalize;

  changed_signal = g_signal_new ("changed", NW_TYPE_HINTS, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                 G_TYPE_NONE, 0);
}

static void
nw_hints_init (NwHints *self)
{
  self->hints = g_array_new (FALSE, FALSE, sizeof (NwHint));
}

NwHints *
nw_hints_new (NwDiagram *diagram)
{
  NwHints *self = g_object_new (NW_TYPE_HINTS, NULL);

  self->diagram = g_object_ref (diagram);
  nw_observe (diagram, "changed", follow_diagram, self);
  follow_diagram (self);

  return self;
}

const NwHint *
nw_hints_get_all (NwHints *self, guint *n_hints)
{
  *n_hints = self->hints->len;

  return (const NwHint *) (gpointer) self->hints->data;
}

const NwHint *
nw_hints_find (NwHints *self, NwTag subject)
{
  for (guint i = 0; i < self->hints->len && subject.kind != NW_TAG_NONE; i++)
    if (nw_tag_equal (g_array_index (self->hints, NwHint, i).subject, subject))
      return &g_array_index (self->hints, NwHint, i);

  return NULL;
}

static char *
describe_transition_hint (const NwSystem *system, const NwHint *hint)
{
  const NwTransition *transition = &system->transitions[hint->subject.index];
  const char *source = system->states[transition->source].name;
  g_autofree char *event = nw_event_to_string (&transition->event, NW_NOTATION_ASCII);

  if (hint->kind == NW_HINT_NEVER_PUSHED)
    /* Translators: an event, then the stack symbol that it tests for. */
    return g_strdup_printf (_ ("“%s” tests for “%s”, which is never pushed"), event,
                            transition->event.guard);

  /* Translators: an event, then a state. */
  return g_strdup_printf (_ ("No run can take “%s” from “%s”: the stack never allows it"), event,
                          source);
}

char *
nw_hints_describe (NwHints *self, const NwHint *hint)
{
  const NwSystem *system = self->answer->system;

  if (hint->kind == NW_HINT_NO_INITIAL)
    return g_strdup (_ ("No state is initial, so there are no runs"));

  if (hint->kind == NW_HINT_NO_FINAL)
    return g_strdup (_ ("No state is final, so no run is accepted"));

  if (hint->kind == NW_HINT_UNREACHABLE_STATE)
    return g_strdup_printf (_ ("No run reaches “%s”"), system->states[hint->subject.index].name);

  return describe_transition_hint (system, hint);
}

NwUnreachable
nw_hints_get_unreachable (NwHints *self)
{
  return (NwUnreachable){ self->answer->states, self->answer->transitions };
}
