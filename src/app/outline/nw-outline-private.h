/* What the outline's list and its actions share. */

#pragma once

#include "app/outline/nw-outline.h"

struct _NwOutline
{
  GtkWidget parent_instance;

  NwDocument *document;
  NwSelection *selection;
  NwCheckRunner *runner;

  GHashTable *rows; /* from a name to its NwOutlineRow */
  gboolean is_updating;

  GtkListBox *list;
  GtkWidget *content;
  GtkScrolledWindow *scroller;
  GtkWidget *systems_heading;
  GtkWidget *words_heading;
  GtkWidget *formulas_heading;
  GtkWidget *checks_heading;
  GtkWidget *add_formula_button;
  GtkWidget *overflow_label;
  GtkPopover *menu;
  GtkPopover *rename_popover;
  GtkEditable *rename_entry;
  GtkLabel *rename_error;
};

/* Opens @popover on the selected row. */
void nw_outline_point_at_selection (NwOutline *self, GtkPopover *popover);

void nw_outline_class_install_actions (GtkWidgetClass *widget_class);
void nw_outline_update_actions (NwOutline *self);
