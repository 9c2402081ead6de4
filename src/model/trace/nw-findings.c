#include "model/trace/nw-findings.h"

#include "model/nw-cancellable.h"
#include "model/trace/nw-position-search.h"

typedef struct
{
  NwPin pin;
  NwFindings *owner;
  GCancellable *cancellable;
} Row;

struct _NwFindings
{
  GObject parent_instance;

  NwWord *word;
  NwInquiry *inquiry;
  const NwReason *reason; /* belongs to the inquiry */
  guint band_first;
  guint band_length;
  GPtrArray *rows; /* Row */
};

G_DEFINE_FINAL_TYPE (NwFindings, nw_findings, G_TYPE_OBJECT)

enum
{
  HIGHLIGHT_CHANGED,
  PINS_CHANGED,
  N_SIGNALS
};

static guint signals[N_SIGNALS];

static void
row_forget (Row *row)
{
  nw_cancellable_end (&row->cancellable);
  g_clear_pointer (&row->pin.truth, nw_position_set_unref);
  g_clear_error (&row->pin.error);
}

static void
row_free (gpointer data)
{
  Row *row = data;

  row_forget (row);
  nw_formula_unref (row->pin.formula);
  g_free (row->pin.title);
  g_free (row);
}

static void
on_row_evaluated (GObject *source, GAsyncResult *result, gpointer user_data)
{
  g_autoptr (GError) error = NULL;
  NwPositionSet *truth = nw_position_search_finish (result, &error);
  Row *row = user_data;

  if (g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    return;

  row->pin.truth = truth;
  row->pin.error = g_steal_pointer (&error);
  g_signal_emit (row->owner, signals[PINS_CHANGED], 0);
}

static void
row_evaluate (Row *row)
{
  const NwWord *word = row->owner->word;

  row_forget (row);
  if (word != NULL && nw_word_get_length (word) > 0)
    nw_position_search_async (row->pin.formula, word, nw_cancellable_renew (&row->cancellable),
                              on_row_evaluated, row);
}

static void
clear_highlight (NwFindings *self)
{
  g_clear_pointer (&self->inquiry, nw_inquiry_unref);
  self->reason = NULL;
}

static void
nw_findings_finalize (GObject *object)
{
  NwFindings *self = NW_FINDINGS (object);

  clear_highlight (self);
  g_ptr_array_unref (self->rows);
  g_clear_pointer (&self->word, nw_word_unref);

  G_OBJECT_CLASS (nw_findings_parent_class)->finalize (object);
}

static void
nw_findings_class_init (NwFindingsClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = nw_findings_finalize;

  signals[HIGHLIGHT_CHANGED] =
      g_signal_new ("highlight-changed", NW_TYPE_FINDINGS, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                    G_TYPE_NONE, 0);
  signals[PINS_CHANGED] = g_signal_new ("pins-changed", NW_TYPE_FINDINGS, G_SIGNAL_RUN_LAST, 0,
                                        NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void
nw_findings_init (NwFindings *self)
{
  self->rows = g_ptr_array_new_with_free_func (row_free);
}

NwFindings *
nw_findings_new (void)
{
  return g_object_new (NW_TYPE_FINDINGS, NULL);
}

void
nw_findings_set_word (NwFindings *self, const NwWord *word)
{
  g_autoptr (NwWord) old = self->word;

  self->word = word != NULL ? nw_word_ref (word) : NULL;
  self->band_length = 0;
  clear_highlight (self);
  for (guint i = 0; i < self->rows->len; i++)
    row_evaluate (g_ptr_array_index (self->rows, i));
}

void
nw_findings_set_highlight (NwFindings *self, NwInquiry *inquiry, const NwReason *reason)
{
  g_autoptr (NwInquiry) old = self->inquiry;

  self->inquiry = inquiry != NULL ? nw_inquiry_ref (inquiry) : NULL;
  self->reason = reason;
  g_signal_emit (self, signals[HIGHLIGHT_CHANGED], 0);
}

const NwInquiry *
nw_findings_get_inquiry (NwFindings *self)
{
  return self->inquiry;
}

const NwReason *
nw_findings_get_reason (NwFindings *self)
{
  return self->reason;
}

void
nw_findings_set_band (NwFindings *self, guint first, guint length)
{
  if (length == self->band_length && (length == 0 || first == self->band_first))
    return;

  self->band_first = first;
  self->band_length = length;
  g_signal_emit (self, signals[HIGHLIGHT_CHANGED], 0);
}

guint
nw_findings_get_band (NwFindings *self, guint *first)
{
  *first = self->band_first;

  return self->band_length;
}

void
nw_findings_pin (NwFindings *self, const NwFormula *formula, const char *title)
{
  Row *row;

  if (nw_findings_find_pin (self, formula) != NW_NONE)
    return;

  row = g_new0 (Row, 1);
  row->pin.formula = nw_formula_ref (formula);
  row->pin.title = g_strdup (title);
  row->owner = self;
  g_ptr_array_add (self->rows, row);
  row_evaluate (row);
  g_signal_emit (self, signals[PINS_CHANGED], 0);
}

void
nw_findings_unpin (NwFindings *self, guint index)
{
  g_return_if_fail (index < self->rows->len);

  g_ptr_array_remove_index (self->rows, index);
  g_signal_emit (self, signals[PINS_CHANGED], 0);
}

void
nw_findings_unpin_all (NwFindings *self)
{
  if (self->rows->len == 0)
    return;

  g_ptr_array_set_size (self->rows, 0);
  g_signal_emit (self, signals[PINS_CHANGED], 0);
}

guint
nw_findings_get_n_pins (NwFindings *self)
{
  return self->rows->len;
}

const NwPin *
nw_findings_get_pin (NwFindings *self, guint index)
{
  g_return_val_if_fail (index < self->rows->len, NULL);

  return &((const Row *) g_ptr_array_index (self->rows, index))->pin;
}

guint
nw_findings_find_pin (NwFindings *self, const NwFormula *formula)
{
  for (guint i = 0; i < self->rows->len; i++)
    if (nw_formula_equal (nw_findings_get_pin (self, i)->formula, formula))
      return i;

  return NW_NONE;
}
