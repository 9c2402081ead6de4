#include "cli/nw-limits.h"

#include <glib/gi18n.h>
#include <signal.h>

#include "cli/nw-command.h"

static double timeout;
static guint memory;
static gint64 start_time;

static gboolean
parse_timeout (const char *option, const char *text, gpointer data, GError **error)
{
  return nw_option_parse_amount (option, text, &timeout, error);
}

static gboolean
parse_memory (const char *option, const char *text, gpointer data, GError **error)
{
  return nw_option_parse_count (option, text, 1, MIN (G_MAXSIZE >> 20, 1U << 24), &memory, error);
}

const GOptionEntry nw_limit_options[] = {
  { "timeout", 0, 0, G_OPTION_ARG_CALLBACK, parse_timeout, N_ ("Give up after this much time"),
    N_ ("SECONDS") },
  { "memory", 0, 0, G_OPTION_ARG_CALLBACK, parse_memory,
    N_ ("Give up rather than use more memory than this"), N_ ("MIB") },
  G_OPTION_ENTRY_NULL,
};

static sigset_t
get_interrupt_set (void)
{
  sigset_t set;

  sigemptyset (&set);
  sigaddset (&set, SIGINT);

  return set;
}

/* Cancelling takes locks, so it cannot be done in a signal handler. */
static gpointer
wait_for_interrupts (gpointer cancellable)
{
  const sigset_t set = get_interrupt_set ();
  int number;

  sigwait (&set, &number);
  g_cancellable_cancel (cancellable);

  sigwait (&set, &number);
  signal (SIGINT, SIG_DFL);
  pthread_sigmask (SIG_UNBLOCK, &set, NULL);
  raise (SIGINT);

  return NULL;
}

GCancellable *
nw_interrupt_watch (void)
{
  static GCancellable *cancellable;

  if (cancellable == NULL)
    {
      const sigset_t set = get_interrupt_set ();

      cancellable = g_cancellable_new ();
      pthread_sigmask (SIG_BLOCK, &set, NULL);
      g_thread_unref (g_thread_new ("interrupt", wait_for_interrupts, cancellable));
    }

  return cancellable;
}

NwCheckOptions
nw_limits_get_options (void)
{
  return (NwCheckOptions){ .timeout = timeout,
                           .memory = (gsize) memory << 20,
                           .cancellable = nw_interrupt_watch () };
}

static gboolean
has_time_left (gpointer data)
{
  return timeout == 0 || (double) (g_get_monotonic_time () - start_time) < timeout * G_USEC_PER_SEC;
}

NwMeter
nw_limits_start_meter (void)
{
  start_time = g_get_monotonic_time ();

  return (NwMeter){ nw_interrupt_watch (), has_time_left };
}

gboolean
nw_error_is_limit (const GError *error)
{
  return error->domain == NW_CHECK_ERROR ||
         g_error_matches (error, NW_LOGIC_ERROR, NW_LOGIC_ERROR_STOPPED) ||
         g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}
