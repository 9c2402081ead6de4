/* A strip with a message and perhaps a button, which slides in above what it concerns. */

#pragma once

#include <adwaita.h>

#define NW_TYPE_BANNER (nw_banner_get_type ())
G_DECLARE_FINAL_TYPE (NwBanner, nw_banner, NW, BANNER, AdwBin)

/* @button_label, which has a mnemonic, and the detailed @action are both NULL for no button. */
void nw_banner_show (NwBanner *self, const char *message, const char *button_label,
                     const char *action);
void nw_banner_hide (NwBanner *self);
