/* The fields of a check. Each change goes straight to the document. */

#pragma once

#include <adwaita.h>

#include "model/nw-document.h"

#define NW_TYPE_CHECK_FORM (nw_check_form_get_type ())
G_DECLARE_FINAL_TYPE (NwCheckForm, nw_check_form, NW, CHECK_FORM, AdwBin)

/* Shows the check @name as @document now has it. */
void nw_check_form_load (NwCheckForm *self, NwDocument *document, const char *name);
