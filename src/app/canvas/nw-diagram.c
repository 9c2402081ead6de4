#include "app/canvas/nw-diagram.h"

#include "app/common/nw-job.h"
#include "figure/system/nw-placement.h"
#include "model/nw-observe.h"
#include "syntax/nw-rewrite.h"

/* States and transitions together. */
#define MAX_SIZE_FOR_A_FRAME 3000U
#define MAX_SIZE_WITHOUT_MODEL 100U

/* A few milliseconds. */
#define MAX_EFFORT_FOR_A_FRAME 100000U

struct _NwDiagram
{
  GObject parent_instance;

  NwDocument *document;
  const char *name;
  NwSystem *written; /* as in the document */
  NwSystemLayout *layout;
  gboolean is_behind; /* the layout is of an earlier version than the written one */
  GCancellable *job;
  gboolean is_arranging; /* whether the job also places states */

  /* The last automatic placement, and what it was made from. */
  NwSystem *automatic;
  NwSystem *automatic_input;

  NwPart *selection;

  /* What to select in the next layout, as a part of the system that was committed. */
  NwPart *next_selection;
  NwSystem *committed;
};

G_DEFINE_FINAL_TYPE (NwDiagram, nw_diagram, G_TYPE_OBJECT)

enum
{
  CHANGED,
  SELECTION_CHANGED,
  ARRANGED,
  N_SIGNALS,
};

static guint signals[N_SIGNALS];

typedef struct
{
  NwSystem *system;
  gboolean is_hurried;
} Job;

gboolean
nw_system_is_too_large_for_a_frame (const NwSystem *system)
{
  return system->n_states + system->n_transitions > MAX_SIZE_FOR_A_FRAME;
}

static gboolean
needs_haste (NwDiagram *self)
{
  return self->layout != NULL && self->layout->effort > MAX_EFFORT_FOR_A_FRAME;
}

NwSystemLayout *
nw_diagram_lay_out_quickly (NwDiagram *self, const NwSystem *placed)
{
  const guint known_size =
      self->layout != NULL ? self->layout->system->n_states + self->layout->system->n_transitions
                           : 0;

  /* The effort of the last layout says little about a system that has grown by much. */
  if (nw_system_is_too_large_for_a_frame (placed) ||
      placed->n_states + placed->n_transitions > known_size + MAX_SIZE_WITHOUT_MODEL)
    return NULL;

  return needs_haste (self) ? nw_system_layout_new_like (placed, self->layout)
                            : nw_system_layout_new (placed);
}

static void
set_system (NwSystem **field, const NwSystem *system)
{
  NwSystem *old = *field;

  *field = system != NULL ? nw_system_ref (system) : NULL;
  g_clear_pointer (&old, nw_system_unref);
}

static gboolean
look_the_same (const NwSystem *a, const NwSystem *b)
{
  if (a == NULL || b == NULL || !nw_system_equal_but_for_layout (a, b))
    return a == b;

  for (guint i = 0; i < a->n_states; i++)
    if (a->states[i].name != b->states[i].name ||
        !nw_states_are_drawn_alike (&a->states[i], &b->states[i]))
      return FALSE;

  for (guint i = 0; i < a->n_transitions; i++)
    if (!nw_transitions_are_drawn_alike (&a->transitions[i], &b->transitions[i]))
      return FALSE;

  return TRUE;
}

/* The written system at the last automatic places, if its states and arrows are still the same. */
static NwSystem *
reuse_places (NwDiagram *self)
{
  const NwSystem *old = self->automatic_input;
  const NwSystem *new = self->written;
  g_autofree NwPoint *places = NULL;
  NwSystem *placed = NULL;

  if (old == NULL || old->n_states != new->n_states || old->n_transitions != new->n_transitions)
    return NULL;

  for (guint i = 0; i < new->n_transitions; i++)
    if (nw_follow_state (new->transitions[i].source, new, old) != old->transitions[i].source ||
        nw_follow_state (new->transitions[i].target, new, old) != old->transitions[i].target)
      return NULL;

  places = g_new0 (NwPoint, new->n_states + 1);
  for (guint i = 0; i < new->n_states; i++)
    {
      const guint state = nw_follow_state (i, new, old);

      if (state == NW_NONE || !nw_states_are_drawn_alike (&new->states[i], &old->states[state]))
        return NULL;

      places[i] = NW_POINT (self->automatic->states[state].x, self->automatic->states[state].y);
    }

  placed = nw_system_with_places (new, places);
  set_system (&self->automatic, placed);
  set_system (&self->automatic_input, new);

  return placed;
}

static void
forget_commit (NwDiagram *self)
{
  g_clear_pointer (&self->next_selection, nw_part_free);
  g_clear_pointer (&self->committed, nw_system_unref);
}

/* Takes @layout, which may be NULL. */
static void
show (NwDiagram *self, NwSystemLayout *layout, gboolean is_arranged)
{
  g_autoptr (NwSystemLayout) old = self->layout;
  g_autoptr (NwPart) old_selection = self->selection;

  self->layout = layout;
  self->is_behind = FALSE;
  if (layout == NULL || old == NULL)
    self->selection = nw_part_new ();
  else if (self->next_selection != NULL)
    self->selection = nw_part_follow (self->next_selection, self->committed, layout->system);
  else
    self->selection = nw_part_follow (old_selection, old->system, layout->system);
  forget_commit (self);

  g_signal_emit (self, signals[CHANGED], 0);
  g_signal_emit (self, signals[SELECTION_CHANGED], 0);
  if (layout != NULL && (old == NULL || is_arranged))
    g_signal_emit (self, signals[ARRANGED], 0);
}

static void
job_free (gpointer data)
{
  Job *job = data;

  nw_system_unref (job->system);
  g_free (job);
}

static gpointer
lay_out (gconstpointer input, GCancellable *cancellable, GError **error)
{
  const Job *job = input;
  g_autoptr (NwSystem) placed = job->is_hurried
                                    ? nw_system_place_plainly (job->system, cancellable, error)
                                    : nw_system_place (job->system, cancellable, error);

  return placed != NULL ? nw_system_layout_new (placed) : NULL;
}

/* A change to the written system would have stopped the job. */
static void
on_laid_out (gpointer owner, gpointer result, const GError *error)
{
  NwDiagram *self = owner;
  NwSystemLayout *layout = result;

  if (layout == NULL)
    return;

  if (self->is_arranging)
    {
      set_system (&self->automatic, layout->system);
      set_system (&self->automatic_input, self->written);
    }

  show (self, layout, self->is_arranging);
}

static void
start_job (NwDiagram *self, const NwSystem *system, gboolean is_hurried)
{
  static const NwJobClass laying_out = { lay_out, job_free, (GDestroyNotify) nw_system_layout_unref,
                                         on_laid_out };
  Job *job = g_new (Job, 1);

  *job = (Job){ nw_system_ref (system), is_hurried };
  self->is_arranging = !nw_system_is_placed (system);
  nw_job_start (&self->job, &laying_out, job, self);
}

static void
follow_document (NwDiagram *self)
{
  const NwSpec *spec = nw_document_get_spec (self->document);
  const NwDeclaration *declaration = self->name != NULL ? nw_spec_find (spec, self->name) : NULL;
  const NwSystem *written = declaration != NULL ? declaration->system : NULL;
  g_autoptr (NwSystem) placed = NULL;
  NwSystemLayout *layout = NULL;

  if (look_the_same (written, self->written))
    {
      if (!self->is_behind)
        forget_commit (self);
      return;
    }

  nw_cancellable_end (&self->job);
  set_system (&self->written, written);
  if (written == NULL)
    {
      show (self, NULL, FALSE);
      return;
    }

  placed = nw_system_is_placed (written) ? nw_system_ref (written) : reuse_places (self);
  layout = placed != NULL ? nw_diagram_lay_out_quickly (self, placed) : NULL;

  /* A careful layout follows a hasty one. */
  if (layout == NULL || needs_haste (self))
    start_job (self, placed != NULL ? placed : written, FALSE);

  self->is_behind = layout == NULL;
  if (layout != NULL)
    show (self, layout, FALSE);
  else
    g_signal_emit (self, signals[CHANGED], 0);
}

static void
on_editable_changed (NwDiagram *self)
{
  g_signal_emit (self, signals[CHANGED], 0);
}

static void
nw_diagram_finalize (GObject *object)
{
  NwDiagram *self = NW_DIAGRAM (object);

  nw_cancellable_end (&self->job);
  forget_commit (self);
  g_clear_object (&self->document);
  g_clear_pointer (&self->written, nw_system_unref);
  g_clear_pointer (&self->layout, nw_system_layout_unref);
  g_clear_pointer (&self->automatic, nw_system_unref);
  g_clear_pointer (&self->automatic_input, nw_system_unref);
  g_clear_pointer (&self->selection, nw_part_free);

  G_OBJECT_CLASS (nw_diagram_parent_class)->finalize (object);
}

static void
nw_diagram_class_init (NwDiagramClass *klass)
{
  static const char *const names[N_SIGNALS] = {
    [CHANGED] = "changed",
    [SELECTION_CHANGED] = "selection-changed",
    [ARRANGED] = "arranged",
  };

  G_OBJECT_CLASS (klass)->finalize = nw_diagram_finalize;

  for (guint i = 0; i < N_SIGNALS; i++)
    signals[i] = g_signal_new (names[i], NW_TYPE_DIAGRAM, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                               G_TYPE_NONE, 0);
}

static void
nw_diagram_init (NwDiagram *self)
{
  self->selection = nw_part_new ();
}

NwDiagram *
nw_diagram_new (NwDocument *document)
{
  NwDiagram *self = g_object_new (NW_TYPE_DIAGRAM, NULL);

  self->document = g_object_ref (document);
  nw_observe (document, "spec-changed", follow_document, self);
  nw_observe (document, "notify::editable", on_editable_changed, self);

  return self;
}

NwDocument *
nw_diagram_get_document (NwDiagram *self)
{
  return self->document;
}

const char *
nw_diagram_get_name (NwDiagram *self)
{
  return self->name;
}

void
nw_diagram_set_name (NwDiagram *self, const char *name)
{
  if (g_intern_string (name) == self->name)
    return;

  self->name = g_intern_string (name);
  nw_cancellable_end (&self->job);
  set_system (&self->written, NULL);
  show (self, NULL, FALSE);
  follow_document (self);
}

gboolean
nw_diagram_has_run (NwDiagram *self, const NwRun *run)
{
  return run != NULL && run->system != NULL && run->system_name == self->name &&
         nw_word_get_length (run->word) > 0;
}

const NwSystemLayout *
nw_diagram_get_layout (NwDiagram *self)
{
  return self->layout;
}

const NwSystem *
nw_diagram_get_system (NwDiagram *self)
{
  return self->layout != NULL ? self->layout->system : NULL;
}

gboolean
nw_diagram_is_busy (NwDiagram *self)
{
  return self->is_behind;
}

void
nw_diagram_hurry (NwDiagram *self)
{
  if (self->is_behind && !nw_system_is_placed (self->written))
    start_job (self, self->written, TRUE);
}

gboolean
nw_diagram_is_editable (NwDiagram *self)
{
  return self->layout != NULL && !self->is_behind && nw_document_is_editable (self->document);
}

const NwPart *
nw_diagram_get_selection (NwDiagram *self)
{
  return self->selection;
}

void
nw_diagram_select (NwDiagram *self, const NwPart *part)
{
  g_autoptr (NwPart) old = self->selection;

  self->selection = part != NULL ? nw_part_copy (part) : nw_part_new ();
  if (!nw_part_equal (old, self->selection))
    g_signal_emit (self, signals[SELECTION_CHANGED], 0);
}

void
nw_diagram_commit (NwDiagram *self, NwSketch *sketch, NwEditKind kind, const NwPart *selection,
                   gconstpointer author)
{
  g_autoptr (NwSystem) wanted = NULL;
  g_autofree char *text = NULL;

  if (!nw_diagram_is_editable (self))
    return;

  for (guint i = 0; kind == NW_EDIT_KEEPS_SHAPE && i < self->written->n_states; i++)
    nw_sketch_get_state (sketch, i)->is_placed = self->written->states[i].is_placed;

  wanted = nw_sketch_build (sketch);
  text = nw_rewrite_system (nw_document_get_spec (self->document), self->name, wanted,
                            (const guint *) (gpointer) sketch->origins->data);
  if (g_str_equal (text, nw_document_get_text (self->document)))
    return;

  forget_commit (self);
  self->next_selection = selection != NULL ? nw_part_copy (selection) : nw_part_new ();
  self->committed = g_steal_pointer (&wanted);

  if (author != NULL)
    nw_document_apply_typed (self->document, text, author);
  else
    nw_document_apply (self->document, text);
}
