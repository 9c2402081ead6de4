/* What the outline's list and its actions share. */

#pragma once

#include "app/outline/nw-outline.h"

struct _NwOutline
{
  GtkWidget parent_instance;

  NwDocument *document;
  NwSelection *selection;
  NwCheckRunner *runner;

  GListStore *lines;
  GtkSingleSelection *selected_line;
  gboolean is_updating;

  GtkWidget *list;
  GtkWidget *content;
  GMenuModel *formula_menu;
  GtkPopover *menu;
  GtkPopover *rename_popover;
  GtkEditable *rename_entry;
  GtkLabel *rename_error;
};

/* Opens @popover on the selected row. */
void nw_outline_point_at_selection (NwOutline *self, GtkPopover *popover);

void nw_outline_class_install_actions (GtkWidgetClass *widget_class);
void nw_outline_update_actions (NwOutline *self);

void nw_outline_focus_selection (NwOutline *self);
