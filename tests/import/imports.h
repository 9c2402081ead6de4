/* Shared by the tests of imports and of unbounded checks. What is wrong ends the test. */

#pragma once

#include "syntax/import/nw-load.h"

/* Loads @text as a file with this name. It may have errors. */
NwLoadedFile *load_text (const char *file_name, const char *text, NwAcceptance acceptance);

/* The system of a file that has no errors. */
NwSystem *import_system (const char *file_name, const char *text, NwAcceptance acceptance);

/* Asserts that the first diagnostic is at "LINE:COLUMN", and that its message has @part. */
void assert_diagnostic (const NwLoadedFile *file, NwSeverity severity, const char *place,
                        const char *part);

/* Whether @system accepts the word whose letters are the characters of @word. */
gboolean accepts_characters (const NwSystem *system, const char *word);

/* The labels of an accepting run, with spaces between them, or NULL if there is none. */
char *find_labels (const NwSystem *system);

/* Asserts that each exact strategy gives this verdict, with a run that replays, and that the coarse
 * one misses no run. */
void assert_strategies_agree (const NwSystem *system, gboolean is_nonempty);

/* The contents of a file, given by its path from the project's root. */
char *read_project_file (const char *path);
