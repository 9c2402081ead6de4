/* A scene that stays as it is while something is dragged over it. It is painted once, and GTK then
 * redraws only round what moves, which costs far less than hundreds of arrows at each frame. */

#pragma once

#include "app/scene/nw-scene-view.h"

typedef struct _NwBackdrop NwBackdrop;

/* Takes @scene. */
NwBackdrop *nw_backdrop_new (NwScene *scene);
void nw_backdrop_free (NwBackdrop *self);

/* Draws what @view would show of the backdrop with @moving over it. */
void nw_backdrop_snapshot (NwBackdrop *self, NwSceneView *view, const NwScene *moving,
                           const NwEmphases *emphases, GtkSnapshot *snapshot);
