#include "figure/trees/nw-strip-columns.h"

static void
add_column (GArray *columns, guint first, guint last, gboolean starts_factor)
{
  g_array_append_vals (columns, &(NwStripColumn){ first, last, starts_factor }, 1);
}

/* Keeps @reach positions at each end of @factor, and as many on each side of @focus. */
static void
add_factor (GArray *columns, NwFactor factor, guint reach, guint focus)
{
  for (guint position = factor.first; position <= factor.last;)
    {
      guint end = position;

      if (position - factor.first >= reach && factor.last - position >= reach)
        end = factor.last - reach;
      if (focus != NW_NONE && position <= focus + reach)
        end = position + reach >= focus ? position : MIN (end, focus - reach - 1);

      add_column (columns, position, end, position == factor.first);
      position = end + 1;
    }
}

GArray *
nw_strip_choose_columns (NwSplitWord label, guint max_columns, guint focus)
{
  GArray *columns = g_array_new (FALSE, FALSE, sizeof (NwStripColumn));
  const gboolean fits = nw_split_word_count_positions (label) <= max_columns;
  const guint n_kept = fits || label.width <= max_columns / 2 ? label.width : max_columns / 2;
  const guint n_ends = 2 * (n_kept + (focus != NW_NONE));
  const guint reach = fits ? max_columns : MAX (1, max_columns / 2 / n_ends);

  for (guint i = 0; i < label.width; i++)
    {
      /* Of too many factors, the last is kept along with the first ones. */
      if (i + 1 == n_kept && n_kept < label.width)
        {
          add_column (columns, label.factors[i].first, label.factors[label.width - 2].last, TRUE);
          i = label.width - 1;
        }
      add_factor (columns, label.factors[i], reach, focus);
    }

  return columns;
}

static int
compare_with_column (const void *position, const void *element)
{
  const NwStripColumn *column = element;

  return (*(const guint *) position > column->last) - (*(const guint *) position < column->first);
}

guint
nw_strip_find_column (const GArray *columns, guint position)
{
  const NwStripColumn *column =
      bsearch (&position, columns->data, columns->len, sizeof (NwStripColumn), compare_with_column);

  return column != NULL ? (guint) (column - (const NwStripColumn *) columns->data) : NW_NONE;
}
