/* POTL's words end with a position `#`, for which a run has no event. So each formula is translated
 * twice: for a position, and for that `#` as seen from the last position. The second is nearly
 * always a constant, and then leaves no trace. */

#include "syntax/import/pomc/nw-potl.h"

#include <glib/gi18n.h>

typedef struct
{
  NwSnippet here;
  NwSnippet at_end;
} Formula;

typedef struct
{
  NwPomcScanner *scanner;
  const NwMiniProgram *program;
} Reader;

static gboolean
is_constant (const NwSnippet *snippet, gboolean value)
{
  return g_str_equal (snippet->text->str, value ? "true" : "false");
}

static NwSnippet
new_constant (gboolean value)
{
  return nw_snippet_new ("%s", value ? "true" : "false");
}

static NwSnippet
keep_first (NwSnippet kept, NwSnippet dropped)
{
  nw_snippet_clear (&dropped);
  return kept;
}

static NwSnippet
negate (NwSnippet snippet)
{
  if (is_constant (&snippet, TRUE) || is_constant (&snippet, FALSE))
    return keep_first (new_constant (is_constant (&snippet, FALSE)), snippet);

  return nw_snippet_prefix ("!", snippet);
}

/* A conjunction if @neutral is true, else a disjunction. */
static NwSnippet
join (NwSnippet left, gboolean neutral, NwSnippet right)
{
  if (is_constant (&left, neutral) || is_constant (&right, !neutral))
    return keep_first (right, left);
  if (is_constant (&right, neutral) || is_constant (&left, !neutral))
    return keep_first (left, right);

  return nw_snippet_join (left, neutral ? "&" : "|", neutral ? NW_TIGHT_AS_AND : NW_TIGHT_AS_OR,
                          right);
}

static NwSnippet
conjoin (NwSnippet left, NwSnippet right)
{
  return join (left, TRUE, right);
}

static NwSnippet
disjoin (NwSnippet left, NwSnippet right)
{
  return join (left, FALSE, right);
}

static NwSnippet
imply (NwSnippet left, NwSnippet right)
{
  if (is_constant (&left, TRUE) || is_constant (&left, FALSE) || is_constant (&right, TRUE) ||
      is_constant (&right, FALSE))
    return disjoin (negate (left), right);

  return nw_snippet_join (nw_snippet_tighten (left, NW_TIGHT_AS_IMPLIES), "=>", NW_TIGHT_AS_IMPLIES,
                          right);
}

static NwSnippet
equate (NwSnippet left, NwSnippet right)
{
  if (is_constant (&left, TRUE) || is_constant (&left, FALSE))
    return keep_first (is_constant (&left, TRUE) ? right : negate (right), left);

  return nw_snippet_join (nw_snippet_tighten (left, NW_TIGHT_AS_IFF), "<=>", NW_TIGHT_AS_IFF,
                          right);
}

static NwSnippet
distinguish (NwSnippet left, NwSnippet right)
{
  return negate (equate (left, right));
}

static NwSnippet
follow (const char *path, NwSnippet goal)
{
  g_autofree char *diamond = g_strconcat ("<", path, ">", NULL);

  return is_constant (&goal, FALSE) ? goal : nw_snippet_prefix (diamond, goal);
}

static NwSnippet
at_last_position (NwSnippet snippet)
{
  return conjoin (nw_snippet_new ("!<forth>"), snippet);
}

/* @goal at the end of some steps, with @invariant before each. */
static NwSnippet
repeat (NwSnippet invariant, const char *step, NwSnippet goal)
{
  const gboolean is_choice = strchr (step, '+') != NULL;
  g_autofree char *path = is_constant (&invariant, TRUE)
                              ? g_strdup_printf (is_choice ? "(%s)*" : "%s*", step)
                              : g_strdup_printf (is_choice ? "({%s}? . (%s))*" : "({%s}? . %s)*",
                                                 invariant.text->str, step);

  return keep_first (follow (path, goal), invariant);
}

/* Operators. */

typedef enum
{
  NOT,
  EVENTUALLY,
  ALWAYS,
  STEP,
  STEP_TO_END,   /* one that also leads from the last position to `#` */
  STEP_FROM_END, /* and the other way */
} PrefixKind;

typedef struct
{
  const char *sign;
  PrefixKind kind;
  const char *path;
} Prefix;

static const Prefix prefixes[] = {
  { "Not", NOT },
  { "~", NOT },
  { "PNd", STEP, "next_down" },
  { "PNu", STEP_TO_END, "next_up" },
  { "PBd", STEP, "back_down" },
  { "PBu", STEP_FROM_END, "back_up" },
  { "XNd", STEP, "chain_down" },
  { "XNu", STEP, "chain_up" },
  { "XBd", STEP, "chain_back_down" },
  { "XBu", STEP, "chain_back_up" },
  { "HNd", STEP, "topop1 . {aborted}? . deeper . topush1" },
  { "HNu", STEP, "{has_elder}? . sibling" },
  { "HBd", STEP, "topop1 . {aborted}? . shallower . topush1" },
  { "HBu", STEP, "elder . {has_elder}?" },
  { "Eventually", EVENTUALLY },
  { "F", EVENTUALLY },
  { "Always", ALWAYS },
  { "G", ALWAYS },
};

static Formula
apply_prefix (const Prefix *op, Formula operand)
{
  const NwSnippet here = operand.here;
  Formula result;

  if (op->kind == NOT)
    return (Formula){ negate (here), negate (operand.at_end) };

  result.at_end =
      op->kind == STEP_FROM_END ? nw_snippet_copy (&here) : new_constant (op->kind == ALWAYS);
  if (op->kind == EVENTUALLY)
    result.here = nw_snippet_prefix ("F ", conjoin (nw_snippet_new ("position"), here));
  else if (op->kind == ALWAYS)
    result.here = nw_snippet_prefix ("G ", imply (nw_snippet_new ("position"), here));
  else
    result.here = follow (op->path, here);

  if (op->kind == STEP_TO_END)
    result.here = disjoin (result.here, at_last_position (operand.at_end));
  else
    nw_snippet_clear (&operand.at_end);

  return result;
}

typedef struct _Infix Infix;

struct _Infix
{
  const char *sign;
  guint level; /* those of the first and the last group to the right */
  Formula (*apply) (const Infix *op, Formula left, Formula right);
  const char *step;
  NwSnippet (*connect) (NwSnippet left, NwSnippet right);
};

enum
{
  IMPLIES_LEVEL = 1,
  OR_LEVEL,
  AND_LEVEL,
  UNTIL_LEVEL,
};

static Formula
apply_connective (const Infix *op, Formula left, Formula right)
{
  return (Formula){ op->connect (left.here, right.here), op->connect (left.at_end, right.at_end) };
}

static Formula
apply_until (const Infix *op, Formula left, Formula right)
{
  return (Formula){ repeat (left.here, op->step, right.here),
                    keep_first (right.at_end, left.at_end) };
}

static Formula
apply_until_to_end (const Infix *op, Formula left, Formula right)
{
  right.here = disjoin (right.here, at_last_position (conjoin (nw_snippet_copy (&left.here),
                                                               nw_snippet_copy (&right.at_end))));
  return apply_until (op, left, right);
}

static Formula
apply_since_from_end (const Infix *op, Formula left, Formula right)
{
  const NwSnippet here = repeat (left.here, op->step, right.here);

  return (Formula){ here, disjoin (right.at_end, conjoin (left.at_end, nw_snippet_copy (&here))) };
}

/* The second and later statements of a body. */
static Formula
apply_among_siblings (const Infix *op, Formula left, Formula right)
{
  const NwSnippet goal = conjoin (nw_snippet_new ("has_elder"), right.here);
  const NwSnippet here = conjoin (nw_snippet_new ("has_elder"), repeat (left.here, op->step, goal));

  nw_snippet_clear (&left.at_end);
  return (Formula){ here, keep_first (new_constant (FALSE), right.at_end) };
}

/* The calls that one exception aborts. The path runs along their ends, and looks back at each. */
static Formula
apply_among_aborted (const Infix *op, Formula left, Formula right)
{
  const NwSnippet invariant =
      is_constant (&left.here, TRUE) ? left.here : follow ("topush1", left.here);
  const NwSnippet rest = repeat (invariant, op->step, follow ("topush1", right.here));

  nw_snippet_clear (&left.at_end);
  return (Formula){ follow ("topop1 . {aborted}?", rest),
                    keep_first (new_constant (FALSE), right.at_end) };
}

static const Infix infixes[] = {
  { "Ud", UNTIL_LEVEL, apply_until, "next_down + chain_down" },
  { "Uu", UNTIL_LEVEL, apply_until_to_end, "next_up + chain_up" },
  { "Sd", UNTIL_LEVEL, apply_until, "back_down + chain_back_down" },
  { "Su", UNTIL_LEVEL, apply_since_from_end, "back_up + chain_back_up" },
  { "HUd", UNTIL_LEVEL, apply_among_aborted, "deeper" },
  { "HUu", UNTIL_LEVEL, apply_among_siblings, "sibling" },
  { "HSd", UNTIL_LEVEL, apply_among_aborted, "shallower" },
  { "HSu", UNTIL_LEVEL, apply_among_siblings, "elder" },
  { "And", AND_LEVEL, apply_connective, .connect = conjoin },
  { "&&", AND_LEVEL, apply_connective, .connect = conjoin },
  { "Or", OR_LEVEL, apply_connective, .connect = disjoin },
  { "||", OR_LEVEL, apply_connective, .connect = disjoin },
  { "Xor", OR_LEVEL, apply_connective, .connect = distinguish },
  { "Implies", IMPLIES_LEVEL, apply_connective, .connect = imply },
  { "-->", IMPLIES_LEVEL, apply_connective, .connect = imply },
  { "Iff", IMPLIES_LEVEL, apply_connective, .connect = equate },
  { "<-->", IMPLIES_LEVEL, apply_connective, .connect = equate },
};

/* Reading. */

static Formula read_formula (Reader *self, guint level);

static Formula
keep_within_limit (Reader *self, Formula formula, guint start)
{
  if (formula.here.text->len + formula.at_end.text->len <= NW_MAX_SNIPPET_SIZE)
    return formula;

  nw_pomc_fail (self->scanner, start, _ ("this is too long to import"));
  return (Formula){ keep_first (new_constant (FALSE), formula.here),
                    keep_first (new_constant (FALSE), formula.at_end) };
}

static Formula
read_term (Reader *self)
{
  NwPomcScanner *scanner = self->scanner;
  Formula formula;

  if (nw_pomc_accept (scanner, "("))
    {
      formula = read_formula (self, 0);
      nw_pomc_expect (scanner, ")");
      return formula;
    }

  if (nw_pomc_accept (scanner, "#"))
    return (Formula){ new_constant (FALSE), new_constant (TRUE) };
  if (nw_pomc_is_at_word (scanner, "T") && nw_pomc_accept (scanner, "T"))
    return (Formula){ new_constant (TRUE), new_constant (TRUE) };

  return (Formula){ nw_potl_read_atom (scanner, self->program), new_constant (FALSE) };
}

/* To POMC, `Fail` is `F ail`. But it takes only one prefix, so `G Fail` is about `Fail`; a second
 * is read here if it cannot be such a name. */
static const Prefix *
read_prefix (NwPomcScanner *scanner, gboolean is_first)
{
  for (guint i = 0; i < G_N_ELEMENTS (prefixes); i++)
    if ((is_first || !g_ascii_isalpha (*prefixes[i].sign) ||
         nw_pomc_is_at_word (scanner, prefixes[i].sign)) &&
        nw_pomc_accept (scanner, prefixes[i].sign))
      return &prefixes[i];

  return NULL;
}

static Formula
read_operand (Reader *self, gboolean is_first)
{
  const guint start = self->scanner->place;
  const Prefix *op = nw_pomc_descend (self->scanner) ? read_prefix (self->scanner, is_first) : NULL;
  const Formula formula =
      op != NULL ? apply_prefix (op, read_operand (self, FALSE)) : read_term (self);

  nw_pomc_ascend (self->scanner);
  return keep_within_limit (self, formula, start);
}

static const Infix *
find_infix (const NwPomcScanner *scanner)
{
  for (guint i = 0; i < G_N_ELEMENTS (infixes); i++)
    if (nw_pomc_is_at (scanner, infixes[i].sign))
      return &infixes[i];

  return NULL;
}

/* Operands joined by the operators above @level. */
static Formula
read_formula (Reader *self, guint level)
{
  NwPomcScanner *scanner = self->scanner;
  const guint start = scanner->place;
  Formula left = read_operand (self, TRUE);

  for (const Infix *op; (op = find_infix (scanner)) != NULL && op->level > level;)
    {
      const gboolean groups_right = op->level == IMPLIES_LEVEL || op->level == UNTIL_LEVEL;

      nw_pomc_accept (scanner, op->sign);
      nw_pomc_descend (scanner);
      left = keep_within_limit (
          self, op->apply (op, left, read_formula (self, op->level - groups_right)), start);
      nw_pomc_ascend (scanner);
    }

  return left;
}

NwSnippet
nw_potl_translate (NwPomcScanner *scanner, const NwMiniProgram *program)
{
  const Formula formula = read_formula (&(Reader){ scanner, program }, 0);

  return keep_first (formula.here, formula.at_end);
}
