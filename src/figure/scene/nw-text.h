/* One line of structured text. It keeps names apart from notation, so that every format sets each
 * properly and none reads a name as markup. Everything here may be used in any thread. */

#pragma once

#include "core/nw-event.h"
#include "figure/scene/nw-geometry.h"
#include "figure/scene/nw-style.h"
#include "figure/scene/nw-typeface.h"

#define NW_FONT_SIZE 12.0
#define NW_FONT_SIZE_SMALL 10.0

typedef enum
{
  NW_FACE_PLAIN, /* upright words and numbers */
  NW_FACE_NAME,  /* a user's name, in italics */
  NW_FACE_MATH, /* symbols such as ↑ ⊥ ⊕, digits and brackets, which TeX sets as mathematics */
  NW_FACE_BOLD,
  NW_FACE_WORD, /* names of one character each, side by side */
} NwFace;

static inline gboolean
nw_face_is_italic (NwFace face)
{
  return face == NW_FACE_NAME || face == NW_FACE_WORD;
}

/* A superscript that directly follows a subscript is set above it. */
typedef enum
{
  NW_SCRIPT_NONE,
  NW_SCRIPT_SUB,
  NW_SCRIPT_SUPER,
  NW_SCRIPT_INDEX, /* the subscript of a superscript */
} NwScript;

typedef struct
{
  const char *string; /* any UTF-8 */
  NwFace face;
  NwScript script;
  NwInk ink; /* NW_INK_NONE for that of the whole text */
} NwTextRun;

typedef struct _NwText NwText;

NwText *nw_text_new (void);
NwText *nw_text_new_with (NwFace face, const char *string);
void nw_text_free (NwText *self);

/* Empties the text, to be used again. */
void nw_text_clear (NwText *self);
gboolean nw_text_is_empty (const NwText *self);

/* White space at either end of a name is given a visible mark: ␣, or its code point. */
void nw_text_append_run (NwText *self, const NwTextRun *run);
void nw_text_append (NwText *self, NwFace face, const char *string);
void nw_text_append_number (NwText *self, guint number);
void nw_text_append_text (NwText *self, const NwText *other);

/* A copy of @string of at most @max_length characters, which ends in … if any were left out. */
char *nw_text_shorten (const char *string, guint max_length);

/* A stack symbol: its name, or ⊥ for NW_BOTTOM. */
void nw_text_append_symbol (NwText *self, const char *symbol);

/* The event's operation as in the paper, in the ink of its order: ↑₁ᵃ ↓₁ ↑₂ ↓₂ ⇓, or "nop". A nop
 * with a guard is shown as that guard. */
void nw_text_append_operation (NwText *self, const NwEvent *event);

typedef enum
{
  NW_ALIGN_CENTRE,
  NW_ALIGN_LEFT,
  NW_ALIGN_RIGHT,
} NwAlign;

/* How much of a text's width lies to the left of its anchor. */
static inline double
nw_align_get_share (NwAlign align)
{
  static const double shares[] = { [NW_ALIGN_CENTRE] = 0.5, [NW_ALIGN_RIGHT] = 1 };

  return shares[align];
}

/* All zeros is centred text of the usual size and ink. */
typedef struct
{
  NwInk ink;
  double size;
  NwAlign align;
  NwInk background; /* fills the text's box, to hide lines that pass behind it */
} NwTextStyle;

/* The box that the text would take at @anchor, whose y is the middle of the line. @style may be
 * NULL. Measures are cached. */
NwBox nw_text_measure (const NwText *self, NwPoint anchor, const NwTextStyle *style);

/* @size may be 0 for NW_FONT_SIZE. */
double nw_text_get_width (const NwText *self, double size);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwText, nw_text_free)
