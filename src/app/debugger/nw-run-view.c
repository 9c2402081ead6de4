#include "app/debugger/nw-run-view.h"

#include <glib/gi18n.h>

#include "app/common/nw-job.h"
#include "app/debugger/nw-run-wording.h"
#include "app/debugger/nw-trace-annotations.h"
#include "figure/run/nw-run-layout.h"
#include "model/nw-observe.h"

/* Longer words are laid out in a thread. */
#define MAX_QUICK_LENGTH 2000

#define MAX_FIT_ZOOM 1.8
#define MAX_RELATED_ARCS 256

/* Left free after the last position, for the zoom controls that float over the view. */
#define END_MARGIN 120.0

struct _NwRunView
{
  NwSceneView parent_instance;

  NwTrace *trace;
  gboolean shows_timeline;

  /* Both are NULL while there is no word, or it is being laid out. */
  NwRunLayout *layout;
  NwAnnotations *annotations;
  NwBox bounds;

  GCancellable *cancellable;
  gboolean needs_fit;
  gboolean is_clicking;
};

G_DEFINE_FINAL_TYPE (NwRunView, nw_run_view, NW_TYPE_SCENE_VIEW)

enum
{
  PROP_SHOWS_TIMELINE = 1,
};

typedef struct
{
  NwRun *run;
  NwRunLayoutOptions options; /* owns its folds */
} Order;

static NwScene *
draw_viewport (const NwViewport *viewport, gpointer user_data)
{
  const NwRunView *self = user_data;

  return nw_run_layout_draw_viewport (self->layout, self->annotations, viewport);
}

static gboolean
is_all_in_sight (NwRunView *self)
{
  const NwViewport viewport = nw_scene_view_get_viewport (NW_SCENE_VIEW (self));

  return viewport.squeeze == 1 && nw_box_width (viewport.region) >= nw_box_width (self->bounds) &&
         nw_box_height (viewport.region) >= nw_box_height (self->bounds);
}

static void
reveal_cursor (NwRunView *self)
{
  nw_scene_view_scroll_to_box (
      NW_SCENE_VIEW (self),
      nw_run_layout_get_column (self->layout, nw_trace_get_cursor (self->trace)));
}

static void
update_annotations (NwRunView *self)
{
  const NwBox old = self->bounds;
  const gboolean was_in_sight = is_all_in_sight (self);

  if (self->layout == NULL)
    return;

  g_clear_pointer (&self->annotations, nw_annotations_unref);
  self->annotations = nw_trace_make_annotations (self->trace);

  self->bounds = nw_run_layout_get_bounds (self->layout, self->annotations);
  self->bounds.right += END_MARGIN;
  nw_scene_view_set_source (NW_SCENE_VIEW (self), self->bounds, NW_RUN_MIN_SCALE, draw_viewport,
                            self, NULL);

  /* What was all in sight stays so as it grows and shrinks; otherwise the user's zoom is kept. */
  if (self->needs_fit || (was_in_sight && (nw_box_width (old) != nw_box_width (self->bounds) ||
                                           nw_box_height (old) != nw_box_height (self->bounds))))
    {
      nw_scene_view_fit (NW_SCENE_VIEW (self), NW_RUN_MIN_SCALE, MAX_FIT_ZOOM);
      reveal_cursor (self);
    }
  self->needs_fit = FALSE;
}

static gboolean
has_positions (NwRunView *self)
{
  return self->layout != NULL && nw_word_get_length (nw_trace_get_word (self->trace)) > 0;
}

static void
emphasise_cursor (NwRunView *self)
{
  const guint cursor = nw_trace_get_cursor (self->trace);
  NwTag arcs[MAX_RELATED_ARCS];
  guint n_arcs = 0;

  if (cursor != NW_NONE)
    {
      const NwPositions partners = nw_word_get_partners (nw_trace_get_word (self->trace), cursor);

      for (; n_arcs < MIN (partners.length, MAX_RELATED_ARCS); n_arcs++)
        arcs[n_arcs] = NW_TAG_PAIR (NW_TAG_ARC, MIN (cursor, partners.items[n_arcs]),
                                    MAX (cursor, partners.items[n_arcs]));
    }

  nw_scene_view_set_emphasis (NW_SCENE_VIEW (self), NW_EMPHASIS_RELATED, arcs, n_arcs);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static void
on_cursor_changed (NwRunView *self)
{
  const guint cursor = nw_trace_get_cursor (self->trace);
  g_autofree char *description =
      cursor != NW_NONE ? nw_run_describe_position (nw_trace_get_run (self->trace), cursor) : NULL;

  gtk_accessible_update_property (GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                  description != NULL ? description : "", -1);
  emphasise_cursor (self);

  /* What was clicked is in sight, and must stay under the pointer for a second click. */
  if (has_positions (self) && !self->is_clicking)
    reveal_cursor (self);
}

static void
on_selection_changed (NwRunView *self)
{
  NwRange arc;
  const gboolean has_arc = nw_trace_get_selected_arc (self->trace, &arc);

  nw_scene_view_set_emphasis (NW_SCENE_VIEW (self), NW_EMPHASIS_SELECTED,
                              &NW_TAG_PAIR (NW_TAG_ARC, arc.first, arc.last), has_arc ? 1 : 0);
  update_annotations (self);
}

static void
take_layout (NwRunView *self, NwRunLayout *layout)
{
  self->layout = layout;
  update_annotations (self);
  on_cursor_changed (self);
  g_signal_emit_by_name (self, "viewport-changed");
}

static void
order_free (gpointer data)
{
  Order *order = data;

  nw_run_unref (order->run);
  g_free ((NwRange *) order->options.folds);
  g_free (order);
}

static Order *
order_new (NwRunView *self, const NwRun *run)
{
  Order *order = g_new (Order, 1);
  const gboolean has_stacks =
      run->program != NULL ? nw_trace_get_shows_machine (self->trace) : self->shows_timeline;
  guint n_folds;
  const NwRange *folds = nw_trace_get_folds (self->trace, &n_folds);

  order->run = nw_run_ref (run);
  order->options = (NwRunLayoutOptions){
    .word = run->word,
    .system = run->system,
    .transitions = run->transitions,
    .parts = has_stacks ? NW_RUN_PARTS_TIMELINE : NW_RUN_PARTS_WORD,
    .folds = g_memdup2 (folds, n_folds * sizeof *folds),
    .n_folds = n_folds,
  };

  return order;
}

static gpointer
lay_out_in_thread (gconstpointer input, GCancellable *cancellable, GError **error)
{
  const Order *order = input;

  if (g_cancellable_set_error_if_cancelled (cancellable, error))
    return NULL;

  return nw_run_layout_new (&order->options);
}

static void
on_laid_out (gpointer self, gpointer layout, const GError *error)
{
  take_layout (self, layout);
}

static const NwJobClass laying_out = { lay_out_in_thread, order_free,
                                       (GDestroyNotify) nw_run_layout_free, on_laid_out };

static void
forget_layout (NwRunView *self)
{
  nw_cancellable_end (&self->cancellable);
  g_clear_pointer (&self->layout, nw_run_layout_free);
  g_clear_pointer (&self->annotations, nw_annotations_unref);
}

static void
lay_out (NwRunView *self)
{
  const NwRun *run = nw_trace_get_run (self->trace);
  Order *order = run != NULL ? order_new (self, run) : NULL;

  forget_layout (self);

  if (order != NULL && nw_word_get_length (run->word) <= MAX_QUICK_LENGTH)
    {
      take_layout (self, nw_run_layout_new (&order->options));
      order_free (order);
      return;
    }

  nw_scene_view_set_scene (NW_SCENE_VIEW (self), NULL);
  if (order != NULL)
    nw_job_start (&self->cancellable, &laying_out, order, self);
}

static void
on_run_changed (NwRunView *self)
{
  const NwRun *run = nw_trace_get_run (self->trace);

  /* A step of the simulator keeps the zoom that the user chose. */
  if (run == NULL || run->origin != NW_RUN_SIMULATION || nw_word_get_length (run->word) == 0)
    self->needs_fit = TRUE;
  lay_out (self);
}

static void
on_machine_changed (NwRunView *self)
{
  self->needs_fit = TRUE;
  lay_out (self);
}

static void
nw_run_view_draw_underlay (NwSceneView *view, cairo_t *cr)
{
  NwRunView *self = NW_RUN_VIEW (view);
  const NwViewport viewport = nw_scene_view_get_viewport (view);
  const NwPalette palette = nw_scene_view_get_palette (view);
  const double pixel = 1 / viewport.scale;
  NwBox column;

  if (!has_positions (self))
    return;

  column = nw_run_layout_get_column (self->layout, nw_trace_get_cursor (self->trace));
  column.left *= viewport.squeeze;
  column.right *= viewport.squeeze;

  nw_cairo_set_ink (cr, palette, NW_INK_ACCENT, 0.14);
  cairo_rectangle (cr, column.left, viewport.region.top, column.right - column.left,
                   nw_box_height (viewport.region));
  cairo_fill (cr);

  /* The edge is the moment whose stack is on show. It also keeps a squeezed cursor visible. */
  nw_cairo_set_ink (cr, palette, NW_INK_ACCENT, 0.9);
  cairo_rectangle (cr, column.right - pixel, viewport.region.top, 1.5 * pixel,
                   nw_box_height (viewport.region));
  cairo_fill (cr);
}

static void
nw_run_view_clicked (NwSceneView *view, const NwTag *tag, int n_presses, GdkModifierType modifiers)
{
  NwRunView *self = NW_RUN_VIEW (view);

  if (!has_positions (self))
    return;

  self->is_clicking = TRUE;

  if (tag->kind == NW_TAG_ARC && n_presses == 2)
    nw_trace_toggle_fold (self->trace, tag->index, tag->detail);
  else if (tag->kind == NW_TAG_ARC)
    nw_trace_select_arc (self->trace, tag->index, tag->detail);
  else if (tag->kind == NW_TAG_FOLD)
    nw_trace_toggle_fold (self->trace, tag->index - 1, tag->detail + 1);
  else
    nw_trace_unselect (self->trace);

  if (tag->kind == NW_TAG_POSITION || tag->kind == NW_TAG_TRUTH ||
      tag->kind == NW_TAG_CONFIGURATION)
    nw_trace_set_cursor (self->trace, tag->index);

  self->is_clicking = FALSE;
}

static char *
describe_truth (NwRunView *self, guint position, guint row)
{
  const guint index = nw_trace_find_pin_of_row (self->trace, row);
  const NwPin *pin = nw_findings_get_pin (nw_trace_get_findings (self->trace), index);

  if (nw_position_set_contains (pin->truth, position))
    /* Translators: %s is a formula. */
    return g_strdup_printf (_ ("%s is true at position %u"), pin->title, position);

  /* Translators: %s is a formula. */
  return g_strdup_printf (_ ("%s is false at position %u"), pin->title, position);
}

static char *
nw_run_view_describe (NwSceneView *view, const NwTag *tag)
{
  NwRunView *self = NW_RUN_VIEW (view);
  const NwRun *run = nw_trace_get_run (self->trace);

  if (!has_positions (self))
    return NULL;

  switch (tag->kind)
    {
    case NW_TAG_POSITION:
      return nw_run_describe_position (run, tag->index);
    case NW_TAG_CONFIGURATION:
      return nw_run_describe_configuration (run, tag->index + 1);
    case NW_TAG_ARC:
      return nw_run_describe_arc (run, tag->index, tag->detail);
    case NW_TAG_TRUTH:
      return describe_truth (self, tag->index, tag->detail);
    case NW_TAG_FOLD:
      return g_strdup_printf (_ ("Positions %u to %u are folded. Click to show them."), tag->index,
                              tag->detail);
    default:
      return NULL;
    }
}

static void
nw_run_view_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  g_value_set_boolean (value, NW_RUN_VIEW (object)->shows_timeline);
}

static void
nw_run_view_set_property (GObject *object, guint id, const GValue *value, GParamSpec *pspec)
{
  NwRunView *self = NW_RUN_VIEW (object);

  self->shows_timeline = g_value_get_boolean (value);
  if (self->trace != NULL)
    lay_out (self);
}

static void
nw_run_view_dispose (GObject *object)
{
  NwRunView *self = NW_RUN_VIEW (object);

  nw_scene_view_set_scene (NW_SCENE_VIEW (self), NULL);
  forget_layout (self);
  g_clear_object (&self->trace);

  G_OBJECT_CLASS (nw_run_view_parent_class)->dispose (object);
}

static void
nw_run_view_class_init (NwRunViewClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);
  NwSceneViewClass *view_class = NW_SCENE_VIEW_CLASS (klass);

  object_class->get_property = nw_run_view_get_property;
  object_class->set_property = nw_run_view_set_property;
  object_class->dispose = nw_run_view_dispose;
  view_class->draw_underlay = nw_run_view_draw_underlay;
  view_class->clicked = nw_run_view_clicked;
  view_class->describe = nw_run_view_describe;

  g_object_class_install_property (
      object_class, PROP_SHOWS_TIMELINE,
      g_param_spec_boolean ("shows-timeline", NULL, NULL, TRUE,
                            G_PARAM_READWRITE | G_PARAM_STATIC_STRINGS));
}

static void
nw_run_view_init (NwRunView *self)
{
  self->shows_timeline = TRUE;
}

void
nw_run_view_attach (NwRunView *self, NwTrace *trace)
{
  NwFindings *findings = nw_trace_get_findings (trace);

  self->trace = g_object_ref (trace);
  nw_observe (trace, "run-changed", on_run_changed, self);
  nw_observe (trace, "folds-changed", lay_out, self);
  nw_observe (trace, "machine-changed", on_machine_changed, self);
  nw_observe (trace, "cursor-changed", on_cursor_changed, self);
  nw_observe (trace, "selection-changed", on_selection_changed, self);
  nw_observe (findings, "highlight-changed", update_annotations, self);
  nw_observe (findings, "pins-changed", update_annotations, self);
  on_run_changed (self);
}

gboolean
nw_run_view_get_visible_range (NwRunView *self, NwRange *range)
{
  const NwViewport viewport = nw_scene_view_get_viewport (NW_SCENE_VIEW (self));

  if (!has_positions (self))
    return FALSE;

  range->first =
      nw_run_layout_find_position (self->layout, viewport.region.left / viewport.squeeze);
  range->last =
      nw_run_layout_find_position (self->layout, viewport.region.right / viewport.squeeze);

  return TRUE;
}

void
nw_run_view_centre_on (NwRunView *self, guint position)
{
  const NwViewport viewport = nw_scene_view_get_viewport (NW_SCENE_VIEW (self));

  if (has_positions (self))
    nw_scene_view_centre_on (
        NW_SCENE_VIEW (self),
        NW_POINT (nw_box_centre (nw_run_layout_get_column (self->layout, position)).x,
                  nw_box_centre (viewport.region).y));
}
