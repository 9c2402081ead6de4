/* MSO on one word, in time linear in the word even with set quantifiers. */

#pragma once

#include "checker/nw-check.h"

/* The value of a variable. */
typedef struct
{
  const char *variable; /* as written */
  char *name;           /* to show: with primes if it is from a pred or has a namesake */
  char *pred;           /* the use, such as "nextpop(x, y)", whose body quantifies it; or NULL */
  GArray *positions;    /* guint, increasing; exactly one unless the variable is a set */
} NwBinding;

/* Sets @holds to the truth of @sentence on @word. Fails, in NW_CHECK_ERROR, only at a limit. */
gboolean nw_mso_evaluate (const NwFormula *sentence, const NwWord *word,
                          const NwCheckOptions *options, gboolean *holds, GError **error);

/* Like nw_mso_evaluate(), and gives an array of NwBinding: values of the leading quantifiers that
 * witness a true `exists` or refute a false `forall`, outermost first. It is empty if the sentence
 * starts with no such quantifier. */
GArray *nw_mso_explain (const NwFormula *sentence, const NwWord *word,
                        const NwCheckOptions *options, gboolean *holds, GError **error);

/* The position of the outermost first-order variable in @bindings, or NW_NONE. */
guint nw_bindings_get_culprit (const GArray *bindings);
