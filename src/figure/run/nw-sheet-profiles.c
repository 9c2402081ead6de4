/* Height profiles: the symbols in the top stack, and the number of order-1 stacks. */

#include "config.h"

#include "figure/run/nw-run-layout-private.h"

#include <glib/gi18n.h>

#define CAPTION_HEIGHT 18.0

/* The most that the stack holds, at @order, after any position of these columns. */
static guint
find_peak (const NwRunLayout *layout, guint order, guint first_column, guint end_column)
{
  guint peak = 0;

  for (guint time = layout->starts[first_column] + 1; time <= layout->starts[end_column]; time++)
    {
      const NwStack *stack = nw_word_get_stack (layout->word, time);

      peak = MAX (peak, order == 1 ? stack->depth : stack->height);
    }

  return peak;
}

static void
draw_profile (const NwSheet *self, guint order, guint most, double top, double bottom)
{
  g_autoptr (GArray) points = g_array_new (FALSE, FALSE, sizeof (NwPoint));
  NwPoint at = NW_POINT (nw_sheet_get_edge (self, self->first), bottom);
  NwStyle area = { .fill = order == 1 ? NW_INK_ORDER1_TINT : NW_INK_ORDER2_TINT };
  guint previous = NW_NONE;

  for (guint column = self->first, end; column <= self->last; column = end)
    {
      guint peak;

      end = nw_sheet_end_strip (self, column);
      peak = find_peak (self->layout, order, column, end);
      if (peak != previous)
        {
          g_array_append_val (points, at);
          at.y = bottom - (bottom - top) * peak / MAX (most, 1);
          g_array_append_val (points, at);
        }
      previous = peak;
      at.x = nw_sheet_get_edge (self, end);
    }

  g_array_append_val (points, at);
  at.y = bottom;
  g_array_append_val (points, at);

  nw_scene_add_polyline (self->scene, NW_NO_TAG, &area, &g_array_index (points, NwPoint, 0),
                         points->len, 0);
  nw_scene_add_polyline (self->scene, NW_NO_TAG, &(NwStyle){ .stroke = nw_ink_for_order (order) },
                         &g_array_index (points, NwPoint, 1), points->len - 2, 0);
}

void
nw_sheet_draw_profiles (const NwSheet *self, double top, double bottom)
{
  const NwRunLayout *layout = self->layout;
  double middle = (top + bottom) / 2;
  g_autofree char *depths =
      g_strdup_printf (_("Symbols in the top stack (at most %u)"), layout->max_depth);
  g_autofree char *heights =
      g_strdup_printf (_("Order-1 stacks (at most %u)"), layout->max_height);

  nw_sheet_add_caption (self, top + CAPTION_HEIGHT / 2, depths);
  draw_profile (self, 1, layout->max_depth, top + CAPTION_HEIGHT, middle);
  nw_sheet_add_caption (self, middle + CAPTION_HEIGHT / 2, heights);
  draw_profile (self, 2, layout->max_height, middle + CAPTION_HEIGHT, bottom);
}
