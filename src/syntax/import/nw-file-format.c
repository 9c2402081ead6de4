#include "syntax/import/nw-file-format.h"

#include <glib/gi18n.h>

#include "syntax/nw-decode.h"

/* No document starts as any of these files do. */

static gboolean
recognise_scheme (const char *text)
{
  return *text == '%' || (g_str_has_prefix (text, "/*") && !nw_looks_like_pomc (text));
}

static gboolean
recognise_xml (const char *text)
{
  return *text == '<';
}

static const NwFileFormat formats[] = {
  [NW_FILE_KIND_DOCUMENT] = { N_ ("Nestwork Documents"), "text/x-nestwork", { "nest" } },
  [NW_FILE_KIND_SCHEME] = { N_ ("Recursion Schemes"),
                            "text/x-recursion-scheme",
                            { "hrs", "hors" },
                            recognise_scheme,
                            nw_import_scheme },
  [NW_FILE_KIND_JFLAP] = { N_ ("JFLAP Automata"),
                           "application/x-jflap+xml",
                           { "jff", "jflap" },
                           recognise_xml,
                           nw_import_jflap },
  [NW_FILE_KIND_POMC] = { N_ ("POMC Programs"),
                          "text/x-pomc",
                          { "pomc" },
                          nw_looks_like_pomc,
                          nw_import_pomc },
};

G_STATIC_ASSERT (G_N_ELEMENTS (formats) == NW_N_FILE_KINDS);

const NwFileFormat *
nw_file_kind_get_format (NwFileKind kind)
{
  return &formats[kind];
}

NwFileKind
nw_file_kind_guess (const char *file_name, const char *text)
{
  const char *dot = file_name != NULL ? strrchr (file_name, '.') : NULL;

  for (NwFileKind kind = 0; kind < NW_N_FILE_KINDS && dot != NULL; kind++)
    for (const char *const *extension = formats[kind].extensions; *extension != NULL; extension++)
      if (g_ascii_strcasecmp (dot + 1, *extension) == 0)
        return kind;

  while (g_unichar_isspace (nw_plain_character_at (text)))
    text = g_utf8_next_char (text);

  for (NwFileKind kind = 0; kind < NW_N_FILE_KINDS; kind++)
    if (formats[kind].recognise != NULL && formats[kind].recognise (text))
      return kind;

  return NW_FILE_KIND_DOCUMENT;
}
