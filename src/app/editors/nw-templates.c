#include "app/editors/nw-templates.h"

#include <glib/gi18n.h>

#define NODE NW_DECLARATION_NODE
#define PATH NW_DECLARATION_PATH
#define LTL NW_DECLARATION_LTL
#define PDL NW_DECLARATION_PDL
#define MSO NW_DECLARATION_MSO

/* To the push1 whose symbol is on top. */
#define TO_RUNNING_CALL                                                                            \
  "prev . ({nop | push2}? . prev + topush1 . prev + topush2 . prev)* . {push1}?"

const NwTemplate NW_TEMPLATES[] = {
  /* Translators: here and below, keep {a}, {b} and {c}, which stand for labels. */
  { LTL, N_ ("“{a}” never happens"), "G !{a}" },
  { LTL, N_ ("It is always “{a}” or “{b}” that happens"), "G ({a} | {b})" },
  { LTL, N_ ("Every “{a}” is followed by “{b}”"), "G ({a} => F {b})" },
  { LTL, N_ ("Every “{b}” is preceded by “{a}”"), "G ({b} => O {a})" },
  { LTL, N_ ("“{c}” happens only between “{a}” and “{b}”"), "G ({c} => (!{b} S {a}) & F {b})" },
  { LTL, N_ ("What “{a}” pushes is popped by “{b}”"), "G ({a} => <topop1>{b})", NW_NEEDS_LABELS },
  { LTL, N_ ("“{b}” is only called from “{a}”"), "G ({b} => <" TO_RUNNING_CALL ">{a})",
    NW_NEEDS_LABELS },

  { PDL, N_ ("“{a}” never happens"), "A(!{a})" },
  { PDL, N_ ("“{a}” happens at some point"), "E({a})" },
  { PDL, N_ ("Every “{a}” is later followed by “{b}”"), "A({a} => <next^+>{b})" },
  { PDL, N_ ("Every “{b}” has an earlier “{a}”"), "A({b} => <prev^+>{a})" },
  { PDL, N_ ("No “{b}” comes after “{a}”"), "A({a} => [next^+]!{b})" },
  { PDL, N_ ("What “{a}” pushes is popped by “{b}”"), "A({a} => <topop1>{b})" },
  { PDL, N_ ("The copy that “{a}” makes is dropped by “{b}”"), "A({a} => <topop2>{b})" },
  { PDL, N_ ("Every symbol is popped"), "A(push1 => ispush1)" },
  { PDL, N_ ("Every copy of the stack is dropped"), "A(push2 => ispush2)" },
  { PDL, N_ ("No symbol is popped twice"), "A(!loop(topush1 . topop1 . next^+))" },
  { PDL, N_ ("Each collapse drops only one stack"),
    "A(collapse => !loop(topush2 . next^+ . topop2))" },

  { MSO, N_ ("“{a}” never happens"), "forall x. !{a}(x)" },
  { MSO, N_ ("Every “{a}” is later followed by “{b}”"),
    "forall x. {a}(x) => exists y. x < y & {b}(y)" },
  { MSO, N_ ("What “{a}” pushes is popped by “{b}”"),
    "forall x. {a}(x) => exists y. nest1(x, y) & {b}(y)" },
  { MSO, N_ ("“{b}” happens only within a copy that “{a}” makes"),
    "forall z. {b}(z) => exists x, y. {a}(x) & nest2(x, y) & x < z & z < y" },
  { MSO, N_ ("“{a}” happens at most once"), "forall x, y. {a}(x) & {a}(y) => x = y" },
  { MSO, N_ ("No symbol is popped twice"), "forall x, y, z. nest1(x, y) & nest1(x, z) => y = z" },
  { MSO, N_ ("Order-1 arcs never cross"),
    "!exists x, y, u, v. nest1(x, y) & nest1(u, v) & x < u & u < y & y < v" },

  { NODE, N_ ("“{b}” comes later"), "<next^+>{b}" },
  { NODE, N_ ("“{a}” holds until “{b}”"), "<({{a}}? . next)*>{b}" },
  { NODE, N_ ("A push that “{b}” pops"), "<topop1>{b}" },
  { NODE, N_ ("A pop of a symbol that is popped again later"), "loop(next^+ . topush1 . topop1)" },

  { PATH, N_ ("To the next “{a}”"), "(next . {!{a}}?)* . next . {{a}}?" },
  { PATH, N_ ("To the call that is running"), TO_RUNNING_CALL },
  { PATH, N_ ("To any pop of the same push"), "topush1 . topop1" },
  { .title = NULL },
};

const NwTemplate NW_PROGRAM_TEMPLATES[] = {
  { LTL, N_ ("“{b}” happens only during “{a}”"), "G ({b} => <entry . caller*>{a})",
    NW_NEEDS_FIRST_PROCEDURE },
  { LTL, N_ ("“{b}” is only called from “{a}”"), "G ({b} => <caller>{a})", NW_NEEDS_PROCEDURES },
  { .title = NULL },
};

char *
nw_template_fill (const char *pattern, const char *const labels[NW_TEMPLATE_N_LABELS])
{
  GString *text = g_string_new (NULL);

  while (*pattern != '\0')
    if (pattern[0] == '{' && pattern[1] >= 'a' && pattern[1] < 'a' + NW_TEMPLATE_N_LABELS &&
        pattern[2] == '}')
      {
        g_string_append (text, labels[pattern[1] - 'a']);
        pattern += strlen ("{a}");
      }
    else
      g_string_append_c (text, *pattern++);

  return g_string_free (text, FALSE);
}
