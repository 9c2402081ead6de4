/* A word's pop1 events as a grid, like the half-grid in the paper's proof of undecidability: a row
 * for each order-1 stack in which something is popped, and a column for each pushed symbol, the
 * latest first. Pops and the headings of rows and columns are tagged NW_TAG_POSITION. */

#pragma once

#include <gio/gio.h>

#include "core/nw-word.h"
#include "figure/scene/nw-scene.h"

/* Fails if the word has no pop1, or too many. */
NwScene *nw_grid_figure_new (const NwWord *word, GError **error);
