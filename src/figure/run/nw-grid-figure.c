#include "figure/run/nw-grid-figure.h"

#include <glib/gi18n.h>

#define MAX_POPS 5000U

#define CELL_HEIGHT 22.0
#define ROW_PITCH 40.0
#define CELL_PADDING 7.0
#define COLUMN_GAP 22.0
#define HEADING_GAP 12.0

typedef struct
{
  const NwWord *word;
  NwScene *scene;
  NwText *text;
  GArray *pops;
  double cell_width;
  double column_pitch;

  /* By the position of a push1 or a push2. The bottom stack's row is at the word's length. */
  guint *place_of;
  guint *last_pop_of; /* so far, in that column or row */
} Grid;

static guint
get_row_key (const Grid *self, guint pop)
{
  const guint push2 = nw_word_get_stack (self->word, pop)->push2;

  return push2 != NW_NONE ? push2 : nw_word_get_length (self->word);
}

static guint
get_column_key (const Grid *self, guint pop)
{
  return nw_word_get_stack (self->word, pop)->push1;
}

static NwPoint
get_centre (const Grid *self, guint pop)
{
  return NW_POINT (self->place_of[get_column_key (self, pop)] * self->column_pitch,
                   self->place_of[get_row_key (self, pop)] * ROW_PITCH);
}

/* A position, and then its label or, for a heading, its operation. */
static const NwText *
spell (const Grid *self, guint position)
{
  const NwEvent *event = nw_word_get_event (self->word, position);

  nw_text_clear (self->text);
  nw_text_append_number (self->text, position);
  if (event->operation != NW_OP_POP1 || event->label != NULL)
    nw_text_append (self->text, NW_FACE_PLAIN, " ");
  if (event->operation != NW_OP_POP1)
    nw_text_append_operation (self->text, event);
  else if (event->label != NULL)
    nw_text_append (self->text, NW_FACE_NAME, event->label);

  return self->text;
}

static void
assign_places (Grid *self)
{
  const guint length = nw_word_get_length (self->word);
  guint n_rows = 0;
  guint n_columns = 0;

  for (guint i = 0; i < self->pops->len; i++)
    {
      const guint pop = g_array_index (self->pops, guint, i);

      if (self->place_of[get_row_key (self, pop)] == NW_NONE)
        self->place_of[get_row_key (self, pop)] = n_rows++;
      self->cell_width =
          fmax (self->cell_width, nw_text_get_width (spell (self, pop), 0) + 2 * CELL_PADDING);
    }

  self->column_pitch = self->cell_width + COLUMN_GAP;
  for (guint push = length; push-- > 0;)
    if (nw_word_get_event (self->word, push)->operation == NW_OP_PUSH1 &&
        nw_word_get_partners (self->word, push).length > 0)
      {
        self->place_of[push] = n_columns++;
        self->column_pitch =
            fmax (self->column_pitch, nw_text_get_width (spell (self, push), 0) + HEADING_GAP);
      }
}

static void
add_row_heading (const Grid *self, guint key, double y)
{
  const NwPoint anchor = NW_POINT (-self->cell_width / 2 - HEADING_GAP, y);

  if (key < nw_word_get_length (self->word))
    nw_scene_add_text (self->scene, NW_TAG (NW_TAG_POSITION, key),
                       &(NwTextStyle){ .align = NW_ALIGN_RIGHT }, anchor, spell (self, key));
  else
    nw_scene_add_string (self->scene, NW_NO_TAG,
                         &(NwTextStyle){ NW_INK_MUTED, .align = NW_ALIGN_RIGHT }, anchor,
                         NW_FACE_PLAIN, _ ("bottom stack"));
}

/* Joins @pop to the one before it in its column, or else to the column's heading. */
static void
add_column_edge (const Grid *self, guint pop, NwPoint centre)
{
  const guint key = get_column_key (self, pop);
  const guint before = self->last_pop_of[key];
  NwStyle style = { NW_INK_ORDER1, .arrow = NW_ARROW_SINGLE };
  NwPoint from = before != NW_NONE ? get_centre (self, before) : NW_POINT (centre.x, -ROW_PITCH);
  const double half = from.y < centre.y ? CELL_HEIGHT / 2 : -CELL_HEIGHT / 2;

  if (before == NW_NONE)
    {
      style = (NwStyle){ NW_INK_MUTED, .dash = NW_DASH_DOTTED };
      nw_scene_add_text (self->scene, NW_TAG (NW_TAG_POSITION, key), NULL, from, spell (self, key));
    }

  nw_scene_add_line (self->scene, NW_NO_TAG, &style, NW_POINT (from.x, from.y + half),
                     NW_POINT (centre.x, centre.y - half));
}

static void
add_row_edge (const Grid *self, guint pop, NwPoint centre)
{
  const guint key = get_row_key (self, pop);
  const guint before = self->last_pop_of[key];
  const double from = before != NW_NONE ? get_centre (self, before).x : 0;
  const double half = from < centre.x ? self->cell_width / 2 : -self->cell_width / 2;

  if (before == NW_NONE)
    add_row_heading (self, key, centre.y);
  else
    nw_scene_add_line (self->scene, NW_NO_TAG, &(NwStyle){ NW_INK_TEXT, .arrow = NW_ARROW_SINGLE },
                       NW_POINT (from + half, centre.y), NW_POINT (centre.x - half, centre.y));
}

static void
draw (Grid *self)
{
  for (guint i = 0; i < self->pops->len; i++)
    {
      const guint pop = g_array_index (self->pops, guint, i);

      add_column_edge (self, pop, get_centre (self, pop));
      add_row_edge (self, pop, get_centre (self, pop));
      self->last_pop_of[get_column_key (self, pop)] = self->last_pop_of[get_row_key (self, pop)] =
          pop;
    }

  /* An edge may pass behind other cells. */
  for (guint i = 0; i < self->pops->len; i++)
    {
      const guint pop = g_array_index (self->pops, guint, i);
      const NwTag tag = NW_TAG (NW_TAG_POSITION, pop);

      nw_scene_add_box (self->scene, tag, &(NwStyle){ NW_INK_ORDER1, NW_INK_ORDER1_TINT },
                        nw_box_around (get_centre (self, pop), self->cell_width, CELL_HEIGHT), 6);
      nw_scene_add_text (self->scene, tag, NULL, get_centre (self, pop), spell (self, pop));
    }
}

static guint *
new_table (guint length)
{
  guint *table = g_new (guint, length + 1);

  for (guint i = 0; i <= length; i++)
    table[i] = NW_NONE;

  return table;
}

NwScene *
nw_grid_figure_new (const NwWord *word, GError **error)
{
  const guint length = nw_word_get_length (word);
  g_autoptr (GArray) pops = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autoptr (NwText) text = nw_text_new ();
  g_autofree guint *place_of = new_table (length);
  g_autofree guint *last_pop_of = new_table (length);
  Grid grid = { word, NULL, text, pops, CELL_HEIGHT, 0, place_of, last_pop_of };

  for (guint position = 0; position < length; position++)
    if (nw_word_get_event (word, position)->operation == NW_OP_POP1)
      g_array_append_val (pops, position);

  if (pops->len == 0)
    g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_INVALID_ARGUMENT,
                         _ ("The cells of a grid are the pop1 events, and this word has none."));
  else if (pops->len > MAX_POPS)
    g_set_error (error, G_IO_ERROR, G_IO_ERROR_INVALID_ARGUMENT,
                 _ ("A grid has at most %u cells, and this word has %u pop1 events."), MAX_POPS,
                 pops->len);
  else
    {
      grid.scene = nw_scene_new ();
      assign_places (&grid);
      draw (&grid);
    }

  return grid.scene;
}
