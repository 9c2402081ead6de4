#include "figure/trees/nw-strip.h"

#include "figure/trees/nw-strip-arcs.h"
#include "figure/trees/nw-strip-columns.h"

typedef struct
{
  double number_size;
  double operation_size;
  double radius; /* half the height of a factor */
  double spacing;
  double gap; /* between factors, besides the spacing */
  double level_gap;
} Metrics;

static const Metrics small_metrics = { 9, 10, 7, 5, 9, 5 };
static const Metrics detailed_metrics = { 11, 12, 10, 9, 14, 8 };

/* On a board, an edge must be easy to hit, and a cut must not move what follows it. */
static const Metrics board_metrics = { 11, 12, 10, 22, 0, 8 };

typedef struct
{
  const NwStrip *strip;
  const Metrics *metrics;
  GArray *columns;
  NwScene *scene;
  NwText *text;
} Drawing;

static NwStripColumn *
get_column (const Drawing *self, guint index)
{
  return &g_array_index (self->columns, NwStripColumn, index);
}

static gboolean
is_shown (const NwStripColumn *column)
{
  return column->first == column->last;
}

typedef enum
{
  ROW_NUMBER,
  ROW_OPERATION,
  ROW_LABEL,
} Row;

/* Puts one row of @column into the drawing's text, and gives its style. */
static NwTextStyle
set_row (const Drawing *self, const NwStripColumn *column, Row row)
{
  NwEvent event = *nw_word_get_event (self->strip->word, column->first);
  const NwTextStyle plain = { NW_INK_TEXT, self->metrics->number_size };

  nw_text_clear (self->text);
  if (!self->strip->is_detailed)
    event.symbol = event.label = NULL;

  if (!is_shown (column) && row == ROW_NUMBER)
    nw_text_append (self->text, NW_FACE_MATH, "⋯");
  else if (!is_shown (column))
    return plain;
  else if (row == ROW_NUMBER)
    nw_text_append_number (self->text, column->first);
  else if (row == ROW_LABEL && event.label != NULL)
    nw_text_append (self->text, NW_FACE_NAME, event.label);
  else if (row == ROW_OPERATION)
    nw_text_append_operation (self->text, &event);

  if (row != ROW_OPERATION)
    return plain;

  return event.operation == NW_OP_NOP ? (NwTextStyle){ NW_INK_MUTED, plain.size - 1 }
                                      : (NwTextStyle){ NW_INK_TEXT, self->metrics->operation_size };
}

static void
place_columns (const Drawing *self)
{
  double x = 0;

  for (guint i = 0; i < self->columns->len; i++)
    {
      NwStripColumn *column = get_column (self, i);

      column->width = 2 * self->metrics->radius - 2;
      for (Row row = ROW_NUMBER; row <= ROW_LABEL; row++)
        {
          const NwTextStyle style = set_row (self, column, row);

          column->width = fmax (column->width, ceil (nw_text_get_width (self->text, style.size)));
        }

      x += i > 0 && column->starts_factor ? self->metrics->gap : 0;
      column->x = round (x + column->width / 2);
      x += column->width + self->metrics->spacing;
    }
}

static NwInk
choose_tint (const Drawing *self, guint position)
{
  const NwSplitGame *game = self->strip->game;

  if (game == NULL || nw_split_game_get_n_components (game) == 1)
    return NW_INK_SURFACE;

  return nw_ink_for_series (nw_split_game_find_component (game, position));
}

static void
draw_factors (const Drawing *self)
{
  const double radius = self->metrics->radius;

  for (guint first = 0, last = 0; first < self->columns->len; first = ++last)
    {
      const NwStripColumn *left = get_column (self, first);
      const NwStyle style = { NW_INK_FAINT, choose_tint (self, left->first), 0.8 };
      const NwStripColumn *right;

      while (last + 1 < self->columns->len && !get_column (self, last + 1)->starts_factor)
        last++;
      right = get_column (self, last);

      nw_scene_add_box (
          self->scene, NW_NO_TAG, &style,
          NW_BOX (left->x - left->width / 2 - 2, -radius, right->x + right->width / 2 + 2, radius),
          radius);
    }
}

static void
draw_colour (const Drawing *self, const NwStripColumn *column, double y)
{
  const NwColouredGraph *graph = self->strip->graph;
  const guint vertex = nw_coloured_graph_find_vertex (graph, column->first);
  const guint colour = g_array_index (graph->vertices, NwVertex, vertex).colour;
  const NwPoint centre = NW_POINT (column->x, y);

  if (colour == 0)
    return;

  nw_scene_add_circle (self->scene, NW_NO_TAG,
                       &(NwStyle){ NW_INK_MUTED, nw_ink_for_series (colour - 1), 0.8 }, centre,
                       8.5);
  nw_text_clear (self->text);
  nw_text_append_number (self->text, colour);
  nw_scene_add_text (self->scene, NW_NO_TAG, &(NwTextStyle){ .size = NW_FONT_SIZE_SMALL }, centre,
                     self->text);
}

static double
get_row_y (const Drawing *self, Row row)
{
  return row == ROW_NUMBER ? 0
                           : self->metrics->radius - 3 + row * (self->metrics->operation_size + 4);
}

/* Gives the y of the bottom of the rows that the column has. */
static double
draw_column (const Drawing *self, const NwStripColumn *column)
{
  const NwTag tag = is_shown (column) && self->strip->position_kind != NW_TAG_NONE
                        ? NW_TAG (self->strip->position_kind, column->first)
                        : NW_NO_TAG;
  const gboolean has_label = self->strip->is_detailed &&
                             nw_word_get_event (self->strip->word, column->first)->label != NULL;
  const double bottom =
      get_row_y (self, has_label && is_shown (column) ? ROW_LABEL : ROW_OPERATION) + 8;

  if (tag.kind != NW_TAG_NONE)
    nw_scene_add_box (self->scene, tag, &(NwStyle){ 0 },
                      NW_BOX (column->x - column->width / 2 - 2, -self->metrics->radius,
                              column->x + column->width / 2 + 2, bottom),
                      5);

  for (Row row = ROW_NUMBER; row <= ROW_LABEL; row++)
    {
      const NwTextStyle style = set_row (self, column, row);

      if (!nw_text_is_empty (self->text))
        nw_scene_add_text (self->scene, tag, &style, NW_POINT (column->x, get_row_y (self, row)),
                           self->text);
    }

  return bottom;
}

/* The successor edge after @column, which Eve may cut, or the cut that she has just made there. */
static void
draw_board_edge (const Drawing *self, const NwStripColumn *column)
{
  const NwSplitWord before = nw_split_game_get_board_before_move (self->strip->game);
  const NwTag tag = NW_TAG (NW_TAG_SUCCESSOR, column->last);
  const double x = column->x + (column->width + self->metrics->spacing) / 2;
  const double reach = self->metrics->spacing / 2 - 3;

  if (before.factors[nw_split_word_find_factor (before, column->last)].last == column->last)
    return;

  nw_scene_add_box (self->scene, tag, &(NwStyle){ 0 },
                    nw_box_around (NW_POINT (x, 0), 2 * reach, 36), 5);
  if (column[1].starts_factor)
    nw_scene_add_line (self->scene, tag, &(NwStyle){ NW_INK_HIGHLIGHT, .width = 2 },
                       NW_POINT (x + 4, -12), NW_POINT (x - 4, 12));
  else
    nw_scene_add_line (self->scene, tag, &(NwStyle){ NW_INK_MUTED, .arrow = NW_ARROW_SINGLE },
                       NW_POINT (x - reach + 1, 0), NW_POINT (x + reach - 1, 0));
}

static void
draw_columns (const Drawing *self)
{
  double bottom = 0;

  for (guint i = 0; i < self->columns->len; i++)
    {
      bottom = fmax (bottom, draw_column (self, get_column (self, i)));
      if (self->strip->game != NULL && i + 1 < self->columns->len)
        draw_board_edge (self, get_column (self, i));
    }

  for (guint i = 0; self->strip->graph != NULL && i < self->columns->len; i++)
    if (is_shown (get_column (self, i)))
      draw_colour (self, get_column (self, i), bottom + 12);
}

NwScene *
nw_strip_draw (const NwStrip *strip)
{
  g_autoptr (GArray) columns =
      nw_strip_choose_columns (strip->label, strip->max_columns, strip->focus);
  g_autoptr (NwText) text = nw_text_new ();
  Drawing drawing = { strip, strip->is_detailed ? &detailed_metrics : &small_metrics, columns,
                      nw_scene_new (), text };

  if (strip->game != NULL)
    drawing.metrics = &board_metrics;

  place_columns (&drawing);
  draw_factors (&drawing);
  draw_columns (&drawing);
  nw_strip_draw_arcs (strip, columns, drawing.metrics->radius, drawing.metrics->level_gap,
                      drawing.scene);

  return drawing.scene;
}
