#include <glib/gi18n.h>

#include "cli/nw-command.h"
#include "cli/nw-drawing.h"

static NwExitStatus
run (const char *const *arguments, GError **error)
{
  g_autoptr (NwTarget) target = NULL;

  if (!nw_drawing_require_output (error))
    return NW_EXIT_BAD_INPUT;

  target = nw_target_load (arguments[0], arguments[1],
                           NW_WANT_SYSTEM | NW_WANT_PROGRAM | NW_WANT_WORD | NW_WANT_CHECK, error);
  if (target == NULL ||
      !nw_drawing_write (target, target->word != NULL ? NW_VIEW_WORD : NW_VIEW_SYSTEM, error))
    return NW_EXIT_BAD_INPUT;

  return NW_EXIT_SUCCESS;
}

const NwCommand nw_command_export = {
  .name = "export",
  .synopsis = N_ ("FILE NAME -o OUT"),
  .summary = N_ ("Draw a system, a word or a witness as PDF, SVG, PNG, TikZ or DOT"),
  .details = N_ ("NAME is a system, a word, a program for its system, or a check for its witness."),
  .shared_options = NW_TAKES_FIGURE | NW_TAKES_LIMITS,
  .min_arguments = 2,
  .max_arguments = 2,
  .run = run,
};
