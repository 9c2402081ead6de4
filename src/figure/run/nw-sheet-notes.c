/* Annotations: highlights behind the word, and notes on and under it. */

#include "figure/run/nw-run-layout-private.h"

#define MARKER_WIDTH 7.0
#define TRUTH_CELL_HEIGHT 14.0

/* Remembers which places are drawn on, since a long path or a large set puts many things on one. */
static gboolean
claim (GHashTable *taken, guint place, guint variety)
{
  return g_hash_table_add (taken, GUINT_TO_POINTER (place * 8 + variety));
}

/* A column, or in an overview a stretch of @width units. */
static guint
get_place (const NwSheet *self, guint column, double width)
{
  return self->is_overview ? (guint) (nw_sheet_get_x (self, column) / width) : column;
}

static void
draw_band (const NwSheet *self, const NwBand *band)
{
  const NwRunLayout *layout = self->layout;
  guint length = nw_word_get_length (layout->word);
  guint first;
  guint last;
  NwBox box;

  if (band->first > band->last || band->first >= length)
    return;

  first = MAX (layout->columns[band->first], self->first);
  last = MIN (layout->columns[MIN (band->last, length - 1)], self->last);
  if (first > last)
    return;

  box = NW_BOX (nw_sheet_get_edge (self, first) + 1, -NW_AXIS_RADIUS - 1,
                nw_sheet_get_edge (self, last + 1) - 1, self->marks_y - 1);
  box.right = fmax (box.right, box.left + 2 * self->pixel);
  nw_scene_add_box (self->scene, NW_NO_TAG, &(NwStyle){ .fill = band->tint }, box,
                    nw_sheet_get_corner_radius (self));
}

static gboolean
is_along_axis (const NwPathStep *step)
{
  return step->step == NW_STEP_NEXT || step->step == NW_STEP_PREV;
}

/* Like nw_sheet_route_edge(), from left to right, for a step that is not yet drawn. */
static guint
route_step (const NwSheet *self, const NwPathStep *step, GHashTable *taken, NwPoint points[4])
{
  guint low = MIN (step->from, step->to);
  guint high = MAX (step->from, step->to);
  guint left;
  guint right;

  if (high >= nw_word_get_length (self->layout->word))
    return 0;

  left = self->layout->columns[low];
  right = self->layout->columns[high];
  if (left == right || right < self->first || left > self->last)
    return 0;

  /* A push1 has several edges, and so has a collapse: an edge is known by its other end. */
  if (!claim (
          taken,
          get_place (self,
                     step->step == NW_STEP_TO_POP1 || step->step == NW_STEP_TO_PUSH1 ? right : left,
                     4 * self->pixel),
          step->step))
    return 0;

  if (!is_along_axis (step))
    return nw_sheet_route_edge (self, low, high, points);

  points[0] = NW_POINT (nw_sheet_get_cut_x (self, left), 0);
  points[1] = NW_POINT (fmax (nw_sheet_get_cut_x (self, right), points[0].x + 4 * self->pixel), 0);

  return 2;
}

/* The way of a step is shown by an arrowhead beside the middle of its level stretch: above it
 * forwards, and below it backwards. */
static void
draw_direction (const NwSheet *self, const NwPathStep *step, const NwPoint *points, guint n_points)
{
  double sign = step->from < step->to ? 1 : -1;
  double x = (points[0].x + points[n_points - 1].x) / 2;
  double y = points[1].y - (is_along_axis (step) ? 5 * sign : 0);
  NwStyle style = { .stroke = NW_INK_HIGHLIGHT, .width = 1.4, .arrow = NW_ARROW_SINGLE };

  if (is_along_axis (step))
    style.width = 0.9;
  else if (points[n_points - 1].x - points[0].x > 40)
    x += 6 * sign;
  nw_scene_add_line (self->scene, NW_NO_TAG, &style, NW_POINT (x - 5 * sign, y),
                     NW_POINT (x + 4 * sign, y));
}

static void
draw_steps (const NwSheet *self, gboolean is_direction)
{
  g_autoptr (GHashTable) taken = g_hash_table_new (NULL, NULL);

  for (guint i = 0; i < self->annotations->steps->len; i++)
    {
      const NwPathStep *step = &g_array_index (self->annotations->steps, NwPathStep, i);
      NwPoint points[4];
      guint n_points = route_step (self, step, taken, points);

      if (n_points == 0)
        continue;

      if (is_direction)
        draw_direction (self, step, points, n_points);
      else
        nw_scene_add_polyline (
            self->scene, NW_NO_TAG,
            &(NwStyle){ .stroke = NW_INK_HIGHLIGHT_TINT,
                        .width = is_along_axis (step) ? 2 * NW_AXIS_RADIUS : MARKER_WIDTH },
            points, n_points, nw_sheet_get_corner_radius (self));
    }
}

/* A path's positions, so that its steps join up. */
static void
draw_stations (const NwSheet *self)
{
  g_autoptr (GHashTable) taken = g_hash_table_new (NULL, NULL);
  const NwRunLayout *layout = self->layout;

  for (guint i = 0; i < 2 * self->annotations->steps->len; i++)
    {
      const NwPathStep *step = &g_array_index (self->annotations->steps, NwPathStep, i / 2);
      guint position = i % 2 == 0 ? step->from : step->to;
      guint column =
          position < nw_word_get_length (layout->word) ? layout->columns[position] : NW_NONE;

      if (nw_sheet_has_column (self, column) && claim (taken, column, 0))
        nw_scene_add_box (self->scene, NW_NO_TAG, &(NwStyle){ .fill = NW_INK_HIGHLIGHT_TINT },
                          nw_box_around (NW_POINT (nw_sheet_get_x (self, column), 0),
                                         fmax (layout->number_width + 8, 18), 2 * NW_AXIS_RADIUS),
                          5);
    }
}

void
nw_sheet_draw_highlights (const NwSheet *self)
{
  for (guint i = 0; i < self->annotations->bands->len; i++)
    draw_band (self, &g_array_index (self->annotations->bands, NwBand, i));

  draw_steps (self, FALSE);
  if (!self->is_overview)
    draw_stations (self);
}

double
nw_mark_get_width (const NwMark *mark)
{
  g_autoptr (NwText) text = nw_text_new_with (NW_FACE_PLAIN, mark->note);

  return fmax (nw_text_get_width (text, NW_FONT_SIZE_SMALL) + 8, NW_MARK_HEIGHT - 3);
}

static void
draw_marks (const NwSheet *self)
{
  g_autoptr (GHashTable) taken = g_hash_table_new (NULL, NULL);

  for (guint i = 0; i < self->annotations->marks->len; i++)
    {
      const NwMark *mark = &g_array_index (self->annotations->marks, NwMark, i);
      guint column = mark->position < nw_word_get_length (self->layout->word)
                         ? self->layout->columns[mark->position]
                         : NW_NONE;
      NwPoint centre;

      if (!nw_sheet_has_column (self, column) ||
          !claim (taken, get_place (self, column, 40), mark->lane))
        continue;

      centre = NW_POINT (nw_sheet_get_x (self, column),
                         self->marks_y + (mark->lane + 0.5) * NW_MARK_HEIGHT + 1);
      nw_scene_add_box (self->scene, NW_NO_TAG, &(NwStyle){ .fill = mark->ink },
                        nw_box_around (centre, nw_mark_get_width (mark), NW_MARK_HEIGHT - 3), 3);
      nw_scene_add_string (self->scene, NW_NO_TAG,
                           &(NwTextStyle){ NW_INK_PAPER, NW_FONT_SIZE_SMALL }, centre,
                           NW_FACE_PLAIN, mark->note);
    }
}

typedef enum
{
  TRUTH_NOWHERE,
  TRUTH_SOMEWHERE,
  TRUTH_EVERYWHERE,
} Truth;

static Truth
get_truth (const NwSheet *self, const NwTruthRow *row, guint first_column, guint end_column)
{
  gsize length;
  const guint8 *values = g_bytes_get_data (row->truth, &length);
  guint first = self->layout->starts[first_column];
  guint end = self->layout->starts[end_column];
  guint n_shown = 0;
  guint count = 0;

  for (guint position = first; position < end; position++)
    if (!self->layout->is_in_steps ||
        nw_word_get_event (self->layout->word, position)->label != NULL)
      {
        n_shown++;
        count += position < length && values[position] != 0;
      }

  if (count == 0)
    return TRUTH_NOWHERE;

  return count == n_shown ? TRUTH_EVERYWHERE : TRUTH_SOMEWHERE;
}

static void
draw_truth_cell (const NwSheet *self, NwTag tag, Truth truth, NwBox box)
{
  NwPoint middle = nw_box_centre (box);
  const NwPoint tick[] = { { middle.x - 4, middle.y },
                           { middle.x - 1, middle.y + 3 },
                           { middle.x + 4, middle.y - 4 } };

  box.left += 1;
  box.right -= 1;
  nw_scene_add_box (
      self->scene, tag,
      &(NwStyle){ .fill = truth == TRUTH_NOWHERE ? NW_INK_SURFACE : NW_INK_GOOD_TINT }, box, 2);
  if (truth == TRUTH_EVERYWHERE)
    nw_scene_add_polyline (self->scene, NW_NO_TAG, &(NwStyle){ NW_INK_GOOD, .width = 1.5 }, tick,
                           G_N_ELEMENTS (tick), 0);
  else if (truth == TRUTH_SOMEWHERE)
    nw_scene_add_circle (self->scene, NW_NO_TAG, &(NwStyle){ .fill = NW_INK_GOOD }, middle, 2);
}

static void
draw_truth_row (const NwSheet *self, guint index)
{
  const NwTruthRow *row = &g_array_index (self->annotations->truth_rows, NwTruthRow, index);
  double bottom = self->truth_y + (index + 1) * NW_TRUTH_ROW_HEIGHT;
  NwBox box = NW_BOX (self->left, bottom - TRUTH_CELL_HEIGHT, self->right, bottom);

  nw_sheet_add_caption (self, box.top - 8, row->title);
  if (self->is_overview)
    nw_scene_add_box (self->scene, NW_NO_TAG, &(NwStyle){ .fill = NW_INK_SURFACE }, box, 0);

  for (guint column = self->first, end; column <= self->last; column = end)
    {
      Truth truth;

      end = nw_sheet_end_strip (self, column);
      truth = get_truth (self, row, column, end);
      box.left = nw_sheet_get_edge (self, column);
      box.right = nw_sheet_get_edge (self, end);

      if (!self->is_overview)
        draw_truth_cell (self, NW_TAG_PAIR (NW_TAG_TRUTH, self->layout->starts[column], index),
                         truth, box);
      else if (truth != TRUTH_NOWHERE)
        nw_scene_add_box (self->scene, NW_NO_TAG, &(NwStyle){ .fill = NW_INK_GOOD },
                          NW_BOX (box.left,
                                  truth == TRUTH_EVERYWHERE ? box.top : nw_box_centre (box).y,
                                  box.right + self->pixel, box.bottom),
                          0);
    }
}

void
nw_sheet_draw_notes (const NwSheet *self)
{
  if (!self->is_overview)
    draw_steps (self, TRUE);
  draw_marks (self);
  for (guint i = 0; i < self->annotations->truth_rows->len; i++)
    draw_truth_row (self, i);
}
