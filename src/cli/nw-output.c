#include "cli/nw-output.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <signal.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "cli/nw-command.h"

/* The errno of the first write that failed. */
static int write_error;

static gboolean shows_status;

static void
note_result (int result)
{
  if (result < 0 && write_error == 0)
    write_error = errno;
}

void
nw_out_string (const char *text)
{
  note_result (fputs (text, stdout));
}

void
nw_out_bytes (GBytes *bytes)
{
  gsize size;
  const void *data = g_bytes_get_data (bytes, &size);

  note_result (fwrite (data, 1, size, stdout) == size ? 0 : -1);
}

static void
print_to_stderr (const char *text)
{
  nw_output_set_status (NULL);
  fputs (text, stderr);
}

void
nw_output_start (void)
{
  /* A failed write is then an error to handle, be it to Graphviz or to a file over its quota. */
  signal (SIGPIPE, SIG_IGN);
  signal (SIGXFSZ, SIG_IGN);

  g_set_printerr_handler (print_to_stderr);
}

gboolean
nw_output_flush (void)
{
  note_result (fflush (stdout));

  return write_error == 0;
}

gboolean
nw_output_finish (GError **error)
{
  nw_output_set_status (NULL);
  if (nw_output_flush ())
    return TRUE;

  if (write_error == EPIPE)
    {
      signal (SIGPIPE, SIG_DFL);
      raise (SIGPIPE);
    }

  nw_fail (error, _ ("cannot write the output: %s"), g_strerror (write_error));
  return FALSE;
}

void
nw_out (const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  note_result (vprintf (format, arguments));
  va_end (arguments);
}

void
nw_out_indented (const char *text, guint indent)
{
  while (*text != '\0')
    {
      const int length = (int) strcspn (text, "\n");

      nw_out ("%*s%.*s\n", length == 0 ? 0 : (int) indent, "", length, text);
      text += length + (text[length] == '\n');
    }
}

static gboolean
is_capable_terminal (int descriptor)
{
  return isatty (descriptor) && g_strcmp0 (g_getenv ("TERM"), "dumb") != 0;
}

void
nw_out_in (NwTerminalStyle style, const char *text)
{
  const char *no_colour = g_getenv ("NO_COLOR");

  if (is_capable_terminal (STDOUT_FILENO) && (no_colour == NULL || *no_colour == '\0'))
    nw_out ("\033[%dm%s\033[0m", (int) style, text);
  else
    nw_out_string (text);
}

static glong
get_terminal_width (void)
{
  struct winsize size;

  return ioctl (STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : 80;
}

void
nw_output_set_status (const char *text)
{
  if (shows_status)
    fputs ("\r\033[K", stderr);

  shows_status = text != NULL && is_capable_terminal (STDERR_FILENO);
  if (shows_status)
    {
      /* A line that wrapped could not be taken back. */
      const glong length = MIN (g_utf8_strlen (text, -1), get_terminal_width () - 1);

      fwrite (text, 1, g_utf8_offset_to_pointer (text, length) - text, stderr);
    }
}
