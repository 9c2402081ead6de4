#include "cli/nw-command.h"

G_DEFINE_QUARK (nw_cli_error, nw_cli_error)

NwExitStatus
nw_fail (GError **error, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_propagate_error (error,
                     g_error_new_valist (NW_CLI_ERROR, NW_CLI_ERROR_FAILED, format, arguments));
  va_end (arguments);

  return NW_EXIT_BAD_INPUT;
}

NwExitStatus
nw_fail_usage (GError **error, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_propagate_error (error,
                     g_error_new_valist (G_OPTION_ERROR, G_OPTION_ERROR_FAILED, format, arguments));
  va_end (arguments);

  return NW_EXIT_BAD_INPUT;
}
