#include <glib/gi18n.h>

#include "cli/nw-command.h"
#include "cli/nw-output.h"
#include "cli/nw-target.h"
#include "syntax/nw-print.h"

static NwExitStatus
run (const char *const *arguments, GError **error)
{
  g_autoptr (NwTarget) target = nw_target_load (arguments[0], arguments[1], NW_WANT_PROGRAM, error);
  g_autofree char *text = NULL;

  if (target == NULL)
    return NW_EXIT_BAD_INPUT;

  text = nw_print_document (
      "", &(NwDeclaration){ NW_DECLARATION_SYSTEM, target->name, .system = target->system }, 1);
  nw_out_string (text);

  return NW_EXIT_SUCCESS;
}

const NwCommand nw_command_compile = {
  .name = "compile",
  .synopsis = N_ ("FILE PROGRAM"),
  .summary = N_ ("Print the system that a program is translated to"),
  .details = N_ ("Its accepting runs are those of the program that end. Values that no test\n"
                 "of the program can depend on are forgotten."),
  .shared_options = NW_TAKES_LIMITS,
  .min_arguments = 2,
  .max_arguments = 2,
  .run = run,
};
