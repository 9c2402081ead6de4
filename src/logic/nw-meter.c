#include "logic/nw-meter.h"

#include <glib/gi18n.h>

#define STEPS_BETWEEN_POLLS 50000

G_DEFINE_QUARK (nw_logic_error, nw_logic_error)

gboolean
nw_meter_poll (NwMeter *self)
{
  if (!self->is_stopped)
    self->is_stopped = g_cancellable_is_cancelled (self->cancellable) ||
                       (self->keep_going != NULL && !self->keep_going (self->user_data));
  self->until_poll = self->is_stopped ? 0 : STEPS_BETWEEN_POLLS;

  return !self->is_stopped;
}

gboolean
nw_meter_check (const NwMeter *self, GError **error)
{
  if (!nw_meter_is_stopped (self))
    return TRUE;

  g_set_error_literal (error, NW_LOGIC_ERROR, NW_LOGIC_ERROR_STOPPED,
                       _ ("the work was stopped before its end"));
  return FALSE;
}
