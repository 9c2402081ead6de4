#include "figure/stack/nw-stack-figure.h"

#include <glib/gi18n.h>

#define CELL_HEIGHT 19.0
#define ROW_PITCH (CELL_HEIGHT + 2)
#define WALL_GAP 3.0    /* between a cell and its stack's wall */
#define COLUMN_GAP 14.0 /* room for an arrowhead */
#define HEADROOM 22.0   /* for the top symbol's link */
#define FOOTROOM 16.0
#define CELL_PADDING 4.0
#define NOTE_SIZE 9.5
#define MAX_NAME_LENGTH 14

/* Below this scale no text can be read, and stacks are drawn as bars. */
#define MIN_DETAIL_SCALE 0.3

/* In a wider figure only the top stack has notes, so that more stacks are in sight. */
#define MAX_WIDTH_WITH_NOTES 380

typedef enum
{
  CHANGE_NONE,
  CHANGE_ADDED,
  CHANGE_REMOVED,
} Change;

struct _NwStackFigure
{
  NwWord *word;
  guint time;
  guint bound;

  /* Those of the larger of the stacks before and after the event, from the bottom. */
  const NwStack **columns;
  guint n_columns;
  guint n_rows;
  double name_width; /* of a cell without its note */
  double note_width;
};

guint
nw_word_count_pops (const NwWord *word, guint push, guint time)
{
  const NwPositions pops = nw_word_get_partners (word, push);
  guint count = 0;

  while (count < pops.length && pops.items[count] < time)
    count++;

  return count;
}

static NwOperation
get_last_operation (const NwStackFigure *self)
{
  return self->time > 0 ? nw_word_get_event (self->word, self->time - 1)->operation : NW_OP_NOP;
}

static const NwStack *
get_current (const NwStackFigure *self)
{
  return nw_word_get_stack (self->word, self->time);
}

static NwText *
make_name (const NwStackFigure *self, guint push)
{
  g_autofree char *name =
      nw_text_shorten (nw_word_get_event (self->word, push)->symbol, MAX_NAME_LENGTH);

  return nw_text_new_with (NW_FACE_NAME, name);
}

static NwText *
make_note (const NwStackFigure *self, guint push, guint n_pops)
{
  g_autofree char *note = self->bound == NW_UNBOUNDED
                              ? g_strdup_printf ("@%u · %u/∞", push, n_pops)
                              : g_strdup_printf ("@%u · %u/%u", push, n_pops, self->bound);

  return nw_text_new_with (NW_FACE_PLAIN, note);
}

/* Cells are as wide as the word's symbols need, so that they keep still as the cursor moves. */
static void
measure_cells (NwStackFigure *self)
{
  g_autoptr (GHashTable) seen = g_hash_table_new (NULL, NULL);
  const guint length = nw_word_get_length (self->word);
  g_autoptr (NwText) note =
      make_note (self, MAX (length, 1) - 1, nw_word_get_pop_bound (self->word));
  double width = 0;

  for (guint push = 0; push < length; push++)
    {
      const char *symbol = nw_word_get_event (self->word, push)->symbol;

      if (symbol != NULL && g_hash_table_add (seen, (gpointer) symbol))
        {
          g_autoptr (NwText) name = make_name (self, push);

          width = MAX (width, nw_text_get_width (name, 0));
        }
    }

  self->name_width = MAX (ceil (width) + 2 * CELL_PADDING, CELL_HEIGHT);
  self->note_width = ceil (nw_text_get_width (note, NOTE_SIZE)) + CELL_PADDING;
}

NwStackFigure *
nw_stack_figure_new (const NwWord *word, guint bound)
{
  NwStackFigure *self = g_new0 (NwStackFigure, 1);

  self->word = nw_word_ref (word);
  self->bound = bound;
  measure_cells (self);
  nw_stack_figure_set_time (self, 0);

  return self;
}

void
nw_stack_figure_set_time (NwStackFigure *self, guint time)
{
  const NwWord *word = self->word;
  const NwStack *stack;
  NwOperation operation;

  self->time = time;
  operation = get_last_operation (self);
  stack = operation == NW_OP_POP1 || operation == NW_OP_POP2 || operation == NW_OP_COLLAPSE
              ? nw_word_get_stack (word, time - 1)
              : get_current (self);

  self->n_columns = stack->height;
  self->columns = g_renew (const NwStack *, self->columns, self->n_columns);
  self->n_rows = 1;
  for (guint column = self->n_columns; column-- > 0;)
    {
      self->columns[column] = stack;
      self->n_rows = MAX (self->n_rows, stack->depth);
      if (column > 0)
        stack = nw_word_get_stack (word, stack->push2);
    }
}

void
nw_stack_figure_free (NwStackFigure *self)
{
  nw_word_unref (self->word);
  g_free (self->columns);
  g_free (self);
}

static gboolean
is_crowded (const NwStackFigure *self)
{
  const double full_pitch = self->name_width + self->note_width + 2 * WALL_GAP + COLUMN_GAP;

  return self->n_columns * full_pitch - COLUMN_GAP > MAX_WIDTH_WITH_NOTES;
}

static gboolean
has_notes (const NwStackFigure *self, guint column)
{
  return !is_crowded (self) || column + 1 == get_current (self)->height;
}

static double
get_cell_width (const NwStackFigure *self, guint column)
{
  return self->name_width + (has_notes (self, column) ? self->note_width : 0);
}

/* In a crowded figure the top stack takes more. */
static double
get_column_pitch (const NwStackFigure *self)
{
  return self->name_width + (is_crowded (self) ? 0 : self->note_width) + 2 * WALL_GAP + COLUMN_GAP;
}

/* The floor is at y = 0. */
static NwBox
get_walls (const NwStackFigure *self, guint column)
{
  const gboolean is_shifted = is_crowded (self) && column >= get_current (self)->height;
  const double left = column * get_column_pitch (self) + (is_shifted ? self->note_width : 0);

  return NW_BOX (left, -(self->n_rows * ROW_PITCH + 2 * WALL_GAP),
                 left + get_cell_width (self, column) + 2 * WALL_GAP, 0);
}

static NwBox
get_cell (const NwStackFigure *self, guint column, guint row)
{
  const double left = get_walls (self, column).left + WALL_GAP;
  const double bottom = -WALL_GAP - row * ROW_PITCH;

  return NW_BOX (left, bottom - CELL_HEIGHT, left + get_cell_width (self, column), bottom);
}

NwBox
nw_stack_figure_get_bounds (const NwStackFigure *self)
{
  const NwBox last = get_walls (self, self->n_columns - 1);

  return NW_BOX (0, last.top - (self->n_columns > 1 ? HEADROOM - 6 : 0), last.right, FOOTROOM - 4);
}

NwBox
nw_stack_figure_get_focus (const NwStackFigure *self)
{
  const NwStack *stack = get_current (self);

  return nw_box_grow (get_cell (self, stack->height - 1, MAX (stack->depth, 1) - 1), WALL_GAP);
}

static Change
get_column_change (const NwStackFigure *self, guint column)
{
  if (column >= get_current (self)->height)
    return CHANGE_REMOVED;

  return column == self->n_columns - 1 && get_last_operation (self) == NW_OP_PUSH2 ? CHANGE_ADDED
                                                                                   : CHANGE_NONE;
}

static Change
get_cell_change (const NwStackFigure *self, guint column, guint row)
{
  const NwOperation operation = get_last_operation (self);

  if (column != self->n_columns - 1 || row + 1 != self->columns[column]->depth ||
      nw_operation_get_order (operation) != 1)
    return get_column_change (self, column) == CHANGE_REMOVED ? CHANGE_REMOVED : CHANGE_NONE;

  return operation == NW_OP_PUSH1 ? CHANGE_ADDED : CHANGE_REMOVED;
}

static void
add_badge (NwScene *scene, NwTag tag, Change change, NwPoint centre)
{
  const NwInk ink = change == CHANGE_ADDED ? NW_INK_GOOD : NW_INK_BAD;
  const NwStyle sign = { .stroke = NW_INK_PAPER, .width = 1.5 };

  if (change == CHANGE_NONE)
    return;

  nw_scene_add_circle (scene, tag, &(NwStyle){ .fill = ink }, centre, 5.5);
  nw_scene_add_line (scene, tag, &sign, NW_POINT (centre.x - 3, centre.y),
                     NW_POINT (centre.x + 3, centre.y));
  if (change == CHANGE_ADDED)
    nw_scene_add_line (scene, tag, &sign, NW_POINT (centre.x, centre.y - 3),
                       NW_POINT (centre.x, centre.y + 3));
}

static void
add_walls (const NwStackFigure *self, NwScene *scene, guint column)
{
  static const NwStyle styles[] = {
    [CHANGE_NONE] = { .stroke = NW_INK_MUTED, .width = 1.2 },
    [CHANGE_ADDED] = { .stroke = NW_INK_GOOD, .width = 2 },
    [CHANGE_REMOVED] = { .stroke = NW_INK_MUTED, .dash = NW_DASH_DASHED },
  };
  const NwStack *stack = self->columns[column];
  const NwTag tag = NW_TAG_PAIR (NW_TAG_STACK, stack->push2, column);
  const Change change = get_column_change (self, column);
  const gboolean is_top = column + 1 == get_current (self)->height;
  const NwBox box = get_walls (self, column);
  const double middle = nw_box_centre (box).x;
  const NwPoint corners[] = {
    { box.left, box.top }, { box.left, 0 }, { box.right, 0 }, { box.right, box.top }
  };
  g_autofree char *caption =
      /* Translators: under the topmost order-1 stack; keep it very short. */
      is_top ? g_strdup (C_ ("stack", "top stack")) : g_strdup_printf ("%u", column + 1);

  nw_scene_add_polyline (scene, tag, &styles[change], corners, G_N_ELEMENTS (corners), 5);
  add_badge (scene, tag, change, corners[3]);
  nw_scene_add_string (
      scene, tag,
      &(NwTextStyle){ .ink = is_top ? NW_INK_TEXT : NW_INK_MUTED, .size = NW_FONT_SIZE_SMALL },
      NW_POINT (middle, FOOTROOM / 2), is_top ? NW_FACE_BOLD : NW_FACE_PLAIN, caption);

  if (stack->depth == 0)
    nw_scene_add_string (scene, tag, &(NwTextStyle){ .ink = NW_INK_MUTED },
                         nw_box_centre (get_cell (self, column, 0)), NW_FACE_MATH, "⊥");
}

/* The column in which the symbol was pushed. It links to the one before. */
static guint
get_home (const NwStackFigure *self, guint push)
{
  return nw_word_get_stack (self->word, push)->height - 1;
}

/* The part of a link that leads out of one cell: into the copy beside it, or to its target. */
static void
add_link (const NwStackFigure *self, NwScene *scene, guint column, guint row, guint push)
{
  const gboolean is_gone = get_cell_change (self, column, row) == CHANGE_REMOVED;
  const gboolean is_original = get_home (self, push) == column;
  const NwBox cell = get_cell (self, column, row);
  const double y = nw_box_centre (cell).y;
  const NwStyle style = { .stroke = is_gone ? NW_INK_FAINT : NW_INK_ORDER2,
                          .arrow = is_original ? NW_ARROW_SINGLE : NW_ARROW_NONE };

  if (get_home (self, push) == 0)
    return;

  nw_scene_add_line (
      scene, NW_TAG_PAIR (NW_TAG_LINK, push, column), &style, NW_POINT (cell.left, y),
      NW_POINT (get_walls (self, column - 1).right - (is_original ? 0 : WALL_GAP), y));
}

static void
add_cell (const NwStackFigure *self, NwScene *scene, guint column, guint row, guint push)
{
  static const NwStyle styles[] = {
    [CHANGE_NONE] = { .stroke = NW_INK_ORDER1, .fill = NW_INK_ORDER1_TINT, .width = 0.8 },
    [CHANGE_ADDED] = { .stroke = NW_INK_GOOD, .fill = NW_INK_GOOD_TINT, .width = 1.6 },
    [CHANGE_REMOVED] = { .stroke = NW_INK_MUTED, .fill = NW_INK_PAPER, .dash = NW_DASH_DASHED },
  };
  const NwTag tag = NW_TAG_PAIR (NW_TAG_SYMBOL, push, column);
  const Change change = get_cell_change (self, column, row);
  const NwInk ink = change == CHANGE_REMOVED ? NW_INK_MUTED : NW_INK_TEXT;
  const NwBox box = get_cell (self, column, row);
  const double y = nw_box_centre (box).y;
  g_autoptr (NwText) name = make_name (self, push);
  g_autoptr (NwText) note =
      make_note (self, push, nw_word_count_pops (self->word, push, self->time));

  add_link (self, scene, column, row, push);
  nw_scene_add_box (scene, tag, &styles[change], box, 3);
  nw_scene_add_text (scene, tag, &(NwTextStyle){ .ink = ink, .align = NW_ALIGN_LEFT },
                     NW_POINT (box.left + CELL_PADDING, y), name);
  if (has_notes (self, column))
    nw_scene_add_text (scene, tag,
                       &(NwTextStyle){ .ink = ink, .size = NOTE_SIZE, .align = NW_ALIGN_RIGHT },
                       NW_POINT (box.right - CELL_PADDING, y + 0.5), note);
  if (get_column_change (self, column) == CHANGE_NONE)
    add_badge (scene, tag, change, NW_POINT (box.right + 1, box.top));
}

static void
add_column (const NwStackFigure *self, NwScene *scene, guint column, NwBox region)
{
  guint push = self->columns[column]->push1;

  add_walls (self, scene, column);

  for (guint row = self->columns[column]->depth; row-- > 0;)
    {
      const NwBox cell = get_cell (self, column, row);

      if (cell.top > region.bottom + ROW_PITCH)
        break;
      if (cell.bottom >= region.top - ROW_PITCH)
        add_cell (self, scene, column, row, push);
      push = nw_word_get_stack (self->word, push)->push1;
    }
}

static void
add_bar (const NwStackFigure *self, NwScene *scene, guint column, guint n_columns)
{
  const NwStack *stack = self->columns[column];
  const gboolean is_gone = get_column_change (self, column) == CHANGE_REMOVED;
  NwBox box = get_walls (self, column);

  box.top = -MAX (stack->depth * ROW_PITCH, WALL_GAP);
  box.right += (n_columns - 1) * get_column_pitch (self);
  nw_scene_add_box (scene, NW_TAG_PAIR (NW_TAG_STACK, stack->push2, column),
                    &(NwStyle){ .fill = is_gone ? NW_INK_FAINT : NW_INK_ORDER1 }, box, 0);
}

/* The link that a collapse would follow now, or has just followed, arches over the stacks. */
static void
add_collapse_link (const NwStackFigure *self, NwScene *scene)
{
  const gboolean is_followed = get_last_operation (self) == NW_OP_COLLAPSE;
  const NwStack *stack = nw_word_get_stack (self->word, self->time - (is_followed ? 1 : 0));
  const NwStyle style = { .stroke = NW_INK_ORDER2,
                          .width = is_followed ? 2 : 1.2,
                          .arrow = NW_ARROW_SINGLE };
  const double top = get_walls (self, 0).top;
  NwPoint from, to;

  if (stack->depth == 0 || get_home (self, stack->push1) == 0)
    return;

  /* After a pop1 the link would seem to start at the outline of the popped symbol. */
  if (get_last_operation (self) == NW_OP_POP1)
    return;

  from = NW_POINT (nw_box_centre (get_walls (self, stack->height - 1)).x,
                   get_cell (self, 0, self->columns[stack->height - 1]->depth - 1).top);
  to = NW_POINT (nw_box_centre (get_walls (self, get_home (self, stack->push1) - 1)).x, top + 4);

  nw_scene_add_polyline (
      scene, NW_TAG_PAIR (NW_TAG_LINK, stack->push1, stack->height - 1), &style,
      (const NwPoint[]){ from, { from.x, top - HEADROOM / 2 }, { to.x, top - HEADROOM / 2 }, to },
      4, 8);
  nw_scene_add_string (scene, NW_TAG_PAIR (NW_TAG_LINK, stack->push1, stack->height - 1),
                       &(NwTextStyle){ .ink = NW_INK_ORDER2, .background = NW_INK_PAPER },
                       NW_POINT ((from.x + to.x) / 2, top - HEADROOM / 2), NW_FACE_MATH, "⇓");
}

NwScene *
nw_stack_figure_lay_out (const NwStackFigure *self, const NwViewport *viewport)
{
  const NwBox region = viewport != NULL ? viewport->region : NW_BOX_EVERYWHERE;
  const double scale = viewport != NULL ? viewport->scale : 1;
  const double pitch = get_column_pitch (self);
  const guint first =
      (guint) CLAMP ((region.left - self->note_width) / pitch - 1, 0, self->n_columns);
  const guint end = (guint) CLAMP (region.right / pitch + 2, 0, self->n_columns);
  const guint stride = (guint) CLAMP (2 / (pitch * scale), 1, self->n_columns);
  NwScene *scene = nw_scene_new ();

  for (guint column = first; column < end; column += stride)
    if (scale >= MIN_DETAIL_SCALE)
      add_column (self, scene, column, region);
    else
      add_bar (self, scene, column, MIN (stride, end - column));

  add_collapse_link (self, scene);

  return scene;
}
