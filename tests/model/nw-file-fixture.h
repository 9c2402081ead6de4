/* A document with a file, in a folder of the test's own. */

#pragma once

#include "model/nw-document-file.h"

typedef struct
{
  char *folder;
  NwDocument *document;
  NwDocumentFile *file;
} NwFileFixture;

typedef void (*NwFileTest) (NwFileFixture *fixture, gconstpointer data);

/* The test also has a state folder of its own. */
void nw_file_fixture_add_test (const char *path, NwFileTest test);

/* The file @name in the folder. It is written first, unless @text is NULL. */
GFile *nw_file_fixture_get (NwFileFixture *self, const char *name, const char *text);

/* These wait for the work to end. */
NwContents *nw_read_now (GFile *file, NwAcceptance acceptance, GError **error);
void nw_open_now (NwDocumentFile *self, GFile *file);
gboolean nw_save_now (NwDocumentFile *self, GFile *target, gboolean overwrite, GError **error);

void nw_assert_file_holds (GFile *file, const char *text);
guint nw_count_files (const char *folder);
