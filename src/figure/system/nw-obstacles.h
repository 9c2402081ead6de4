/* What is already drawn in a diagram, and what it would cost to draw something more over it.
 *
 * Each call takes bounded time: in a hopeless crowd, or along a very long curve, some obstacles are
 * overlooked. */

#pragma once

#include "figure/system/nw-system-layout.h"

/* The cost of two lines that cross. Anything that hides text costs several times as much. */
#define NW_COST_CROSSING 6.0

typedef struct _NwObstacles NwObstacles;

/* @n_expected is a rough count of states and edges. */
NwObstacles *nw_obstacles_new (guint n_expected);
void nw_obstacles_free (NwObstacles *self);

void nw_obstacles_add_state (NwObstacles *self, guint state, const NwStateShape *shape);

/* @edge is NULL for the initial mark. It is only compared with others. */
void nw_obstacles_add_curve (NwObstacles *self, const NwEdge *edge, const NwPoint curve[4]);
void nw_obstacles_add_label (NwObstacles *self, const NwEdge *edge);

/* Takes back the label of @edge, which must not have moved, and for a loop its curve too. */
void nw_obstacles_remove_movable (NwObstacles *self, const NwEdge *edge);

/* The cost of the label, or of the curve, of an edge that has not been added. */
double nw_obstacles_weigh_label (NwObstacles *self, const NwEdge *edge);
double nw_obstacles_weigh_curve (NwObstacles *self, const NwEdge *edge);

/* Whether the curve of @edge runs through or close by a state other than its own. */
gboolean nw_obstacles_block_curve (NwObstacles *self, const NwEdge *edge);

gboolean nw_obstacles_meet_state (NwObstacles *self, NwBox box);

/* How many obstacles all searches so far have looked at. */
guint64 nw_obstacles_get_effort (const NwObstacles *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwObstacles, nw_obstacles_free)
