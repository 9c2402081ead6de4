#include "syntax/import/pomc/nw-pomc-text.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>

#include "syntax/nw-decode.h"
#include "syntax/nw-lexer.h"

#define MAX_DEPTH 16
#define MAX_INCLUDES 100

typedef struct _File File;

struct _File
{
  char *path;     /* NULL for a text that has no file */
  NwSource *text; /* NULL for the importer's source */
  GStatBuf status;
  const File *includer;
  guint depth;
  NwSpan directive; /* in the importer's source: the one through which this file is reached */
};

/* From here on, the expanded text is that of a file. */
typedef struct
{
  guint start;
  const File *file;
  guint start_in_file;
} Stretch;

struct _NwPomcText
{
  NwImporter *importer;
  GString *text;
  GPtrArray *files;
  GArray *stretches;
};

static void
free_file (gpointer data)
{
  File *file = data;

  g_free (file->path);
  g_clear_pointer (&file->text, nw_source_unref);
  g_free (file);
}

static void
report_in (const NwPomcText *self, const File *file, NwSeverity severity, NwSpan span,
           const char *message)
{
  g_autofree char *placed = NULL;

  if (file->text != NULL)
    {
      /* Translators: a file, a line of it, and what is wrong there. */
      message = placed = g_strdup_printf (_ ("in “%s”, line %u: %s"), file->text->name,
                                          nw_source_get_line (file->text, span.start), message);
      span = file->directive;
    }

  if (severity == NW_SEVERITY_ERROR)
    nw_importer_error (self->importer, span, "%s", message);
  else
    nw_importer_warn (self->importer, span, "%s", message);
}

void
nw_pomc_text_report (const NwPomcText *self, NwSeverity severity, NwSpan span, const char *message)
{
  const Stretch *first = &g_array_index (self->stretches, Stretch, 0);
  const Stretch *stretch = first + self->stretches->len - 1;

  for (; stretch > first && stretch->start > span.start; stretch--)
    span.end = MIN (span.end, stretch->start);

  report_in (self, stretch->file, severity,
             (NwSpan){ span.start - stretch->start + stretch->start_in_file,
                       span.end - stretch->start + stretch->start_in_file },
             message);
}

/* A sandbox shows a file that the user chose, and not its neighbours. */
static gboolean
may_be_hidden (const char *path)
{
  g_autofree char *portal = g_build_filename (g_get_user_runtime_dir (), "doc", "/", NULL);

  return g_str_has_prefix (path, portal) || g_file_test ("/.flatpak-info", G_FILE_TEST_EXISTS);
}

/* Gives @file its text, or else gives the reason why not. */
static char *
load_file (NwPomcText *self, File *file, const char *name)
{
  g_autoptr (GError) error = NULL;
  g_autofree char *bytes = NULL;
  g_autofree char *text = NULL;
  gsize size;

  if (g_stat (file->path, &file->status) != 0)
    {
      const char *cause = g_strerror (errno);

      return g_strdup (may_be_hidden (file->path)
                           ? _ ("the sandbox shows only the file that was opened; grant access to "
                                "its folder, or paste the included text in")
                           : cause);
    }

  for (const File *outer = file->includer; outer != NULL; outer = outer->includer)
    if (outer->status.st_dev == file->status.st_dev && outer->status.st_ino == file->status.st_ino)
      return g_strdup (_ ("it would include itself"));

  if (!S_ISREG (file->status.st_mode))
    return g_strdup (_ ("it is not an ordinary file"));
  if (file->depth > MAX_DEPTH || self->files->len > MAX_INCLUDES + 1 ||
      (guint64) file->status.st_size + self->text->len > NW_MAX_FILE_SIZE)
    return g_strdup_printf (_ ("the limits are %u files, %u levels and %u MiB in all"),
                            MAX_INCLUDES, MAX_DEPTH, NW_MAX_FILE_MIB);

  /* A file of the kernel's may claim to be empty, and never end. */
  if (file->status.st_size == 0)
    text = g_strdup ("");
  else if (g_file_get_contents (file->path, &bytes, &size, &error))
    text = nw_decode (bytes, size, NULL, &error);
  if (error != NULL)
    return g_strdup (error->message);

  file->text = nw_source_new (name, text, -1, 1);
  return NULL;
}

static void expand (NwPomcText *self, const File *file);

static void
include (NwPomcText *self, const File *includer, const char *name, NwSpan directive)
{
  File *file = g_new (File, 1);
  g_autofree char *folder = includer->path != NULL ? g_path_get_dirname (includer->path) : NULL;
  g_autofree char *cause = NULL;
  g_autofree char *message = NULL;

  *file = (File){ .includer = includer,
                  .depth = includer->depth + 1,
                  .directive = includer->text != NULL ? includer->directive : directive };
  g_ptr_array_add (self->files, file);

  if (folder == NULL)
    cause = g_strdup (_ ("this text is in no folder"));
  else
    {
      file->path =
          g_path_is_absolute (name) ? g_strdup (name) : g_build_filename (folder, name, NULL);
      cause = load_file (self, file, name);
    }

  if (cause == NULL)
    {
      expand (self, file);
      return;
    }

  message = g_strdup_printf (_ ("cannot include “%s”: %s"), name, cause);
  report_in (self, includer, NW_SEVERITY_ERROR, directive, message);
}

static const char *
match_spaced (const char *at, const char *sign)
{
  while (at != NULL && *at != '\n' && g_unichar_isspace (nw_plain_character_at (at)))
    at = g_utf8_next_char (at);

  return at != NULL ? nw_match_sign (at, sign) : NULL;
}

/* If @line is `include = "name";`, gives the name and sets @end to the semicolon's. */
static char *
read_directive (const char *line, const char **end)
{
  const char *name = match_spaced (match_spaced (match_spaced (line, "include"), "="), "\"");
  const char *at = name;

  if (name == NULL)
    return NULL;

  while (*at != '\0' && *at != '\n' && nw_plain_character_at (at) != '"')
    at = g_utf8_next_char (at);

  *end = match_spaced (match_spaced (at, "\""), ";");
  return *end != NULL ? g_strndup (name, at - name) : NULL;
}

/* As in POMC, a directive starts a line, and is followed even in a comment that spans lines. */
static void
expand (NwPomcText *self, const File *file)
{
  const char *text = file->text != NULL ? file->text->text : self->importer->source;

  g_array_append_vals (self->stretches, &(Stretch){ self->text->len, file, 0 }, 1);

  for (const char *line = text; *line != '\0' && self->importer->n_errors == 0;)
    {
      const char *end;
      g_autofree char *name = read_directive (line, &end);

      if (name != NULL)
        {
          include (self, file, name, (NwSpan){ line - text, end - text });
          g_string_append_c (self->text, '\n');
          g_array_append_vals (self->stretches, &(Stretch){ self->text->len, file, end - text }, 1);
          line = end;
        }

      end = line + strcspn (line, "\n");
      end += *end != '\0';
      g_string_append_len (self->text, line, end - line);
      line = end;
    }
}

NwPomcText *
nw_pomc_text_new (NwImporter *importer, const char *path)
{
  NwPomcText *self = g_new (NwPomcText, 1);
  File *file = g_new0 (File, 1);

  *self = (NwPomcText){ importer, g_string_new (NULL), g_ptr_array_new_with_free_func (free_file),
                        g_array_new (FALSE, FALSE, sizeof (Stretch)) };
  g_ptr_array_add (self->files, file);

  file->path = g_strdup (path);
  if (path != NULL && g_stat (path, &file->status) != 0)
    file->status = (GStatBuf){ 0 };

  expand (self, file);
  return self;
}

void
nw_pomc_text_free (NwPomcText *self)
{
  g_string_free (self->text, TRUE);
  g_ptr_array_unref (self->files);
  g_array_unref (self->stretches);
  g_free (self);
}

const char *
nw_pomc_text_get (const NwPomcText *self)
{
  return self->text->str;
}
