/* Ending long work early. */

#pragma once

#include <gio/gio.h>

#define NW_LOGIC_ERROR (nw_logic_error_quark ())
GQuark nw_logic_error_quark (void);

typedef enum
{
  NW_LOGIC_ERROR_STOPPED,   /* patience ran out */
  NW_LOGIC_ERROR_TOO_LARGE, /* a fixed limit */
  NW_LOGIC_ERROR_INVALID,   /* the input is not of the kind that was asked for */
} NwLogicError;

typedef gboolean (*NwKeepGoingFunc) (gpointer user_data);

/* Both are asked about once a millisecond, in the working thread, and either may be NULL. Wherever
 * an NwPatience is taken, NULL means that the work runs to its end. */
typedef struct
{
  GCancellable *cancellable;
  NwKeepGoingFunc keep_going;
  gpointer user_data;
} NwPatience;

/* Counts steps of work, so that an NwPatience is asked only now and then. Stopping is sticky. */
typedef struct
{
  NwPatience patience;
  gint64 until_poll;
  gboolean is_stopped;
} NwMeter;

NwMeter nw_meter_start (const NwPatience *patience);
gboolean nw_meter_poll (NwMeter *self);

/* Accounts for @steps of work, each of some nanoseconds. FALSE once stopped. */
static inline gboolean
nw_meter_spend (NwMeter *self, guint steps)
{
  self->until_poll -= steps;

  return G_LIKELY (self->until_poll > 0) || nw_meter_poll (self);
}

/* Whether the work may go on; if not, sets @error. */
gboolean nw_meter_check (const NwMeter *self, GError **error);
