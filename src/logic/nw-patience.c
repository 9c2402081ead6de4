#include "logic/nw-patience.h"

#include <glib/gi18n.h>

#define STEPS_BETWEEN_POLLS 50000

G_DEFINE_QUARK (nw_logic_error, nw_logic_error)

NwMeter
nw_meter_start (const NwPatience *patience)
{
  NwMeter meter = { 0 };

  if (patience != NULL)
    meter.patience = *patience;

  return meter;
}

gboolean
nw_meter_poll (NwMeter *self)
{
  const NwPatience *patience = &self->patience;

  if (!self->is_stopped)
    self->is_stopped =
        g_cancellable_is_cancelled (patience->cancellable) ||
        (patience->keep_going != NULL && !patience->keep_going (patience->user_data));
  self->until_poll = self->is_stopped ? 0 : STEPS_BETWEEN_POLLS;

  return !self->is_stopped;
}

gboolean
nw_meter_check (const NwMeter *self, GError **error)
{
  if (self->is_stopped)
    g_set_error_literal (error, NW_LOGIC_ERROR, NW_LOGIC_ERROR_STOPPED,
                         _ ("the work was stopped before its end"));

  return !self->is_stopped;
}
