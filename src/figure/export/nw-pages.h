/* A4 pages of a PDF, filled from top to bottom with paragraphs and figures. Lengths are in points.
 */

#pragma once

#include "figure/scene/nw-scene.h"

#define NW_PAGES_TEXT_WIDTH 481.0

typedef enum
{
  NW_PARAGRAPH_TITLE,
  NW_PARAGRAPH_SECTION,
  NW_PARAGRAPH_HEADING,
  NW_PARAGRAPH_BODY,
  NW_PARAGRAPH_NOTE,
  NW_PARAGRAPH_CODE,    /* lines that run on are indented */
  NW_PARAGRAPH_LISTING, /* likewise, and all characters are equally wide */
} NwParagraphKind;

typedef struct _NwPages NwPages;

NwPages *nw_pages_new (const char *title);

/* Frees @self, and gives the file. */
GBytes *nw_pages_finish (NwPages *self, GError **error);

/* Starts a new page unless this one has @height left. */
void nw_pages_reserve (NwPages *self, double height);

/* @text is plain text, and may have line breaks. */
void nw_pages_add_paragraph (NwPages *self, NwParagraphKind kind, NwInk ink, const char *text);

/* A row of a table of two columns, the first as wide as @indent. */
void nw_pages_add_row (NwPages *self, const char *name, double indent, NwInk ink, const char *text);

/* Adds @scene at @scale points to a unit, or smaller if it would not fit a page. The scene's x of
 * @left goes at the margin; for NAN the scene is centred. */
void nw_pages_add_figure (NwPages *self, const NwScene *scene, double scale, double left);

/* The height that the figure would need. */
double nw_pages_measure_figure (const NwScene *scene, double scale);
