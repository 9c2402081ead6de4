#include "nw-probe.h"

#include "app/window/nw-window.h"

static NwWindow *
find_latest_window (void)
{
  const GPtrArray *windows = nw_probe_get_windows ();

  for (guint i = windows->len; i > 0; i--)
    if (NW_IS_WINDOW (windows->pdata[i - 1]))
      return windows->pdata[i - 1];

  return NULL;
}

static const char *
get_status (NwCheckItem *item)
{
  const NwCheckOutcome *outcome = nw_check_item_get_outcome (item);

  if (nw_check_item_get_state (item) != NW_CHECK_STATE_IDLE)
    return "running";
  if (outcome == NULL)
    return "none";

  return nw_check_item_is_stale (item) ? "stale"
                                       : nw_verdict_get_keyword (outcome->result->verdict);
}

static void
add_checks (JsonBuilder *json, GListModel *checks)
{
  json_builder_begin_object (json_builder_set_member_name (json, "checks"));
  for (guint i = 0; i < g_list_model_get_n_items (checks); i++)
    {
      g_autoptr (NwCheckItem) item = g_list_model_get_item (checks, i);

      nw_probe_add_string (json, nw_check_item_get_name (item), get_status (item));
    }
  json_builder_end_object (json);
}

void
nw_probe_describe_document (JsonBuilder *json)
{
  NwWindow *window = find_latest_window ();
  NwDocument *document = window != NULL ? nw_window_get_document (window) : NULL;
  NwTrace *trace;

  if (document == NULL)
    {
      json_builder_add_null_value (json);
      return;
    }

  trace = nw_window_get_trace (window);
  json_builder_begin_object (json);
  nw_probe_add_string (json, "title", gtk_window_get_title (GTK_WINDOW (window)));
  nw_probe_add_string (json, "text", nw_document_get_text (document));
  nw_probe_add_boolean (json, "modified", nw_document_is_modified (document));
  nw_probe_add_string (json, "selected", nw_selection_get_name (nw_window_get_selection (window)));
  add_checks (json, G_LIST_MODEL (nw_window_get_runner (window)));
  nw_probe_add_number (
      json, "run_length",
      nw_trace_get_word (trace) != NULL ? nw_word_get_length (nw_trace_get_word (trace)) : 0);
  nw_probe_add_number (json, "cursor", (gint32) nw_trace_get_cursor (trace));
  json_builder_end_object (json);
}
