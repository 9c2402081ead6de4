#include "syntax/import/nw-importer.h"

#include <glib/gi18n.h>

#include "syntax/nw-decode.h"
#include "syntax/nw-print.h"

#define MAX_ERRORS 20
#define MAX_WARNINGS 20

/* What a transition's line takes besides its names, at most. */
#define LINE_OVERHEAD 48

NwImporter *
nw_importer_new (const char *source)
{
  NwImporter *self = g_new0 (NwImporter, 1);

  self->source = source;
  self->diagnostics = nw_diagnostic_array_new ();
  self->builder = nw_system_builder_new ();
  self->names = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  self->state_sizes = g_array_new (FALSE, FALSE, sizeof (guint));

  return self;
}

void
nw_importer_free (NwImporter *self)
{
  g_array_unref (self->diagnostics);
  nw_system_builder_free (self->builder);
  g_hash_table_unref (self->names);
  g_array_unref (self->state_sizes);
  g_free (self);
}

gboolean
nw_importer_has_given_up (const NwImporter *self)
{
  return self->n_errors >= MAX_ERRORS;
}

void
nw_importer_error (NwImporter *self, NwSpan span, const char *format, ...)
{
  va_list arguments;

  if (self->n_errors++ >= MAX_ERRORS)
    return;

  va_start (arguments, format);
  nw_diagnostic_array_add (self->diagnostics, NW_SEVERITY_ERROR, span, format, arguments);
  va_end (arguments);
}

void
nw_importer_warn (NwImporter *self, NwSpan span, const char *format, ...)
{
  va_list arguments;

  if (self->n_warnings++ >= MAX_WARNINGS)
    return;

  va_start (arguments, format);
  nw_diagnostic_array_add (self->diagnostics, NW_SEVERITY_WARNING, span, format, arguments);
  va_end (arguments);
}

const char *
nw_importer_make_name (NwImporter *self, const char *wanted)
{
  guint count = GPOINTER_TO_UINT (g_hash_table_lookup (self->names, wanted));
  char *name = g_strdup (wanted);

  if (count > 0)
    {
      while (g_hash_table_contains (self->names, name))
        {
          g_free (name);
          name = g_strdup_printf ("%s.%u", wanted, ++count);
        }
      g_hash_table_insert (self->names, g_strdup (wanted), GUINT_TO_POINTER (count));
    }

  g_hash_table_insert (self->names, name, GUINT_TO_POINTER (1));
  return name;
}

/* Accounts for @bytes more of the text, and says whether the system is within its limits. */
static gboolean
has_room (NwImporter *self, gsize bytes)
{
  self->size += bytes;
  if (self->n_errors == 0 &&
      (self->state_sizes->len > NW_IMPORT_MAX_STATES ||
       self->n_transitions > NW_IMPORT_MAX_TRANSITIONS || self->size > NW_MAX_FILE_SIZE))
    nw_importer_error (self, (NwSpan){ 0 },
                       _ ("this would become a system of more than %u states, %u transitions or "
                          "%u MiB, which is too large to import"),
                       NW_IMPORT_MAX_STATES, NW_IMPORT_MAX_TRANSITIONS, NW_MAX_FILE_MIB);

  return self->n_errors == 0;
}

static guint
measure_name (const char *name)
{
  return name != NULL ? strlen (name) : 0;
}

guint
nw_importer_add_state (NwImporter *self, const char *name)
{
  const guint size = measure_name (name);

  g_array_append_val (self->state_sizes, size);
  if (!has_room (self, size) && self->state_sizes->len > 1)
    return 0;

  return nw_system_builder_ensure_state (self->builder, g_intern_string (name));
}

void
nw_importer_add_transition (NwImporter *self, const NwTransition *transition)
{
  const NwEvent *event = &transition->event;

  self->n_transitions++;
  if (has_room (self, (gsize) LINE_OVERHEAD + measure_name (event->label) +
                          measure_name (event->guard) + measure_name (event->symbol) +
                          g_array_index (self->state_sizes, guint, transition->source) +
                          g_array_index (self->state_sizes, guint, transition->target)))
    nw_system_builder_add_transition (self->builder, transition);
}

static char *
print_document (const NwImporter *self, const char *comment, gboolean with_check)
{
  g_autoptr (NwSystem) system = nw_system_builder_build (self->builder);
  const char *name = g_intern_static_string (NW_IMPORTED_SYSTEM);
  const NwQuery query = { NW_QUERY_NONEMPTINESS, system, .bound = NW_UNBOUNDED };
  const NwDeclaration declarations[] = {
    { NW_DECLARATION_SYSTEM, name, .system = system },
    { NW_DECLARATION_CHECK, g_intern_static_string (NW_IMPORTED_CHECK),
      .check = { &query, name, NW_VERDICT_EMPTY } },
  };
  g_autoptr (GString) preamble = g_string_new (NULL);

  nw_print_comment (preamble, comment);
  return nw_print_document (preamble->str, declarations, with_check ? 2 : 1);
}

gboolean
nw_importer_hand_over (NwImporter *self, GPtrArray *diagnostics)
{
  nw_diagnostic_array_locate (self->diagnostics, self->source);
  for (guint i = 0; i < self->diagnostics->len; i++)
    g_ptr_array_add (diagnostics,
                     nw_diagnostic_copy (&g_array_index (self->diagnostics, NwDiagnostic, i)));

  return self->n_errors == 0;
}

char *
nw_importer_finish (NwImporter *self, const char *comment, gboolean with_check,
                    GPtrArray *diagnostics)
{
  return nw_importer_hand_over (self, diagnostics) ? print_document (self, comment, with_check)
                                                   : NULL;
}
