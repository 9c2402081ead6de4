/* One test input: an entry of labels, the answer that is expected, and the one that a system gives.
 *
 * Signals: "edited"; "entered", for the Enter key; "removed", for its button; and "opened", when
 * the user asks for nw_input_row_get_run(). */

#pragma once

#include <gtk/gtk.h>

#include "model/trace/nw-run.h"

#define NW_TYPE_INPUT_ROW (nw_input_row_get_type ())
G_DECLARE_FINAL_TYPE (NwInputRow, nw_input_row, NW, INPUT_ROW, GtkBox)

/* Its strings are interned. */
typedef struct
{
  const char *system_name;
  const char *check_name; /* NULL until the document has it */
  const char *text;
  NwVerdict expected;
  gboolean is_unwritten; /* whether it has an edit that the document lacks */
} NwInput;

const NwInput *nw_input_row_get_input (NwInputRow *self);

/* Shows @input, and answers for @system from now on. */
void nw_input_row_set_input (NwInputRow *self, const NwInput *input, const NwSystem *system);

const NwRun *nw_input_row_get_run (NwInputRow *self);
