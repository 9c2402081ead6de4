#pragma once

#include <adwaita.h>

/* Use this in place of adw_message_dialog_new(). Neither text is markup, and @parent may be NULL.
 */
AdwMessageDialog *nw_message_dialog_new (GtkWindow *parent, const char *heading, const char *body);
