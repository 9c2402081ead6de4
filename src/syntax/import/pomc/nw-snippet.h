/* The text of an expression or a formula, put together with no more parentheses than it needs. */

#pragma once

#include <glib.h>

/* An importer should give up on a longer one: some operators write an operand twice. */
#define NW_MAX_SNIPPET_SIZE 100000

/* How tightly a snippet holds together. */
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

/* The functions below use up the snippets that they take by value. */
typedef struct
{
  GString *text;
  NwTightness tightness;
} NwSnippet;

/* One that no operator pulls apart. */
NwSnippet nw_snippet_new (const char *format, ...) G_GNUC_PRINTF (1, 2);
NwSnippet nw_snippet_copy (const NwSnippet *self);
void nw_snippet_clear (NwSnippet *self);

/* For an operator that groups to the left. */
NwSnippet nw_snippet_join (NwSnippet left, const char *sign, NwTightness tightness,
                           NwSnippet right);

NwSnippet nw_snippet_prefix (const char *sign, NwSnippet operand);

/* @self between @before and @after, which delimit it. */
NwSnippet nw_snippet_enclose (const char *before, NwSnippet self, const char *after);

/* @self in parentheses, unless it is tighter than @tightness. */
NwSnippet nw_snippet_tighten (NwSnippet self, NwTightness tightness);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (NwSnippet, nw_snippet_clear)
