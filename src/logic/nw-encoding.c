#include "logic/nw-encoding.h"

#include "logic/nw-collapse.h"

const char *
nw_take_fresh_name (GHashTable *taken, const char *format, ...)
{
  g_autoptr (GString) name = g_string_new (NULL);
  va_list arguments;

  va_start (arguments, format);
  g_string_vprintf (name, format, arguments);
  va_end (arguments);

  while (!g_hash_table_add (taken, (gpointer) g_intern_string (name->str)))
    g_string_append_c (name, '\'');

  return g_intern_string (name->str);
}

NwEncoding *
nw_encoding_new (GHashTable *taken)
{
  NwEncoding *self = g_new (NwEncoding, 1);

  self->taken = g_hash_table_ref (taken);
  self->hash = nw_take_fresh_name (taken, "hash");
  self->marks = g_hash_table_new (NULL, NULL);
  self->all_marks = g_ptr_array_new ();

  return self;
}

void
nw_encoding_free (NwEncoding *self)
{
  g_hash_table_unref (self->taken);
  g_hash_table_unref (self->marks);
  g_ptr_array_unref (self->all_marks);
  g_free (self);
}

const char *
nw_encoding_ensure_mark (NwEncoding *self, const char *label)
{
  const char *mark = g_hash_table_lookup (self->marks, label);

  if (mark == NULL)
    {
      mark = label != NULL ? nw_take_fresh_name (self->taken, "mark_%s", label)
                           : nw_take_fresh_name (self->taken, "mark");
      g_hash_table_insert (self->marks, (gpointer) label, (gpointer) mark);
      g_ptr_array_add (self->all_marks, (gpointer) mark);
    }

  return mark;
}

/* The first event of the encoding of @event. */
static NwEvent
encode_event (NwEncoding *self, const NwEvent *event)
{
  if (event->operation != NW_OP_COLLAPSE)
    return *event;

  return (NwEvent){ nw_encoding_ensure_mark (self, event->label), event->guard, NULL, NW_OP_NOP };
}

NwWord *
nw_encoding_encode_word (NwEncoding *self, const NwWord *word, guint **origins)
{
  const NwEvent drop = { .label = self->hash, .operation = NW_OP_POP2 };
  g_autoptr (GArray) sources = g_array_new (FALSE, FALSE, sizeof (guint));
  NwHistory *history = nw_history_new ();

  for (guint position = 0; position < nw_word_get_length (word); position++)
    {
      const NwEvent *event = nw_word_get_event (word, position);
      const NwEvent first = encode_event (self, event);
      const guint n_drops =
          event->operation == NW_OP_COLLAPSE ? nw_word_get_partners (word, position).length : 0;

      for (guint i = 0; i <= n_drops; i++)
        {
          nw_history_append (history, i == 0 ? &first : &drop);
          g_array_append_val (sources, position);
        }
    }

  if (origins != NULL)
    *origins = g_array_steal (sources, NULL);

  return nw_word_new_take_history (history);
}

NwWord *
nw_word_eliminate_collapse (const NwWord *word, guint **origins)
{
  g_autoptr (GHashTable) taken = g_hash_table_new (NULL, NULL);
  g_autoptr (NwEncoding) encoding = NULL;

  for (guint position = 0; position < nw_word_get_length (word); position++)
    g_hash_table_add (taken, (gpointer) nw_word_get_event (word, position)->label);
  encoding = nw_encoding_new (taken);

  return nw_encoding_encode_word (encoding, word, origins);
}

static void
copy_states (NwSystemBuilder *builder, const NwSystem *system, GHashTable *names)
{
  for (guint i = 0; i < system->n_states; i++)
    {
      const NwState *state = &system->states[i];

      g_hash_table_add (names, (gpointer) state->name);
      nw_system_builder_ensure_state (builder, state->name);
      if (state->is_final)
        nw_system_builder_set_final (builder, i);
      if (state->is_placed)
        nw_system_builder_place_state (builder, i, state->x, state->y);
    }

  if (system->initial != NW_NONE)
    nw_system_builder_set_initial (builder, system->initial);
}

static void
list_unused_labels (NwEncoding *self, const NwSystem *system, NwSystemBuilder *builder,
                    GHashTable *names)
{
  g_autoptr (GHashTable) used = g_hash_table_new (NULL, NULL);
  g_autoptr (GPtrArray) wanted = g_ptr_array_copy (self->all_marks, NULL, NULL);
  guint state = NW_NONE;

  if (!nw_system_has_operation (system, NW_OP_COLLAPSE))
    g_ptr_array_add (wanted, (gpointer) self->hash);

  for (guint i = 0; i < system->n_transitions; i++)
    {
      const NwEvent *event = &system->transitions[i].event;
      const char *mark = g_hash_table_lookup (self->marks, event->label);

      g_hash_table_add (used,
                        (gpointer) (event->operation == NW_OP_COLLAPSE ? mark : event->label));
      if (event->operation == NW_OP_COLLAPSE && event->label != NULL)
        g_ptr_array_add (wanted, (gpointer) event->label);
    }

  for (guint i = 0; i < wanted->len; i++)
    if (g_hash_table_add (used, g_ptr_array_index (wanted, i)))
      {
        if (state == NW_NONE)
          state = nw_system_builder_ensure_state (builder, nw_take_fresh_name (names, "unused"));
        nw_system_builder_add_transition (
            builder, &(NwTransition){ state, state, { .label = g_ptr_array_index (wanted, i) } });
      }
}

NwSystem *
nw_encoding_encode_system (NwEncoding *self, const NwSystem *system, gboolean lists_labels)
{
  const NwEvent drop = { .label = self->hash, .operation = NW_OP_POP2 };
  g_autoptr (NwSystemBuilder) builder = nw_system_builder_new ();
  g_autoptr (GHashTable) names = g_hash_table_new (NULL, NULL);
  guint n_blocks = 0;

  copy_states (builder, system, names);

  for (guint i = 0; i < system->n_transitions; i++)
    {
      const NwTransition *old = &system->transitions[i];
      guint block;

      if (old->event.operation != NW_OP_COLLAPSE)
        {
          nw_system_builder_add_transition (builder, old);
          continue;
        }

      block = nw_system_builder_ensure_state (builder,
                                              nw_take_fresh_name (names, "block%u", ++n_blocks));
      nw_system_builder_add_transition (
          builder, &(NwTransition){ old->source, block, encode_event (self, &old->event) });
      nw_system_builder_add_transition (builder, &(NwTransition){ block, block, drop });
      nw_system_builder_add_transition (builder, &(NwTransition){ block, old->target, drop });
    }

  if (lists_labels && self->all_marks->len > 0)
    list_unused_labels (self, system, builder, names);

  return nw_system_builder_build (builder);
}
