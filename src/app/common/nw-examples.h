/* The examples that are built into the program. */

#pragma once

#include <glib.h>

typedef struct
{
  char *uri;
  char *title;
  char *description;
} NwExample;

/* NwExample pointers, in the order in which they teach. */
GPtrArray *nw_examples_list (void);
