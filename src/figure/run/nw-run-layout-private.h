/* The layout's measures, and the sheet on which its parts draw. */

#pragma once

#include "figure/run/nw-annotations-private.h"
#include "figure/run/nw-arc-levels.h"
#include "figure/run/nw-run-layout.h"

/* Half the height of the axis: arcs stand on it. */
#define NW_AXIS_RADIUS 8.0
#define NW_OPERATION_Y 20.0
#define NW_LABEL_Y 37.0
#define NW_LINE_Y 52.0
#define NW_NUMBER_SIZE 11.0
#define NW_LABEL_SIZE 11.0

/* What a column keeps free beside its widest text. */
#define NW_COLUMN_PADDING 8.0

#define NW_MARK_HEIGHT 18.0
#define NW_TRUTH_ROW_HEIGHT 32.0
#define NW_STATE_ROW_HEIGHT 26.0

struct _NwRunLayout
{
  NwWord *word; /* in steps, its unlabelled events do nothing */
  gboolean is_in_steps;
  NwRunParts parts;    /* only those that the run has */
  const char **states; /* a name for each time, if states are shown */

  guint n_columns;
  guint *columns; /* of each position */
  guint *starts;  /* the first position of each column, and then the word's length */
  guint8 *are_folds;
  double *edges; /* the left edge of each column, and then the right edge of the last */
  double pitch;  /* the width of the narrowest column */
  double number_width;
  double gutter; /* the width, left of the first column, of the configuration before it */

  NwArcLevels *levels;

  /* If stacks are shown. */
  GHashTable *symbol_inks;
  double *stack_heights; /* of the drawing of the stack at each time */
  double max_stack_height;
  guint max_depth;
  guint max_height;
};

/* Some columns of a layout, on their way into a scene. */
typedef struct
{
  const NwRunLayout *layout;
  const NwAnnotations *annotations; /* or NULL */
  NwScene *scene;
  guint first; /* columns */
  guint last;

  double origin; /* the layout's x that is the scene's 0 */
  double squeeze;
  double pixel;         /* in units; 0 on paper */
  gboolean is_overview; /* whether columns are too narrow to be drawn one by one */
  gboolean draws_whole_stacks;
  double left; /* where what goes beyond the columns is cut off */
  double right;
  double caption_x;

  double *level_ys; /* 0 for a level that is left out */
  double level_gap;

  /* Where the rows under the axis start. */
  double marks_y;
  double truth_y;
  double states_y;
  double stacks_y;
  double bottom;
} NwSheet;

static inline double
nw_sheet_get_edge (const NwSheet *self, guint column)
{
  return (self->layout->edges[column] - self->origin) * self->squeeze;
}

static inline double
nw_sheet_get_x (const NwSheet *self, guint column)
{
  return (nw_sheet_get_edge (self, column) + nw_sheet_get_edge (self, column + 1)) / 2;
}

static inline double
nw_sheet_get_width (const NwSheet *self, guint column)
{
  return nw_sheet_get_edge (self, column + 1) - nw_sheet_get_edge (self, column);
}

/* The middle of a column, or the cut that lies towards it. */
static inline double
nw_sheet_get_cut_x (const NwSheet *self, guint column)
{
  if (column < self->first)
    return self->left;

  return column > self->last ? self->right : nw_sheet_get_x (self, column);
}

static inline gboolean
nw_sheet_has_column (const NwSheet *self, guint column)
{
  return self->first <= column && column <= self->last;
}

static inline gboolean
nw_run_layout_is_fold (const NwRunLayout *self, guint column)
{
  return self->are_folds[column];
}

/* The column that holds @x, or the nearest. There must be one. */
guint nw_run_layout_find_column (const NwRunLayout *self, double x);

/* In steps, the texts under the label of the event at @position. @detail may become NULL. */
void nw_run_layout_describe_step (const NwRunLayout *self, guint position, char **detail,
                                  char **line);

/* Where the operations and labels end. */
double nw_run_layout_get_word_bottom (const NwRunLayout *self);

/* The column after the last that lies with @column in one strip, a few pixels wide. */
guint nw_sheet_end_strip (const NwSheet *self, guint column);

/* Adds centred text unless it is wider than @width. */
gboolean nw_sheet_try_text (const NwSheet *self, NwTag tag, const NwTextStyle *style,
                            NwPoint centre, const NwText *text, double width);
void nw_sheet_add_caption (const NwSheet *self, double y, const char *caption);

void nw_sheet_draw_axis (const NwSheet *self);

/* The height above the axis of arcs on this many levels. */
double nw_arcs_get_height (guint n_levels);
void nw_sheet_place_levels (NwSheet *self);
void nw_sheet_draw_arcs (const NwSheet *self);

/* Fills in the points of an edge as far as it lies on the sheet, and gives their number: 0 if it is
 * not drawn. */
guint nw_sheet_route_edge (const NwSheet *self, guint push, guint pop, NwPoint points[4]);
double nw_sheet_get_corner_radius (const NwSheet *self);

void nw_sheet_draw_highlights (const NwSheet *self);
void nw_sheet_draw_notes (const NwSheet *self);
double nw_mark_get_width (const NwMark *mark);

void nw_run_layout_measure_stacks (NwRunLayout *self);

/* Decides how to draw stacks, and gives the height that they take. */
double nw_sheet_plan_stacks (NwSheet *self, gboolean is_for_long_figure);
void nw_sheet_draw_timeline (const NwSheet *self);
void nw_sheet_draw_profiles (const NwSheet *self, double top, double bottom);
