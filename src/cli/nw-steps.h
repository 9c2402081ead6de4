/* A run of a program in the program's own terms: its labelled events, with lines and values. */

#pragma once

#include "core/nw-word.h"

/* An indented trace. Of a long one, only the @max_rows steps around the position @focus. That is
 * marked, unless it is NW_NONE. */
void nw_steps_print (const NwWord *word, guint focus, guint max_rows, guint indent);

/* The key "steps". @word may be NULL. */
void nw_steps_write_json (const NwWord *word);
