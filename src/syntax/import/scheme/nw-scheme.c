#include "syntax/import/scheme/nw-scheme.h"

#include <glib/gi18n.h>

#include "syntax/import/scheme/nw-number-lists.h"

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
  NwScheme *self = g_atomic_rc_box_new0 (NwScheme);

  self->names = g_string_chunk_new (4096);
  self->terms = g_array_new (FALSE, FALSE, sizeof (NwSchemeTerm));
  self->rules = g_array_new (FALSE, FALSE, sizeof (NwSchemeRule));
  self->variables = g_array_new (FALSE, FALSE, sizeof (NwSchemeVariable));
  self->terminals = g_array_new (FALSE, FALSE, sizeof (NwSchemeTerminal));
  self->states = g_ptr_array_new ();
  self->steps = g_hash_table_new_full (hash_step, steps_equal, free_step, NULL);
  self->moves = g_array_new (FALSE, FALSE, sizeof (NwSchemeMove));

  return self;
}

static void
clear_scheme (gpointer data)
{
  NwScheme *self = data;

  g_clear_pointer (&self->system, nw_system_unref);
  g_clear_pointer (&self->source, nw_source_unref);
  g_string_chunk_free (self->names);
  g_array_unref (self->terms);
  g_array_unref (self->rules);
  g_array_unref (self->variables);
  g_array_unref (self->terminals);
  g_ptr_array_unref (self->states);
  g_hash_table_unref (self->steps);
  g_array_unref (self->moves);
}

NwScheme *
nw_scheme_ref (const NwScheme *self)
{
  return g_atomic_rc_box_acquire ((NwScheme *) self);
}

void
nw_scheme_unref (NwScheme *self)
{
  g_atomic_rc_box_release_full (self, clear_scheme);
}

const NwSource *
nw_scheme_get_source (const NwScheme *self)
{
  return self->source;
}

gboolean
nw_scheme_is_translated_by (const NwScheme *self, const NwSystem *system)
{
  return self != NULL && system != NULL && nw_system_equal_but_for_layout (self->system, system);
}

gboolean
nw_scheme_is_decided_by (const NwScheme *self, const NwQuery *query)
{
  return query->kind == NW_QUERY_NONEMPTINESS && query->assumption == NULL &&
         !query->counts_prefixes && nw_scheme_is_translated_by (self, query->system);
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

/* Generated schemes repeat whole subterms many times, and one state can serve them all. */
static void
find_twins (NwScheme *self)
{
  g_autoptr (NwNumberLists) shapes = nw_number_lists_new ();
  g_autofree guint *firsts = g_new (guint, self->terms->len + 1);
  guint n_shapes = 1; /* the empty list */

  for (guint i = 0; i < self->terms->len; i++)
    {
      NwSchemeTerm *term = nw_scheme_term (self, i);
      guint shape;

      nw_number_lists_append (shapes, term->kind);
      nw_number_lists_append (shapes, term->head);
      nw_number_lists_append (shapes, term->scope);
      for (guint k = 0; k < term->n_arguments; k++)
        nw_number_lists_append (shapes, nw_scheme_term (self, term->first_argument + k)->twin);

      shape = nw_number_lists_finish (shapes);
      if (shape == n_shapes)
        firsts[n_shapes++] = i;
      term->twin = firsts[shape];
    }
}

char *
nw_import_scheme (NwImport *import)
{
  g_autoptr (NwImporter) importer = nw_importer_new (import->source);
  g_autoptr (NwScheme) scheme = scheme_new ();
  g_autofree char *comment = NULL;

  nw_scheme_read (scheme, importer);
  if (importer->n_errors == 0)
    nw_scheme_infer_types (scheme, importer);
  if (importer->n_errors == 0)
    {
      find_twins (scheme);
      nw_scheme_translate (scheme, importer);
    }

  if (importer->n_errors == 0)
    {
      g_autofree char *name =
          g_filename_display_basename (import->path != NULL ? import->path : "-");

      scheme->system = nw_system_builder_build (importer->builder);
      scheme->source = nw_source_new (name, import->source, -1, 1);
      import->scheme = nw_scheme_ref (scheme);
    }

  comment = g_strconcat (
      /* Translators: a comment in a document. Keep F, g and q as they are. */
      _ ("Imported from a recursion scheme. The labels of an accepting run are the\n"
         "terminals on a path to a node that the tree automaton rejects.\n"
         "F.g stands for g in the rule for F, F.g() for a call of a parameter g,\n"
         "and @q for the automaton’s state q."),
      scheme->has_data ? "\n" : NULL,
      _ ("In [] are the values of a term’s data variables, and in () those that it is given."),
      NULL);

  return nw_importer_finish (importer, comment, TRUE, import->diagnostics);
}
