#include "cli/nw-json.h"

#include <glib/gi18n.h>
#include <json-glib/json-glib.h>

#include "cli/nw-output.h"
#include "syntax/nw-print.h"

static gboolean is_wanted;

static guint depth;
static gboolean follows_value;

/* From each text that is in use to its JSON, since the same few names come again and again. */
static GHashTable *literals;

const GOptionEntry nw_json_options[] = {
  { "json", 0, 0, G_OPTION_ARG_NONE, &is_wanted, N_ ("Answer in JSON") },
  G_OPTION_ENTRY_NULL,
};

gboolean
nw_json_is_wanted (void)
{
  return is_wanted;
}

static char *
quote (const char *text)
{
  g_autoptr (JsonNode) node = json_node_init_string (json_node_alloc (), text);
  g_autofree char *json = json_to_string (node, FALSE);
  GString *literal = g_string_new (json);

  /* JSON-GLib 1.6 misses this one control character. */
  g_string_replace (literal, "\x1f", "\\u001f", 0);

  return g_string_free (literal, FALSE);
}

static void
write_literal (const char *text)
{
  char *literal = g_hash_table_lookup (literals, text);

  if (literal == NULL)
    {
      literal = quote (text);
      g_hash_table_insert (literals, g_strdup (text), literal);
    }

  nw_out_string (literal);
}

static void
begin_value (const char *key)
{
  if (follows_value)
    nw_out_string (", ");
  if (key != NULL)
    {
      write_literal (key);
      nw_out_string (": ");
    }
  follows_value = TRUE;
}

static void
begin_container (const char *key, const char *bracket)
{
  begin_value (key);
  nw_out_string (bracket);
  follows_value = FALSE;
  if (depth++ == 0)
    literals = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
}

static void
end_container (const char *bracket)
{
  nw_out_string (bracket);
  follows_value = TRUE;
  if (--depth == 0)
    {
      nw_out_string ("\n");
      g_clear_pointer (&literals, g_hash_table_unref);
    }
}

void
nw_json_begin_object (const char *key)
{
  begin_container (key, "{");
}

void
nw_json_end_object (void)
{
  end_container ("}");
}

void
nw_json_begin_array (const char *key)
{
  begin_container (key, "[");
}

void
nw_json_end_array (void)
{
  end_container ("]");
}

void
nw_json_null (const char *key)
{
  begin_value (key);
  nw_out_string ("null");
}

void
nw_json_boolean (const char *key, gboolean value)
{
  begin_value (key);
  nw_out_string (value ? "true" : "false");
}

void
nw_json_count (const char *key, guint64 value)
{
  begin_value (key);
  nw_out ("%" G_GUINT64_FORMAT, value);
}

void
nw_json_integer (const char *key, gint64 value)
{
  begin_value (key);
  nw_out ("%" G_GINT64_FORMAT, value);
}

void
nw_json_seconds (const char *key, double value)
{
  char text[G_ASCII_DTOSTR_BUF_SIZE];

  begin_value (key);
  nw_out_string (g_ascii_formatd (text, sizeof text, "%.6f", value));
}

void
nw_json_string (const char *key, const char *value)
{
  begin_value (key);
  if (value != NULL)
    write_literal (value);
  else
    nw_out_string ("null");
}

void
nw_json_index (const char *key, guint value)
{
  if (value == NW_NONE)
    nw_json_null (key);
  else
    nw_json_count (key, value);
}

void
nw_json_indices (const char *key, const guint *values, guint length)
{
  nw_json_begin_array (key);
  for (guint i = 0; i < length; i++)
    nw_json_index (NULL, values[i]);
  nw_json_end_array ();
}

void
nw_json_word (const char *key, const NwWord *word)
{
  if (word == NULL)
    {
      nw_json_null (key);
      return;
    }

  nw_json_begin_array (key);
  for (guint position = 0; position < nw_word_get_length (word); position++)
    {
      g_autofree char *event =
          nw_event_to_string (nw_word_get_event (word, position), NW_NOTATION_ASCII);

      nw_json_string (NULL, event);
    }
  nw_json_end_array ();
}

void
nw_json_run (const NwWord *word, const NwSystem *system, const guint *transitions)
{
  nw_json_word ("witness", word);
  if (word == NULL || system == NULL)
    {
      nw_json_null ("states");
      return;
    }

  nw_json_begin_array ("states");
  nw_json_string (NULL, system->states[system->initial].name);
  for (guint position = 0; position < nw_word_get_length (word); position++)
    nw_json_string (NULL, system->states[system->transitions[transitions[position]].target].name);
  nw_json_end_array ();
}
