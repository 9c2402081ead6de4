/* The axis of positions, with their operations and labels. */

#include "figure/run/nw-run-layout-private.h"

#define DOT_RADIUS 2.2

static const NwStyle unseen = { 0 };
static const NwStyle axis_style = { .stroke = NW_INK_MUTED, .width = 0.8 };
static const NwTextStyle number_style = { .size = NW_NUMBER_SIZE };

/* The least of 1, 2, 5, 10, … that sets numbers at least @distance apart. */
static guint
choose_number_step (const NwSheet *self, double distance)
{
  double columns = distance / (self->layout->pitch * self->squeeze);
  guint step = 1;

  for (guint i = 0; step < columns && step < G_MAXUINT / 5; i++)
    step = i % 3 == 1 ? step / 2 * 5 : step * 2;

  return step;
}

static NwTag
get_fold_tag (const NwSheet *self, guint column)
{
  return NW_TAG_PAIR (NW_TAG_FOLD, self->layout->starts[column],
                      self->layout->starts[column + 1] - 1);
}

/* Each of these two gives half the width that it takes on the axis. */
static double
draw_fold (const NwSheet *self, guint column, NwText *text)
{
  NwTag tag = get_fold_tag (self, column);
  NwPoint centre = NW_POINT (nw_sheet_get_x (self, column), 0);
  double width = fmax (nw_sheet_get_width (self, column) - NW_COLUMN_PADDING, 6);

  nw_scene_add_box (self->scene, tag,
                    &(NwStyle){ NW_INK_MUTED, NW_INK_SURFACE, .dash = NW_DASH_DOTTED },
                    nw_box_around (centre, width, 2 * NW_AXIS_RADIUS), 4);
  nw_text_clear (text);
  nw_text_append (text, NW_FACE_MATH, "+");
  nw_text_append_number (text, tag.detail - tag.index + 1);
  nw_sheet_try_text (self, tag, &(NwTextStyle){ NW_INK_MUTED, NW_FONT_SIZE_SMALL }, centre, text,
                     width);

  return width / 2;
}

static double
draw_vertex (const NwSheet *self, guint column, gboolean has_number, NwText *text)
{
  NwTag tag = NW_TAG (NW_TAG_POSITION, self->layout->starts[column]);
  NwPoint centre = NW_POINT (nw_sheet_get_x (self, column), 0);
  double width;

  if (!has_number)
    {
      nw_scene_add_circle (self->scene, tag, &(NwStyle){ .fill = NW_INK_TEXT }, centre, DOT_RADIUS);
      return DOT_RADIUS;
    }

  nw_text_clear (text);
  nw_text_append_number (text, tag.index);
  width = round (nw_text_get_width (text, NW_NUMBER_SIZE)) + 4;

  /* On paper, the box makes a node for arcs to start from. */
  if (self->pixel <= 0)
    nw_scene_add_box (self->scene, tag, &unseen, nw_box_around (centre, width, 2 * NW_AXIS_RADIUS),
                      0);
  nw_scene_add_text (self->scene, tag, &number_style, centre, text);

  return width / 2;
}

static void
draw_event (const NwSheet *self, guint column, NwText *text)
{
  NwTag tag = NW_TAG (NW_TAG_POSITION, self->layout->starts[column]);
  NwEvent event = *nw_word_get_event (self->layout->word, tag.index);
  NwTextStyle style = { event.operation == NW_OP_NOP ? NW_INK_MUTED : NW_INK_TEXT,
                        event.operation == NW_OP_NOP ? NW_FONT_SIZE_SMALL : NW_FONT_SIZE };
  NwPoint centre = NW_POINT (nw_sheet_get_x (self, column), NW_OPERATION_Y);
  double width = self->squeeze < 1 ? nw_sheet_get_width (self, column) + 1 : G_MAXDOUBLE;

  nw_text_clear (text);
  nw_text_append_operation (text, &event);
  if (!nw_sheet_try_text (self, tag, &style, centre, text, width))
    {
      event.symbol = NULL;
      nw_text_clear (text);
      nw_text_append_operation (text, &event);
      nw_sheet_try_text (self, tag, &style, centre, text, width);
    }

  if ((self->layout->parts & NW_RUN_PART_LABELS) != 0 && event.label != NULL)
    {
      nw_text_clear (text);
      nw_text_append (text, NW_FACE_NAME, event.label);
      nw_sheet_try_text (self, tag, &(NwTextStyle){ .size = NW_LABEL_SIZE },
                         NW_POINT (centre.x, NW_LABEL_Y), text, width - 3);
    }
}

static void
draw_step (const NwSheet *self, guint column, NwText *text)
{
  const guint position = self->layout->starts[column];
  const double width = self->squeeze < 1 ? nw_sheet_get_width (self, column) - 2 : G_MAXDOUBLE;
  g_autofree char *detail = NULL;
  g_autofree char *line = NULL;

  nw_run_layout_describe_step (self->layout, position, &detail, &line);

  const struct
  {
    const char *text;
    NwTextStyle style;
    double y;
  } rows[] = {
    { nw_word_get_event (self->layout->word, position)->label,
      { .size = NW_LABEL_SIZE },
      NW_OPERATION_Y },
    { detail, { .size = NW_LABEL_SIZE }, NW_LABEL_Y - 1 },
    { line, { NW_INK_MUTED, NW_FONT_SIZE_SMALL }, NW_LINE_Y },
  };

  for (guint i = 0; i < G_N_ELEMENTS (rows); i++)
    if (rows[i].text != NULL)
      {
        nw_text_clear (text);
        nw_text_append (text, NW_FACE_NAME, rows[i].text);
        nw_sheet_try_text (self, NW_TAG (NW_TAG_POSITION, position), &rows[i].style,
                           NW_POINT (nw_sheet_get_x (self, column), rows[i].y), text, width);
      }
}

/* What the pointer hits, and what emphasis lights. */
static void
add_column_area (const NwSheet *self, guint column)
{
  NwBox box = NW_BOX (nw_sheet_get_edge (self, column), -NW_AXIS_RADIUS - 1,
                      nw_sheet_get_edge (self, column + 1), self->marks_y);

  nw_scene_add_box (self->scene, NW_TAG (NW_TAG_POSITION, self->layout->starts[column]), &unseen,
                    box, 5);
}

static void
draw_columns (const NwSheet *self)
{
  const NwRunLayout *layout = self->layout;
  NwStyle cut_style = axis_style;
  guint step = choose_number_step (self, layout->number_width + 6);
  g_autoptr (NwText) text = nw_text_new ();
  double end = self->left;

  cut_style.dash = NW_DASH_DOTTED;
  for (guint column = self->first; column <= self->last; column++)
    {
      double x = nw_sheet_get_x (self, column);
      double reach;

      if (nw_run_layout_is_fold (layout, column))
        reach = draw_fold (self, column, text);
      else
        {
          if (self->pixel > 0)
            add_column_area (self, column);
          reach =
              draw_vertex (self, column,
                           (layout->parts & NW_RUN_PART_NUMBERS) != 0 &&
                               (layout->is_in_steps ? column : layout->starts[column]) % step == 0,
                           text);
          (layout->is_in_steps ? draw_step : draw_event) (self, column, text);
        }

      if (column > 0 && end < x - reach)
        nw_scene_add_line (self->scene, NW_NO_TAG, column == self->first ? &cut_style : &axis_style,
                           NW_POINT (end, 0), NW_POINT (x - reach, 0));
      end = x + reach;
    }

  if (self->last + 1 < layout->n_columns)
    nw_scene_add_line (self->scene, NW_NO_TAG, &cut_style, NW_POINT (end, 0),
                       NW_POINT (self->right, 0));
}

static void
draw_ruler (const NwSheet *self)
{
  const NwRunLayout *layout = self->layout;
  double distance = layout->number_width + 40;
  guint64 step = choose_number_step (self, distance);
  g_autoptr (NwText) text = nw_text_new ();

  nw_scene_add_line (self->scene, NW_NO_TAG, &axis_style, NW_POINT (self->left, 0),
                     NW_POINT (self->right, 0));

  for (guint64 position = (layout->starts[self->first] + step - 1) / step * step;
       position < layout->starts[self->last + 1]; position += step)
    {
      guint column = layout->columns[position];
      double x = nw_sheet_get_x (self, column);
      NwTextStyle style = { NW_INK_MUTED, NW_NUMBER_SIZE };

      if (nw_run_layout_is_fold (layout, column))
        continue;

      if (nw_sheet_get_edge (self, layout->n_columns) - x < layout->number_width / 2)
        style.align = NW_ALIGN_RIGHT;
      nw_text_clear (text);
      nw_text_append_number (text, (guint) position);
      nw_scene_add_line (self->scene, NW_NO_TAG, &axis_style, NW_POINT (x, 0), NW_POINT (x, 6));
      nw_scene_add_text (self->scene, NW_NO_TAG, &style, NW_POINT (x, 16), text);
    }

  for (guint column = self->first;
       column <= self->last && layout->n_columns < nw_word_get_length (layout->word); column++)
    if (nw_run_layout_is_fold (layout, column))
      draw_fold (self, column, text);
}

void
nw_sheet_draw_axis (const NwSheet *self)
{
  if (self->is_overview)
    draw_ruler (self);
  else
    draw_columns (self);
}
