#include "fuzz.h"
#include "syntax/same.h"

NwLoadedFile *
load_and_check (const uint8_t *data, size_t size, const char *file_name, NwAcceptance acceptance)
{
  NwLoadedFile *file = nw_load (data, size, file_name, acceptance, NULL);

  if (file == NULL)
    return NULL;

  for (guint i = 0; i < file->diagnostics->len; i++)
    {
      const NwDiagnostic *diagnostic = g_ptr_array_index (file->diagnostics, i);
      g_autofree char *shown = NULL;

      g_assert_cmpuint (diagnostic->span.start, <=, diagnostic->span.end);
      g_assert_cmpuint (diagnostic->span.end, <=, strlen (file->source));
      shown = nw_diagnostic_format (diagnostic, file_name, file->source);
      g_assert_true (g_utf8_validate (shown, -1, NULL));
    }

  if (!file->has_errors)
    {
      g_assert_false (nw_spec_has_errors (file->spec));
      assert_survives_writing (file->spec);
    }

  return file;
}
