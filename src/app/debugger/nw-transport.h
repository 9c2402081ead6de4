/* The buttons, menu and keys that move a trace's cursor and fold its word. */

#pragma once

#include <gtk/gtk.h>

#include "model/trace/nw-trace.h"

#define NW_TYPE_TRANSPORT (nw_transport_get_type ())
G_DECLARE_FINAL_TYPE (NwTransport, nw_transport, NW, TRANSPORT, GtkBox)

/* Call this once. The plain keys work while @view has the focus, which must not outlive @self. */
void nw_transport_attach (NwTransport *self, NwTrace *trace, GtkWidget *view);
