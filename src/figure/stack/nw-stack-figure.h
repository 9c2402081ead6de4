/* The order-2 stack after some event, in full.
 *
 * The order-1 stacks stand side by side, the bottom one on the left. A symbol and its copies lie in
 * one row, so their collapse link is one arrow that passes behind them all. What the event added is
 * marked with a plus, and what it removed is drawn in outline.
 *
 * A symbol's and a link's tag have the number of the order-1 stack, from 0, as their detail, and so
 * has a stack's. */

#pragma once

#include "core/nw-query.h"
#include "figure/scene/nw-scene.h"

typedef struct _NwStackFigure NwStackFigure;

/* The stack before the first event. Each symbol shows how many of @bound pops it has used; @bound
 * may be NW_UNBOUNDED. */
NwStackFigure *nw_stack_figure_new (const NwWord *word, guint bound);
void nw_stack_figure_free (NwStackFigure *self);

/* Goes to the stack after @time events, in time linear in its height. */
void nw_stack_figure_set_time (NwStackFigure *self, guint time);

NwBox nw_stack_figure_get_bounds (const NwStackFigure *self);

/* The top of the top stack, and what the event changed there. */
NwBox nw_stack_figure_get_focus (const NwStackFigure *self);

/* A scene with at least what lies in @viewport, or with everything if that is NULL. */
NwScene *nw_stack_figure_lay_out (const NwStackFigure *self, const NwViewport *viewport);

/* How often the symbol pushed at @push is popped in the first @time events. */
guint nw_word_count_pops (const NwWord *word, guint push, guint time);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwStackFigure, nw_stack_figure_free)
