/* Height profiles: the symbols in the top stack, and the number of order-1 stacks. */

#include "config.h"

#include "figure/run/nw-run-layout-private.h"

#include <glib/gi18n.h>

#define CAPTION_HEIGHT 18.0

/* One of the two profiles. */
typedef struct
{
  const NwSheet *sheet;
  guint order;
  guint most; /* in the whole run */
  double top;
  double bottom;
} Profile;

/* The most, or the least, that the stack holds after any position of these columns. */
static guint
find_extreme (const Profile *self, gboolean is_most, guint first_column, guint end_column)
{
  const NwRunLayout *layout = self->sheet->layout;
  guint extreme = is_most ? 0 : G_MAXUINT;

  for (guint time = layout->starts[first_column] + 1; time <= layout->starts[end_column]; time++)
    {
      const NwStack *stack = nw_word_get_stack (layout->word, time);
      guint size = self->order == 1 ? stack->depth : stack->height;

      extreme = is_most ? MAX (extreme, size) : MIN (extreme, size);
    }

  return extreme;
}

/* The steps of the profile, from the floor at its left to the floor at its right. */
static GArray *
trace_profile (const Profile *self, gboolean is_most)
{
  const NwSheet *sheet = self->sheet;
  GArray *points = g_array_new (FALSE, FALSE, sizeof (NwPoint));
  NwPoint at = NW_POINT (nw_sheet_get_edge (sheet, sheet->first), self->bottom);
  guint previous = NW_NONE;

  for (guint column = sheet->first, end; column <= sheet->last; column = end)
    {
      guint size;

      end = nw_sheet_end_strip (sheet, column);
      size = find_extreme (self, is_most, column, end);
      if (size != previous)
        {
          g_array_append_val (points, at);
          at.y = self->bottom - (self->bottom - self->top) * size / MAX (self->most, 1);
          g_array_append_val (points, at);
        }
      previous = size;
      at.x = nw_sheet_get_edge (sheet, end);
    }

  g_array_append_val (points, at);
  at.y = self->bottom;
  g_array_append_val (points, at);

  return points;
}

/* Where a strip has many positions, the line shows the most, and the tint what is always there. */
static void
draw_profile (const Profile *self)
{
  NwStyle area = { .fill = self->order == 1 ? NW_INK_ORDER1_TINT : NW_INK_ORDER2_TINT };
  NwScene *scene = self->sheet->scene;
  g_autoptr (GArray) most = trace_profile (self, TRUE);
  g_autoptr (GArray) least = trace_profile (self, FALSE);

  if (self->sheet->is_overview)
    nw_scene_add_polyline (scene, NW_NO_TAG, &(NwStyle){ .fill = NW_INK_SURFACE },
                           &g_array_index (most, NwPoint, 0), most->len, 0);
  nw_scene_add_polyline (scene, NW_NO_TAG, &area, &g_array_index (least, NwPoint, 0), least->len,
                         0);
  nw_scene_add_polyline (scene, NW_NO_TAG, &(NwStyle){ .stroke = nw_ink_for_order (self->order) },
                         &g_array_index (most, NwPoint, 1), most->len - 2, 0);
}

void
nw_sheet_draw_profiles (const NwSheet *self, double top, double bottom)
{
  const NwRunLayout *layout = self->layout;
  double middle = (top + bottom) / 2;
  g_autofree char *depths =
      g_strdup_printf (_ ("Symbols in the top stack (at most %u)"), layout->max_depth);
  g_autofree char *heights =
      g_strdup_printf (_ ("Order-1 stacks (at most %u)"), layout->max_height);

  nw_sheet_add_caption (self, top + CAPTION_HEIGHT / 2, depths);
  draw_profile (&(Profile){ self, 1, layout->max_depth, top + CAPTION_HEIGHT, middle });
  nw_sheet_add_caption (self, middle + CAPTION_HEIGHT / 2, heights);
  draw_profile (&(Profile){ self, 2, layout->max_height, middle + CAPTION_HEIGHT, bottom });
}
