/* The examples that are built into the program. */

#pragma once

#include <glib.h>

typedef struct
{
  char *uri;
  char *title;
  char *description;
  const char *text;
  const char *pictured; /* the declaration that its thumbnail shows */
  const char *view;     /* and the keyword of the view */
} NwExample;

NwExample *nw_example_ref (const NwExample *self);
void nw_example_unref (NwExample *self);

/* NwExample pointers, in the order in which they teach. */
GPtrArray *nw_examples_list (void);
