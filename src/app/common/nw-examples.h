/* The examples that are built into the program. */

#pragma once

#include <glib.h>

typedef struct
{
  const char *name;     /* of its file */
  const char *pictured; /* the declaration that its thumbnail shows */
  const char *view;     /* and the keyword of the view */

  const char *uri;
  const char *text;
  const char *title; /* translated, as the description is */
  const char *description;
} NwExample;

/* In the order in which they teach, and ended by one without a name. They last as long as the
 * program does. */
const NwExample *nw_examples_get (void);
