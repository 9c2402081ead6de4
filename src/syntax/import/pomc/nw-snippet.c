#include "syntax/import/pomc/nw-snippet.h"

NwSnippet
nw_snippet_new (const char *format, ...)
{
  const NwSnippet self = { g_string_new (NULL), NW_TIGHT_AS_PREFIX };
  va_list arguments;

  va_start (arguments, format);
  g_string_vprintf (self.text, format, arguments);
  va_end (arguments);

  return self;
}

NwSnippet
nw_snippet_copy (const NwSnippet *self)
{
  return (NwSnippet){ g_string_new (self->text->str), self->tightness };
}

void
nw_snippet_clear (NwSnippet *self)
{
  if (self->text != NULL)
    g_string_free (g_steal_pointer (&self->text), TRUE);
}

NwSnippet
nw_snippet_enclose (const char *before, NwSnippet self, const char *after)
{
  g_string_prepend (self.text, before);
  g_string_append (self.text, after);

  return (NwSnippet){ self.text, NW_TIGHT_AS_PREFIX };
}

NwSnippet
nw_snippet_tighten (NwSnippet self, NwTightness tightness)
{
  return self.tightness > tightness ? self : nw_snippet_enclose ("(", self, ")");
}

NwSnippet
nw_snippet_join (NwSnippet left, const char *sign, NwTightness tightness, NwSnippet right)
{
  if (left.tightness != tightness)
    left = nw_snippet_tighten (left, tightness);
  right = nw_snippet_tighten (right, tightness);

  g_string_append_printf (left.text, " %s %s", sign, right.text->str);
  nw_snippet_clear (&right);
  return (NwSnippet){ left.text, tightness };
}

NwSnippet
nw_snippet_prefix (const char *sign, NwSnippet operand)
{
  return nw_snippet_enclose (sign, nw_snippet_tighten (operand, NW_TIGHT_AS_PRODUCT), "");
}
