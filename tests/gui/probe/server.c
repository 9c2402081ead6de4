/* A request is a line of a word and perhaps numbers; the answer is a line of JSON. */

#include "nw-probe.h"

#include <adwaita.h>
#include <glib-unix.h>
#include <stdio.h>

/* Just below that of input events, so that those come first. */
#define PRIORITY (G_PRIORITY_DEFAULT + 1)

#define FRAMES_TO_SETTLE 2

static NwProbeExtension extension;
static FILE *requests;
static FILE *answers;
static char request[64];
static gint64 awaited_frame;
static GdkFrameClock *awaited_clock;

static void
close_all_windows (void)
{
  GtkApplication *application = GTK_APPLICATION (g_application_get_default ());
  const GPtrArray *windows = nw_probe_get_windows ();

  while (windows->len > 0)
    gtk_window_destroy (windows->pdata[windows->len - 1]);
  g_application_quit (G_APPLICATION (application));
}

static void
answer (void)
{
  g_autoptr (JsonBuilder) json = json_builder_new ();
  g_autoptr (JsonNode) root = NULL;
  g_autofree char *line = NULL;
  char *rest;
  const gint64 number = g_ascii_strtoll (request + strcspn (request, " "), &rest, 10);
  const GPtrArray *windows = nw_probe_get_windows ();

  json_builder_begin_array (json);
  if (g_str_has_prefix (request, "widgets"))
    nw_probe_list_widgets (json);
  else if (g_str_has_prefix (request, "dark"))
    adw_style_manager_set_color_scheme (adw_style_manager_get_default (),
                                        number != 0 ? ADW_COLOR_SCHEME_FORCE_DARK
                                                    : ADW_COLOR_SCHEME_FORCE_LIGHT);
  else if (g_str_has_prefix (request, "resize"))
    gtk_window_set_default_size (windows->pdata[windows->len - 1], (int) number,
                                 (int) g_ascii_strtoll (rest, NULL, 10));
  else if (g_str_has_prefix (request, "quit"))
    close_all_windows ();
  else if (extension != NULL)
    extension (json, request, number);
  json_builder_end_array (json);

  root = json_builder_get_root (json);
  line = json_to_string (root, FALSE);
  fprintf (answers, "%s\n", line);
  fflush (answers);
}

/* Answers once the input so far has been handled, laid out and painted. */
static gboolean
settle (gpointer data)
{
  const GPtrArray *windows = nw_probe_get_windows ();
  GdkFrameClock *clock =
      windows->len > 0 ? gtk_widget_get_frame_clock (windows->pdata[windows->len - 1]) : NULL;

  if (g_set_object (&awaited_clock, clock) && clock != NULL)
    {
      gdk_display_sync (gdk_display_get_default ());
      awaited_frame = gdk_frame_clock_get_frame_counter (clock) + FRAMES_TO_SETTLE;
    }

  if (clock != NULL && gdk_frame_clock_get_frame_counter (clock) < awaited_frame)
    {
      gdk_frame_clock_request_phase (clock, GDK_FRAME_CLOCK_PHASE_UPDATE);
      return G_SOURCE_CONTINUE;
    }

  g_clear_object (&awaited_clock);
  gdk_display_sync (gdk_display_get_default ());
  answer ();

  return G_SOURCE_REMOVE;
}

static gboolean
read_request (int descriptor, GIOCondition condition, gpointer data)
{
  /* The scenario has died. */
  if (fgets (request, sizeof request, requests) == NULL)
    _exit (EXIT_FAILURE);

  if (g_str_has_prefix (request, "settle"))
    g_timeout_add_full (PRIORITY, 4, settle, NULL, NULL);
  else
    answer ();

  return G_SOURCE_CONTINUE;
}

void
nw_probe_start (NwProbeExtension more_answers)
{
  const char *variable = g_getenv ("NESTWORK_PROBE_FD");
  const int descriptor = variable != NULL ? (int) g_ascii_strtoll (variable, NULL, 10) : -1;

  extension = more_answers;
  requests = fdopen (descriptor, "r");
  answers = fdopen (descriptor, "w");
  if (requests == NULL || answers == NULL)
    g_error ("NESTWORK_PROBE_FD must name an open socket");

  g_unix_fd_add_full (PRIORITY, descriptor, G_IO_IN | G_IO_HUP, read_request, NULL, NULL);
}
