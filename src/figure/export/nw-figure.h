/* Figures for export: a subject and options give a figure, which nw-export.h writes out. These
 * functions block, and may run in any thread. */

#pragma once

#include <gio/gio.h>

#include "core/nw-query.h"
#include "figure/run/nw-annotations.h"
#include "figure/scene/nw-scene.h"

#define NW_FIGURE_ERROR (nw_figure_error_quark ())
GQuark nw_figure_error_quark (void);

typedef enum
{
  NW_FIGURE_ERROR_NO_SUCH_VIEW, /* the subject has nothing for this view */
  NW_FIGURE_ERROR_BAD_OPTION,
  NW_FIGURE_ERROR_TOO_LARGE,
  NW_FIGURE_ERROR_FAILED,
} NwFigureError;

typedef enum
{
  NW_VIEW_SYSTEM,
  NW_VIEW_WORD,
  NW_VIEW_TIMELINE,
  NW_VIEW_SPLIT_TREE,
  NW_VIEW_STT,
  NW_VIEW_NESTED_TREE,
  NW_VIEW_GRID,
  NW_VIEW_SLIDES,
} NwView;

#define NW_N_VIEWS (NW_VIEW_SLIDES + 1)

/* The view's keyword on the command line, such as "split-tree". */
const char *nw_view_get_keyword (NwView view);
gboolean nw_view_parse (const char *keyword, NwView *view, GError **error);

/* Whether it shows a word from left to right, in rows that may be wrapped. */
static inline gboolean
nw_view_has_rows (NwView view)
{
  return view == NW_VIEW_WORD || view == NW_VIEW_TIMELINE;
}

/* What a figure shows. Any part may be NULL. */
typedef struct
{
  const NwSystem *system; /* its states need no places */
  const NwWord *word;
  const guint *transitions; /* at each position, if the word is a run of the system */

  /* The highlights: these annotations, or else the explanation of this sentence on the word. */
  const NwAnnotations *annotations;
  const NwFormula *sentence;

  const GArray *word_folds; /* NwRange, disjoint and in increasing order */
  const GArray *tree_folds; /* from nw_tree_outline_list_unfolded(), for the tree of the view */
} NwSubject;

typedef enum
{
  NW_FORMAT_PDF,
  NW_FORMAT_SVG,
  NW_FORMAT_PNG,
  NW_FORMAT_TIKZ,
  NW_FORMAT_DOT, /* only of a system, which it describes and does not draw */
} NwFormat;

#define NW_N_FORMATS (NW_FORMAT_DOT + 1)

/* In millimetres: what fits one column, and both, of the usual journals and proceedings. */
#define NW_WIDTH_OF_ONE_COLUMN 84.0
#define NW_WIDTH_OF_TWO_COLUMNS 175.0

typedef struct
{
  NwView view;
  NwFormat format;
  gboolean is_black_and_white;
  NwTypeface typeface;
  double type_size;     /* in points; 0 for the typeface's own */
  double width;         /* the most, in millimetres; 0 for any */
  gboolean is_unfolded; /* whether to show what folds hide */

  /* For words, timelines and slides. */
  gboolean shows_numbers;
  gboolean shows_labels;
  gboolean shows_states;
  gboolean shows_highlights;
  guint first;
  guint last;        /* NW_NONE for the word's last position */
  double wrap_width; /* in millimetres; 0 to wrap only what is too wide for the format */

  gboolean has_outlines; /* SVG: text as shapes, which need no font */
  gboolean is_fragment;  /* TikZ: only the picture, to be \input */
  double resolution;     /* PNG: in pixels to the inch */
} NwFigureOptions;

#define NW_FIGURE_OPTIONS_DEFAULT                                                                  \
  ((NwFigureOptions){ .view = NW_VIEW_WORD,                                                        \
                      .shows_numbers = TRUE,                                                       \
                      .shows_labels = TRUE,                                                        \
                      .shows_states = TRUE,                                                        \
                      .last = NW_NONE,                                                             \
                      .resolution = 192 })

gboolean nw_subject_has_view (const NwSubject *self, NwView view);

/* The same, with the reason why not. */
gboolean nw_subject_check_view (const NwSubject *self, NwView view, GError **error);

/* Whether folds hide anything in that view. */
gboolean nw_subject_has_folds (const NwSubject *self, NwView view);

typedef struct
{
  GPtrArray *pages;    /* NwScene: one, or one for each slide */
  NwBox bounds;        /* of them all */
  double scale;        /* at which they are to be printed */
  double type_size;    /* in points, at that scale */
  GPtrArray *warnings; /* translated sentences */
} NwFigure;

NwFigure *nw_figure_draw (const NwSubject *subject, const NwFigureOptions *options,
                          GCancellable *cancellable, GError **error);
void nw_figure_free (NwFigure *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwFigure, nw_figure_free)
