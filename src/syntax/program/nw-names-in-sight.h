/* The names that may be used at a place in a program that is being typed, and so may have faults.
 */

#pragma once

#include <glib.h>

typedef enum
{
  NW_NAME_VARIABLE,
  NW_NAME_PROCEDURE,
  NW_NAME_KEYWORD,
  NW_NAME_TYPE,
} NwNameKind;

typedef struct
{
  const char *name;
  NwNameKind kind;
} NwNameInSight;

/* An array of NwNameInSight for the byte @offset of the document @text. It is empty outside
 * programs, and where a new name is due. */
GArray *nw_list_names_in_sight (const char *text, guint offset);
