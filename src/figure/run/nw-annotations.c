#include "figure/run/nw-annotations-private.h"

#include "figure/scene/nw-text.h"

#define MAX_TITLE_LENGTH 72

/* A note reaches half a column further to each side for this many characters. */
#define CHARACTERS_PER_COLUMN 4

static void
clear_truth_row (gpointer row)
{
  g_bytes_unref (((NwTruthRow *) row)->truth);
}

NwAnnotations *
nw_annotations_new (void)
{
  NwAnnotations *self = g_atomic_rc_box_new0 (NwAnnotations);

  self->bands = g_array_new (FALSE, FALSE, sizeof (NwBand));
  self->steps = g_array_new (FALSE, FALSE, sizeof (NwPathStep));
  self->marks = g_array_new (FALSE, FALSE, sizeof (NwMark));
  self->truth_rows = g_array_new (FALSE, FALSE, sizeof (NwTruthRow));
  g_array_set_clear_func (self->truth_rows, clear_truth_row);
  self->taken_lanes = g_hash_table_new (NULL, NULL);
  self->strings = g_string_chunk_new (64);

  return self;
}

NwAnnotations *
nw_annotations_ref (const NwAnnotations *self)
{
  return g_atomic_rc_box_acquire ((NwAnnotations *) self);
}

static void
clear_annotations (gpointer data)
{
  NwAnnotations *self = data;

  g_array_unref (self->bands);
  g_array_unref (self->steps);
  g_array_unref (self->marks);
  g_array_unref (self->truth_rows);
  g_hash_table_unref (self->taken_lanes);
  g_string_chunk_free (self->strings);
}

void
nw_annotations_unref (NwAnnotations *self)
{
  g_atomic_rc_box_release_full (self, clear_annotations);
}

void
nw_annotations_add_band (NwAnnotations *self, guint first, guint last, NwInk tint)
{
  NwBand band = { first, last, tint };

  g_array_append_val (self->bands, band);
}

void
nw_annotations_add_step (NwAnnotations *self, guint from, guint to, NwStep step)
{
  NwPathStep path_step = { from, to, step };

  g_array_append_val (self->steps, path_step);
}

static guint
get_taken_lanes (const NwAnnotations *self, guint half_column)
{
  return GPOINTER_TO_UINT (g_hash_table_lookup (self->taken_lanes, GUINT_TO_POINTER (half_column)));
}

void
nw_annotations_add_mark (NwAnnotations *self, guint position, const char *note, NwInk ink)
{
  NwMark mark = { position, 0, g_string_chunk_insert_const (self->strings, note), ink };
  guint reach = (guint) g_utf8_strlen (note, -1) / CHARACTERS_PER_COLUMN;
  guint first = 2 * position - reach;
  guint taken = 0;

  for (guint i = 0; i <= 2 * reach; i++)
    taken |= get_taken_lanes (self, first + i);
  while (mark.lane + 1 < NW_MAX_MARK_LANES && (taken & (1U << mark.lane)) != 0)
    mark.lane++;
  for (guint i = 0; i <= 2 * reach; i++)
    g_hash_table_insert (self->taken_lanes, GUINT_TO_POINTER (first + i),
                         GUINT_TO_POINTER (get_taken_lanes (self, first + i) | 1U << mark.lane));

  self->n_lanes = MAX (self->n_lanes, mark.lane + 1);
  g_array_append_val (self->marks, mark);
}

void
nw_annotations_add_truth_row (NwAnnotations *self, const char *title, GBytes *truth)
{
  g_autofree char *shown = nw_text_shorten (title, MAX_TITLE_LENGTH);
  NwTruthRow row = { .title = g_string_chunk_insert (self->strings, shown),
                     .truth = g_bytes_ref (truth) };

  g_array_append_val (self->truth_rows, row);
}
