#include "figure/scene/nw-style.h"

static const struct
{
  const char *name;
  guint32 rgb[NW_PALETTE_BLACK_AND_WHITE + 1];
} inks[NW_N_INKS] = {
  /* Light, dark, print, black and white. */
  [NW_INK_NONE] = { "none", { 0xffffff, 0x1e1e1e, 0xffffff, 0xffffff } },
  [NW_INK_TEXT] = { "text", { 0x241f31, 0xf6f5f4, 0x000000, 0x000000 } },
  [NW_INK_MUTED] = { "muted", { 0x5e5c64, 0xb0afac, 0x555555, 0x444444 } },
  [NW_INK_FAINT] = { "faint", { 0xc0bfbc, 0x5e5c64, 0xb4b4b4, 0xaaaaaa } },
  [NW_INK_SURFACE] = { "surface", { 0xf3f2f1, 0x303030, 0xf2f2f2, 0xf2f2f2 } },
  [NW_INK_PAPER] = { "paper", { 0xffffff, 0x1e1e1e, 0xffffff, 0xffffff } },
  [NW_INK_ORDER1] = { "order1", { 0x1a5fb4, 0x78aeed, 0x1446c8, 0x000000 } },
  [NW_INK_ORDER1_TINT] = { "order1tint", { 0xdce9f9, 0x243a56, 0xdde7fa, 0xe8e8e8 } },
  [NW_INK_ORDER2] = { "order2", { 0xc01c28, 0xff7b63, 0xd0141e, 0x000000 } },
  [NW_INK_ORDER2_TINT] = { "order2tint", { 0xfbe0e0, 0x522a27, 0xfbe0e0, 0xd8d8d8 } },
  [NW_INK_ACCENT] = { "accent", { 0x1c71d8, 0x62a0ea, 0x1c71d8, 0x000000 } },
  [NW_INK_ACCENT_TINT] = { "accenttint", { 0xd7e6fa, 0x26405f, 0xd7e6fa, 0xe0e0e0 } },
  [NW_INK_HIGHLIGHT] = { "highlight", { 0x9c5d00, 0xf8d45c, 0x9c5d00, 0x000000 } },
  [NW_INK_HIGHLIGHT_TINT] = { "highlighttint", { 0xfde68a, 0x5f4e14, 0xfde68a, 0xd4d4d4 } },
  [NW_INK_GOOD] = { "good", { 0x1b7a4b, 0x8ff0a4, 0x14733f, 0x000000 } },
  [NW_INK_GOOD_TINT] = { "goodtint", { 0xd3f2df, 0x1f4530, 0xd3f2df, 0xe4e4e4 } },
  [NW_INK_BAD] = { "bad", { 0xc01c28, 0xff7b63, 0xb5121b, 0x000000 } },
  [NW_INK_BAD_TINT] = { "badtint", { 0xfbd9d9, 0x5a2723, 0xfbd9d9, 0xcccccc } },
  [NW_INK_SERIES] = { "series1", { 0xcfe2f8, 0x27476e, 0xcfe2f8, 0xffffff } },
  { "series2", { 0xffe0b8, 0x6b4516, 0xffe0b8, 0xe0e0e0 } },
  { "series3", { 0xcdf0d6, 0x22563a, 0xcdf0d6, 0xf4f4f4 } },
  { "series4", { 0xebd3f0, 0x553566, 0xebd3f0, 0xd0d0d0 } },
  { "series5", { 0xfaf3b4, 0x5a5518, 0xfaf3b4, 0xeaeaea } },
  { "series6", { 0xc6eeee, 0x1b5558, 0xc6eeee, 0xc4c4c4 } },
  { "series7", { 0xfbd3dd, 0x6a2e42, 0xfbd3dd, 0xfafafa } },
  { "series8", { 0xe4d8c8, 0x4f4336, 0xe4d8c8, 0xd8d8d8 } },
};

NwColour
nw_palette_get_colour (NwPalette palette, NwInk ink)
{
  guint32 rgb = inks[ink].rgb[palette];

  return (NwColour){ (rgb >> 16) / 255.0, ((rgb >> 8) & 0xff) / 255.0, (rgb & 0xff) / 255.0 };
}

const char *
nw_ink_get_name (NwInk ink)
{
  return inks[ink].name;
}

NwInk
nw_ink_for_order (guint order)
{
  if (order == 0)
    return NW_INK_TEXT;

  return order == 1 ? NW_INK_ORDER1 : NW_INK_ORDER2;
}

NwInk
nw_ink_for_series (guint index)
{
  return (NwInk) (NW_INK_SERIES + index % NW_N_SERIES_INKS);
}

NwStyle
nw_style_for_order (guint order)
{
  if (order == 1)
    return (NwStyle){ .stroke = NW_INK_ORDER1, .arrow = NW_ARROW_SINGLE };

  return (
      NwStyle){ .stroke = NW_INK_ORDER2, .dash = NW_DASH_WITHOUT_COLOUR, .arrow = NW_ARROW_DOUBLE };
}

gboolean
nw_style_get_dashes (const NwStyle *self, NwPalette palette, double dashes[2])
{
  double unit = MAX (self->width, NW_LINE_WIDTH);

  if (self->dash == NW_DASH_SOLID ||
      (self->dash == NW_DASH_WITHOUT_COLOUR && palette != NW_PALETTE_BLACK_AND_WHITE))
    return FALSE;

  dashes[0] = unit * (self->dash == NW_DASH_DOTTED ? 1 : 4);
  dashes[1] = unit * 2;

  return TRUE;
}
