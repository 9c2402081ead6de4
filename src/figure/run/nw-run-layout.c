/* Columns: which positions each holds, and how wide it is. */

#include "config.h"

#include "figure/run/nw-run-layout-private.h"

#include <glib/gi18n.h>

#include "logic/nw-call-stack.h"

#define MIN_PITCH 28.0

/* Columns are all equally wide, but for those that need more than this. A symbol on a stack is in
 * many columns, so with stacks they may be wider. */
#define MAX_PITCH 64.0
#define MAX_PITCH_WITH_STACKS 110.0

/* In characters. */
#define MAX_DETAIL_LENGTH 28

/* Runs have few different names, so each is measured once. */
typedef struct
{
  GHashTable *widths;
  NwFace face;
  double size;
} Ruler;

static double
measure_name (const Ruler *ruler, const char *name)
{
  gpointer width;

  if (name == NULL)
    return 0;

  if (!g_hash_table_lookup_extended (ruler->widths, name, NULL, &width))
    {
      g_autoptr (NwText) text = nw_text_new_with (ruler->face, name);

      width = GUINT_TO_POINTER ((guint) ceil (nw_text_get_width (text, ruler->size)));
      g_hash_table_insert (ruler->widths, g_strdup (name), width);
    }

  return GPOINTER_TO_UINT (width);
}

static double
measure_state (const NwRunLayout *self, const Ruler *ruler, guint time)
{
  return self->states != NULL ? measure_name (ruler, self->states[time]) + 6 : 0;
}

/* The width that a column needs for the event at @position and the state after it. A pushed symbol
 * is set smaller than a label, and takes as much room as one with the arrow before it. */
static double
measure_position (const NwRunLayout *self, const Ruler *ruler, guint position)
{
  const NwEvent *event = nw_word_get_event (self->word, position);
  double width =
      event->operation == NW_OP_NOP ? 22 : 0.82 * measure_name (ruler, event->symbol) + 11;

  if (event->operation == NW_OP_NOP && event->guard != NULL)
    width = measure_name (ruler, event->guard) + 32;
  if ((self->parts & NW_RUN_PART_LABELS) != 0)
    width = fmax (width, measure_name (ruler, event->label));

  return ceil (fmax (width, measure_state (self, ruler, position + 1))) + NW_COLUMN_PADDING;
}

void
nw_run_layout_describe_step (const NwRunLayout *self, guint position, char **detail, char **line)
{
  const NwEvent *event = nw_word_get_event (self->word, position);
  g_autofree char *whole = nw_event_describe_detail (event);

  *line = g_strdup_printf (_ ("line %u"), nw_moment_get_line (event->moment));
  *detail = whole != NULL ? nw_text_shorten (whole, MAX_DETAIL_LENGTH) : NULL;
}

static double
measure_step (const NwRunLayout *self, const Ruler *ruler, guint position)
{
  g_autofree char *detail = NULL;
  g_autofree char *line = NULL;

  nw_run_layout_describe_step (self, position, &detail, &line);
  return fmax (fmax (measure_name (ruler, detail), measure_name (ruler, line)),
               measure_name (ruler, nw_word_get_event (self->word, position)->label)) +
         NW_COLUMN_PADDING;
}

static double
measure_number (guint number)
{
  g_autoptr (NwText) text = nw_text_new ();

  nw_text_append_number (text, number);

  return ceil (nw_text_get_width (text, NW_NUMBER_SIZE));
}

static void
assign_columns (NwRunLayout *self, const NwRange *folds, guint n_folds)
{
  guint length = nw_word_get_length (self->word);
  guint fold = 0;

  self->columns = g_new (guint, length);
  self->starts = g_new (guint, length + 1);
  self->are_folds = g_new0 (guint8, length + 1);
  for (guint position = 0; position < length; position++)
    {
      const gboolean is_shown =
          !self->is_in_steps || nw_word_get_event (self->word, position)->label != NULL;

      while (fold < n_folds && folds[fold].last < position)
        fold++;
      if (fold < n_folds && position == folds[fold].first)
        self->are_folds[self->n_columns] = folds[fold].last > position;
      if (fold < n_folds && position >= folds[fold].first ? position == folds[fold].first
                                                          : is_shown)
        self->starts[self->n_columns++] = position;
      self->columns[position] = self->n_columns - 1;
    }
  self->starts[self->n_columns] = length;
}

static void
place_columns (NwRunLayout *self)
{
  g_autoptr (GHashTable) widths = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  Ruler ruler = { widths, NW_FACE_NAME, NW_LABEL_SIZE };
  double max_pitch = (self->parts & NW_RUN_PART_STACKS) != 0 ? MAX_PITCH_WITH_STACKS : MAX_PITCH;

  self->number_width = measure_number (MAX (nw_word_get_length (self->word), 1) - 1);
  self->pitch = MIN_PITCH;
  if ((self->parts & NW_RUN_PART_NUMBERS) != 0)
    self->pitch = fmax (self->pitch, self->number_width + 12);

  self->edges = g_new0 (double, self->n_columns + 1);
  for (guint column = 0; column < self->n_columns; column++)
    {
      double width = 0;

      if (!self->is_in_steps)
        width = measure_position (self, &ruler, self->starts[column + 1] - 1);
      else if (!nw_run_layout_is_fold (self, column))
        width = measure_step (self, &ruler, self->starts[column]);

      if (nw_run_layout_is_fold (self, column))
        width = fmax (width, self->number_width + 24);
      else if (width <= max_pitch && !self->is_in_steps)
        self->pitch = fmax (self->pitch, width);
      self->edges[column + 1] = width;
    }

  for (guint column = 0; column < self->n_columns; column++)
    self->edges[column + 1] = self->edges[column] + fmax (self->edges[column + 1], self->pitch);

  if ((self->parts & (NW_RUN_PART_STATES | NW_RUN_PART_STACKS)) != 0)
    self->gutter = fmax (self->pitch, measure_state (self, &ruler, 0) + NW_COLUMN_PADDING);
}

static void
name_states (NwRunLayout *self, const NwSystem *system, const guint *transitions)
{
  guint length = nw_word_get_length (self->word);

  self->states = g_new (const char *, length + 1);
  self->states[0] = system->states[system->initial].name;
  for (guint position = 0; transitions != NULL && position < length; position++)
    self->states[position + 1] =
        system->states[system->transitions[transitions[position]].target].name;
}

static gboolean
has_labels (const NwWord *word)
{
  for (guint position = 0; position < nw_word_get_length (word); position++)
    if (nw_word_get_event (word, position)->label != NULL)
      return TRUE;

  return FALSE;
}

/* Labelled pushes and pops match each other, so this is a word too. */
static NwWord *
silence_machine (const NwWord *word)
{
  NwHistory *history = nw_history_new ();

  for (guint position = 0; position < nw_word_get_length (word); position++)
    {
      const NwEvent *event = nw_word_get_event (word, position);

      nw_history_append (history,
                         event->label != NULL ? event : &(NwEvent){ .moment = event->moment });
    }

  return nw_word_new_take_history (history);
}

NwRunLayout *
nw_run_layout_new (const NwRunLayoutOptions *options)
{
  NwRunLayout *self = g_new0 (NwRunLayout, 1);

  self->is_in_steps =
      nw_word_has_moments (options->word) && (options->parts & NW_RUN_PART_STACKS) == 0;
  self->word = self->is_in_steps ? silence_machine (options->word) : nw_word_ref (options->word);
  self->parts = self->is_in_steps ? options->parts & ~NW_RUN_PART_STATES : options->parts;
  if (!has_labels (self->word))
    self->parts &= ~NW_RUN_PART_LABELS;
  if (options->system == NULL || options->system->initial == NW_NONE ||
      (options->transitions == NULL && nw_word_get_length (self->word) > 0))
    self->parts &= ~NW_RUN_PART_STATES;
  else if ((self->parts & NW_RUN_PART_STATES) != 0)
    name_states (self, options->system, options->transitions);

  assign_columns (self, options->folds, options->n_folds);
  place_columns (self);
  self->levels = nw_arc_levels_new (self->word, self->columns);
  if ((self->parts & NW_RUN_PART_STACKS) != 0)
    nw_run_layout_measure_stacks (self);

  return self;
}

void
nw_run_layout_free (NwRunLayout *self)
{
  nw_word_unref (self->word);
  g_free (self->states);
  g_free (self->columns);
  g_free (self->starts);
  g_free (self->are_folds);
  g_free (self->edges);
  nw_arc_levels_free (self->levels);
  g_clear_pointer (&self->symbol_inks, g_hash_table_unref);
  g_free (self->stack_heights);
  g_free (self);
}

double
nw_run_layout_get_word_bottom (const NwRunLayout *self)
{
  if (self->is_in_steps)
    return NW_LINE_Y + 8;

  return (self->parts & NW_RUN_PART_LABELS) != 0 ? NW_LABEL_Y + 9 : NW_OPERATION_Y + 11;
}

NwBox
nw_run_layout_get_column (const NwRunLayout *self, guint position)
{
  NwBox box = NW_BOX (-self->gutter, -NW_AXIS_RADIUS, 0, nw_run_layout_get_word_bottom (self));

  if (position < nw_word_get_length (self->word))
    {
      box.left = self->edges[self->columns[position]];
      box.right = self->edges[self->columns[position] + 1];
    }

  return box;
}

guint
nw_run_layout_find_column (const NwRunLayout *self, double x)
{
  guint low = 0;
  guint high = self->n_columns - 1;

  while (low < high)
    {
      guint middle = high - (high - low) / 2;

      if (self->edges[middle] <= x)
        low = middle;
      else
        high = middle - 1;
    }

  return low;
}

guint
nw_run_layout_find_position (const NwRunLayout *self, double x)
{
  return self->n_columns > 0 ? self->starts[nw_run_layout_find_column (self, x)] : NW_NONE;
}
