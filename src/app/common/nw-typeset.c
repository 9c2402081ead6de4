#include "app/common/nw-typeset.h"

#include <adwaita.h>

#include "core/nw-temporal.h"
#include "figure/scene/nw-style.h"
#include "model/nw-observe.h"
#include "syntax/nw-lexer.h"
#include "syntax/nw-print.h"

/* A longer formula is cut short. */
#define MAX_CHARACTERS 2000

static guint
get_order (const NwToken *token)
{
  const NwKeyword keyword = token->keyword;

  if (nw_keyword_is_operation (keyword))
    return nw_operation_get_order ((NwOperation) (keyword - NW_KEYWORD_NOP));
  if (keyword == NW_KEYWORD_TOPOP1 || keyword == NW_KEYWORD_TOPUSH1 || keyword == NW_KEYWORD_NEST1)
    return 1;
  if (keyword == NW_KEYWORD_TOPOP2 || keyword == NW_KEYWORD_TOPUSH2 || keyword == NW_KEYWORD_NEST2)
    return 2;

  return 0;
}

static void
add_attribute (PangoAttrList *attributes, PangoAttribute *attribute, guint start, guint end)
{
  attribute->start_index = start;
  attribute->end_index = end;
  pango_attr_list_insert (attributes, attribute);
}

static void
style_token (PangoAttrList *attributes, const char *text, const NwToken *token)
{
  const gboolean is_dark = adw_style_manager_get_dark (adw_style_manager_get_default ());
  const guint order = get_order (token);
  const NwColour colour = nw_palette_get_colour (is_dark ? NW_PALETTE_DARK : NW_PALETTE_LIGHT,
                                                 nw_ink_for_order (order));
  const NwSpan span = token->span;

  if (token->kind == NW_TOKEN_QUOTED ||
      (token->name != NULL && !nw_keyword_is_reserved_in_formulas (token->keyword) &&
       !nw_name_spells_temporal (token->name)))
    add_attribute (attributes, pango_attr_style_new (PANGO_STYLE_ITALIC), span.start, span.end);
  if (order == 0)
    return;

  add_attribute (attributes,
                 pango_attr_foreground_new ((guint16) (colour.red * G_MAXUINT16),
                                            (guint16) (colour.green * G_MAXUINT16),
                                            (guint16) (colour.blue * G_MAXUINT16)),
                 span.start, span.end);

  if (g_ascii_isdigit (text[span.end - 1]))
    {
      add_attribute (attributes, pango_attr_scale_new (0.72), span.end - 1, span.end);
      add_attribute (attributes, pango_attr_rise_new (-3 * PANGO_SCALE), span.end - 1, span.end);
    }
}

static void
restyle (GtkLabel *label)
{
  g_autoptr (PangoAttrList) attributes = pango_attr_list_new ();
  const char *text = gtk_label_get_text (label);

  for (NwToken token = nw_token_scan (text, 0); token.kind != NW_TOKEN_END;
       token = nw_token_scan (text, token.span.end))
    style_token (attributes, text, &token);

  gtk_label_set_attributes (label, attributes);
}

void
nw_typeset_text (GtkLabel *label, const char *text)
{
  if (!gtk_widget_has_css_class (GTK_WIDGET (label), "nw-typeset"))
    {
      gtk_widget_add_css_class (GTK_WIDGET (label), "nw-typeset");
      nw_observe (adw_style_manager_get_default (), "notify::dark", restyle, label);
    }

  gtk_label_set_text (label, text);
  restyle (label);
}

void
nw_typeset_formula (GtkLabel *label, const NwFormula *formula, const NwSpec *scope)
{
  g_autoptr (GString) text = g_string_new (NULL);

  nw_print_formula (text, formula, NW_NOTATION_UNICODE, scope);
  if (g_utf8_strlen (text->str, -1) > MAX_CHARACTERS)
    {
      g_string_truncate (text, g_utf8_offset_to_pointer (text->str, MAX_CHARACTERS) - text->str);
      g_string_append (text, "…");
    }

  nw_typeset_text (label, text->str);
}

char *
nw_capitalize (const char *clause)
{
  GString *sentence = g_string_new (NULL);

  if (*clause != '\0')
    {
      g_string_append_unichar (sentence, g_unichar_totitle (g_utf8_get_char (clause)));
      g_string_append (sentence, g_utf8_next_char (clause));
    }

  return g_string_free (sentence, FALSE);
}
