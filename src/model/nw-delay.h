/* The pauses before the model reacts to a change, which tests need not wait out. */

#pragma once

#include <glib.h>

/* Like g_timeout_add(), in the main thread. */
guint nw_delay_add (guint milliseconds, GSourceFunc function, gpointer data);

/* Ends every delay at the next turn of the main loop. */
void nw_delay_skip_all (void);
