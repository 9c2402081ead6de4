#include "app/canvas/nw-snap.h"

#include "figure/system/nw-placement.h"

/* In a large diagram, some distant state is in line with every place. */
#define MAX_GUIDE_LENGTH 900.0

NwSnap
nw_snap (const NwSystemLayout *layout, NwPoint wish, const GtkBitset *ignored, double reach)
{
  NwSnap snap = { nw_point_snap_to_grid (wish), NW_NONE, NW_NONE };
  NwPoint least = NW_POINT (MAX_GUIDE_LENGTH, MAX_GUIDE_LENGTH);

  for (guint i = 0; i < layout->system->n_states; i++)
    {
      const NwPoint other = layout->states[i].centre;
      const double distance = nw_point_distance (wish, other);

      if (distance < NW_STATE_RADIUS || layout->states[i].is_hidden ||
          (ignored != NULL && gtk_bitset_contains (ignored, i)))
        continue;

      if (fabs (other.x - wish.x) <= reach && distance < least.x)
        {
          least.x = distance;
          snap.place.x = other.x;
          snap.column_of = i;
        }

      if (fabs (other.y - wish.y) <= reach && distance < least.y)
        {
          least.y = distance;
          snap.place.y = other.y;
          snap.row_of = i;
        }
    }

  return snap;
}
