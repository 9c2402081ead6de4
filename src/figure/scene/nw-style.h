/* Styles. Layouts name roles, and a palette gives each role its colour. */

#pragma once

#include <glib.h>

#define NW_N_SERIES_INKS 8

/* A tint is pale enough to lie behind text. */
typedef enum
{
  NW_INK_NONE,
  NW_INK_TEXT,
  NW_INK_MUTED,   /* secondary text and lines */
  NW_INK_FAINT,   /* rules and frames */
  NW_INK_SURFACE, /* a neutral tint */
  NW_INK_PAPER,   /* the background */
  NW_INK_ORDER1,
  NW_INK_ORDER1_TINT,
  NW_INK_ORDER2,
  NW_INK_ORDER2_TINT,
  NW_INK_ACCENT, /* the selection and the cursor */
  NW_INK_ACCENT_TINT,
  NW_INK_HIGHLIGHT, /* explanations */
  NW_INK_HIGHLIGHT_TINT,
  NW_INK_GOOD,
  NW_INK_GOOD_TINT,
  NW_INK_BAD,
  NW_INK_BAD_TINT,
  NW_INK_SERIES, /* the first of some tints that differ; see nw_ink_for_series() */
} NwInk;

#define NW_N_INKS (NW_INK_SERIES + NW_N_SERIES_INKS)

typedef enum
{
  NW_PALETTE_LIGHT,
  NW_PALETTE_DARK,
  NW_PALETTE_PRINT,
  NW_PALETTE_BLACK_AND_WHITE,
} NwPalette;

typedef enum
{
  NW_DASH_SOLID,
  NW_DASH_DASHED,
  NW_DASH_DOTTED,
  NW_DASH_WITHOUT_COLOUR, /* dashed in black and white, else solid */
} NwDash;

/* The tip of an arrowhead is the last point of its line. */
typedef enum
{
  NW_ARROW_NONE,
  NW_ARROW_SINGLE,
  NW_ARROW_DOUBLE,
} NwArrow;

/* A shape with no ink at all is not seen, but can be hit and emphasised. */
typedef struct
{
  NwInk stroke;
  NwInk fill;
  double width; /* of the stroke; 0 for NW_LINE_WIDTH */
  NwDash dash;
  NwArrow arrow;
} NwStyle;

#define NW_LINE_WIDTH 1.0

typedef struct
{
  double red;
  double green;
  double blue;
} NwColour;

NwColour nw_palette_get_colour (NwPalette palette, NwInk ink);

/* A lower-case ASCII word, for the styles of exported figures. */
const char *nw_ink_get_name (NwInk ink);

/* NW_INK_TEXT for order 0. */
NwInk nw_ink_for_order (guint order);
NwInk nw_ink_for_series (guint index);

/* The style of a nesting edge of order 1 or 2. The orders differ by more than colour. */
NwStyle nw_style_for_order (guint order);

/* Whether the stroke is broken in @palette, and if so the lengths of a dash and of a gap. */
gboolean nw_style_get_dashes (const NwStyle *self, NwPalette palette, double dashes[2]);
