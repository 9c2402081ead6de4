/* A scene that stays as it is while something is dragged over it. It is painted once and then
 * copied, which costs far less than stroking hundreds of arrows at each frame. */

#pragma once

#include "app/scene/nw-scene-view.h"

typedef struct _NwBackdrop NwBackdrop;

/* Takes @scene. */
NwBackdrop *nw_backdrop_new (NwScene *scene);
void nw_backdrop_free (NwBackdrop *self);

/* Covers all of @view, from its "draw-underlay". */
void nw_backdrop_paint (NwBackdrop *self, NwSceneView *view, cairo_t *cr);
