/* The face of a button that stands for an operation: the paper's sign above the keyword. */

#pragma once

#include <gtk/gtk.h>

#include "core/nw-event.h"

void nw_operation_button_set_up (GtkWidget *button, NwOperation operation);
