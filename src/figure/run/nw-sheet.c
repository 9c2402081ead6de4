/* Drawing a run: the part that is on the screen, or rows for paper. */

#include "figure/run/nw-run-layout-private.h"

/* Narrower columns are not drawn one by one. */
#define MIN_COLUMN_WIDTH 15.0
#define STRIP_PIXELS 2.0

/* How far arcs reach beyond the columns of a row. */
#define OVERHANG 4.0

/* A figure of more positions shows height profiles, as whole stacks would make it huge. */
#define MAX_POSITIONS_WITH_STACKS 2000

guint
nw_sheet_end_strip (const NwSheet *self, guint column)
{
  double width = STRIP_PIXELS * self->pixel / self->squeeze;
  const double *edges = self->layout->edges;
  guint end = column + 1;

  /* Strips lie on a fixed grid, so that they do not flicker as the view scrolls. */
  if (self->is_overview)
    end = MAX (
        end,
        nw_run_layout_find_column (self->layout, (floor (edges[column] / width) + 1) * width) + 1);

  return MIN (end, self->last + 1);
}

gboolean
nw_sheet_try_text (const NwSheet *self, NwTag tag, const NwTextStyle *style, NwPoint centre,
                   const NwText *text, double width)
{
  if (nw_text_get_width (text, style->size) > width)
    return FALSE;

  nw_scene_add_text (self->scene, tag, style, centre, text);

  return TRUE;
}

void
nw_sheet_add_caption (const NwSheet *self, double y, const char *caption)
{
  NwTextStyle style = { .ink = NW_INK_MUTED, .size = NW_FONT_SIZE_SMALL, .align = NW_ALIGN_LEFT };

  nw_scene_add_string (self->scene, NW_NO_TAG, &style, NW_POINT (self->caption_x, y), NW_FACE_PLAIN,
                       caption);
}

static void
place_rows (NwSheet *self, gboolean is_for_long_figure)
{
  const NwRunLayout *layout = self->layout;
  guint n_lanes = self->annotations != NULL ? self->annotations->n_lanes : 0;
  guint n_truth_rows = self->annotations != NULL ? self->annotations->truth_rows->len : 0;

  self->marks_y = nw_run_layout_get_word_bottom (layout);
  self->truth_y = self->marks_y + n_lanes * NW_MARK_HEIGHT;
  self->states_y = self->truth_y + n_truth_rows * NW_TRUTH_ROW_HEIGHT;
  self->stacks_y = self->states_y + (layout->states != NULL ? NW_STATE_ROW_HEIGHT : 0);
  self->bottom = self->stacks_y;
  if ((layout->parts & NW_RUN_PART_STACKS) != 0)
    self->bottom += nw_sheet_plan_stacks (self, is_for_long_figure);
}

static NwScene *
draw (NwSheet *self, gboolean is_for_long_figure)
{
  self->scene = nw_scene_new ();
  place_rows (self, is_for_long_figure);

  if (self->layout->n_columns > 0)
    {
      nw_sheet_place_levels (self);
      if (self->annotations != NULL)
        nw_sheet_draw_highlights (self);
      nw_sheet_draw_axis (self);
      nw_sheet_draw_arcs (self);
      if (self->annotations != NULL)
        nw_sheet_draw_notes (self);
      g_clear_pointer (&self->level_ys, g_free);
    }
  nw_sheet_draw_timeline (self);

  return self->scene;
}

/* Widens @bounds for the notes that may reach beyond the columns. */
static void
include_notes (const NwRunLayout *self, const NwAnnotations *annotations, NwBox *bounds)
{
  for (guint i = 0; i < annotations->marks->len; i++)
    {
      const NwMark *mark = &g_array_index (annotations->marks, NwMark, i);

      if (mark->position < nw_word_get_length (self->word) &&
          (self->columns[mark->position] < 2 ||
           self->columns[mark->position] + 2 >= self->n_columns))
        *bounds = nw_box_union (
            *bounds, nw_box_around (nw_box_centre (nw_run_layout_get_column (self, mark->position)),
                                    nw_mark_get_width (mark), 0));
    }

  for (guint i = 0; i < annotations->truth_rows->len; i++)
    {
      g_autoptr (NwText) title = nw_text_new_with (
          NW_FACE_PLAIN, g_array_index (annotations->truth_rows, NwTruthRow, i).title);

      bounds->right = fmax (bounds->right, nw_text_get_width (title, NW_FONT_SIZE_SMALL));
    }
}

NwBox
nw_run_layout_get_bounds (const NwRunLayout *self, const NwAnnotations *annotations)
{
  NwSheet sheet = { .layout = self, .annotations = annotations, .pixel = 1 };
  NwBox bounds;

  place_rows (&sheet, FALSE);
  bounds = NW_BOX (-self->gutter, -nw_arcs_get_height (self->levels->n_levels),
                   self->edges[self->n_columns], sheet.bottom);
  if (annotations != NULL)
    include_notes (self, annotations, &bounds);

  return bounds;
}

NwScene *
nw_run_layout_draw_viewport (const NwRunLayout *self, const NwAnnotations *annotations,
                             const NwViewport *viewport)
{
  /* Notes and numbers reach into the region from columns a little beyond it. */
  NwBox region = nw_box_grow (viewport->region, MAX (self->pitch, 48));
  NwSheet sheet = {
    .layout = self,
    .annotations = annotations,
    .squeeze = viewport->squeeze,
    .pixel = 1 / viewport->scale,
    .is_overview = self->pitch * viewport->squeeze < MIN_COLUMN_WIDTH,
    .caption_x = fmax (0, viewport->region.left + 8 / viewport->scale),
  };

  if (self->n_columns > 0)
    {
      sheet.first = nw_run_layout_find_column (self, region.left / sheet.squeeze);
      sheet.last = nw_run_layout_find_column (self, region.right / sheet.squeeze);
      sheet.left = nw_sheet_get_edge (&sheet, sheet.first);
      sheet.right = nw_sheet_get_edge (&sheet, sheet.last + 1);
    }

  return draw (&sheet, FALSE);
}

/* The last column of the row that starts with @first. Rows are of about equal length, so that the
 * last is not left with a position or two. */
static guint
end_row (const NwRunLayout *self, guint first, guint last, double room)
{
  double rest = self->edges[last + 1] - self->edges[first];
  double usable = fmax (floor (room / self->pitch), 1) * self->pitch;
  double share = fmin (room, rest / ceil (rest / usable) + self->pitch - 1);
  guint end = nw_run_layout_find_column (self, self->edges[first] + share);

  return rest <= room ? last : CLAMP (end, first + 1, last + 1) - 1;
}

GPtrArray *
nw_run_layout_draw_rows (const NwRunLayout *self, const NwAnnotations *annotations, guint first,
                         guint last, double width)
{
  GPtrArray *rows = nw_scene_array_new ();
  gboolean is_long = last - first >= MAX_POSITIONS_WITH_STACKS;
  double margin = 0.75 * self->number_width + OVERHANG + 2;
  double room = width - fmax (margin, self->gutter) - margin;

  g_return_val_if_fail (first <= last && last < nw_word_get_length (self->word), rows);

  if (width <= 0 || (last - first + 1 == nw_word_get_length (self->word) &&
                     self->gutter + self->edges[self->n_columns] <= width))
    room = G_MAXFLOAT;

  for (guint column = self->columns[first]; column <= self->columns[last];)
    {
      NwSheet sheet = {
        .layout = self,
        .annotations = annotations,
        .first = column,
        .last = end_row (self, column, self->columns[last], room),
        .origin = self->edges[column],
        .squeeze = 1,
        .left = -OVERHANG,
      };

      sheet.right = nw_sheet_get_edge (&sheet, sheet.last + 1) + OVERHANG;
      g_ptr_array_add (rows, draw (&sheet, is_long));
      column = sheet.last + 1;
    }

  return rows;
}
