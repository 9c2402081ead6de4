/* The text of an expression or a formula, put together with no more parentheses than it needs. */

#pragma once

#include <glib.h>

/* An importer should give up on a longer one: some operators write an operand twice. */
#define NW_MAX_PHRASE_SIZE 100000

/* How tightly a phrase holds together. */
typedef enum
{
  NW_TIGHT_AS_IFF,
  NW_TIGHT_AS_IMPLIES,
  NW_TIGHT_AS_OR,
  NW_TIGHT_AS_AND,
  NW_TIGHT_AS_COMPARISON,
  NW_TIGHT_AS_SUM,
  NW_TIGHT_AS_PRODUCT,
  NW_TIGHT_AS_PREFIX,
} NwTightness;

/* The functions below use up the phrases that they take by value. */
typedef struct
{
  GString *text;
  NwTightness tightness;
} NwPhrase;

/* One that no operator pulls apart. */
NwPhrase nw_phrase_new (const char *format, ...) G_GNUC_PRINTF (1, 2);
NwPhrase nw_phrase_copy (const NwPhrase *self);
void nw_phrase_clear (NwPhrase *self);

/* For an operator that groups to the left. */
NwPhrase nw_phrase_join (NwPhrase left, const char *sign, NwTightness tightness, NwPhrase right);

NwPhrase nw_phrase_prefix (const char *sign, NwPhrase operand);

/* @self between @before and @after, which delimit it. */
NwPhrase nw_phrase_enclose (const char *before, NwPhrase self, const char *after);

/* @self in parentheses, unless it is tighter than @tightness. */
NwPhrase nw_phrase_tighten (NwPhrase self, NwTightness tightness);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (NwPhrase, nw_phrase_clear)
