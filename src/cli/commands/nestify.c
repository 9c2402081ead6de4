#include <glib/gi18n.h>

#include "cli/nw-command.h"
#include "cli/nw-drawing.h"
#include "cli/nw-json.h"
#include "cli/nw-output.h"
#include "cli/nw-table.h"

static void
write_edges (const char *key, const NwWord *word, NwStep step)
{
  nw_json_begin_array (key);
  for (guint push = 0; push < nw_word_get_length (word); push++)
    {
      const NwPositions pops = nw_word_follow (word, push, step);

      for (guint i = 0; i < pops.length; i++)
        nw_json_indices (NULL, (const guint[]){ push, pops.items[i] }, 2);
    }
  nw_json_end_array ();
}

static void
write_json (const NwWord *word)
{
  nw_json_begin_object (NULL);
  nw_json_count ("length", nw_word_get_length (word));
  nw_json_count ("pop_bound", nw_word_get_pop_bound (word));
  write_edges ("nest1", word, NW_STEP_TO_POP1);
  write_edges ("nest2", word, NW_STEP_TO_POP2);
  nw_json_end_object ();
}

static void
print_text (const NwWord *word)
{
  const guint length = nw_word_get_length (word);

  nw_out (ngettext ("%u event, pop bound %u\n", "%u events, pop bound %u\n", length), length,
          nw_word_get_pop_bound (word));
  nw_table_print_run (word, NULL, NULL, NW_NONE, length, 2);
}

static NwExitStatus
run (const char *const *arguments, GError **error)
{
  const gboolean draws = nw_drawing_is_wanted ();
  g_autoptr (NwTarget) target = NULL;

  if (draws && !nw_drawing_require_output (error))
    return NW_EXIT_BAD_INPUT;

  target = nw_target_load_word (arguments, error);
  if (target == NULL || (draws && !nw_drawing_write (target, NW_VIEW_WORD, error)))
    return NW_EXIT_BAD_INPUT;

  if (nw_json_is_wanted ())
    write_json (target->word);
  else if (!draws)
    print_text (target->word);

  return NW_EXIT_SUCCESS;
}

const NwCommand nw_command_nestify = {
  .name = "nestify",
  .synopsis = N_ ("'EVENTS' | FILE WORD"),
  .summary = N_ ("Find the two nesting relations of a word"),
  .details = N_ ("Example: nestwork-cli nestify 'push1(a) push2 pop1 pop2 pop1'"),
  .shared_options = NW_TAKES_JSON | NW_TAKES_FIGURE | NW_TAKES_LIMITS,
  .min_arguments = 1,
  .max_arguments = 2,
  .run = run,
};
