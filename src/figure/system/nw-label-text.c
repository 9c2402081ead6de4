#include "figure/system/nw-label-text.h"

#define ROW_PITCH 19.0
#define COLUMN_GAP 14.0
#define MAX_ROWS 16U

struct _NwLabelText
{
  GArray *phrases;
  double space;
  double row_height;
};

/* The phrases from `first` to before `end`. */
typedef struct
{
  guint first;
  guint end;
  double width;
} Row;

typedef struct
{
  guint n_rows; /* in a column */
  guint n_columns;
  double width; /* of a column */
} Table;

static const NwLabelPhrase *
get_phrase (const NwLabelText *self, guint index)
{
  return &g_array_index (self->phrases, NwLabelPhrase, index);
}

NwLabelText *
nw_label_text_new (GArray *phrases)
{
  NwLabelText *self = g_atomic_rc_box_new0 (NwLabelText);
  g_autoptr (NwText) space = nw_text_new_with (NW_FACE_PLAIN, " ");

  self->phrases = phrases;
  self->space = phrases->len > 1 ? nw_text_get_width (space, 0) : 0;
  for (guint i = 0; i < phrases->len; i++)
    {
      NwLabelPhrase *phrase = &g_array_index (phrases, NwLabelPhrase, i);
      const NwBox box = nw_text_measure (phrase->text, NW_POINT (0, 0), NULL);

      phrase->width = nw_box_width (box);
      self->row_height = fmax (self->row_height, 2 * fmax (-box.top, box.bottom));
    }

  return self;
}

NwLabelText *
nw_label_text_ref (NwLabelText *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
clear_label_text (gpointer self)
{
  g_array_unref (((NwLabelText *) self)->phrases);
}

void
nw_label_text_unref (NwLabelText *self)
{
  g_atomic_rc_box_release_full (self, clear_label_text);
}

/* Goes on to the next row, from a row of zeros. FALSE after the last. */
static gboolean
next_row (const NwLabelText *self, double wrap, Row *row)
{
  if (row->end == self->phrases->len)
    return FALSE;

  *row = (Row){ row->end, row->end + 1, get_phrase (self, row->end)->width };
  while (row->end < self->phrases->len && !get_phrase (self, row->end)->starts_line &&
         row->width + self->space + get_phrase (self, row->end)->width <= wrap)
    row->width += self->space + get_phrase (self, row->end++)->width;

  return TRUE;
}

static Table
measure_table (const NwLabelText *self, double wrap)
{
  Table table = { 0 };
  guint n_rows = 0;

  for (Row row = { 0 }; next_row (self, wrap, &row); n_rows++)
    table.width = fmax (table.width, row.width);

  table.n_columns = MAX ((n_rows + MAX_ROWS - 1) / MAX_ROWS, 1);
  table.n_rows = MAX ((n_rows + table.n_columns - 1) / table.n_columns, 1);

  return table;
}

static double
get_pitch (const NwLabelText *self)
{
  return fmax (ROW_PITCH, self->row_height);
}

NwLabelFrame
nw_label_text_measure (const NwLabelText *self, double wrap)
{
  const Table table = measure_table (self, wrap);

  return (NwLabelFrame){ NW_BOX (0, 0, table.n_columns * (table.width + COLUMN_GAP) - COLUMN_GAP,
                                 (table.n_rows - 1) * get_pitch (self) + self->row_height),
                         NW_ALIGN_CENTRE, wrap };
}

static NwBox
get_row_box (const NwLabelText *self, const NwLabelFrame *frame, const Table *table, guint index,
             const Row *row)
{
  const guint column = index / table->n_rows;
  const double left = frame->box.left + column * (table->width + COLUMN_GAP) +
                      nw_align_get_share (frame->align) * (table->width - row->width);
  const double top = frame->box.top + index % table->n_rows * get_pitch (self);

  return NW_BOX (left, top, left + row->width, top + self->row_height);
}

/* The part of @box, which holds @row, that belongs to @entry. */
static NwBox
find_in_row (const NwLabelText *self, const Row *row, NwBox box, guint entry)
{
  NwBox found = NW_BOX_EMPTY;

  for (guint i = row->first; i < row->end; i++)
    {
      box.right = box.left + get_phrase (self, i)->width;
      if (get_phrase (self, i)->entry == entry)
        found = nw_box_union (found, box);
      box.left = box.right + self->space;
    }

  return found;
}

NwBox
nw_label_text_find_entry (const NwLabelText *self, const NwLabelFrame *frame, guint entry)
{
  const Table table = measure_table (self, frame->wrap);
  NwBox found = NW_BOX_EMPTY;
  guint index = 0;

  for (Row row = { 0 }; next_row (self, frame->wrap, &row); index++)
    found = nw_box_union (
        found, find_in_row (self, &row, get_row_box (self, frame, &table, index, &row), entry));

  return found;
}

/* A row is one text, which another font cannot then pull apart. If it has several entries, unseen
 * boxes behind it carry their tags. */
static void
draw_row (const NwLabelText *self, const Row *row, NwBox box, const NwTextStyle *style,
          NwScene *scene)
{
  const guint first_entry = get_phrase (self, row->first)->entry;
  const gboolean is_shared = get_phrase (self, row->end - 1)->entry != first_entry;
  g_autoptr (NwText) text = nw_text_new ();
  NwPoint anchor = nw_box_centre (box);

  for (guint i = row->first; i < row->end; i++)
    {
      const guint entry = get_phrase (self, i)->entry;

      nw_text_append (text, NW_FACE_PLAIN, i > row->first ? " " : "");
      nw_text_append_text (text, get_phrase (self, i)->text);
      if (is_shared && (i == row->first || get_phrase (self, i - 1)->entry != entry))
        nw_scene_add_box (scene, NW_TAG (NW_TAG_TRANSITION, entry), &(NwStyle){ 0 },
                          find_in_row (self, row, box, entry), 3);
    }

  if (style->align != NW_ALIGN_CENTRE)
    anchor.x = style->align == NW_ALIGN_LEFT ? box.left : box.right;
  nw_scene_add_text (scene, is_shared ? NW_NO_TAG : NW_TAG (NW_TAG_TRANSITION, first_entry), style,
                     anchor, text);
}

void
nw_label_text_draw (const NwLabelText *self, const NwLabelFrame *frame, const gboolean *is_muted,
                    NwScene *scene)
{
  const Table table = measure_table (self, frame->wrap);
  guint index = 0;

  for (Row row = { 0 }; next_row (self, frame->wrap, &row); index++)
    {
      NwTextStyle style = { .align = frame->align };

      if (is_muted != NULL && is_muted[get_phrase (self, row.first)->entry])
        style.ink = NW_INK_MUTED;
      draw_row (self, &row, get_row_box (self, frame, &table, index, &row), &style, scene);
    }
}
