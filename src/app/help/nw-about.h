/* The About window. */

#pragma once

#include <gtk/gtk.h>

void nw_about_show (GtkWindow *parent);
