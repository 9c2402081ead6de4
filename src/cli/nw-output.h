/* Standard output and the terminal. All output is UTF-8, as documents and JSON are. */

#pragma once

#include <glib.h>

void nw_output_start (void);

/* FALSE once writing has failed, so that there is no point in going on. */
gboolean nw_output_flush (void);

/* Fails if anything could not be written. If the reader of a pipe has gone, ends the program
 * without a word, as SIGPIPE does. */
gboolean nw_output_finish (GError **error);

void nw_out (const char *format, ...) G_GNUC_PRINTF (1, 2);
void nw_out_string (const char *text);
void nw_out_bytes (GBytes *bytes);

/* Each line of @text after @indent spaces, and with a line break at its end. */
void nw_out_indented (const char *text, guint indent);

/* ANSI's codes. */
typedef enum
{
  NW_TERMINAL_BOLD = 1,
  NW_TERMINAL_RED = 31,
  NW_TERMINAL_GREEN = 32,
  NW_TERMINAL_YELLOW = 33,
} NwTerminalStyle;

/* In @style on a terminal, unless NO_COLOR is set. */
void nw_out_in (NwTerminalStyle style, const char *text);

/* Shows a passing line on standard error if that is a terminal. NULL takes it away. */
void nw_output_set_status (const char *text);
