/* A scene: shapes and text, painted in the order in which they were added, each tagged with what it
 * stands for. One thread builds a scene; after that it may be shared between threads.
 *
 * Painting and hit tests skip whole runs of items that lie elsewhere, so a large layout should add
 * neighbours one after another. */

#pragma once

#include "figure/scene/nw-text.h"

typedef enum
{
  NW_TAG_NONE,
  NW_TAG_STATE,         /* index in the system */
  NW_TAG_INITIAL,       /* the arrow into the initial state: its index */
  NW_TAG_TRANSITION,    /* index in the system */
  NW_TAG_POSITION,      /* index is the position */
  NW_TAG_ARC,           /* index is the push, detail the pop */
  NW_TAG_FOLD,          /* index is the first hidden position, detail the last */
  NW_TAG_TRUTH,         /* index is the position, detail the row */
  NW_TAG_CONFIGURATION, /* the state and stack after position index */
  NW_TAG_SYMBOL,        /* index is where it was pushed; detail is the layout's own */
  NW_TAG_STACK,         /* an order-1 stack: index is where it was made, or NW_NONE */
  NW_TAG_LINK,          /* a collapse link: as for NW_TAG_SYMBOL */
  NW_TAG_NODE,          /* of a tree; detail is the layout's own */
  NW_TAG_EXPANDER,      /* folds or unfolds the node index */
  NW_TAG_SUCCESSOR,     /* the edge from position index to the next */
  NW_TAG_CUSTOM,        /* this and larger kinds mean what one layout says */
} NwTagKind;

typedef struct
{
  guint kind; /* an NwTagKind */
  guint index;
  guint detail;
} NwTag;

#define NW_TAG(kind, index) ((NwTag){ (kind), (index), 0 })
#define NW_TAG_PAIR(kind, index, detail) ((NwTag){ (kind), (index), (detail) })
#define NW_NO_TAG NW_TAG (NW_TAG_NONE, 0)

static inline gboolean
nw_tag_equal (NwTag a, NwTag b)
{
  return a.kind == b.kind && a.index == b.index && a.detail == b.detail;
}

typedef struct _NwScene NwScene;

NwScene *nw_scene_new (void);
NwScene *nw_scene_ref (const NwScene *self);
void nw_scene_unref (NwScene *self);

void nw_scene_add_line (NwScene *self, NwTag tag, const NwStyle *style, NwPoint from, NwPoint to);

/* Corners are rounded with @radius, which may be 0. A polyline with a fill is closed. */
void nw_scene_add_polyline (NwScene *self, NwTag tag, const NwStyle *style, const NwPoint *points,
                            guint n_points, double radius);

/* A chain of k cubic Bézier curves, of 3k + 1 points. */
void nw_scene_add_curve (NwScene *self, NwTag tag, const NwStyle *style, const NwPoint *points,
                         guint n_points);

void nw_scene_add_box (NwScene *self, NwTag tag, const NwStyle *style, NwBox box, double radius);
void nw_scene_add_circle (NwScene *self, NwTag tag, const NwStyle *style, NwPoint centre,
                          double radius);

/* Copies @text, and gives its box, as nw_text_measure() does. @style may be NULL. A box or circle
 * that is directly followed by a text of the same tag and centre is one named node in TikZ. */
NwBox nw_scene_add_text (NwScene *self, NwTag tag, const NwTextStyle *style, NwPoint anchor,
                         const NwText *text);

/* The same for a text of one run. */
NwBox nw_scene_add_string (NwScene *self, NwTag tag, const NwTextStyle *style, NwPoint anchor,
                           NwFace face, const char *string);

/* Copies the items of @other, moved by @offset. */
void nw_scene_add_scene (NwScene *self, const NwScene *other, NwPoint offset);

guint nw_scene_get_n_items (const NwScene *self);

/* Holds every item, with its strokes and arrowheads. Empty if there is none. */
NwBox nw_scene_get_bounds (const NwScene *self);

/* Whether any item has @tag, and if so the optional @bounds of them all. */
gboolean nw_scene_find (const NwScene *self, NwTag tag, NwBox *bounds);

/* The tag at @point, or NW_NO_TAG: that of the nearest line within @tolerance, or of the topmost
 * box, circle or text that holds the point, whichever was added later. Items without a tag are
 * passed over. */
NwTag nw_scene_hit_test (const NwScene *self, NwPoint point, double tolerance);

/* What a view shows of a figure that is laid out on demand. */
typedef struct
{
  NwBox region;   /* in the coordinates of the scene to be made, that is, after squeezing */
  double scale;   /* pixels to a unit */
  double squeeze; /* at most 1: the layout multiplies its x coordinates by this */
} NwViewport;

/* An empty array that owns the scenes that are added to it. */
static inline GPtrArray *
nw_scene_array_new (void)
{
  return g_ptr_array_new_with_free_func ((GDestroyNotify) nw_scene_unref);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwScene, nw_scene_unref)
