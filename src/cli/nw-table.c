#include "cli/nw-table.h"

#include <glib/gi18n.h>

#include "cli/nw-output.h"
#include "syntax/nw-print.h"

/* A longer table is printed in parts, so that it needs little memory. Columns only ever widen. */
#define MAX_PENDING_ROWS 2000

typedef struct
{
  gsize end; /* in the text */
  guint width;
} Cell;

struct _NwTable
{
  const char *alignments;
  guint indent;
  guint n_columns;
  guint *widths;

  Cell *cells;
  guint n_cells;
  GString *text; /* of the pending cells, then of the one under way */
};

NwTable *
nw_table_new (const char *alignments, guint indent)
{
  NwTable *self = g_new0 (NwTable, 1);

  self->alignments = alignments;
  self->indent = indent;
  self->n_columns = strlen (alignments);
  self->widths = g_new0 (guint, self->n_columns);
  self->cells = g_new (Cell, MAX_PENDING_ROWS * self->n_columns);
  self->text = g_string_new (NULL);

  return self;
}

void
nw_table_free (NwTable *self)
{
  g_free (self->widths);
  g_free (self->cells);
  g_string_free (self->text, TRUE);
  g_free (self);
}

/* In the cells of a terminal. */
static guint
measure (const char *text)
{
  guint width = 0;

  for (; *text != '\0'; text = g_utf8_next_char (text))
    width += (guchar) *text < 0x80 ? 1 : nw_count_cells (g_utf8_get_char (text));

  return width;
}

static gsize
get_start (const NwTable *self, guint cell)
{
  return cell == 0 ? 0 : self->cells[cell - 1].end;
}

static void
end_cell (NwTable *self)
{
  const guint column = self->n_cells % self->n_columns;
  const guint width = measure (self->text->str + get_start (self, self->n_cells));

  self->widths[column] = MAX (self->widths[column], width);
  self->cells[self->n_cells++] = (Cell){ self->text->len, width };
  if (self->n_cells == MAX_PENDING_ROWS * self->n_columns)
    nw_table_flush (self);
}

/* Without the allocation of g_string_append_printf(), which would be most of a long table's time.
 */
static void
append_number (GString *out, guint number)
{
  if (number >= 10)
    append_number (out, number / 10);
  g_string_append_c (out, (char) ('0' + number % 10));
}

void
nw_table_add (NwTable *self, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_string_append_vprintf (self->text, format, arguments);
  va_end (arguments);
  end_cell (self);
}

void
nw_table_add_index (NwTable *self, guint index)
{
  if (index == NW_NONE)
    g_string_append (self->text, "–");
  else
    append_number (self->text, index);
  end_cell (self);
}

void
nw_table_add_event (NwTable *self, const NwEvent *event)
{
  nw_print_event (self->text, event, NW_NOTATION_ASCII);
  end_cell (self);
}

static void
append_spaces (GString *line, guint count)
{
  for (guint i = 0; i < count; i++)
    g_string_append_c (line, ' ');
}

static void
append_row (const NwTable *self, guint first_cell, GString *out)
{
  guint gap = self->indent;

  for (guint column = 0; column < self->n_columns; column++)
    {
      const Cell *cell = &self->cells[first_cell + column];
      const gsize start = get_start (self, first_cell + column);
      const guint slack = self->widths[column] - cell->width;
      const gboolean is_right = self->alignments[column] == 'r';

      if (cell->end == start)
        {
          gap += slack > 0 ? slack + 2 : 0;
          continue;
        }

      append_spaces (out, gap + (is_right ? slack : 0));
      g_string_append_len (out, self->text->str + start, (gssize) (cell->end - start));
      gap = (is_right ? 0 : slack) + 2;
    }
  g_string_append_c (out, '\n');
}

void
nw_table_flush (NwTable *self)
{
  g_autoptr (GString) lines = g_string_new (NULL);

  for (guint first = 0; first + self->n_columns <= self->n_cells; first += self->n_columns)
    append_row (self, first, lines);
  nw_out_string (lines->str);

  self->n_cells = 0;
  g_string_truncate (self->text, 0);
}

void
nw_append_positions (GString *out, const guint *positions, guint length)
{
  for (guint i = 0; i < length; i++)
    {
      guint last = i;

      while (last + 1 < length && positions[last + 1] == positions[last] + 1)
        last++;

      if (i > 0)
        g_string_append (out, ", ");
      append_number (out, positions[i]);
      if (last > i + 1)
        {
          g_string_append_printf (out, "–%u", positions[last]);
          i = last;
        }
    }
}

static void
add_edges (NwTable *self, const NwWord *word, guint position)
{
  const NwPositions partners = nw_word_get_partners (word, position);
  const guint order = nw_operation_get_order (nw_word_get_event (word, position)->operation);

  if (partners.length > 0)
    {
      g_string_append (self->text, order == 1 ? "nest1" : "nest2");
      g_string_append (self->text, partners.items[0] > position ? " → " : " ← ");
      nw_append_positions (self->text, partners.items, partners.length);
    }
  end_cell (self);
}

void
nw_table_print_omission (guint count, guint indent)
{
  if (count == 0)
    return;

  nw_out ("%*s", (int) indent, "");
  nw_out (ngettext ("(%u event is not shown)\n", "(%u events are not shown)\n", count), count);
}

void
nw_table_print_run (const NwWord *word, const NwSystem *system, const guint *transitions,
                    guint focus, guint max_rows, guint indent)
{
  const guint length = nw_word_get_length (word);
  const guint n_rows = MIN (length, max_rows);
  const guint centre = focus == NW_NONE ? 0 : focus;
  const guint first = MIN (centre - MIN (centre, n_rows / 2), length - n_rows);
  g_autoptr (NwTable) table = nw_table_new (system != NULL ? "rllll" : "rlll", indent);

  nw_table_print_omission (first, indent);
  for (guint position = first; position < first + n_rows; position++)
    {
      nw_table_add_index (table, position);
      if (system != NULL)
        {
          const NwTransition *transition = &system->transitions[transitions[position]];

          nw_print_name (table->text, system->states[transition->source].name);
          g_string_append (table->text, " -> ");
          nw_print_name (table->text, system->states[transition->target].name);
          end_cell (table);
        }
      nw_table_add_event (table, nw_word_get_event (word, position));
      add_edges (table, word, position);
      if (position == focus)
        g_string_append (table->text, _ ("◀ here"));
      end_cell (table);
    }

  nw_table_flush (table);
  nw_table_print_omission (length - first - n_rows, indent);
}
