/* The menu beside the Open button: recent files and the examples. */

#pragma once

#include <gio/gio.h>

/* It keeps itself up to date. */
GMenuModel *nw_open_menu_new (void);
