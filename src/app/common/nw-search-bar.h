/* A bar with an entry to search by, and buttons for the next and the previous match. */

#pragma once

#include <adwaita.h>

#define NW_TYPE_SEARCH_BAR (nw_search_bar_get_type ())
G_DECLARE_DERIVABLE_TYPE (NwSearchBar, nw_search_bar, NW, SEARCH_BAR, AdwBin)

struct _NwSearchBarClass
{
  AdwBinClass parent_class;

  /* Goes to the next match for 1 and the previous for −1. 0 means that the text has changed. */
  void (*step) (NwSearchBar *self, const char *text, int by);

  /* Also the signal "closed". */
  void (*closed) (NwSearchBar *self);
};

/* @purpose is shown in the empty entry. */
void nw_search_bar_open (NwSearchBar *self, const char *purpose);

void nw_search_bar_set_count (NwSearchBar *self, const char *text);
