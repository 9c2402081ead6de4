/* An automaton as a JFLAP file of any version gives it. */

#pragma once

#include "syntax/import/jflap/nw-xml.h"

typedef struct
{
  const char *text; /* NULL if the file leaves it out */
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

/* Only version 8 lists its symbols, and they may have several characters. */
typedef struct
{
  GHashTable *symbols; /* a set of strings; NULL before version 8 */
  guint longest;       /* in characters */
} NwJflapAlphabet;

typedef struct
{
  NwXml *xml; /* holds the texts */
  gboolean is_version_8;
  gboolean is_pushdown;
  NwSpan span; /* of the outermost tag */
  GPtrArray *states;
  GPtrArray *transitions;
  NwJflapAlphabet letters;
  NwJflapAlphabet stack_symbols;
  const char *start_symbol; /* what the stack starts with */
} NwJflap;

/* Reads the importer's source. What it gives after an error may be incomplete. */
NwJflap *nw_jflap_read (NwImporter *importer);
void nw_jflap_free (NwJflap *self);

/* A field that holds a number or an id, without the spaces around it; empty if it is left out. */
char *nw_jflap_field_dup_plain (NwJflapField field);

/* The interned symbols of @field, as JFLAP takes it apart. Points out what JFLAP's users often mean
 * otherwise. */
GPtrArray *nw_jflap_split (const NwJflapAlphabet *alphabet, NwJflapField field,
                           NwImporter *importer);

/* Whether the label of a finite automaton's move is a range, such as "[0-9]"; if so, sets its ends.
 * Points out a bracket that does not mean what it seems to. */
gboolean nw_jflap_read_range (NwJflapField label, NwImporter *importer, gunichar *first,
                              gunichar *last);

const char *nw_jflap_name_character (gunichar character);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwJflap, nw_jflap_free)
