#include "config.h"

#include "app/help/nw-about.h"

#include <adwaita.h>
#include <glib/gi18n.h>

void
nw_about_show (GtkWindow *parent)
{
  const char *comments = _ (
      "Write a program or draw an order-2 collapsible pushdown system. Prove a temporal, LCPDL or "
      "MSO property of its runs, or see why it fails.\n\n"
      "The theory is that of “Nested Words for Order-2 Pushdown Systems”, by C. Aiswarya, "
      "Paul Gastin and Prakash Saivasan.");

  adw_show_about_window (parent, "application-name", "Nestwork", "application-icon", NW_APP_ID,
                         "version", NW_VERSION, "developer-name",
                         _ ("A workbench for order-2 nested words"), "comments", comments,
                         "license-type", GTK_LICENSE_MIT_X11, NULL);
}
