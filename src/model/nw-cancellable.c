#include "model/nw-cancellable.h"

void
nw_cancellable_end (GCancellable **cancellable)
{
  g_cancellable_cancel (*cancellable);
  g_clear_object (cancellable);
}

GCancellable *
nw_cancellable_renew (GCancellable **cancellable)
{
  nw_cancellable_end (cancellable);
  *cancellable = g_cancellable_new ();

  return *cancellable;
}
