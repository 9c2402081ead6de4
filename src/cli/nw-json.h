/* Writes one JSON value to standard output as it is made. An answer may list millions of things,
 * which a tree of JsonNode would take seconds and gigabytes to hold.
 *
 * In an object a value needs a @key; elsewhere @key is NULL. */

#pragma once

#include "core/nw-system.h"

extern const GOptionEntry nw_json_options[];

/* Whether --json was given. */
gboolean nw_json_is_wanted (void);

void nw_json_begin_object (const char *key);
void nw_json_end_object (void);
void nw_json_begin_array (const char *key);
void nw_json_end_array (void);

void nw_json_null (const char *key);
void nw_json_boolean (const char *key, gboolean value);
void nw_json_count (const char *key, guint64 value);
void nw_json_integer (const char *key, gint64 value);
void nw_json_seconds (const char *key, double value);

/* These give null for NULL or NW_NONE. */
void nw_json_string (const char *key, const char *value);
void nw_json_index (const char *key, guint value);

/* An array of numbers. */
void nw_json_indices (const char *key, const guint *values, guint length);

/* An array of events, or null. */
void nw_json_word (const char *key, const NwWord *word);

/* The keys "witness" and "states" of a run. @word and @system may be NULL. */
void nw_json_run (const NwWord *word, const NwSystem *system, const guint *transitions);
