/* Lets the window shrink below the size that its content asks for, and tells the content to make do
 * with less. This is what AdwBreakpointBin does from libadwaita 1.4 on.
 *
 * Properties: "narrow", and "cramped", which implies it. */

#pragma once

#include <adwaita.h>

#define NW_TYPE_ADAPTIVE_BIN (nw_adaptive_bin_get_type ())
G_DECLARE_FINAL_TYPE (NwAdaptiveBin, nw_adaptive_bin, NW, ADAPTIVE_BIN, AdwBin)
