/* The files that were last opened or saved. */

#pragma once

#include <gio/gio.h>

/* The key of the settings that changes with the list. */
#define NW_RECENT_KEY "recent-files"

/* GFile objects, the latest first. */
GPtrArray *nw_recent_list (void);

void nw_recent_add (GFile *file);
void nw_recent_remove (GFile *file);

/* For people: the name of @file, and its folder with "~" for the home folder. */
char *nw_file_dup_name (GFile *file);
char *nw_file_dup_folder_name (GFile *file);
