#include "cli/nw-table.h"

#include <glib/gi18n.h>

#include "cli/nw-output.h"
#include "syntax/nw-print.h"

struct _NwTable
{
  const char *alignments;
  guint n_columns;
  guint *widths;
  GPtrArray *cells;
  GStringChunk *texts;
  GString *scratch;
};

NwTable *
nw_table_new (const char *alignments)
{
  NwTable *self = g_new (NwTable, 1);
  const guint n_columns = strlen (alignments);

  *self = (NwTable){ alignments,
                     n_columns,
                     g_new0 (guint, n_columns),
                     g_ptr_array_new (),
                     g_string_chunk_new (4096),
                     g_string_new (NULL) };

  return self;
}

void
nw_table_free (NwTable *self)
{
  g_free (self->widths);
  g_ptr_array_unref (self->cells);
  g_string_chunk_free (self->texts);
  g_string_free (self->scratch, TRUE);
  g_free (self);
}

/* In the cells of a terminal. */
static guint
measure (const char *text)
{
  guint width = 0;

  for (; *text != '\0'; text = g_utf8_next_char (text))
    if ((guchar) *text < 0x80)
      width++;
    else if (!g_unichar_iszerowidth (g_utf8_get_char (text)))
      width += g_unichar_iswide (g_utf8_get_char (text)) ? 2 : 1;

  return width;
}

/* Makes a cell of the scratch text. */
static void
end_cell (NwTable *self)
{
  guint *width = &self->widths[self->cells->len % self->n_columns];
  const guint needed = measure (self->scratch->str);

  *width = MAX (*width, needed);
  g_ptr_array_add (self->cells, g_string_chunk_insert (self->texts, self->scratch->str));
  g_string_truncate (self->scratch, 0);
}

void
nw_table_add (NwTable *self, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_string_append_vprintf (self->scratch, format, arguments);
  va_end (arguments);
  end_cell (self);
}

void
nw_table_add_index (NwTable *self, guint index)
{
  if (index == NW_NONE)
    nw_table_add (self, "–");
  else
    nw_table_add (self, "%u", index);
}

void
nw_table_add_event (NwTable *self, const NwEvent *event)
{
  nw_print_event (self->scratch, event, NW_NOTATION_ASCII);
  end_cell (self);
}

static void
append_spaces (GString *line, guint count)
{
  for (guint i = 0; i < count; i++)
    g_string_append_c (line, ' ');
}

void
nw_table_print (const NwTable *self, guint indent)
{
  g_autoptr (GString) line = g_string_new (NULL);

  for (guint row = 0; row < self->cells->len / self->n_columns; row++)
    {
      guint gap = indent;

      g_string_truncate (line, 0);
      for (guint column = 0; column < self->n_columns; column++)
        {
          const char *text = self->cells->pdata[row * self->n_columns + column];
          const guint slack = self->widths[column] - measure (text);
          const gboolean is_right = self->alignments[column] == 'r';

          if (*text == '\0')
            {
              gap += slack > 0 ? slack + 2 : 0;
              continue;
            }

          append_spaces (line, gap + (is_right ? slack : 0));
          g_string_append (line, text);
          gap = (is_right ? 0 : slack) + 2;
        }
      nw_out_string (g_string_append_c (line, '\n')->str);
    }
}

void
nw_append_positions (GString *out, const guint *positions, guint length)
{
  for (guint i = 0; i < length; i++)
    {
      guint last = i;

      while (last + 1 < length && positions[last + 1] == positions[last] + 1)
        last++;

      g_string_append_printf (out, "%s%u", i == 0 ? "" : ", ", positions[i]);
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
      g_string_append (self->scratch, order == 1 ? "nest1" : "nest2");
      g_string_append (self->scratch, partners.items[0] > position ? " → " : " ← ");
      nw_append_positions (self->scratch, partners.items, partners.length);
    }
  end_cell (self);
}

static void
print_omission (guint count, guint indent)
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
  g_autoptr (NwTable) table = nw_table_new (system != NULL ? "rllll" : "rlll");

  for (guint position = first; position < first + n_rows; position++)
    {
      nw_table_add_index (table, position);
      if (system != NULL)
        {
          const NwTransition *transition = &system->transitions[transitions[position]];

          nw_print_name (table->scratch, system->states[transition->source].name);
          g_string_append (table->scratch, " -> ");
          nw_print_name (table->scratch, system->states[transition->target].name);
          end_cell (table);
        }
      nw_table_add_event (table, nw_word_get_event (word, position));
      add_edges (table, word, position);
      if (position == focus)
        g_string_append (table->scratch, _("◀ here"));
      end_cell (table);
    }

  print_omission (first, indent);
  nw_table_print (table, indent);
  print_omission (length - first - n_rows, indent);
}
