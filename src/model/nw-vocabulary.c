#include "model/nw-vocabulary.h"

#include <string.h>

#include "syntax/nw-print.h"

typedef struct
{
  NwVocabulary *vocabulary;
  GHashTable *labels;
  GHashTable *symbols;
} Collector;

typedef struct
{
  GPtrArray *found;
  const char *prefix;
  guint limit;
} Offers;

static void
collect_name (GPtrArray *names, GHashTable *seen, const char *name)
{
  if (name != NULL && name != NW_BOTTOM && g_hash_table_add (seen, (gpointer) name))
    g_ptr_array_add (names, (gpointer) name);
}

static void
collect_event (Collector *collector, const NwEvent *event)
{
  collect_name (collector->vocabulary->labels, collector->labels, event->label);
  collect_name (collector->vocabulary->symbols, collector->symbols, event->symbol);
  collect_name (collector->vocabulary->symbols, collector->symbols, event->guard);
}

static void
collect_system (Collector *collector, const NwSystem *system)
{
  for (guint i = 0; system != NULL && i < system->n_transitions; i++)
    collect_event (collector, &system->transitions[i].event);
}

static void
collect_program (Collector *collector, const NwProgram *program)
{
  if (program == NULL)
    return;

  for (guint i = 0; i < program->instructions->len; i++)
    collect_event (collector, &(NwEvent){ nw_program_get_instruction (program, i)->label });
  for (NwProgramLabel label = 0; label < NW_N_PROGRAM_LABELS; label++)
    collect_event (collector, &(NwEvent){ nw_program_label (label) });
}

NwVocabulary *
nw_vocabulary_collect (const NwSpec *spec, const NwSystem *system)
{
  g_autoptr (GHashTable) labels = g_hash_table_new (NULL, NULL);
  g_autoptr (GHashTable) symbols = g_hash_table_new (NULL, NULL);
  Collector collector = { g_new (NwVocabulary, 1), labels, symbols };

  *collector.vocabulary =
      (NwVocabulary){ g_ptr_array_new (), g_ptr_array_new (), g_ptr_array_new () };
  collect_system (&collector, system);

  for (guint i = 0; i < nw_spec_get_n_declarations (spec); i++)
    {
      const NwDeclaration *declaration = nw_spec_get_declaration (spec, i);
      const NwWord *word = declaration->word;

      collect_system (&collector, declaration->system);
      collect_program (&collector, declaration->program);
      for (guint position = 0; word != NULL && position < nw_word_get_length (word); position++)
        collect_event (&collector, nw_word_get_event (word, position));
    }

  g_ptr_array_add (collector.vocabulary->guards, (gpointer) NW_BOTTOM);
  g_ptr_array_extend (collector.vocabulary->guards, collector.vocabulary->symbols, NULL, NULL);

  return collector.vocabulary;
}

void
nw_vocabulary_free (NwVocabulary *self)
{
  g_ptr_array_unref (self->labels);
  g_ptr_array_unref (self->symbols);
  g_ptr_array_unref (self->guards);
  g_free (self);
}

static void
offer (Offers *offers, const char *text)
{
  if (offers->found->len < offers->limit && g_str_has_prefix (text, offers->prefix) &&
      !g_str_equal (text, offers->prefix))
    g_ptr_array_add (offers->found, g_strdup (text));
}

static void
offer_names (Offers *offers, const GPtrArray *names, const char *suffix)
{
  for (guint i = 0; i < names->len && offers->found->len < offers->limit; i++)
    {
      g_autofree char *name = nw_name_to_string (g_ptr_array_index (names, i));
      g_autofree char *text = g_strconcat (name, suffix, NULL);

      offer (offers, text);
    }
}

static GStrv
finish (Offers *offers)
{
  g_ptr_array_add (offers->found, NULL);

  return (GStrv) g_ptr_array_free (offers->found, FALSE);
}

GStrv
nw_vocabulary_complete_event (const NwVocabulary *self, const char *typed, guint limit,
                              gsize *start)
{
  static const char *const operations[] = { "push1(", "pop1", "push2", "pop2", "collapse", "nop" };
  Offers offers = { g_ptr_array_new (), NULL, limit };
  g_autofree char *before = NULL;

  for (*start = strlen (typed); *start > 0 && strchr (" :;()", typed[*start - 1]) == NULL;)
    (*start)--;

  offers.prefix = typed + *start;
  before = g_strstrip (g_strndup (typed, *start));

  if (g_str_has_suffix (before, "top("))
    {
      offer (&offers, "bot); ");
      offer_names (&offers, self->symbols, "); ");
    }
  else if (g_str_has_suffix (before, "("))
    offer_names (&offers, self->symbols, ")");
  else if (before[0] == '\0' || g_str_has_suffix (before, ":") || g_str_has_suffix (before, ";"))
    {
      /* The buttons already offer the operations to one who has typed nothing. */
      for (guint i = 0; i < G_N_ELEMENTS (operations) && offers.prefix[0] != '\0'; i++)
        offer (&offers, operations[i]);
      if (!g_str_has_suffix (before, ";"))
        offer (&offers, "top(");
      if (before[0] == '\0')
        offer_names (&offers, self->labels, ": ");
    }

  return finish (&offers);
}

GStrv
nw_complete_name (const GPtrArray *names, const char *typed, guint limit)
{
  Offers offers = { g_ptr_array_new (), typed, limit };

  for (guint i = 0; i < names->len; i++)
    offer (&offers, g_ptr_array_index (names, i));

  return finish (&offers);
}
