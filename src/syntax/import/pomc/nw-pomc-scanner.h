/* Reading one of POMC's files sign by sign, as POMC does: what a character means depends on what is
 * asked for. After the first error the scanner is at the end of the text, and reports nothing more.
 */

#pragma once

#include "syntax/import/pomc/nw-pomc-text.h"

typedef struct
{
  const NwPomcText *text;
  GStringChunk *names;
  guint place;        /* of the next sign, after any white space and comments */
  guint previous_end; /* of the sign before */
  guint depth;
  gboolean has_failed;
} NwPomcScanner;

/* The end of the white space and closed comments at @text. */
const char *nw_pomc_skip_space (const char *text);

void nw_pomc_move_to (NwPomcScanner *self, guint place);

gboolean nw_pomc_is_at_end (const NwPomcScanner *self);

/* Whether the text goes on with @sign, whatever follows it. */
gboolean nw_pomc_is_at (const NwPomcScanner *self, const char *sign);

/* The same, if no letter or digit follows it. */
gboolean nw_pomc_is_at_word (const NwPomcScanner *self, const char *word);

gboolean nw_pomc_accept (NwPomcScanner *self, const char *sign);
gboolean nw_pomc_expect (NwPomcScanner *self, const char *sign);

/* Reads letters, digits and characters of @others. NULL if there are none. Equal texts are one
 * pointer. */
const char *nw_pomc_read_word (NwPomcScanner *self, const char *others);

/* Reads a name of the program's, or gives NULL. */
const char *nw_pomc_read_name (NwPomcScanner *self);

/* The scanner is not at the end. */
void nw_pomc_skip_character (NwPomcScanner *self);

/* Moves past the @close that matches the @open which was just read. */
void nw_pomc_skip_brackets (NwPomcScanner *self, const char *open, const char *close);

/* Each report is about the text from @start to the end of what was read, or if nothing was read
 * since @start about the next character. */
void nw_pomc_fail (NwPomcScanner *self, guint start, const char *format, ...) G_GNUC_PRINTF (3, 4);
void nw_pomc_warn (NwPomcScanner *self, guint start, const char *format, ...) G_GNUC_PRINTF (3, 4);

/* Goes a level deeper, or fails at the limit. Either way, nw_pomc_ascend() must follow. */
gboolean nw_pomc_descend (NwPomcScanner *self);

static inline void
nw_pomc_ascend (NwPomcScanner *self)
{
  self->depth--;
}
