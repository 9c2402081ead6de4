/* A run as slides, one for each event. All are laid out alike, so only what changes moves. */

#pragma once

#include "figure/run/nw-run-layout.h"
#include "figure/system/nw-system-layout.h"

#define NW_MAX_SLIDES 500

typedef struct _NwSlides NwSlides;

/* For the positions from @first to @last of @run, which is borrowed. Its folds are ignored. */
NwSlides *nw_slides_new (const NwRunLayoutOptions *run, guint first, guint last);
void nw_slides_free (NwSlides *self);

/* The width that the stack takes beside the diagram. */
double nw_slides_get_stack_width (const NwSlides *self);

/* An array of NwScene. Each has @diagram with its transition lit, the stack, and as much of the
 * word so far as fits @width, which may be infinite. @diagram, of the run's system, may be NULL. A
 * program has its source and its call stack instead. */
GPtrArray *nw_slides_draw (const NwSlides *self, const NwSystemLayout *diagram, double width);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwSlides, nw_slides_free)
