/* What a window shows before it has a document: ways to begin, recent files and the examples. */

#pragma once

#include <adwaita.h>

#define NW_TYPE_WELCOME (nw_welcome_get_type ())
G_DECLARE_FINAL_TYPE (NwWelcome, nw_welcome, NW, WELCOME, AdwBin)
