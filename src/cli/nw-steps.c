#include "cli/nw-steps.h"

#include <glib/gi18n.h>

#include "cli/nw-json.h"
#include "cli/nw-table.h"
#include "logic/nw-call-stack.h"

#define MAX_LEVELS 20

/* What the step at @position finds changed, other than by the assignment before it. */
static char *
list_changes (const NwCallStacks *stacks, const NwWord *word, guint position)
{
  const NwMoment *moment = nw_word_get_event (word, position)->moment;
  const guint previous = nw_word_find_labelled (word, position, NW_STEP_PREV);
  const NwMoment *before = previous != NW_NONE ? nw_word_get_event (word, previous)->moment : NULL;
  g_autoptr (GPtrArray) variables = nw_moment_list_variables (moment);
  GString *out = g_string_new (NULL);

  for (guint i = 0; i < variables->len && (before == NULL || before->assigned == NULL); i++)
    {
      const NwVariable *variable = g_ptr_array_index (variables, i);

      if (before == NULL || nw_call_stacks_has_changed (stacks, position, variable))
        {
          g_string_append_printf (out, "%s%s = ", out->len > 0 ? ", " : "", variable->name);
          nw_type_print_value (out, variable->type, moment->values + variable->slot);
        }
    }

  return g_string_free (out, FALSE);
}

static void
add_step (NwTable *table, const NwCallStacks *stacks, const NwWord *word, guint position,
          gboolean is_marked)
{
  const NwEvent *event = nw_word_get_event (word, position);
  const guint level = MIN (nw_call_stacks_get_level (stacks, position), MAX_LEVELS);
  g_autofree char *step = nw_event_describe_step (event);
  g_autofree char *changes = list_changes (stacks, word, position);

  nw_table_add_index (table, position);
  nw_table_add (table, _ ("line %u"), nw_moment_get_line (event->moment));
  nw_table_add (table, "%*s%s%s%s", 2 * (int) level, "", step, is_marked ? "  " : "",
                is_marked ? _ ("◀ here") : "");
  nw_table_add (table, "%s", changes);
}

void
nw_steps_print (const NwWord *word, guint focus, guint max_rows, guint indent)
{
  g_autoptr (NwCallStacks) stacks = nw_call_stacks_new (word);
  g_autoptr (GArray) steps = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autoptr (NwTable) table = nw_table_new ("rlll", indent);
  guint centre = 0;
  guint n_rows;
  guint first;

  for (guint position = 0; position < nw_word_get_length (word); position++)
    if (nw_word_get_event (word, position)->label != NULL)
      {
        centre = position <= focus ? steps->len : centre;
        g_array_append_val (steps, position);
      }

  /* Without a focus the end is shown, where a shortest run goes wrong. */
  n_rows = MIN (steps->len, max_rows);
  first = MIN (centre - MIN (centre, n_rows / 2), steps->len - n_rows);

  nw_table_print_omission (first, indent);
  for (guint i = first; i < first + n_rows; i++)
    {
      const guint position = g_array_index (steps, guint, i);

      add_step (table, stacks, word, position, position == focus);
    }
  nw_table_flush (table);
  nw_table_print_omission (steps->len - first - n_rows, indent);
}

static void
write_scalar (const char *key, NwType type, gint64 value)
{
  if (type.scalar == NW_SCALAR_BOOL)
    nw_json_boolean (key, value != 0);
  else
    nw_json_integer (key, value);
}

static void
write_values (const NwMoment *moment)
{
  g_autoptr (GPtrArray) variables = nw_moment_list_variables (moment);

  nw_json_begin_object ("values");
  for (guint i = 0; i < variables->len; i++)
    {
      const NwVariable *variable = g_ptr_array_index (variables, i);
      const gboolean is_array = variable->type.length > 0;

      if (is_array)
        nw_json_begin_array (variable->name);
      for (guint j = 0; j < nw_type_count_slots (variable->type); j++)
        write_scalar (is_array ? NULL : variable->name, variable->type,
                      moment->values[variable->slot + j]);
      if (is_array)
        nw_json_end_array ();
    }
  nw_json_end_object ();
}

void
nw_steps_write_json (const NwWord *word)
{
  if (word == NULL)
    {
      nw_json_null ("steps");
      return;
    }

  nw_json_begin_array ("steps");
  for (guint position = 0; position < nw_word_get_length (word); position++)
    {
      const NwEvent *event = nw_word_get_event (word, position);

      if (event->label == NULL)
        continue;

      nw_json_begin_object (NULL);
      nw_json_index ("position", position);
      nw_json_string ("label", event->label);
      nw_json_string ("procedure",
                      event->moment->procedure != NULL ? event->moment->procedure->name : NULL);
      nw_json_count ("line", nw_moment_get_line (event->moment));
      write_values (event->moment);
      nw_json_end_object ();
    }
  nw_json_end_array ();
}
