/* What is drawn on a word to explain it: a path, notes at positions, a band, and the truth rows of
 * pinned node formulas, which are evaluated in other threads.
 *
 * Signals: "highlight-changed", for the band too, and "pins-changed". */

#pragma once

#include <gio/gio.h>

#include "core/nw-formula.h"
#include "logic/nw-position-set.h"

typedef enum
{
  NW_NOTE_NEUTRAL,
  NW_NOTE_GOOD,
  NW_NOTE_BAD,
} NwNoteTone;

/* A word or two at a position. */
typedef struct
{
  guint position;
  NwNoteTone tone;
  const char *text; /* interned or static */
} NwNote;

typedef struct
{
  const guint *path; /* n_steps + 1 positions, or NULL */
  const NwStep *steps;
  guint n_steps;

  const NwNote *notes;
  guint n_notes;
} NwHighlight;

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

/* Copies @highlight, which may be NULL for none. */
void nw_findings_set_highlight (NwFindings *self, const NwHighlight *highlight);
const NwHighlight *nw_findings_get_highlight (NwFindings *self);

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
