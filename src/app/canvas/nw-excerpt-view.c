#include "app/canvas/nw-excerpt-view.h"

#include <glib/gi18n.h>

#include "app/canvas/nw-excerpt.h"
#include "app/canvas/nw-part.h"
#include "app/common/nw-job.h"
#include "figure/system/nw-fitting.h"
#include "figure/system/nw-placement.h"
#include "figure/system/nw-system-figure.h"
#include "model/nw-observe.h"

#define MAX_SMALL_STATES 20

/* A long chain of states is wrapped to about this width. */
#define ROW_WIDTH 900

/* A larger excerpt scrolls, since its labels could not be read. */
#define MIN_FIT_ZOOM 0.6
#define MAX_FIT_ZOOM 1.25

struct _NwExcerptView
{
  NwSceneView parent_instance;

  NwTrace *trace;
  NwSystem *whole;
  NwExcerpt *excerpt;
  NwRun *run;             /* or NULL */
  guint centre;           /* without a run, the state in the middle */
  NwSystemLayout *layout; /* NULL while the job is making it */
  GCancellable *job;
};

G_DEFINE_FINAL_TYPE (NwExcerptView, nw_excerpt_view, NW_TYPE_SCENE_VIEW)

static guint state_chosen_signal;

gboolean
nw_system_is_large (const NwSystem *system)
{
  return system->n_states > MAX_SMALL_STATES;
}

/* @state and @transition are the whole system's, and either may be NW_NONE. */
static GArray *
list_tags (NwExcerptView *self, guint state, guint transition)
{
  GArray *tags = g_array_new (FALSE, FALSE, sizeof (NwTag));

  if (state != NW_NONE)
    g_array_append_val (tags, NW_TAG (NW_TAG_STATE, self->excerpt->state_of[state]));
  if (transition != NW_NONE)
    nw_system_figure_add_tags (self->layout, self->excerpt->transition_of[transition], tags);

  return tags;
}

static void
point_out (NwExcerptView *self, NwEmphasis emphasis, guint state, guint transition)
{
  g_autoptr (GArray) tags = list_tags (self, state, transition);

  nw_scene_view_set_emphasis (NW_SCENE_VIEW (self), emphasis, (const NwTag *) (gpointer) tags->data,
                              tags->len);

  /* The whole arrow if that fits; its end in any case. */
  for (guint i = tags->len; i-- > 0;)
    nw_scene_view_scroll_to_tag (NW_SCENE_VIEW (self), g_array_index (tags, NwTag, i));
}

static void
follow_cursor (NwExcerptView *self)
{
  const guint time = nw_trace_get_time (self->trace);
  g_autofree char *description = NULL;

  if (self->layout == NULL || self->run == NULL ||
      self->run->word != nw_trace_get_word (self->trace))
    return;

  point_out (self, NW_EMPHASIS_CURRENT, nw_run_get_state (self->run, time),
             time > 0 ? self->run->transitions[time - 1] : NW_NONE);

  description = g_strdup_printf (_ ("State “%s”"), nw_run_get_state_name (self->run, time));
  gtk_accessible_update_property (GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                  description, -1);
}

static gpointer
lay_out (gconstpointer system, GCancellable *cancellable, GError **error)
{
  g_autoptr (NwSystem) placed = nw_system_place (system, cancellable, error);
  g_autoptr (NwSystem) fitted = NULL;

  if (placed == NULL)
    return NULL;

  fitted = nw_system_fit (placed, nw_system_is_placed (system) ? HUGE_VAL : ROW_WIDTH, cancellable);

  return nw_system_layout_new (fitted);
}

static void
on_laid_out (gpointer owner, gpointer layout, const GError *error)
{
  NwExcerptView *self = owner;
  g_autoptr (NwScene) scene = nw_system_figure_new (layout, NULL);

  self->layout = layout;
  nw_scene_view_set_scene (NW_SCENE_VIEW (self), scene);
  nw_scene_view_fit (NW_SCENE_VIEW (self), MIN_FIT_ZOOM, MAX_FIT_ZOOM);
  point_out (self, NW_EMPHASIS_CURRENT, NW_NONE, NW_NONE);
  point_out (self, NW_EMPHASIS_SELECTED, self->centre, NW_NONE);
  follow_cursor (self);
}

void
nw_excerpt_view_clear (NwExcerptView *self)
{
  nw_cancellable_end (&self->job);
  nw_scene_view_set_scene (NW_SCENE_VIEW (self), NULL);
  g_clear_pointer (&self->layout, nw_system_layout_unref);
  g_clear_pointer (&self->excerpt, nw_excerpt_free);
  g_clear_pointer (&self->whole, nw_system_unref);
  g_clear_pointer (&self->run, nw_run_unref);
}

/* Takes @excerpt. A step that visits nothing new keeps the layout. */
static void
show (NwExcerptView *self, const NwSystem *whole, NwExcerpt *excerpt, const NwRun *run,
      guint centre)
{
  static const NwJobClass laying_out = { lay_out, (GDestroyNotify) nw_system_unref,
                                         (GDestroyNotify) nw_system_layout_unref, on_laid_out };
  const gboolean is_same = self->whole == whole && self->centre == centre &&
                           nw_system_equal_but_for_layout (self->excerpt->system, excerpt->system);

  if (!is_same)
    {
      nw_excerpt_view_clear (self);
      self->whole = nw_system_ref (whole);
      self->centre = centre;
      nw_job_start (&self->job, &laying_out, nw_system_ref (excerpt->system), self);
    }

  g_clear_pointer (&self->excerpt, nw_excerpt_free);
  g_clear_pointer (&self->run, nw_run_unref);
  self->excerpt = excerpt;
  self->run = run != NULL ? nw_run_ref (run) : NULL;
  follow_cursor (self);
}

void
nw_excerpt_view_show_run (NwExcerptView *self, const NwRun *run, gboolean shows_whole)
{
  show (self, run->system,
        shows_whole ? nw_excerpt_new_whole (run->system) : nw_excerpt_new_visited (run), run,
        NW_NONE);
}

void
nw_excerpt_view_show_around (NwExcerptView *self, const NwSystem *system, guint state)
{
  show (self, system, nw_excerpt_new_around (system, state), NULL, state);
}

gboolean
nw_excerpt_view_go_to (NwExcerptView *self, const NwSystem *system, NwTag tag)
{
  const gboolean is_state = tag.kind == NW_TAG_STATE;
  guint index;

  if (self->layout == NULL)
    return FALSE;

  index = (is_state ? nw_follow_state : nw_follow_transition) (tag.index, system, self->whole);
  if (index == NW_NONE ||
      (is_state ? self->excerpt->state_of : self->excerpt->transition_of)[index] == NW_NONE)
    return FALSE;

  point_out (self, NW_EMPHASIS_SELECTED, is_state ? index : NW_NONE, is_state ? NW_NONE : index);

  return TRUE;
}

/* Moves the cursor on, round the run, to where it next reaches the state or takes the transition.
 */
static void
go_to_next_visit (NwExcerptView *self, const NwTag *tag)
{
  const guint length = nw_word_get_length (self->run->word);

  for (guint i = 0; i < length; i++)
    {
      const guint position = (nw_trace_get_time (self->trace) + i) % length;
      g_autoptr (GArray) visited = list_tags (self, nw_run_get_state (self->run, position + 1),
                                              self->run->transitions[position]);

      for (guint j = 0; j < visited->len; j++)
        if (nw_tag_equal (*tag, g_array_index (visited, NwTag, j)))
          {
            nw_trace_set_cursor (self->trace, position);
            return;
          }
    }
}

static void
nw_excerpt_view_clicked (NwSceneView *view, const NwTag *tag, int n_presses,
                         GdkModifierType modifiers)
{
  NwExcerptView *self = NW_EXCERPT_VIEW (view);

  if (self->layout == NULL)
    return;

  if (self->run != NULL)
    go_to_next_visit (self, tag);
  else if (tag->kind == NW_TAG_STATE)
    g_signal_emit (
        self, state_chosen_signal, 0,
        nw_system_find_state (self->whole, self->excerpt->system->states[tag->index].name));
}

static void
nw_excerpt_view_dispose (GObject *object)
{
  nw_excerpt_view_clear (NW_EXCERPT_VIEW (object));
  g_clear_object (&NW_EXCERPT_VIEW (object)->trace);

  G_OBJECT_CLASS (nw_excerpt_view_parent_class)->dispose (object);
}

static void
nw_excerpt_view_class_init (NwExcerptViewClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = nw_excerpt_view_dispose;
  NW_SCENE_VIEW_CLASS (klass)->clicked = nw_excerpt_view_clicked;

  state_chosen_signal = g_signal_new ("state-chosen", NW_TYPE_EXCERPT_VIEW, G_SIGNAL_RUN_LAST, 0,
                                      NULL, NULL, NULL, G_TYPE_NONE, 1, G_TYPE_UINT);
}

static void
nw_excerpt_view_init (NwExcerptView *self)
{
  gtk_accessible_update_property (GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  C_ ("view", "Diagram"), -1);
}

NwExcerptView *
nw_excerpt_view_new (NwTrace *trace)
{
  NwExcerptView *self = g_object_new (NW_TYPE_EXCERPT_VIEW, NULL);

  self->trace = g_object_ref (trace);
  nw_observe (trace, "cursor-changed", follow_cursor, self);

  return self;
}

const NwSystem *
nw_excerpt_view_get_placed_system (NwExcerptView *self)
{
  return self->layout != NULL ? self->layout->system : NULL;
}
