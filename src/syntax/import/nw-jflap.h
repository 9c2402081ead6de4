/* An automaton as a JFLAP file gives it. */

#pragma once

#include "syntax/import/nw-importer.h"

typedef struct
{
  char *text; /* NULL if the file leaves it out */
  NwSpan span;
} NwJflapField;

typedef enum
{
  NW_JFLAP_ID,
  NW_JFLAP_NAME,
  NW_JFLAP_X,
  NW_JFLAP_Y,
  NW_JFLAP_INITIAL,
  NW_JFLAP_FINAL,
  NW_JFLAP_FROM,
  NW_JFLAP_TO,
  NW_JFLAP_READ,
  NW_JFLAP_POP,
  NW_JFLAP_PUSH,
  NW_JFLAP_CONTROL_X,
  NW_JFLAP_CONTROL_Y,
  NW_JFLAP_N_FIELDS,
} NwJflapFieldKind;

/* A state or a transition. */
typedef struct
{
  NwSpan span; /* of its opening tag */
  NwJflapField fields[NW_JFLAP_N_FIELDS];
} NwJflapItem;

typedef struct
{
  gboolean is_pushdown;
  NwSpan span; /* of the outermost tag */
  GPtrArray *states;
  GPtrArray *transitions;
} NwJflap;

/* Reads the importer's source. What it gives after an error may be incomplete. */
NwJflap *nw_jflap_read (NwImporter *importer);
void nw_jflap_free (NwJflap *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwJflap, nw_jflap_free)
