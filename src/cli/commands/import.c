#include <glib/gi18n.h>

#include "cli/nw-command.h"
#include "cli/nw-input.h"
#include "cli/nw-output.h"

static NwExitStatus
run (const char *const *arguments, GError **error)
{
  g_autoptr (NwLoadedFile) file = nw_input_load (arguments[0], error);

  if (file == NULL)
    return NW_EXIT_BAD_INPUT;
  if (file->kind == NW_FILE_KIND_DOCUMENT)
    return nw_fail (error, _ ("“%s” is a Nestwork document already"),
                    nw_input_get_display_name (arguments[0]));

  nw_out_string (nw_spec_get_text (file->spec));

  return NW_EXIT_SUCCESS;
}

const NwCommand nw_command_import = {
  .name = "import",
  .synopsis = N_ ("FILE"),
  .summary = N_ ("Print another tool’s file as a document"),
  .details = N_ ("The document has one system or program, named “main”. The other commands read\n"
                 "these files directly, too."),
  .min_arguments = 1,
  .max_arguments = 1,
  .run = run,
};
