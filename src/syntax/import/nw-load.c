#include "syntax/import/nw-load.h"

#include "syntax/nw-decode.h"

static void
read_document (NwLoadedFile *self)
{
  self->spec = nw_spec_parse (self->source);
  self->has_errors = nw_spec_has_errors (self->spec);

  for (guint i = 0; i < nw_spec_get_n_diagnostics (self->spec); i++)
    g_ptr_array_add (self->diagnostics,
                     nw_diagnostic_copy (nw_spec_get_diagnostic (self->spec, i)));
}

static void
import (NwLoadedFile *self, const char *path, NwAcceptance acceptance)
{
  NwImport request = { self->source, path, acceptance, self->diagnostics };
  g_autofree char *text = nw_file_kind_get_format (self->kind)->import (&request);

  self->needs_acceptance = request.needs_acceptance;
  self->scheme = request.scheme;
  self->has_errors = text == NULL;
  if (text == NULL)
    return;

  self->spec = nw_spec_parse (text);
  if (nw_spec_has_errors (self->spec))
    {
      /* The translation breaks a limit of documents. Its places would mean nothing to the user. */
      g_ptr_array_insert (self->diagnostics, 0,
                          nw_diagnostic_new (NW_SEVERITY_ERROR, self->source, (NwSpan){ 0 },
                                             nw_spec_get_first_error (self->spec)->message));
      g_clear_pointer (&self->spec, nw_spec_unref);
      self->has_errors = TRUE;
    }
}

NwLoadedFile *
nw_load (const void *bytes, gsize length, const char *path, NwAcceptance acceptance, GError **error)
{
  g_autoptr (NwLoadedFile) self = g_new0 (NwLoadedFile, 1);

  self->diagnostics = g_ptr_array_new_with_free_func ((GDestroyNotify) nw_diagnostic_free);
  self->source = nw_decode (bytes, length, &self->guessed_encoding, error);
  if (self->source == NULL)
    return NULL;

  self->kind = nw_file_kind_guess (path, self->source);
  if (self->kind == NW_FILE_KIND_DOCUMENT)
    read_document (self);
  else
    import (self, path, acceptance);

  return g_steal_pointer (&self);
}

void
nw_loaded_file_free (NwLoadedFile *self)
{
  g_free (self->source);
  g_ptr_array_unref (self->diagnostics);
  g_clear_pointer (&self->spec, nw_spec_unref);
  g_clear_pointer (&self->scheme, nw_scheme_unref);
  g_free (self);
}
