#include <glib/gi18n.h>

#include "cli/nw-command.h"
#include "cli/nw-json.h"
#include "cli/nw-output.h"
#include "cli/nw-table.h"
#include "cli/nw-target.h"
#include "decompose/nw-derivation.h"

static guint arc_push = NW_NONE;
static guint arc_pop = NW_NONE;

#define MAX_PRINTED_RULES 1000

static gboolean
parse_arc (const char *option, const char *text, gpointer data, GError **error)
{
  g_auto (GStrv) ends = g_strsplit (text, ",", -1);

  if (g_strv_length (ends) == 2 &&
      nw_option_parse_count (option, ends[0], 0, NW_NONE - 1, &arc_push, NULL) &&
      nw_option_parse_count (option, ends[1], 0, NW_NONE - 1, &arc_pop, NULL))
    return TRUE;

  nw_fail_usage (error, _ ("%s takes the positions of a push and a pop, such as 1,6, not “%s”"),
                 option, text);
  return FALSE;
}

static const GOptionEntry options[] = {
  { "arc", 0, 0, G_OPTION_ARG_CALLBACK, parse_arc,
    N_ ("Give the derivation in L1 and L2 that justifies this arc"), N_ ("PUSH,POP") },
  G_OPTION_ENTRY_NULL,
};

static gboolean
is_pop1 (const NwWord *word, guint position)
{
  return nw_word_get_event (word, position)->operation == NW_OP_POP1;
}

static void
write_positions (const NwWord *word)
{
  nw_json_begin_object (NULL);
  for (guint order = 1; order <= 2; order++)
    {
      nw_json_begin_array (order == 1 ? "push1" : "push2");
      for (guint position = 0; position < nw_word_get_length (word); position++)
        nw_json_index (NULL, nw_word_get_origin (word, order, position));
      nw_json_end_array ();
    }

  nw_json_begin_array ("contexts");
  for (guint position = 0; position < nw_word_get_length (word); position++)
    if (is_pop1 (word, position))
      {
        const NwContext context = nw_word_get_context (word, position);

        nw_json_begin_object (NULL);
        nw_json_count ("position", position);
        nw_json_index ("pop", context.pop);
        nw_json_count ("suffix_first", context.suffix_first);
        nw_json_count ("suffix_length", context.suffix_length);
        nw_json_end_object ();
      }
  nw_json_end_array ();
  nw_json_end_object ();
}

static void
add_context (NwTable *table, NwContext context)
{
  nw_table_add_index (table, context.pop);
  if (context.suffix_length > 1)
    nw_table_add (table, "%u–%u", context.suffix_first,
                  context.suffix_first + context.suffix_length - 1);
  else
    nw_table_add_index (table, context.suffix_length == 1 ? context.suffix_first : NW_NONE);
}

static void
print_positions (const NwWord *word)
{
  const char *const headings[] = { "j",        _ ("Event"),       "push₁(j)",
                                   "Push₂(j)", _ ("Context-pop"), _ ("Context-suffix") };
  g_autoptr (NwTable) table = nw_table_new ("rlrrrr", 0);

  for (gsize i = 0; i < G_N_ELEMENTS (headings); i++)
    nw_table_add (table, "%s", headings[i]);

  for (guint position = 0; position < nw_word_get_length (word); position++)
    {
      nw_table_add_index (table, position);
      nw_table_add_event (table, nw_word_get_event (word, position));
      nw_table_add_index (table, nw_word_get_origin (word, 1, position));
      nw_table_add_index (table, nw_word_get_origin (word, 2, position));
      if (is_pop1 (word, position))
        add_context (table, nw_word_get_context (word, position));
      else
        for (guint i = 0; i < 2; i++)
          nw_table_add (table, "%s", "");
    }

  nw_table_flush (table);
}

/* Lists the rules of the leftmost derivation of @phrases. */
static void
write_derivation (const NwWord *word, const GArray *phrases)
{
  g_autoptr (GArray) pending = g_array_new (FALSE, FALSE, sizeof (NwPhrase));

  for (guint i = phrases->len; i > 0; i--)
    g_array_append_val (pending, g_array_index (phrases, NwPhrase, i - 1));

  nw_json_begin_object (NULL);
  nw_json_indices ("arc", (const guint[]){ arc_push, arc_pop }, 2);
  nw_json_begin_array ("derivation");
  while (pending->len > 0)
    {
      const NwPhrase phrase = g_array_index (pending, NwPhrase, pending->len - 1);
      const NwProduction production = nw_phrase_expand (word, phrase);

      g_array_set_size (pending, pending->len - 1);
      for (guint i = production.n_parts; i > 0; i--)
        g_array_append_val (pending, production.parts[i - 1]);

      nw_json_begin_object (NULL);
      nw_json_count ("order", phrase.order);
      nw_json_count ("first", phrase.first);
      nw_json_count ("last", phrase.last);
      nw_json_string ("rule", production.text);
      nw_json_end_object ();
    }
  nw_json_end_array ();
  nw_json_end_object ();
}

static NwExitStatus
derive_arc (const NwWord *word, GError **error)
{
  g_autoptr (GArray) phrases = NULL;
  g_autofree char *text = NULL;

  if (arc_push < arc_pop && arc_pop < nw_word_get_length (word))
    phrases = nw_word_justify_arc (word, arc_push, arc_pop);
  if (phrases == NULL)
    return nw_fail (error, _ ("the word has no arc from %u to %u; “nestify” lists its arcs"),
                    arc_push, arc_pop);

  if (nw_json_is_wanted ())
    {
      write_derivation (word, phrases);
      return NW_EXIT_SUCCESS;
    }

  text = nw_word_describe_arc (word, arc_push, arc_pop, MAX_PRINTED_RULES);
  nw_out_indented (text, 0);

  return NW_EXIT_SUCCESS;
}

static NwExitStatus
run (const char *const *arguments, GError **error)
{
  g_autoptr (NwTarget) target = nw_target_load_word (arguments, error);

  if (target == NULL)
    return NW_EXIT_BAD_INPUT;
  if (arc_push != NW_NONE)
    return derive_arc (target->word, error);

  if (nw_json_is_wanted ())
    write_positions (target->word);
  else
    print_positions (target->word);

  return NW_EXIT_SUCCESS;
}

const NwCommand nw_command_derive = {
  .name = "derive",
  .synopsis = N_ ("'EVENTS' | FILE WORD"),
  .summary = N_ ("Give push₁, Push₂, the contexts of pops, or an arc’s derivation"),
  .details =
      N_ ("After position j, the top symbol is the one pushed at push₁(j), and the top stack\n"
          "the one made at Push₂(j)."),
  .options = options,
  .shared_options = NW_TAKES_JSON | NW_TAKES_LIMITS,
  .min_arguments = 1,
  .max_arguments = 2,
  .run = run,
};
