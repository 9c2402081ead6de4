#include "app/window/nw-open-menu.h"

#include <glib/gi18n.h>

#include "app/common/nw-examples.h"
#include "app/common/nw-recent.h"
#include "app/common/nw-settings.h"
#include "model/nw-observe.h"

static void
append_item (GMenu *menu, const char *text, const char *uri)
{
  g_autoptr (GString) label = g_string_new (text);
  g_autoptr (GMenuItem) item = NULL;

  /* One underscore would make a mnemonic. */
  g_string_replace (label, "_", "__", 0);

  item = g_menu_item_new (label->str, NULL);
  g_menu_item_set_action_and_target (item, "win.open-uri", "s", uri);
  g_menu_append_item (menu, item);
}

static void
fill_recent (GMenu *section)
{
  g_autoptr (GPtrArray) files = nw_recent_list ();

  g_menu_remove_all (section);

  for (guint i = 0; i < files->len; i++)
    {
      g_autofree char *name = nw_file_dup_name (files->pdata[i]);
      g_autofree char *uri = g_file_get_uri (files->pdata[i]);

      append_item (section, name, uri);
    }
}

GMenuModel *
nw_open_menu_new (void)
{
  g_autoptr (GMenu) recent_section = g_menu_new ();
  g_autoptr (GMenu) example_section = g_menu_new ();
  GMenu *menu = g_menu_new ();

  for (const NwExample *example = nw_examples_get (); example->name != NULL; example++)
    append_item (example_section, example->title, example->uri);

  nw_observe (nw_settings_get_default (), "changed::" NW_RECENT_KEY, fill_recent, recent_section);
  fill_recent (recent_section);

  g_menu_append_section (menu, NULL, G_MENU_MODEL (recent_section));
  g_menu_append_section (menu, _ ("Examples"), G_MENU_MODEL (example_section));

  return G_MENU_MODEL (menu);
}
