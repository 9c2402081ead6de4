/* A field that holds the cancellable of the one piece of work that its owner waits for. */

#pragma once

#include <gio/gio.h>

/* Cancels the work under *@cancellable, if there is any, and leaves NULL there. */
void nw_cancellable_end (GCancellable **cancellable);

/* The same, but leaves a new one there, which it also lends. */
GCancellable *nw_cancellable_renew (GCancellable **cancellable);
