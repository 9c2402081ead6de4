#include "syntax/import/scheme/nw-scheme.h"

#include <glib/gi18n.h>

static guint
hash_step (gconstpointer data)
{
  const NwSchemeStep *step = data;

  return step->state * 0x9e3779b1U + step->terminal;
}

static gboolean
steps_equal (gconstpointer first, gconstpointer second)
{
  const NwSchemeStep *a = first;
  const NwSchemeStep *b = second;

  return a->state == b->state && a->terminal == b->terminal;
}

static void
free_step (gpointer data)
{
  NwSchemeStep *step = data;

  g_array_unref (step->branches);
  g_free (step);
}

static NwScheme *
scheme_new (void)
{
  NwScheme *self = g_new0 (NwScheme, 1);

  self->names = g_string_chunk_new (4096);
  self->terms = g_array_new (FALSE, FALSE, sizeof (NwSchemeTerm));
  self->rules = g_array_new (FALSE, FALSE, sizeof (NwSchemeRule));
  self->variables = g_array_new (FALSE, FALSE, sizeof (NwSchemeVariable));
  self->terminals = g_array_new (FALSE, FALSE, sizeof (NwSchemeTerminal));
  self->states = g_ptr_array_new ();
  self->steps = g_hash_table_new_full (hash_step, steps_equal, free_step, NULL);

  return self;
}

void
nw_scheme_free (NwScheme *self)
{
  g_string_chunk_free (self->names);
  g_array_unref (self->terms);
  g_array_unref (self->rules);
  g_array_unref (self->variables);
  g_array_unref (self->terminals);
  g_ptr_array_unref (self->states);
  g_hash_table_unref (self->steps);
  g_free (self);
}

NwSchemeStep *
nw_scheme_find_step (const NwScheme *self, guint state, guint terminal)
{
  return g_hash_table_lookup (self->steps, &(NwSchemeStep){ state, terminal });
}

NwSchemeStep *
nw_scheme_add_step (NwScheme *self, guint state, guint terminal)
{
  NwSchemeStep *step = g_new (NwSchemeStep, 1);

  *step = (NwSchemeStep){ state, terminal,
                          .branches = g_array_new (FALSE, FALSE, sizeof (NwSchemeBranch)) };
  g_hash_table_add (self->steps, step);

  return step;
}

const char *
nw_scheme_get_head_name (const NwScheme *self, const NwSchemeTerm *term)
{
  if (term->kind == NW_HEAD_TERMINAL)
    return nw_scheme_terminal (self, term->head)->name;
  if (term->kind == NW_HEAD_RULE)
    return nw_scheme_rule (self, term->head)->name;

  return nw_scheme_variable (self, term->head)->name;
}

/* g_bytes_hash() collides too often on arrays of small numbers. */
static guint
hash_parts (gconstpointer bytes)
{
  gsize size;
  const guint *parts = g_bytes_get_data ((GBytes *) bytes, &size);
  guint hash = 0;

  for (gsize i = 0; i < size / sizeof (guint); i++)
    hash = (hash ^ hash >> 15) * 0x9e3779b1U + parts[i];

  return hash;
}

/* Generated schemes repeat whole subterms many times, and one state can serve them all. */
static void
find_twins (NwScheme *self)
{
  g_autoptr (GHashTable) firsts =
      g_hash_table_new_full (hash_parts, g_bytes_equal, (GDestroyNotify) g_bytes_unref, NULL);
  g_autoptr (GArray) parts = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint i = 0; i < self->terms->len; i++)
    {
      NwSchemeTerm *term = nw_scheme_term (self, i);
      const guint head[] = { term->kind, term->head, term->scope };
      g_autoptr (GBytes) key = NULL;
      gpointer first;

      g_array_append_vals (g_array_set_size (parts, 0), head, G_N_ELEMENTS (head));
      for (guint k = 0; k < term->n_arguments; k++)
        g_array_append_val (parts, nw_scheme_term (self, term->first_argument + k)->twin);

      key = g_bytes_new (parts->data, parts->len * sizeof (guint));
      if (g_hash_table_lookup_extended (firsts, key, NULL, &first))
        term->twin = GPOINTER_TO_UINT (first);
      else
        {
          term->twin = i;
          g_hash_table_insert (firsts, g_steal_pointer (&key), GUINT_TO_POINTER (i));
        }
    }
}

char *
nw_import_scheme (NwImport *import)
{
  g_autoptr (NwImporter) importer = nw_importer_new (import->source);
  g_autoptr (NwScheme) scheme = scheme_new ();

  nw_scheme_read (scheme, importer);
  if (importer->n_errors == 0)
    nw_scheme_infer_types (scheme, importer);
  if (importer->n_errors == 0)
    {
      find_twins (scheme);
      nw_scheme_translate (scheme, importer);
    }

  return nw_importer_finish (
      importer,
      /* Translators: a comment in a document. Keep F, g and q as they are. */
      _ ("Imported from a recursion scheme. The labels of an accepting run are the\n"
         "terminals on a path to a node that the tree automaton rejects.\n"
         "F.g stands for g in the rule for F, F.g() for a call of a parameter g,\n"
         "and @q for the automaton’s state q."),
      TRUE, import->diagnostics);
}
