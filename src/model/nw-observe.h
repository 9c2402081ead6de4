#pragma once

#include <glib-object.h>

/* Calls @func with @self at each @signal of @source, until @self is disposed of. */
#define nw_observe(source, signal, func, self)                                                     \
  g_signal_connect_object ((source), (signal), G_CALLBACK (func), (self), G_CONNECT_SWAPPED)
