/* The state of a check, in as little room as a row of the outline has. */

#pragma once

#include "model/nw-check-item.h"

typedef struct
{
  const char *icon_name; /* NULL while the check is running */
  const char *style;     /* the icon's style class */
  char *caption;         /* a few words */
  char *tooltip;         /* whole sentences, or NULL */
} NwCheckSummary;

NwCheckSummary nw_check_summarize (NwCheckItem *item);
void nw_check_summary_clear (NwCheckSummary *self);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (NwCheckSummary, nw_check_summary_clear)
