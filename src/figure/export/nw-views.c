/* Drawing each view of a subject. */

#include "config.h"

#include "figure/export/nw-export-private.h"

#include <glib/gi18n.h>

#include "figure/export/nw-slides.h"
#include "figure/run/nw-grid-figure.h"
#include "figure/run/nw-highlights.h"
#include "figure/system/nw-fitting.h"
#include "figure/system/nw-placement.h"
#include "figure/system/nw-system-figure.h"
#include "figure/system/nw-unfolding.h"
#include "figure/trees/nw-tree-figure.h"

#define ROW_GAP 26.0

/* For the strokes, which a diagram's layout does not count. */
#define DIAGRAM_SLACK 2.0

/* A longer stretch of a word would take minutes and gigabytes, for a figure of no use. */
#define MAX_POSITIONS 100000

/* Each slide holds a copy of the diagram. */
#define MAX_ARROWS_ON_SLIDES 200000U

/* Notes may stick out of a row, which is then made shorter, up to this often. */
#define MAX_REWRAPS 3U

typedef struct
{
  const NwSubject *subject;
  const NwFigureOptions *options;
  GCancellable *cancellable;
} Request;

static NwSystemLayout *
lay_out_system (const Request *self, double width, GError **error)
{
  g_autoptr (NwSystem) placed = nw_system_place (self->subject->system, self->cancellable, error);
  g_autoptr (NwSystem) shown = NULL;
  g_autoptr (NwSystem) fitted = NULL;

  if (placed == NULL)
    return NULL;

  if (self->options->is_unfolded)
    {
      g_autoptr (NwSystemLayout) folded = nw_system_layout_new (placed);

      shown = nw_system_unfold (folded, NULL);
    }
  else
    shown = nw_system_ref (placed);

  fitted = nw_system_fit (shown, width - DIAGRAM_SLACK, self->cancellable);

  return nw_system_layout_new (fitted);
}

static NwScene *
draw_system (const Request *self, double width, GError **error)
{
  g_autoptr (NwSystemLayout) layout = lay_out_system (self, width, error);

  return layout != NULL ? nw_system_figure_new (layout, NULL) : NULL;
}

/* The last position of the range, or NW_NONE if the range is wrong. */
static guint
check_range (const Request *self, GError **error)
{
  const guint length = nw_word_get_length (self->subject->word);
  const guint first = self->options->first;
  const guint last = self->options->last != NW_NONE ? self->options->last : length - 1;
  const int most = self->options->view == NW_VIEW_SLIDES ? NW_MAX_SLIDES : MAX_POSITIONS;

  if (MAX (first, last) >= length)
    g_set_error (error, NW_FIGURE_ERROR, NW_FIGURE_ERROR_BAD_OPTION,
                 _ ("The word has no position %u: its last is %u"), MAX (first, last), length - 1);
  else if (first > last)
    g_set_error (error, NW_FIGURE_ERROR, NW_FIGURE_ERROR_BAD_OPTION,
                 _ ("The range of positions is empty: %u comes after %u"), first, last);
  else if (last - first >= (guint) most)
    g_set_error (error, NW_FIGURE_ERROR, NW_FIGURE_ERROR_TOO_LARGE,
                 _ ("The word is too long for one figure: choose a range of at most %d positions"),
                 most);
  else
    return last;

  return NW_NONE;
}

static NwRunLayoutOptions
get_run (const Request *self)
{
  const NwSubject *subject = self->subject;
  const NwFigureOptions *options = self->options;
  NwRunLayoutOptions run = { subject->word, subject->system, subject->transitions };

  run.parts = (options->shows_numbers ? NW_RUN_PART_NUMBERS : 0) |
              (options->shows_labels ? NW_RUN_PART_LABELS : 0) |
              (options->shows_states ? NW_RUN_PART_STATES : 0) |
              (options->view == NW_VIEW_TIMELINE ? NW_RUN_PART_STACKS : 0);
  if (subject->word_folds != NULL && !options->is_unfolded)
    {
      run.folds = (const NwRange *) (gpointer) subject->word_folds->data;
      run.n_folds = subject->word_folds->len;
    }

  return run;
}

static NwScene *
stack_rows (const GPtrArray *rows)
{
  NwScene *scene = nw_scene_new ();

  for (guint i = 0; i < rows->len; i++)
    {
      double y = i == 0 ? 0
                        : ceil (nw_scene_get_bounds (scene).bottom + ROW_GAP -
                                nw_scene_get_bounds (rows->pdata[i]).top);

      nw_scene_add_scene (scene, rows->pdata[i], NW_POINT (0, y));
    }

  return scene;
}

static NwScene *
draw_run (const Request *self, double width, double row_width, GError **error)
{
  const NwSubject *subject = self->subject;
  const NwFigureOptions *options = self->options;
  const NwRunLayoutOptions run = get_run (self);
  const guint last = check_range (self, error);
  const NwAnnotations *annotations = options->shows_highlights ? subject->annotations : NULL;
  g_autoptr (NwHighlights) highlights = NULL;
  g_autoptr (NwRunLayout) layout = NULL;

  if (last == NW_NONE)
    return NULL;

  if (options->shows_highlights && annotations == NULL && subject->sentence != NULL)
    {
      highlights = nw_highlights_new (subject->sentence, subject->word, self->cancellable, error);
      if (highlights == NULL)
        return NULL;
      annotations = highlights->annotations;
    }

  layout = nw_run_layout_new (&run);
  for (guint n_rewraps = 0;; n_rewraps++)
    {
      g_autoptr (GPtrArray) rows =
          nw_run_layout_draw_rows (layout, annotations, options->first, last, row_width);
      g_autoptr (NwScene) scene = stack_rows (rows);
      const double excess = nw_box_width (nw_scene_get_bounds (scene)) - width;

      if (excess <= 0 || n_rewraps == MAX_REWRAPS)
        return g_steal_pointer (&scene);
      row_width = fmax (row_width - excess - ROW_GAP * n_rewraps, 1);
    }
}

static GPtrArray *
draw_slides (const Request *self, double width, GError **error)
{
  const NwRunLayoutOptions run = get_run (self);
  const guint last = check_range (self, error);
  g_autoptr (NwSlides) slides = NULL;
  g_autoptr (NwSystemLayout) diagram = NULL;

  if (last == NW_NONE)
    return NULL;

  slides = nw_slides_new (&run, self->options->first, last);
  if (nw_subject_has_view (self->subject, NW_VIEW_SYSTEM) && run.transitions != NULL)
    {
      if ((guint64) run.system->n_transitions * (last - self->options->first + 1) >
          MAX_ARROWS_ON_SLIDES)
        {
          g_set_error_literal (error, NW_FIGURE_ERROR, NW_FIGURE_ERROR_TOO_LARGE,
                               _ ("The system is too large for so many slides: choose a shorter "
                                  "range of positions"));
          return NULL;
        }

      diagram = lay_out_system (
          self, fmax (width - nw_slides_get_stack_width (slides), width / 2) - 2 * NW_LIGHT_WIDTH,
          error);
      if (diagram == NULL)
        return NULL;
    }

  return nw_slides_draw (slides, diagram, width);
}

static NwScene *
draw_tree (const Request *self, double width, GError **error)
{
  static const NwTreeKind kinds[NW_N_VIEWS] = { [NW_VIEW_SPLIT_TREE] = NW_TREE_SPLIT,
                                                [NW_VIEW_STT] = NW_TREE_STT,
                                                [NW_VIEW_NESTED_TREE] = NW_TREE_NESTED };

  return nw_tree_figure_new (kinds[self->options->view], self->subject->word,
                             self->options->is_unfolded ? NULL : self->subject->tree_folds, width,
                             self->cancellable, error);
}

GPtrArray *
nw_view_draw (const NwSubject *subject, const NwFigureOptions *options, double width,
              double row_width, GCancellable *cancellable, GError **error)
{
  const Request request = { subject, options, cancellable };
  GPtrArray *pages;
  NwScene *scene;

  if (options->view == NW_VIEW_SLIDES)
    return draw_slides (&request, width, error);

  if (options->view == NW_VIEW_SYSTEM)
    scene = draw_system (&request, width, error);
  else if (nw_view_has_rows (options->view))
    scene = draw_run (&request, width, row_width, error);
  else if (options->view == NW_VIEW_GRID)
    scene = nw_grid_figure_new (subject->word, error);
  else
    scene = draw_tree (&request, width, error);

  if (scene == NULL)
    return NULL;

  pages = nw_scene_array_new ();
  g_ptr_array_add (pages, scene);

  return pages;
}
