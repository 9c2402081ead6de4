/* The nesting edges. Those of one push1 are a comb on one level; those of one collapse each have a
 * level, and come down in one trunk. */

#include "config.h"

#include "figure/run/nw-run-layout-private.h"

#include <glib/gi18n.h>

#define LOWEST_LEVEL 26.0
#define LEVEL_GAP 9.0
#define MAX_LEVELS_HEIGHT 400.0
#define CORNER_RADIUS 4.0
#define END_NUMBER_SIZE 8.0

/* More arcs than this that only pass over a row on paper are drawn as one bundle. */
#define MAX_PASSING_ARCS 32

/* In pixels: narrower arcs merge into a bar, and closer lines are thinned out. */
#define MIN_ARC_WIDTH 7.0
#define MIN_LINE_DISTANCE 2.5

static double
get_level_gap (guint n_levels)
{
  return fmin (LEVEL_GAP, MAX_LEVELS_HEIGHT / MAX (n_levels, 1));
}

double
nw_arcs_get_height (guint n_levels)
{
  return n_levels > 0 ? LOWEST_LEVEL + (n_levels - 1) * get_level_gap (n_levels) + 4
                      : NW_AXIS_RADIUS + 2;
}

double
nw_sheet_get_corner_radius (const NwSheet *self)
{
  return self->is_overview ? 0 : CORNER_RADIUS;
}

static gboolean
has_pop_on_sheet (const NwSheet *self, const NwArc *arc)
{
  NwPositions pops = nw_word_get_partners (self->layout->word, arc->push);

  for (guint i = 0; i < pops.length && self->layout->columns[pops.items[i]] <= self->last; i++)
    if (self->layout->columns[pops.items[i]] >= self->first)
      return TRUE;

  return FALSE;
}

typedef enum
{
  LEVEL_EMPTY,
  LEVEL_PASSING, /* one arc passes over the sheet, or only joins a trunk as the one below does */
  LEVEL_USED,
} LevelUse;

static LevelUse
get_level_use (const NwSheet *self, guint level)
{
  guint n_arcs;
  const NwArc *arcs =
      nw_arc_levels_find (self->layout->levels, level, self->first, self->last, &n_arcs);

  if (n_arcs == 0)
    return LEVEL_EMPTY;

  if (n_arcs > 1 || arcs->left >= self->first)
    return LEVEL_USED;
  if (arcs->below != NW_NONE && self->layout->columns[arcs->below] < self->first)
    return LEVEL_PASSING;

  return has_pop_on_sheet (self, arcs) ? LEVEL_USED : LEVEL_PASSING;
}

static guint
count_levels (const NwSheet *self, LevelUse use)
{
  guint count = 0;

  for (guint level = 0; level < self->layout->levels->n_levels; level++)
    count += get_level_use (self, level) == use;

  return count;
}

/* A row on paper has only the levels that it uses, in the same order as every other row. */
static void
place_levels_on_paper (NwSheet *self)
{
  guint n_passing = count_levels (self, LEVEL_PASSING);
  LevelUse least_use = n_passing > MAX_PASSING_ARCS ? LEVEL_USED : LEVEL_PASSING;
  guint n_placed = 0;
  guint n_shown = count_levels (self, LEVEL_USED) + (least_use == LEVEL_USED ? 0 : n_passing);

  self->level_gap = fmax (get_level_gap (n_shown), MIN_LINE_DISTANCE);
  for (guint level = 0; level < self->layout->levels->n_levels; level++)
    if (get_level_use (self, level) >= least_use)
      self->level_ys[level] = -LOWEST_LEVEL - self->level_gap * n_placed++;
}

static void
place_levels_on_screen (NwSheet *self)
{
  guint n_levels = self->layout->levels->n_levels;
  guint stride;

  self->level_gap = get_level_gap (n_levels);
  stride = (guint) ceil (MIN_LINE_DISTANCE * self->pixel / self->level_gap);
  for (guint level = 0; level < n_levels; level++)
    if (level % stride == 0 || (!self->is_overview && get_level_use (self, level) == LEVEL_USED))
      self->level_ys[level] = -LOWEST_LEVEL - self->level_gap * level;
}

void
nw_sheet_place_levels (NwSheet *self)
{
  self->level_ys = g_new0 (double, self->layout->levels->n_levels);
  if (self->pixel > 0)
    place_levels_on_screen (self);
  else
    place_levels_on_paper (self);
}

static double
get_push_y (const NwSheet *self, guint push)
{
  guint level = push != NW_NONE ? self->layout->levels->level_of[push] : NW_NONE;

  return level != NW_NONE ? self->level_ys[level] : 0;
}

guint
nw_sheet_route_edge (const NwSheet *self, guint push, guint pop, NwPoint points[4])
{
  guint left = self->layout->columns[push];
  guint right = self->layout->columns[pop];
  double foot = self->is_overview ? 0 : -NW_AXIS_RADIUS;
  double y = get_push_y (self, push);
  guint n_points = 0;

  if (y >= 0 || left >= right || right < self->first || left > self->last)
    return 0;

  if (left >= self->first)
    points[n_points++] = NW_POINT (nw_sheet_get_x (self, left), foot);
  points[n_points++] = NW_POINT (nw_sheet_get_cut_x (self, left), y);
  points[n_points++] = NW_POINT (nw_sheet_get_cut_x (self, right), y);
  if (right <= self->last)
    points[n_points++] = NW_POINT (nw_sheet_get_x (self, right), foot);

  return n_points;
}

static NwStyle
get_arc_style (const NwSheet *self, const NwArc *arc)
{
  NwOperation operation = nw_word_get_event (self->layout->word, arc->push)->operation;
  NwStyle style = nw_style_for_order (nw_operation_get_order (operation));

  /* Without arrowheads, dashes tell the orders apart. */
  if (self->is_overview)
    {
      style.dash = style.arrow == NW_ARROW_DOUBLE ? NW_DASH_DASHED : NW_DASH_SOLID;
      style.arrow = NW_ARROW_NONE;
    }

  return style;
}

/* Draws the part of an edge that it shares with no other: all of it if @is_outermost, and else its
 * branch off the trunk. */
static void
draw_edge (const NwSheet *self, const NwArc *arc, guint pop, gboolean is_outermost)
{
  NwTag tag = NW_TAG_PAIR (NW_TAG_ARC, arc->push, pop);
  NwStyle style = get_arc_style (self, arc);
  double radius = nw_sheet_get_corner_radius (self);
  gboolean comes_down = self->layout->columns[pop] <= self->last;
  gboolean joins_trunk = comes_down && get_push_y (self, arc->below) < 0;
  NwPoint points[4];
  guint n_points = nw_sheet_route_edge (self, arc->push, pop, points);

  if (n_points == 0)
    return;

  /* The whole edge, to be hit and lit. */
  if (self->pixel > 0 && (!is_outermost || joins_trunk))
    nw_scene_add_polyline (self->scene, tag, &(NwStyle){ 0 }, points, n_points, radius);

  if (!comes_down || joins_trunk)
    style.arrow = NW_ARROW_NONE;
  if (joins_trunk)
    points[n_points - 1].y = get_push_y (self, arc->below) + radius;

  if (is_outermost)
    nw_scene_add_polyline (self->scene, tag, &style, points, n_points, radius);
  else if (comes_down)
    {
      points[n_points - 3].x = points[n_points - 2].x - 2 * radius;
      nw_scene_add_polyline (self->scene, tag, &style, points + n_points - 3, 3, radius);
    }
}

/* On paper, an arc that is cut off says where it goes on to. */
static void
name_far_end (const NwSheet *self, const NwArc *arc, guint position, NwAlign align)
{
  NwTextStyle style = { get_arc_style (self, arc).stroke, END_NUMBER_SIZE, align };
  double x = align == NW_ALIGN_RIGHT ? self->left - 2 : self->right + 2;
  g_autoptr (NwText) text = NULL;

  if (self->pixel > 0 || self->level_gap < END_NUMBER_SIZE)
    return;

  text = nw_text_new ();
  nw_text_append_number (text, position);
  nw_scene_add_text (self->scene, NW_NO_TAG, &style, NW_POINT (x, self->level_ys[arc->level]),
                     text);
}

static void
draw_arc (const NwSheet *self, const NwArc *arc)
{
  NwPositions pops = nw_word_get_partners (self->layout->word, arc->push);
  double previous_x = -G_MAXDOUBLE;

  for (guint i = 0; i < pops.length; i++)
    {
      guint column = self->layout->columns[pops.items[i]];
      gboolean is_outermost = i + 1 == pops.length || column > self->last;

      if (is_outermost || (column >= self->first && nw_sheet_get_x (self, column) >
                                                        previous_x + MIN_ARC_WIDTH * self->pixel))
        {
          draw_edge (self, arc, pops.items[i], is_outermost);
          previous_x = nw_sheet_get_x (self, column);
        }

      if (column > self->last)
        {
          name_far_end (self, arc, pops.items[i], NW_ALIGN_LEFT);
          break;
        }
    }

  if (arc->left < self->first)
    name_far_end (self, arc, arc->push, NW_ALIGN_RIGHT);
}

static gboolean
is_tiny (const NwSheet *self, const NwArc *arc)
{
  return self->is_overview &&
         nw_sheet_get_edge (self, arc->right) - nw_sheet_get_edge (self, arc->left) <
             MIN_ARC_WIDTH * self->pixel;
}

/* Draws one bar for the tiny arcs that follow each other closely, and gives their number. */
static guint
draw_bar (const NwSheet *self, const NwArc *arcs, guint n_arcs)
{
  double y = self->level_ys[arcs->level];
  NwBox bar = NW_BOX (nw_sheet_get_x (self, arcs->left), y, 0, y + 2 * self->pixel);
  guint count = 1;

  while (count < n_arcs && is_tiny (self, &arcs[count]) &&
         nw_sheet_get_edge (self, arcs[count].left) -
                 nw_sheet_get_edge (self, arcs[count - 1].right) <
             MIN_LINE_DISTANCE * self->pixel)
    count++;

  bar.right = fmax (nw_sheet_get_x (self, arcs[count - 1].right), bar.left + self->pixel);
  nw_scene_add_box (self->scene, NW_NO_TAG, &(NwStyle){ .fill = get_arc_style (self, arcs).stroke },
                    bar, 0);

  return count;
}

static void
draw_bundle (const NwSheet *self, guint n_arcs, double y)
{
  g_autofree char *note =
      g_strdup_printf (ngettext ("%u more arc", "%u more arcs", n_arcs), n_arcs);

  nw_scene_add_line (self->scene, NW_NO_TAG, &(NwStyle){ NW_INK_FAINT, .width = 4 },
                     NW_POINT (self->left, y), NW_POINT (self->right, y));
  nw_sheet_add_caption (self, y - 10, note);
}

void
nw_sheet_draw_arcs (const NwSheet *self)
{
  const NwArcLevels *levels = self->layout->levels;
  guint n_left_out = 0;
  double top = LEVEL_GAP - LOWEST_LEVEL;

  for (guint level = 0; level < levels->n_levels; level++)
    {
      guint n_arcs;
      const NwArc *arcs = nw_arc_levels_find (levels, level, self->first, self->last, &n_arcs);

      if (self->level_ys[level] >= 0)
        {
          n_left_out += n_arcs;
          continue;
        }

      top = self->level_ys[level];
      for (guint i = 0; i < n_arcs;)
        if (is_tiny (self, &arcs[i]))
          i += draw_bar (self, arcs + i, n_arcs - i);
        else
          draw_arc (self, &arcs[i++]);
    }

  if (self->pixel <= 0 && n_left_out > 0)
    draw_bundle (self, n_left_out, top - LEVEL_GAP);
}
