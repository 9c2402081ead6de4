#include "config.h"

#include "figure/export/nw-export-private.h"

#include <glib/gi18n.h>

#include "figure/run/nw-highlights.h"
#include "figure/run/nw-run-layout.h"
#include "figure/system/nw-placement.h"
#include "figure/system/nw-system-figure.h"
#include "figure/trees/nw-tree-figure.h"

#define ROW_GAP 26.0
#define MIN_WRAP_WIDTH 30

/* A longer stretch of a word would take minutes and gigabytes, for a figure of no use. */
#define MAX_POSITIONS 100000

G_DEFINE_QUARK (NwFigureError, nw_figure_error)

static const char *const view_keywords[NW_N_VIEWS + 1] = {
  [NW_VIEW_SYSTEM] = "system",     [NW_VIEW_WORD] = "word",
  [NW_VIEW_TIMELINE] = "timeline", [NW_VIEW_SPLIT_TREE] = "split-tree",
  [NW_VIEW_STT] = "stt",           [NW_VIEW_NESTED_TREE] = "nested-tree",
};

const char *
nw_view_get_keyword (NwView view)
{
  return view_keywords[view];
}

gboolean
nw_view_parse (const char *keyword, NwView *view, GError **error)
{
  g_autofree char *keywords = g_strjoinv (", ", (char **) view_keywords);

  for (NwView candidate = 0; candidate < NW_N_VIEWS; candidate++)
    if (g_str_equal (keyword, view_keywords[candidate]))
      {
        *view = candidate;
        return TRUE;
      }

  g_set_error (error, NW_FIGURE_ERROR, NW_FIGURE_ERROR_BAD_OPTION,
               _ ("There is no view “%s”. The views are: %s"), keyword, keywords);

  return FALSE;
}

gboolean
nw_subject_has_view (const NwSubject *self, NwView view)
{
  if (view == NW_VIEW_SYSTEM)
    return self->system != NULL && self->system->n_states > 0;

  return self->word != NULL && nw_word_get_length (self->word) > 0;
}

static NwScene *
draw_system (const NwSystem *system, GCancellable *cancellable, GError **error)
{
  g_autoptr (NwSystem) placed = nw_system_place (system, cancellable, error);

  return placed != NULL ? nw_system_figure_new (placed) : NULL;
}

static gboolean
check_run_options (const NwFigureOptions *options, guint length, guint last, GError **error)
{
  if (MAX (options->first, last) >= length)
    g_set_error (error, NW_FIGURE_ERROR, NW_FIGURE_ERROR_BAD_OPTION,
                 _ ("The word has no position %u: its last is %u"), MAX (options->first, last),
                 length - 1);
  else if (options->first > last)
    g_set_error (error, NW_FIGURE_ERROR, NW_FIGURE_ERROR_BAD_OPTION,
                 _ ("The range of positions is empty: %u comes after %u"), options->first, last);
  else if (last - options->first >= MAX_POSITIONS)
    g_set_error (error, NW_FIGURE_ERROR, NW_FIGURE_ERROR_TOO_LARGE,
                 _ ("The word is too long for one figure: choose a range of at most %d positions"),
                 MAX_POSITIONS);
  else if (options->wrap_width != 0 && !(options->wrap_width >= MIN_WRAP_WIDTH))
    g_set_error (error, NW_FIGURE_ERROR, NW_FIGURE_ERROR_BAD_OPTION,
                 _ ("Rows must be at least %d mm wide"), MIN_WRAP_WIDTH);
  else
    return TRUE;

  return FALSE;
}

static NwRunParts
get_run_parts (const NwFigureOptions *options)
{
  return (options->shows_numbers ? NW_RUN_PART_NUMBERS : 0) |
         (options->shows_labels ? NW_RUN_PART_LABELS : 0) |
         (options->shows_states ? NW_RUN_PART_STATES : 0) |
         (options->view == NW_VIEW_TIMELINE ? NW_RUN_PART_STACKS : 0);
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
draw_run (const NwSubject *subject, const NwFigureOptions *options, GCancellable *cancellable,
          GError **error)
{
  guint length = nw_word_get_length (subject->word);
  guint last = options->last != NW_NONE ? options->last : length - 1;
  double width = nw_export_get_max_width (options);
  const NwAnnotations *annotations = options->shows_highlights ? subject->annotations : NULL;
  g_autoptr (NwHighlights) highlights = NULL;
  g_autoptr (NwRunLayout) layout = NULL;
  g_autoptr (GPtrArray) rows = NULL;

  if (!check_run_options (options, length, last, error))
    return NULL;

  if (options->shows_highlights && annotations == NULL && subject->sentence != NULL)
    {
      highlights = nw_highlights_new (subject->sentence, subject->word, cancellable, error);
      if (highlights == NULL)
        return NULL;
      annotations = highlights->annotations;
    }

  if (options->wrap_width > 0)
    width = fmin (width, options->wrap_width * NW_UNITS_PER_MILLIMETRE - 2 * NW_EXPORT_MARGIN - 2);

  layout = nw_run_layout_new (&(NwRunLayoutOptions){
      subject->word, subject->system, subject->transitions, get_run_parts (options) });
  rows = nw_run_layout_draw_rows (layout, annotations, options->first, last, width);

  return g_cancellable_set_error_if_cancelled (cancellable, error) ? NULL : stack_rows (rows);
}

static void
refuse_view (const NwSubject *subject, NwView view, GError **error)
{
  const char *keyword = nw_view_get_keyword (view);

  if (view == NW_VIEW_SYSTEM)
    g_set_error (error, NW_FIGURE_ERROR, NW_FIGURE_ERROR_NO_SUCH_VIEW,
                 _ ("The view “%s” needs a system with at least one state"), keyword);
  else if (subject->word == NULL)
    g_set_error (error, NW_FIGURE_ERROR, NW_FIGURE_ERROR_NO_SUCH_VIEW,
                 _ ("The view “%s” is for a word or a witness, not for a system"), keyword);
  else
    g_set_error (error, NW_FIGURE_ERROR, NW_FIGURE_ERROR_NO_SUCH_VIEW,
                 _ ("The view “%s” needs a word with at least one event"), keyword);
}

NwScene *
nw_figure_draw (const NwSubject *subject, const NwFigureOptions *options, GCancellable *cancellable,
                GError **error)
{
  if (!nw_subject_has_view (subject, options->view))
    {
      refuse_view (subject, options->view, error);
      return NULL;
    }

  switch (options->view)
    {
    case NW_VIEW_SYSTEM:
      return draw_system (subject->system, cancellable, error);
    case NW_VIEW_WORD:
    case NW_VIEW_TIMELINE:
      return draw_run (subject, options, cancellable, error);
    case NW_VIEW_SPLIT_TREE:
      return nw_tree_figure_new (NW_TREE_SPLIT, subject->word, cancellable, error);
    case NW_VIEW_STT:
      return nw_tree_figure_new (NW_TREE_STT, subject->word, cancellable, error);
    default:
      return nw_tree_figure_new (NW_TREE_NESTED, subject->word, cancellable, error);
    }
}
