/* What is already drawn in a diagram, and what it would cost to draw something more over it.
 *
 * Each call takes bounded time. A spot with too many lines to look at counts as taken, and a curve
 * that is metres long is overlooked. No state or label ever is. */

#pragma once

#include "figure/system/nw-system-layout.h"

/* The cost of two lines that cross. Anything that hides text costs several times as much. */
#define NW_COST_CROSSING 6.0

/* A label that costs less touches nothing, and is nearer to its own curve than to any other. */
#define NW_COST_ILLEGIBLE 30.0

typedef struct _NwObstacles NwObstacles;

/* Borrows @layout, to which all states and edges below belong. It starts empty. */
NwObstacles *nw_obstacles_new (const NwSystemLayout *layout);
void nw_obstacles_free (NwObstacles *self);

void nw_obstacles_add_state (NwObstacles *self, guint state);
void nw_obstacles_add_curve (NwObstacles *self, const NwEdge *edge);
void nw_obstacles_add_label (NwObstacles *self, const NwEdge *edge);

/* The leader of @edge, or for NULL the initial mark. */
void nw_obstacles_add_line (NwObstacles *self, const NwEdge *edge, const NwPoint ends[2]);

void nw_obstacles_remove_curve (NwObstacles *self, const NwEdge *edge);
void nw_obstacles_remove_label (NwObstacles *self, const NwEdge *edge);

/* The cost of each part of an edge. The label must not be among the obstacles. */
double nw_obstacles_weigh_label (NwObstacles *self, const NwEdge *edge);
double nw_obstacles_weigh_curve (NwObstacles *self, const NwEdge *edge);
double nw_obstacles_weigh_leader (NwObstacles *self, const NwEdge *edge);

/* The cost of a mark in @box that belongs to @state. */
double nw_obstacles_weigh_box (NwObstacles *self, NwBox box, guint state);

/* Whether nothing at all is in or close by @box. */
gboolean nw_obstacles_have_room (NwObstacles *self, NwBox box);

/* Whether the curve of @edge runs through or close by a state other than its own. */
gboolean nw_obstacles_block_curve (NwObstacles *self, const NwEdge *edge);

/* A state that is within @gap of @box, or NW_NONE. */
guint nw_obstacles_find_state (NwObstacles *self, NwBox box, double gap);

/* How many obstacles all searches so far have looked at. */
guint64 nw_obstacles_get_effort (const NwObstacles *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwObstacles, nw_obstacles_free)
