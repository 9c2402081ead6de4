/* One system of a document as it is drawn: its layout, what is selected in it, and the way from an
 * edit of the drawing to new text. The canvas and the inspector are views of it.
 *
 * Signals, each without arguments:
 *
 *  - "changed": the layout, or whether it is busy or editable.
 *  - "selection-changed": follows each new layout too.
 *  - "arranged": the new layout has little to do with the last, so a view should fit it anew.
 */

#pragma once

#include "app/canvas/nw-sketch.h"
#include "figure/system/nw-system-layout.h"
#include "model/nw-document.h"
#include "model/trace/nw-run.h"

#define NW_TYPE_DIAGRAM (nw_diagram_get_type ())
G_DECLARE_FINAL_TYPE (NwDiagram, nw_diagram, NW, DIAGRAM, GObject)

NwDiagram *nw_diagram_new (NwDocument *document);
NwDocument *nw_diagram_get_document (NwDiagram *self);

/* The name of the system, or NULL for none. */
const char *nw_diagram_get_name (NwDiagram *self);
void nw_diagram_set_name (NwDiagram *self, const char *name);

/* Whether @run, which may be NULL, has events and is a run of this system. It may be of an earlier
 * version, whose indices nw_follow_state() and nw_follow_transition() translate. */
gboolean nw_diagram_has_run (NwDiagram *self, const NwRun *run);

/* Both are NULL while there is nothing to show. Every state of the system has a place. */
const NwSystemLayout *nw_diagram_get_layout (NwDiagram *self);
const NwSystem *nw_diagram_get_system (NwDiagram *self);

/* Whether the layout of the written system is still being made in a thread. The last one stays
 * meanwhile. */
gboolean nw_diagram_is_busy (NwDiagram *self);

/* Stops waiting for Graphviz, and makes do with the built-in placement. */
void nw_diagram_hurry (NwDiagram *self);

/* Whether the layout is that of the document's text. Only then do edits have an effect. */
gboolean nw_diagram_is_editable (NwDiagram *self);

const NwPart *nw_diagram_get_selection (NwDiagram *self);

/* Copies @part, which may be NULL for nothing. */
void nw_diagram_select (NwDiagram *self, const NwPart *part);

typedef enum
{
  /* Automatic places are written down, so that the edit moves no state but those it means to. */
  NW_EDIT_PINS,
  /* For an edit that leaves the states and arrows as they are, and so the automatic places too. */
  NW_EDIT_KEEPS_SHAPE,
} NwEditKind;

/* Makes the system in the document what @sketch is, and selects @selection of it. Edits that follow
 * closely with the same @author are one step of the history; with NULL each is its own. */
void nw_diagram_commit (NwDiagram *self, NwSketch *sketch, NwEditKind kind, const NwPart *selection,
                        gconstpointer author);

/* A layout of an edited version of the system, made within a frame: a hasty one if need be. NULL if
 * the system is too large even for that. */
NwSystemLayout *nw_diagram_lay_out_quickly (NwDiagram *self, const NwSystem *placed);

gboolean nw_system_is_too_large_for_a_frame (const NwSystem *system);
