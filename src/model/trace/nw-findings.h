/* What is drawn on a word to explain it: one reason, a band, and the truth rows of
 * pinned node formulas, which are evaluated in other threads.
 *
 * Signals: "highlight-changed", for the band too, and "pins-changed". */

#pragma once

#include "model/trace/nw-inquiry.h"

typedef struct
{
  NwFormula *formula;
  char *title;
  NwPositionSet *truth; /* NULL until it is known */
  GError *error;        /* why it will not be known, or NULL */
} NwPin;

#define NW_TYPE_FINDINGS (nw_findings_get_type ())
G_DECLARE_FINAL_TYPE (NwFindings, nw_findings, NW, FINDINGS, GObject)

NwFindings *nw_findings_new (void);

/* Drops the highlight and the band, and evaluates the pins again. @word may be NULL. This emits no
 * signal before it returns, since whoever changes the word has more to change. */
void nw_findings_set_word (NwFindings *self, const NwWord *word);

/* Highlights the culprit of @inquiry, and its @reason or, for MSO, its bindings. Both may be NULL.
 */
void nw_findings_set_highlight (NwFindings *self, NwInquiry *inquiry, const NwReason *reason);
const NwInquiry *nw_findings_get_inquiry (NwFindings *self);
const NwReason *nw_findings_get_reason (NwFindings *self);

/* A factor of the word that is being talked about; it has no positions if @length is 0. */
void nw_findings_set_band (NwFindings *self, guint first, guint length);
guint nw_findings_get_band (NwFindings *self, guint *first);

/* Adds a row for the node formula @formula, unless it has one. */
void nw_findings_pin (NwFindings *self, const NwFormula *formula, const char *title);
void nw_findings_unpin (NwFindings *self, guint index);
void nw_findings_unpin_all (NwFindings *self);

guint nw_findings_get_n_pins (NwFindings *self);
const NwPin *nw_findings_get_pin (NwFindings *self, guint index);

/* The index of the row for @formula, or NW_NONE. */
guint nw_findings_find_pin (NwFindings *self, const NwFormula *formula);
