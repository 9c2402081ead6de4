/* Text in aligned columns. */

#pragma once

#include "core/nw-system.h"

typedef struct _NwTable NwTable;

/* @alignments has a letter a column: l for left, r for right. */
NwTable *nw_table_new (const char *alignments, guint indent);
void nw_table_free (NwTable *self);

/* Each adds the next cell, row by row. NW_NONE shows as a dash. */
void nw_table_add (NwTable *self, const char *format, ...) G_GNUC_PRINTF (2, 3);
void nw_table_add_index (NwTable *self, guint index);
void nw_table_add_event (NwTable *self, const NwEvent *event);

/* Prints the rows that are not yet printed. */
void nw_table_flush (NwTable *self);

/* Prints a word with its nesting edges, and if @system is not NULL with the states of its run. Of a
 * long word, only the @max_rows positions around @focus. That is marked, unless it is NW_NONE. */
void nw_table_print_run (const NwWord *word, const NwSystem *system, const guint *transitions,
                         guint focus, guint max_rows, guint indent);

/* Says that @count events are not shown, if there are any. */
void nw_table_print_omission (guint count, guint indent);

/* Appends increasing positions as "0, 2, 5–9". */
void nw_append_positions (GString *out, const guint *positions, guint length);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwTable, nw_table_free)
