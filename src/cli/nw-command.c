#include "cli/nw-command.h"

#include <glib/gi18n.h>
#include <math.h>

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

gboolean
nw_option_parse_count (const char *option, const char *text, guint min, guint max, guint *value,
                       GError **error)
{
  guint64 number;

  if (!g_ascii_string_to_unsigned (text, 10, min, max, &number, NULL))
    {
      nw_fail_usage (error, _ ("%s takes a whole number from %u to %u, not “%s”"), option, min, max,
                     text);
      return FALSE;
    }

  *value = (guint) number;
  return TRUE;
}

gboolean
nw_option_parse_amount (const char *option, const char *text, double *value, GError **error)
{
  char *end;

  *value = g_ascii_strtod (text, &end);
  if (*end == '\0' && isfinite (*value) && *value > 0)
    return TRUE;

  nw_fail_usage (error, _ ("%s takes a number above 0, such as 2.5, not “%s”"), option, text);
  return FALSE;
}
