/* The typeface of figures. Every layout measures text, so it is not handed down to each: like a
 * main context, it is a default of the thread. A scene keeps the type in which it was made. */

#pragma once

#include <glib.h>

typedef enum
{
  NW_TYPEFACE_SANS,  /* DejaVu Sans, as on the screen */
  NW_TYPEFACE_PAPER, /* Latin Modern, with names set as LaTeX sets mathematics */
} NwTypeface;

/* TeX's fonts look smaller than DejaVu Sans at the same size, so they are set this much larger. */
#define NW_TEX_ENLARGEMENT (10.0 / 9)

NwTypeface nw_typeface_get_thread_default (void);

/* Gives the last default, which the caller must restore. */
NwTypeface nw_typeface_set_thread_default (NwTypeface typeface);

/* Whether its fonts are installed. If not, others stand in. */
gboolean nw_typeface_is_available (NwTypeface typeface);
