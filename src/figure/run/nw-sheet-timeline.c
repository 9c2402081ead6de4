/* The state and the stack after each position. The order-1 stacks stand one on another, each in a
 * cup, so the timeline's outline is the stack's size. */

#include "figure/run/nw-run-layout-private.h"

#define CELL_HEIGHT 13.0
#define CELL_TEXT_SIZE 9.0
#define CUP_PADDING 1.5
#define CUP_HEIGHT 7.0 /* beyond that of its cells */
#define TOP_MARGIN 4.0

/* Higher stacks show only their top symbols, over profiles. */
#define MAX_STACK_HEIGHT 290.0
#define N_TOP_CELLS 3
#define TOP_CELLS_HEIGHT ((N_TOP_CELLS + 1) * CELL_HEIGHT)
#define PROFILES_HEIGHT 96.0
#define MIN_PROFILES_HEIGHT 64.0

void
nw_run_layout_measure_stacks (NwRunLayout *self)
{
  guint length = nw_word_get_length (self->word);

  self->symbol_inks = g_hash_table_new (NULL, NULL);
  self->stack_heights = g_new (double, length + 1);
  for (guint time = 0; time <= length; time++)
    {
      const NwStack *stack = nw_word_get_stack (self->word, time);
      const char *top = nw_word_get_top (self->word, time);

      self->stack_heights[time] = stack->depth * CELL_HEIGHT + CUP_HEIGHT +
                                  (stack->push2 != NW_NONE ? self->stack_heights[stack->push2] : 0);
      self->max_stack_height = fmax (self->max_stack_height, self->stack_heights[time]);
      self->max_depth = MAX (self->max_depth, stack->depth);
      self->max_height = MAX (self->max_height, stack->height);

      if (top != NW_BOTTOM && !g_hash_table_contains (self->symbol_inks, top))
        g_hash_table_insert (
            self->symbol_inks, (gpointer) top,
            GUINT_TO_POINTER (nw_ink_for_series (g_hash_table_size (self->symbol_inks))));
    }
}

double
nw_sheet_plan_stacks (NwSheet *self, gboolean is_for_long_figure)
{
  const NwRunLayout *layout = self->layout;
  double height = fmax (layout->max_stack_height, MIN_PROFILES_HEIGHT);

  if (self->pixel <= 0)
    {
      height = 0;
      for (guint column = self->first; column <= self->last + 1; column++)
        height = fmax (height, layout->stack_heights[layout->starts[column]]);
    }

  self->draws_whole_stacks = height <= MAX_STACK_HEIGHT && !is_for_long_figure;

  return TOP_MARGIN + (self->draws_whole_stacks ? height : TOP_CELLS_HEIGHT + PROFILES_HEIGHT);
}

/* One column of the timeline. */
typedef struct
{
  const NwSheet *sheet;
  guint time;
  NwTag tag;
  double x;
  double width;
  NwText *text;
} Column;

/* Draws a name in a box, cut short if it must be. */
static void
draw_boxed_name (const Column *self, const char *name, const NwStyle *style,
                 const NwTextStyle *text_style, NwBox box, double radius)
{
  double room = nw_box_width (box) - 1;

  nw_scene_add_box (self->sheet->scene, NW_NO_TAG, style, box, radius);

  for (glong length = g_utf8_strlen (name, -1), shown = length; shown > 0;
       shown = MIN (shown - 1, (glong) (2.5 * room / text_style->size)))
    {
      g_autofree char *start = g_utf8_substring (name, 0, shown);

      nw_text_clear (self->text);
      nw_text_append (self->text, NW_FACE_NAME, start);
      nw_text_append (self->text, NW_FACE_NAME, shown < length ? "…" : "");
      if (nw_sheet_try_text (self->sheet, NW_NO_TAG, text_style, nw_box_centre (box), self->text,
                             room))
        break;
    }
}

static void
draw_state (const Column *self)
{
  NwPoint centre = NW_POINT (self->x, self->sheet->states_y + NW_STATE_ROW_HEIGHT / 2 + 1);
  const char *name = self->sheet->layout->states[self->time];
  double width;

  nw_text_clear (self->text);
  nw_text_append (self->text, NW_FACE_NAME, name);
  width = fmin (fmax (nw_text_get_width (self->text, NW_LABEL_SIZE) + 10, 18), self->width - 3);
  draw_boxed_name (self, name, &(NwStyle){ NW_INK_MUTED, .width = 0.7 },
                   &(NwTextStyle){ .size = NW_LABEL_SIZE }, nw_box_around (centre, width, 18), 9);
}

/* Draws the @n_cells top symbols of the order-1 stack on top at @time, from @top down. */
static void
draw_cells (const Column *self, guint time, guint n_cells, double top)
{
  const NwRunLayout *layout = self->sheet->layout;
  gboolean is_top_stack = time == self->time;
  NwTextStyle text_style = { is_top_stack ? NW_INK_TEXT : NW_INK_MUTED, CELL_TEXT_SIZE };

  for (guint i = 0; i < n_cells; i++)
    {
      const char *symbol = nw_word_get_top (layout->word, time);
      NwInk tint = GPOINTER_TO_UINT (g_hash_table_lookup (layout->symbol_inks, symbol));

      draw_boxed_name (self, symbol, &(NwStyle){ .fill = is_top_stack ? tint : NW_INK_SURFACE },
                       &text_style,
                       nw_box_around (NW_POINT (self->x, top + (i + 0.5) * CELL_HEIGHT),
                                      self->width - 5 - 2 * CUP_PADDING, CELL_HEIGHT - 1),
                       0);
      time = nw_word_get_stack (layout->word, time)->push1;
    }
}

static void
draw_cup (const Column *self, gboolean is_top_stack, double top, double bottom)
{
  double reach = (self->width - 5) / 2;
  const NwPoint points[] = { { self->x - reach, top },
                             { self->x - reach, bottom },
                             { self->x + reach, bottom },
                             { self->x + reach, top } };

  nw_scene_add_polyline (self->sheet->scene, NW_NO_TAG,
                         &(NwStyle){ is_top_stack ? NW_INK_TEXT : NW_INK_FAINT, .width = 0.8 },
                         points, G_N_ELEMENTS (points), 0);
}

static void
draw_whole_stack (const Column *self)
{
  const NwRunLayout *layout = self->sheet->layout;

  for (guint time = self->time; time != NW_NONE;
       time = nw_word_get_stack (layout->word, time)->push2)
    {
      guint depth = nw_word_get_stack (layout->word, time)->depth;
      double top = self->sheet->bottom - layout->stack_heights[time] + 2;

      draw_cup (self, time == self->time, top, top + depth * CELL_HEIGHT + CUP_HEIGHT - 3);
      draw_cells (self, time, depth, top + CUP_HEIGHT - 3 - CUP_PADDING + 0.5);
    }
}

static void
draw_top_of_stack (const Column *self)
{
  guint depth = nw_word_get_stack (self->sheet->layout->word, self->time)->depth;
  guint n_cells = MIN (depth, N_TOP_CELLS);
  double top = self->sheet->stacks_y + TOP_MARGIN;
  double bottom = top + n_cells * CELL_HEIGHT;

  draw_cells (self, self->time, n_cells, top);
  if (depth == n_cells)
    draw_cup (self, TRUE, top - 2, bottom + CUP_PADDING);
  else
    nw_scene_add_line (self->sheet->scene, NW_NO_TAG,
                       &(NwStyle){ NW_INK_MUTED, .dash = NW_DASH_DOTTED },
                       NW_POINT (self->x, bottom + 2), NW_POINT (self->x, bottom + 9));
}

static void
draw_column (const Column *self)
{
  const NwSheet *sheet = self->sheet;

  if (sheet->pixel > 0)
    nw_scene_add_box (sheet->scene, self->tag, &(NwStyle){ 0 },
                      NW_BOX (self->x - self->width / 2, sheet->states_y + 2,
                              self->x + self->width / 2, sheet->bottom + 2),
                      5);

  if (sheet->layout->states != NULL)
    draw_state (self);

  if (sheet->draws_whole_stacks)
    draw_whole_stack (self);
  else if ((sheet->layout->parts & NW_RUN_PART_STACKS) != 0)
    draw_top_of_stack (self);
}

static void
draw_columns (const NwSheet *self)
{
  const NwRunLayout *layout = self->layout;
  g_autoptr (NwText) text = nw_text_new ();
  double gutter = layout->gutter * self->squeeze;

  /* A row on paper starts with the configuration that the row before ended in. */
  if (self->first == 0 || self->pixel <= 0)
    draw_column (&(Column){ self, layout->starts[self->first],
                            NW_TAG (NW_TAG_CONFIGURATION, NW_NONE), -gutter / 2, gutter, text });

  for (guint column = self->first; column <= self->last && column < layout->n_columns; column++)
    draw_column (&(Column){ self, layout->starts[column + 1],
                            NW_TAG (NW_TAG_CONFIGURATION, layout->starts[column + 1] - 1),
                            nw_sheet_get_x (self, column), nw_sheet_get_width (self, column),
                            text });
}

void
nw_sheet_draw_timeline (const NwSheet *self)
{
  const NwRunLayout *layout = self->layout;
  gboolean has_profiles = (layout->parts & NW_RUN_PART_STACKS) != 0 && layout->n_columns > 0;

  if (has_profiles && self->is_overview)
    nw_sheet_draw_profiles (self, self->states_y, self->bottom);
  else if (has_profiles && !self->draws_whole_stacks)
    nw_sheet_draw_profiles (self, self->bottom - PROFILES_HEIGHT, self->bottom);

  if (!self->is_overview && layout->gutter > 0)
    draw_columns (self);
}
