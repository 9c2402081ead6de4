#include "app/editors/nw-operators.h"

#include <glib/gi18n.h>

#define WORD NW_KIND (WORD)
#define PDL NW_KIND (PDL)
#define LTL NW_KIND (LTL)
#define LCPDL (LTL | PDL | NW_KIND (NODE) | NW_KIND (PATH))
#define MSO (NW_KIND (MSO) | NW_KIND (PRED))

const NwOperator NW_OPERATORS[] = {
  { "G", "G ($)", N_ ("Always: at every labelled event from here on"), LTL },
  { "F", "F $", N_ ("Eventually: at some labelled event from here on"), LTL },
  { "X", "X $", N_ ("At the next labelled event"), LTL },
  { "U", "$ U ", N_ ("Until: the right side comes, and the left holds before it"), LTL },
  { "W", "$ W ", N_ ("Unless: the left side holds until the right, which need not come"), LTL },
  { "R", "$ R ", N_ ("Release: the right side holds up to and at the left, which need not come"),
    LTL },
  { "H", "H ($)", N_ ("So far: at every labelled event up to here"), LTL },
  { "O", "O $", N_ ("Once: at some labelled event up to here"), LTL },
  { "Y", "Y $", N_ ("At the previous labelled event"), LTL },
  { "S", "$ S ", N_ ("Since: the right side came, and the left has held after it"), LTL },
  { "A", "A($)", N_ ("At every position"), PDL },
  { "E", "E($)", N_ ("At some position"), PDL },
  { "∀", "forall x. ", N_ ("For all positions, or for all sets"), MSO },
  { "∃", "exists y. ", N_ ("There is a position, or a set"), MSO },

  { "¬", "!$", N_ ("Not"), LCPDL | MSO },
  { "∧", "$ & ", N_ ("And"), LCPDL | MSO },
  { "∨", "$ | ", N_ ("Or"), LCPDL | MSO },
  { "⇒", "$ => ", N_ ("Implies"), LCPDL | MSO },
  { "⇔", "$ <=> ", N_ ("If and only if"), LCPDL | MSO },

  { "⟨ ⟩", "<$>", N_ ("Some way along the path leads to what follows"), LCPDL },
  { "[ ]", "[$]", N_ ("Every way along the path leads to what follows"), LCPDL },
  { "loop", "loop($)", N_ ("The path can lead back here"), LCPDL },
  { "→", "next", N_ ("To the next position"), LCPDL },
  { "←", "prev", N_ ("To the previous position"), LCPDL },
  { "↷1", "topop1", N_ ("From a push1 to one of its pops"), LCPDL },
  { "↶1", "topush1", N_ ("From a pop1 to its push"), LCPDL },
  { "↷2", "topop2", N_ ("From a push2 to its pop2 or collapse"), LCPDL },
  { "↶2", "topush2", N_ ("From a pop2 or collapse to a push that it ends"), LCPDL },
  { "{ }?", "{$}?", N_ ("Stay here, if the formula holds"), LCPDL },
  { "π·π", "$ . ", N_ ("One path and then another"), LCPDL },
  { "π+π", "$ + ", N_ ("One path or another"), LCPDL },
  { "π*", "$*", N_ ("The path, any number of times"), LCPDL },
  { "π⁺", "$^+", N_ ("The path, once or more"), LCPDL },

  { "<", "$ < ", N_ ("Comes before"), MSO },
  { "≤", "$ <= ", N_ ("Comes before, or is the same"), MSO },
  { "=", "$ = ", N_ ("Is the same position"), MSO },
  { "≠", "$ != ", N_ ("Is another position"), MSO },
  { "∈", "$ in ", N_ ("Is in the set"), MSO },
  { "next", "next(x, y)", N_ ("y comes right after x"), MSO },
  { "nest1", "nest1(x, y)", N_ ("y pops the symbol that x pushes"), MSO },
  { "nest2", "nest2(x, y)", N_ ("y drops the stack that x makes"), MSO },

  { "↑1", "push1", N_ ("Pushes a symbol"), LCPDL },
  { "↓1", "pop1", N_ ("Pops a symbol"), LCPDL | WORD },
  { "↑2", "push2", N_ ("Copies the top stack"), LCPDL | WORD },
  { "↓2", "pop2", N_ ("Drops the top stack"), LCPDL | WORD },
  { "⇓", "collapse", N_ ("Follows the top symbol’s link"), LCPDL | WORD },
  { "nop", "nop", N_ ("Leaves the stack alone"), LCPDL | WORD },
  { "top", "top($)", N_ ("The symbol is on top before the event"), LCPDL | WORD },
  { NULL, "push1($)", N_ ("Pushes a symbol"), WORD },

  { "↑1", "push1(x)", N_ ("Pushes a symbol"), MSO },
  { "↓1", "pop1(x)", N_ ("Pops a symbol"), MSO },
  { "↑2", "push2(x)", N_ ("Copies the top stack"), MSO },
  { "↓2", "pop2(x)", N_ ("Drops the top stack"), MSO },
  { "⇓", "collapse(x)", N_ ("Follows the top symbol’s link"), MSO },
  { "nop", "nop(x)", N_ ("Leaves the stack alone"), MSO },
  { "top", "top(x, $)", N_ ("The symbol is on top before the event"), MSO },

  { "⊥", "bot", N_ ("In top(…): the top stack is empty"), LCPDL | MSO | WORD },
  { NULL, "true", N_ ("Always true"), LCPDL | MSO },
  { NULL, "false", N_ ("Never true"), LCPDL | MSO },
  { NULL, "ispush1", N_ ("A push1 that is popped"), LCPDL },
  { NULL, "ispop1", N_ ("Pops a symbol"), LCPDL },
  { NULL, "ispush2", N_ ("A push2 whose stack is dropped"), LCPDL },
  { NULL, "ispop2", N_ ("A pop2 or a collapse"), LCPDL },
  { NULL, "first", N_ ("The first position"), LCPDL },
  { NULL, "last", N_ ("The last position"), LCPDL },
  { NULL, "entry", N_ ("To the call of the activation that is running"), LCPDL },
  { NULL, "exit", N_ ("From a call to its ret or unwind"), LCPDL },
  { NULL, "caller", N_ ("To the call of the activation that called this one"), LCPDL },
  { NULL },
};
