#include "app/window/nw-note.h"

#include <string.h>

#define MAX_NOTE_CHARACTERS 1000

static const char *
find_line_start (const char *text, const char *place)
{
  while (place > text && place[-1] != '\n')
    place--;

  return place;
}

char *
nw_note_find (const NwSpec *spec, const NwDeclaration *declaration)
{
  const char *text = nw_spec_get_text (spec);
  const char *end = find_line_start (text, text + declaration->span.start);
  const char *start = end;
  g_autoptr (GString) note = g_string_new (NULL);

  while (start > text && *find_line_start (text, start - 1) == '#')
    start = find_line_start (text, start - 1);

  for (const char *line = start; line < end; line = strchr (line, '\n') + 1)
    {
      const char *words = line + strspn (line, "# \t");

      if (*words == '\n' && note->len > 0)
        break;
      if (*words == '\n')
        continue;

      g_string_append_len (note, words, (gssize) strcspn (words, "\n"));
      g_string_append_c (note, ' ');
    }

  if (*g_strstrip (note->str) == '\0')
    return NULL;

  return g_utf8_substring (note->str, 0, MIN (g_utf8_strlen (note->str, -1), MAX_NOTE_CHARACTERS));
}
