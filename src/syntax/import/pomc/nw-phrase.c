#include "syntax/import/pomc/nw-phrase.h"

NwPhrase
nw_phrase_new (const char *format, ...)
{
  const NwPhrase self = { g_string_new (NULL), NW_TIGHT_AS_PREFIX };
  va_list arguments;

  va_start (arguments, format);
  g_string_vprintf (self.text, format, arguments);
  va_end (arguments);

  return self;
}

NwPhrase
nw_phrase_copy (const NwPhrase *self)
{
  return (NwPhrase){ g_string_new (self->text->str), self->tightness };
}

void
nw_phrase_clear (NwPhrase *self)
{
  if (self->text != NULL)
    g_string_free (g_steal_pointer (&self->text), TRUE);
}

NwPhrase
nw_phrase_enclose (const char *before, NwPhrase self, const char *after)
{
  g_string_prepend (self.text, before);
  g_string_append (self.text, after);

  return (NwPhrase){ self.text, NW_TIGHT_AS_PREFIX };
}

NwPhrase
nw_phrase_tighten (NwPhrase self, NwTightness tightness)
{
  return self.tightness > tightness ? self : nw_phrase_enclose ("(", self, ")");
}

NwPhrase
nw_phrase_join (NwPhrase left, const char *sign, NwTightness tightness, NwPhrase right)
{
  if (left.tightness != tightness)
    left = nw_phrase_tighten (left, tightness);
  right = nw_phrase_tighten (right, tightness);

  g_string_append_printf (left.text, " %s %s", sign, right.text->str);
  nw_phrase_clear (&right);
  return (NwPhrase){ left.text, tightness };
}

NwPhrase
nw_phrase_prefix (const char *sign, NwPhrase operand)
{
  return nw_phrase_enclose (sign, nw_phrase_tighten (operand, NW_TIGHT_AS_PRODUCT), "");
}
