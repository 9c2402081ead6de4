/* A popover of common properties, about labels that the user picks.
 *
 * Signal "chosen" (const char *formula): the text of the property. */

#pragma once

#include <gtk/gtk.h>

#include "syntax/nw-spec.h"

#define NW_TYPE_TEMPLATE_CHOOSER (nw_template_chooser_get_type ())
G_DECLARE_FINAL_TYPE (NwTemplateChooser, nw_template_chooser, NW, TEMPLATE_CHOOSER, GtkPopover)

/* Offers bodies for a declaration of @kind, about the labels of @spec. */
void nw_template_chooser_fill (NwTemplateChooser *self, const NwSpec *spec, NwDeclarationKind kind);
