/* One test input: an entry of labels, and whether a system accepts them.
 *
 * Signals: "entered", for the Enter key; "removed", for its button; and "opened", when the user
 * asks for nw_input_row_get_run(). */

#pragma once

#include <gtk/gtk.h>

#include "model/trace/nw-run.h"

#define NW_TYPE_INPUT_ROW (nw_input_row_get_type ())
G_DECLARE_FINAL_TYPE (NwInputRow, nw_input_row, NW, INPUT_ROW, GtkBox)

/* An empty input of the system with the interned name @system_name. */
NwInputRow *nw_input_row_new (const char *system_name);

const char *nw_input_row_get_system_name (NwInputRow *self);

/* Answers for @system from now on. */
void nw_input_row_set_system (NwInputRow *self, const NwSystem *system);

const NwRun *nw_input_row_get_run (NwInputRow *self);
