/* POTL's steps as paths. None has a `loop`, and none goes to and fro under a star, so that they can
 * be decided for all runs. Whether a body is empty is asked at its end, where that is a fact about
 * the past and needs no guess. */

#include <glib/gi18n.h>

#include "syntax/import/pomc/nw-potl.h"
#include "syntax/nw-print.h"

/* Each uses only those before it. */
static const struct
{
  const char *kind;
  const char *name;
  const char *body;
  const char *comment;
} definitions[] = {
  { "node", "stm", "assign" },
  { "node", "han", "try" },
  { "node", "exc", "endtry | catch | uncaught" },
  { "node", "position", "call | ret | stm | han | exc", N_ ("The events that POTL sees.") },
  { "path", "forth", "next . ({!position}? . next)* . {position}?",
    N_ ("To the next position, and to the previous one.") },
  { "path", "back", "prev . ({!position}? . prev)* . {position}?" },

  { "path", "next_down", "{call}? . forth . {!exc}? + {han}? . forth",
    N_ ("The same, if the step is down or up in the order of precedence.") },
  { "path", "next_up", "{!(call | han)}? . forth + forth . {ret | exc}?" },
  { "path", "back_down", "{!exc}? . back . {call}? + back . {han}?" },
  { "path", "back_up", "back . {!(call | han)}? + {ret | exc}? . back" },

  { "path", "sibling", "({stm}? + {call | han}? . topop1) . forth . {call | han | stm}?",
    N_ ("From the start of a statement to that of the next in the same body, and back.") },
  { "path", "elder", "{call | han | stm}? . back . ({stm}? + {ret | exc}? . topush1)" },
  { "node", "has_elder", "(call | han | stm) & <back>!(call | han)" },

  { "node", "after_body", "<prev . ({throw | \"\"}? . prev)*>(stm | ret | unwind | exc)",
    N_ ("The end of a call or a try block that is not empty.") },
  { "node", "aborted", "unwind & after_body" },
  { "path", "to_end", "topop1 . {(ret | exc) & after_body}?" },
  { "path", "to_start", "{(ret | exc) & after_body}? . topush1" },

  { "path", "chain_down", "{call | han}? . (forth . {call | han | stm}? . sibling^+ + to_end)",
    N_ ("Along a chain: to a later statement of the body, to its end, or to the exception that "
        "aborts it.") },
  { "path", "chain_up", "{call | han}? . (to_end + topop1 . {aborted}? . forth)" },
  { "path", "chain_back_down", "elder^+ . back . {call | han}? + to_start" },
  { "path", "chain_back_up", "to_start + {exc}? . (prev . {!position}?)^+ . {aborted}? . topush1" },

  { "path", "deeper", "prev . ({\"\"}? . prev)* . {aborted}?",
    N_ ("From the end of an aborted call to that of the next one that its exception aborts.") },
  { "path", "shallower", "next . ({\"\"}? . next)* . {aborted}?" },
};

static gboolean
mentions (const char *text, const char *name)
{
  g_autofree char *pattern = g_strdup_printf ("(?<![\\w@.\"])%s\\b", name);

  return g_regex_match_simple (pattern, text, 0, 0);
}

void
nw_potl_print_definitions (const char *formulas, GString *out)
{
  g_autoptr (GString) bodies = g_string_new (NULL);
  gboolean is_used[G_N_ELEMENTS (definitions)];
  const char *comment = "";

  for (guint i = G_N_ELEMENTS (definitions); i-- > 0;)
    {
      is_used[i] =
          mentions (bodies->str, definitions[i].name) || mentions (formulas, definitions[i].name);
      if (is_used[i])
        g_string_append_printf (bodies, " %s", definitions[i].body);
    }

  for (guint i = 0; i < G_N_ELEMENTS (definitions); i++)
    {
      if (definitions[i].comment != NULL)
        comment = definitions[i].comment;
      if (!is_used[i])
        continue;

      if (comment != NULL)
        nw_print_comment (g_string_append_c (out, '\n'), *comment != '\0' ? _ (comment) : "");
      comment = NULL;
      g_string_append_printf (out, "%s %s = %s\n", definitions[i].kind, definitions[i].name,
                              definitions[i].body);
    }
}
