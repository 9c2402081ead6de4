#include "app/debugger/nw-run-wording.h"

#include <glib/gi18n.h>

#include "core/program/nw-moment.h"
#include "logic/nw-reason-text.h"
#include "syntax/nw-print.h"

#define MAX_LISTED_SYMBOLS 12

char *
nw_run_describe (const NwRun *run)
{
  const guint length = nw_word_get_length (run->word);

  switch (run->origin)
    {
    case NW_RUN_COUNTEREXAMPLE:
      return g_strdup_printf (ngettext ("Counterexample to “%s”, %u event",
                                        "Counterexample to “%s”, %u events", length),
                              run->name, length);
    case NW_RUN_WITNESS:
      return g_strdup_printf (
          ngettext ("Witness for “%s”, %u event", "Witness for “%s”, %u events", length), run->name,
          length);
    case NW_RUN_EXAMPLE:
      return g_strdup_printf (ngettext ("Example that satisfies “%s”, %u event",
                                        "Example that satisfies “%s”, %u events", length),
                              run->name, length);
    case NW_RUN_SIMULATION:
      return g_strdup_printf (ngettext ("Run of “%s”, %u event", "Run of “%s”, %u events", length),
                              run->system_name, length);
    case NW_RUN_WORD:
    default:
      return g_strdup_printf (ngettext ("Word “%s”, %u event", "Word “%s”, %u events", length),
                              run->name, length);
    }
}

/* NULL for an internal event. */
static char *
describe_edges (const NwWord *word, guint position)
{
  const NwPositions partners = nw_word_get_partners (word, position);
  g_autofree char *list = nw_positions_to_string (partners, NW_MAX_LISTED_POSITIONS);

  switch (nw_word_get_event (word, position)->operation)
    {
    case NW_OP_PUSH1:
      /* Translators: %s is a list of positions. */
      return partners.length > 0 ? g_strdup_printf (_ ("Popped at %s"), list)
                                 : g_strdup (_ ("Never popped"));
    case NW_OP_PUSH2:
      /* Translators: %s is a position. */
      return partners.length > 0 ? g_strdup_printf (_ ("Dropped at %s"), list)
                                 : g_strdup (_ ("Never dropped"));
    case NW_OP_POP1:
      return g_strdup_printf (_ ("Pops the symbol pushed at %s"), list);
    case NW_OP_POP2:
    case NW_OP_COLLAPSE:
      return g_strdup_printf (
          ngettext ("Drops the stack made at %s", "Drops the stacks made at %s", partners.length),
          list);
    case NW_OP_NOP:
    default:
      return NULL;
    }
}

char *
nw_run_describe_position (const NwRun *run, guint position)
{
  const NwEvent *done = nw_word_get_event (run->word, position);
  const gboolean is_step = run->program != NULL && done->label != NULL;
  g_autofree char *event =
      is_step ? nw_event_describe_step (done) : nw_event_to_string (done, NW_NOTATION_ASCII);
  g_autofree char *edges = describe_edges (run->word, position);
  GString *text = g_string_new (NULL);

  /* Translators: %s is an event, such as "call: push1(a)". */
  g_string_append_printf (text, _ ("Position %u — %s"), position, event);
  if (is_step)
    {
      g_string_append_c (text, '\n');
      g_string_append_printf (text, _ ("line %u"), nw_moment_get_line (done->moment));
      return g_string_free (text, FALSE);
    }

  if (run->system != NULL)
    g_string_append_printf (text, "\n%s → %s", nw_run_get_state_name (run, position),
                            nw_run_get_state_name (run, position + 1));
  if (edges != NULL)
    g_string_append_printf (text, "\n%s", edges);

  return g_string_free (text, FALSE);
}

/* Those of the top stack, from the top. A stack is as it was before its top symbol was pushed. */
static char *
list_symbols (const NwWord *word, const NwStack *stack)
{
  GString *list = g_string_new (NULL);

  for (guint i = 0; stack->depth > 0 && i < MAX_LISTED_SYMBOLS; i++)
    {
      g_string_append_printf (list, "%s%s", i > 0 ? ", " : "",
                              nw_word_get_event (word, stack->push1)->symbol);
      stack = nw_word_get_stack (word, stack->push1);
    }

  return g_string_free (g_string_append (list, stack->depth > 0 ? ", …" : ""), FALSE);
}

char *
nw_run_describe_configuration (const NwRun *run, guint time)
{
  const NwStack *stack = nw_word_get_stack (run->word, time);
  g_autofree char *symbols = list_symbols (run->word, stack);
  GString *text = g_string_new (NULL);

  if (run->system != NULL)
    {
      g_string_append_printf (text, _ ("State “%s”"), nw_run_get_state_name (run, time));
      g_string_append_c (text, '\n');
    }

  g_string_append_printf (text, ngettext ("%u stack", "%u stacks", stack->height), stack->height);
  g_string_append_c (text, '\n');
  g_string_append_printf (
      text, ngettext ("%u symbol in the top stack", "%u symbols in the top stack", stack->depth),
      stack->depth);
  if (stack->depth > 0)
    {
      g_string_append_c (text, '\n');
      /* Translators: %s is a list of stack symbols. */
      g_string_append_printf (text, _ ("From the top: %s"), symbols);
    }

  return g_string_free (text, FALSE);
}

char *
nw_run_describe_change (const NwRun *run, guint time)
{
  const NwEvent *event = time > 0 ? nw_word_get_event (run->word, time - 1) : NULL;
  const char *old_top = time > 0 ? nw_word_get_top (run->word, time - 1) : NULL;
  guint n_dropped;

  if (event == NULL)
    return g_strdup (_ ("A run starts with one empty stack."));

  switch (event->operation)
    {
    case NW_OP_PUSH1:
      return g_strdup_printf (_ ("push1 put “%s” on top."), event->symbol);
    case NW_OP_POP1:
      return g_strdup_printf (_ ("pop1 took “%s” off."), old_top);
    case NW_OP_PUSH2:
      return g_strdup (_ ("push2 copied the top stack."));
    case NW_OP_POP2:
      return g_strdup (_ ("pop2 dropped the top stack."));
    case NW_OP_COLLAPSE:
      n_dropped = nw_word_get_partners (run->word, time - 1).length;
      return g_strdup_printf (ngettext ("collapse on “%s” dropped %u stack.",
                                        "collapse on “%s” dropped %u stacks.", n_dropped),
                              old_top, n_dropped);
    case NW_OP_NOP:
    default:
      if (event->guard == NW_BOTTOM)
        return g_strdup (_ ("The guard found the top stack empty."));
      if (event->guard != NULL)
        return g_strdup_printf (_ ("The guard found “%s” on top."), event->guard);
      return g_strdup (_ ("nop left the stack as it was."));
    }
}

char *
nw_run_describe_arc (const NwRun *run, guint push, guint pop)
{
  return g_strdup_printf (_ ("Order-%u arc from %u to %u"),
                          nw_operation_get_order (nw_word_get_event (run->word, push)->operation),
                          push, pop);
}
