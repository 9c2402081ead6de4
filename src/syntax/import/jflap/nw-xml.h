/* An XML file as a tree whose elements know their places. */

#pragma once

#include "syntax/import/nw-importer.h"

typedef struct _NwElement NwElement;

struct _NwElement
{
  char *name;
  char **attributes; /* names and values in turn */
  char *text;        /* directly inside it */
  NwSpan tag;        /* the opening one */
  NwSpan span;
  NwElement *first_child;
  NwElement *next;
};

typedef struct
{
  const NwElement *root;

  /*< private >*/
  GPtrArray *elements;
} NwXml;

/* Reads the importer's source, in which a root other than @root_name is reported with the
 * translated @refusal. NULL after an error. */
NwXml *nw_xml_read (NwImporter *importer, const char *root_name, const char *refusal);
void nw_xml_free (NwXml *self);

/* These two give NULL if there is none, or if @self is NULL. */
const char *nw_element_get_attribute (const NwElement *self, const char *name);
const NwElement *nw_element_find (const NwElement *self, const char *child_name);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwXml, nw_xml_free)
