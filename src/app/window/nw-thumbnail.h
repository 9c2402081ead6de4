/* A small picture of an example, drawn in the background when it first comes into sight. */

#pragma once

#include "app/common/nw-examples.h"
#include "app/scene/nw-scene-view.h"

#define NW_TYPE_THUMBNAIL (nw_thumbnail_get_type ())
G_DECLARE_FINAL_TYPE (NwThumbnail, nw_thumbnail, NW, THUMBNAIL, NwSceneView)

GtkWidget *nw_thumbnail_new (const NwExample *example);
