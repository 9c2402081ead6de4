/* The scene of a system. States are tagged NW_TAG_STATE, the entries of labels NW_TAG_TRANSITION,
 * and the initial mark NW_TAG_INITIAL. */

#pragma once

#include "figure/scene/nw-scene.h"
#include "figure/system/nw-system-layout.h"

/* The arrow that parallel transitions share: index is that of the edge in the layout. */
#define NW_TAG_EDGE NW_TAG_CUSTOM

/* The line that ties a label to its arrow: index is as for NW_TAG_EDGE. */
#define NW_TAG_LEADER (NW_TAG_CUSTOM + 1)

/* Adds to @tags those of what shows @transition: its part of the label, and its arrow. */
void nw_system_figure_add_tags (const NwSystemLayout *layout, guint transition, GArray *tags);

/* What no run reaches. Each array has an element for each state or transition. */
typedef struct
{
  const gboolean *states;
  const gboolean *transitions;
} NwUnreachable;

/* What is in the optional @unreachable is drawn grey and dashed. */
NwScene *nw_system_figure_new (const NwSystemLayout *layout, const NwUnreachable *unreachable);

/* How far the light reaches round what is lit. */
#define NW_LIGHT_WIDTH 5.0

/* With @transition lit, and the state that it leads to. */
NwScene *nw_system_figure_new_lit (const NwSystemLayout *layout, guint transition);

/* Only the states whose element of @marks is @mark. An arrow counts as marked if either end is, so
 * the two values of @mark divide the figure between them. */
NwScene *nw_system_figure_new_for_part (const NwSystemLayout *layout,
                                        const NwUnreachable *unreachable, const gboolean *marks,
                                        gboolean mark);
