/* Drop-downs of names. */

#pragma once

#include <gtk/gtk.h>

/* Starts with no choices. Long ones will be cut short, so that they never widen the window. */
void nw_choices_init (GtkDropDown *drop_down);

/* Offers the strings @choices, and selects @selected, or else the first. */
void nw_choices_set (GtkDropDown *drop_down, const GPtrArray *choices, const char *selected);

/* The selected string, interned; NULL if there is none. */
const char *nw_choices_get (GtkDropDown *drop_down);
