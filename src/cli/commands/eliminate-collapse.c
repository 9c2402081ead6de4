#include <glib/gi18n.h>

#include "cli/nw-command.h"
#include "cli/nw-input.h"
#include "cli/nw-output.h"
#include "logic/nw-collapse.h"

static NwExitStatus
run (const char *const *arguments, GError **error)
{
  g_autoptr (NwLoadedFile) file = nw_input_load (arguments[0], error);
  g_autofree char *text = file == NULL ? NULL : nw_spec_eliminate_collapse (file->spec, error);

  if (text == NULL)
    return NW_EXIT_BAD_INPUT;

  nw_out_string (text);

  return NW_EXIT_SUCCESS;
}

const NwCommand nw_command_eliminate_collapse = {
  .name = "eliminate-collapse",
  .synopsis = N_ ("FILE"),
  .summary = N_ ("Print an equivalent document without collapse"),
  .details = N_ ("Its checks have the same names and the same verdicts."),
  .min_arguments = 1,
  .max_arguments = 1,
  .run = run,
};
