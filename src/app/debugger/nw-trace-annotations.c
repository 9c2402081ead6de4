#include "app/debugger/nw-trace-annotations.h"

#include <glib/gi18n.h>

#include "figure/run/nw-highlights.h"

static void
add_highlight (NwAnnotations *annotations, const NwInquiry *inquiry, const NwReason *reason)
{
  if (inquiry->bindings != NULL)
    {
      nw_annotations_add_bindings (annotations, inquiry->bindings);
      return;
    }

  if (inquiry->culprit != NW_NONE)
    nw_annotations_add_mark (annotations, inquiry->culprit,
                             inquiry->holds ? C_ ("position", "witness")
                                            : C_ ("position", "culprit"),
                             inquiry->holds ? NW_INK_GOOD : NW_INK_BAD);
  nw_annotations_add_reason (annotations, reason);
}

static void
add_truth_row (NwAnnotations *annotations, const NwPin *pin)
{
  guint8 *values = g_malloc (pin->truth->length);
  g_autoptr (GBytes) bytes = NULL;

  for (guint position = 0; position < pin->truth->length; position++)
    values[position] = (guint8) nw_position_set_contains (pin->truth, position);

  bytes = g_bytes_new_take (values, pin->truth->length);
  nw_annotations_add_truth_row (annotations, pin->title, bytes);
}

NwAnnotations *
nw_trace_make_annotations (NwTrace *trace)
{
  NwFindings *findings = nw_trace_get_findings (trace);
  NwAnnotations *annotations = nw_annotations_new ();
  guint n_ranges;
  const NwRange *ranges = nw_trace_get_selected_ranges (trace, &n_ranges);
  guint band_first;
  const guint band_length = nw_findings_get_band (findings, &band_first);

  for (guint i = 0; i < n_ranges; i++)
    nw_annotations_add_band (annotations, ranges[i].first, ranges[i].last, NW_INK_HIGHLIGHT_TINT);
  if (band_length > 0)
    nw_annotations_add_band (annotations, band_first, band_first + band_length - 1,
                             NW_INK_GOOD_TINT);

  if (nw_findings_get_inquiry (findings) != NULL)
    add_highlight (annotations, nw_findings_get_inquiry (findings),
                   nw_findings_get_reason (findings));

  for (guint i = 0; i < nw_findings_get_n_pins (findings); i++)
    if (nw_findings_get_pin (findings, i)->truth != NULL)
      add_truth_row (annotations, nw_findings_get_pin (findings, i));

  return annotations;
}

guint
nw_trace_find_pin_of_row (NwTrace *trace, guint row)
{
  NwFindings *findings = nw_trace_get_findings (trace);

  for (guint i = 0; i < nw_findings_get_n_pins (findings); i++)
    if (nw_findings_get_pin (findings, i)->truth != NULL && row-- == 0)
      return i;

  return NW_NONE;
}
