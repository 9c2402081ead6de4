/* Filling anew a list of the ways in which a run can go on. Its rows are reused: a new one cannot
 * be clicked until it has been laid out, and so would lose a quick second click. */

#pragma once

#include "app/debugger/nw-tree-row.h"

typedef struct
{
  GtkListBox *list;
  int n_rows;
  gboolean had_focus;
} NwRefill;

NwRefill nw_refill_begin (GtkListBox *list);

/* The next row, which a click activates. @subtitle may be NULL. */
NwTreeRow *nw_refill_add_choice (NwRefill *self, const char *title, const char *subtitle);

/* The next row, which is answered in @field instead. */
void nw_refill_add_question (NwRefill *self, const char *title, const char *subtitle,
                             GtkWidget *field);

/* Drops the old rows that are left, and hides an empty list. The focus, if the list had it, goes to
 * the first row, or to its field. */
void nw_refill_end (NwRefill *self);
