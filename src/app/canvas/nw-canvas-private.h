/* What the files of the canvas share. */

#pragma once

#include "app/canvas/nw-backdrop.h"
#include "app/canvas/nw-canvas.h"
#include "app/canvas/nw-diagram-edits.h"
#include "app/canvas/nw-snap.h"
#include "app/canvas/nw-transition-popover.h"

/* What the user is in the middle of. The document changes only when that ends. */
typedef enum
{
  NW_MODE_IDLE,
  NW_MODE_PRESSED, /* a click, unless the pointer goes on to move */
  NW_MODE_MOVING,
  NW_MODE_BENDING,
  NW_MODE_MOVING_LABEL,
  NW_MODE_BANDING,
  NW_MODE_LINKING,  /* dragging a new transition from a rim */
  NW_MODE_CHOOSING, /* choosing the target of a new transition by keys or a click */
  NW_MODE_EDITING,  /* the popover of a transition is open */
  NW_MODE_RENAMING,
} NwMode;

struct _NwCanvas
{
  AdwBin parent_instance;

  NwSceneView *view;
  GtkWidget *name_entry;
  GMenuModel *state_menu;
  GMenuModel *transition_menu;
  GMenuModel *background_menu;
  GtkWidget *menu;
  NwTransitionPopover *popover;
  GSimpleActionGroup *actions;

  NwDiagram *diagram;
  NwHints *hints;
  NwTrace *trace;
  NwSystemLayout *base;  /* the diagram's layout, as the mode and the sketch know it */
  NwSystemLayout *shown; /* that, or the layout of the sketch */

  NwBackdrop *backdrop; /* during a drag in a large system, all that the view's scene leaves out */

  NwMode mode;
  NwSketch *sketch; /* the edit so far, or NULL */
  guint subject;    /* the state or the transition that the mode is about */
  guint target;     /* the state where a new transition would end, or NW_NONE for a new one */

  /* In the scene's coordinates. */
  NwPoint pointer;
  NwPoint press;
  NwPoint menu_point;

  NwPoint press_pixel;
  NwTag pressed;
  gboolean has_dragged;
  guint hovered; /* the state under the pointer or beside it, or NW_NONE */
  gboolean is_on_rim;
  NwSnap snap;
  NwPart *band_base; /* what stays selected beside the rubber band's catch */
};

/* Whether the pointer is moving some part of the diagram. */
static inline gboolean
nw_canvas_is_reshaping (NwCanvas *self)
{
  return self->mode == NW_MODE_MOVING || self->mode == NW_MODE_BENDING ||
         self->mode == NW_MODE_MOVING_LABEL;
}

/* The arrow of the transition that the mode is about. */
static inline const NwEdge *
nw_canvas_get_subject_edge (NwCanvas *self)
{
  return nw_system_layout_get_edge (self->base, self->subject);
}

/* nw-canvas.c */

void nw_canvas_set_mode (NwCanvas *self, NwMode mode);

/* Starts the sketch afresh from the diagram. */
NwSketch *nw_canvas_begin_sketch (NwCanvas *self);

/* Shows the sketch, if the system is small enough for that. */
void nw_canvas_preview (NwCanvas *self);

/* Each ends the mode. */
void nw_canvas_commit (NwCanvas *self, NwEditKind kind, const NwPart *selection);
void nw_canvas_cancel (NwCanvas *self);

/* The states and transitions that @tag of the diagram's layout stands for. */
NwPart *nw_canvas_get_part (NwCanvas *self, NwTag tag);

/* Scrolls to @box if it is not in view. */
void nw_canvas_reveal (NwCanvas *self, NwBox box);
void nw_canvas_reveal_selection (NwCanvas *self);
GdkRectangle nw_canvas_get_rectangle (NwCanvas *self, NwBox box);

/* nw-canvas-texts.c */

const char *nw_canvas_get_guide (NwCanvas *self);

/* The tooltip of @tag, or NULL. */
char *nw_canvas_describe (NwCanvas *self, const NwTag *tag);

/* A screen reader learns of the selection as the description of the view. */
void nw_canvas_announce_selection (NwCanvas *self);

/* nw-canvas-actions.c */

void nw_canvas_init_actions (NwCanvas *self);
void nw_canvas_update_actions (NwCanvas *self);

/* nw-canvas-keys.c */

void nw_canvas_init_keys (NwCanvas *self);

/* nw-canvas-pointer.c */

void nw_canvas_init_pointer (NwCanvas *self);

/* nw-canvas-overlay.c */

void nw_canvas_init_overlay (NwCanvas *self);
void nw_canvas_update_emphases (NwCanvas *self);

/* Draws in the place of the view, while there is a backdrop. */
void nw_canvas_snapshot_drag (NwCanvas *self, GtkSnapshot *snapshot);

/* nw-canvas-popups.c */

void nw_canvas_init_popups (NwCanvas *self);
void nw_canvas_close_popups (NwCanvas *self);
void nw_canvas_rename (NwCanvas *self, guint state);
void nw_canvas_edit_transition (NwCanvas *self, guint transition);

/* Asks for the event of a new transition. If @target is NW_NONE, a state is added at @place. */
void nw_canvas_add_transition (NwCanvas *self, guint source, guint target, NwPoint place);
void nw_canvas_show_menu (NwCanvas *self, NwPoint point);
