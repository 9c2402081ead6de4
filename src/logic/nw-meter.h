/* Ending long work early. */

#pragma once

#include <gio/gio.h>

#define NW_LOGIC_ERROR (nw_logic_error_quark ())
GQuark nw_logic_error_quark (void);

typedef enum
{
  NW_LOGIC_ERROR_STOPPED,   /* by a meter */
  NW_LOGIC_ERROR_TOO_LARGE, /* a fixed limit */
  NW_LOGIC_ERROR_INVALID,   /* the input is not of the kind that was asked for */
} NwLogicError;

typedef gboolean (*NwKeepGoingFunc) (gpointer user_data);

/* Long work spends steps from a meter, which asks about once a millisecond, in the working thread,
 * whether it may go on. Stopping is sticky. Make one with an initialiser that gives any of the
 * first three fields. Wherever a meter is taken, NULL means that the work runs to its end. */
typedef struct
{
  GCancellable *cancellable;
  NwKeepGoingFunc keep_going;
  gpointer user_data;

  /*< private >*/
  gint64 until_poll;
  gboolean is_stopped;
} NwMeter;

gboolean nw_meter_poll (NwMeter *self);

/* Accounts for @steps of work, each of some nanoseconds. FALSE once stopped. */
static inline gboolean
nw_meter_spend (NwMeter *self, guint steps)
{
  if (self == NULL)
    return TRUE;

  self->until_poll -= steps;

  return G_LIKELY (self->until_poll > 0) || nw_meter_poll (self);
}

static inline gboolean
nw_meter_is_stopped (const NwMeter *self)
{
  return self != NULL && self->is_stopped;
}

/* Whether the work may go on; if not, sets @error. */
gboolean nw_meter_check (const NwMeter *self, GError **error);
