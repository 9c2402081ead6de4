#include "checker/program/nw-blame.h"

#include <glib/gi18n.h>

#define N_SAMPLES 200000
#define N_BLAMED 3
#define FEW_VALUES 4

typedef struct
{
  const NwProcedure *owner;
  const NwVariable *variable;
  GHashTable *values; /* a hash of each */
} Tally;

static void
free_tally (gpointer data)
{
  g_hash_table_unref (((Tally *) data)->values);
  g_free (data);
}

static void
count_values (GHashTable *tallies, const NwProcedure *owner, const NwControl *control)
{
  for (guint i = 0; i < owner->variables->len; i++)
    {
      const NwVariable *variable = nw_procedure_get_variable (owner, i);
      Tally *tally = g_hash_table_lookup (tallies, variable);
      guint64 hash = 0;

      for (guint j = 0; variable->signature == NULL && j < nw_type_count_slots (variable->type);
           j++)
        hash = nw_hash_mix (hash, (guint64) control->values[variable->slot + j]);

      if (tally == NULL)
        {
          tally = g_memdup2 (&(Tally){ owner, variable, g_hash_table_new (NULL, NULL) },
                             sizeof (Tally));
          g_hash_table_insert (tallies, (gpointer) variable, tally);
        }
      g_hash_table_add (tally->values, GSIZE_TO_POINTER (hash));
    }
}

static int
compare_tallies (gconstpointer first, gconstpointer second)
{
  const Tally *a = first;
  const Tally *b = second;
  const int difference = (int) g_hash_table_size (b->values) - (int) g_hash_table_size (a->values);

  return difference != 0 ? difference : strcmp (a->variable->name, b->variable->name);
}

/* As in "x (≥ 256), f.y (≥ 12)"; NULL if no variable took many values. */
static char *
list_variables (const NwExploration *explored)
{
  const NwProgram *program = explored->stepper.program;
  const guint n_states = explored->states.count;
  const guint stride = 1 + n_states / (N_SAMPLES / (1 + program->max_slots / 16));
  g_autoptr (GHashTable) tallies = g_hash_table_new_full (NULL, NULL, NULL, free_tally);
  g_autofree NwControl *control = nw_control_new (program);
  g_autoptr (GString) text = g_string_new (NULL);
  g_autoptr (GList) ranking = NULL;
  guint n_blamed = 0;

  /* An even stride could keep meeting the same value. */
  for (guint state = 0; state < n_states; state += 1 + (guint) (nw_hash_mix (1, state) % stride))
    {
      nw_exploration_unpack (explored, nw_interner_get (&explored->states, state), control);
      count_values (tallies, program->globals, control);
      count_values (tallies, nw_stepper_get_place (&explored->stepper, control)->procedure,
                    control);
    }

  ranking = g_list_sort (g_hash_table_get_values (tallies), compare_tallies);
  for (const GList *link = ranking; link != NULL && n_blamed < N_BLAMED;
       link = link->next, n_blamed++)
    {
      const Tally *tally = link->data;

      if (g_hash_table_size (tally->values) <= FEW_VALUES)
        break;

      g_string_append (text, n_blamed > 0 ? ", " : "");
      if (tally->owner != program->globals)
        g_string_append_printf (text, "%s.", nw_procedure_get_title (tally->owner));
      g_string_append_printf (text, "%s (≥ %u)", tally->variable->name,
                              g_hash_table_size (tally->values));
    }

  return n_blamed > 0 ? g_string_free (g_steal_pointer (&text), FALSE) : NULL;
}

void
nw_blame_variables (const NwExploration *explored, NwBudget *budget)
{
  g_autoptr (GError) reason = NULL;
  g_autofree char *variables = NULL;
  g_autofree char *message = NULL;

  if (nw_budget_check (budget, &reason) || reason->code == NW_CHECK_ERROR_CANCELLED ||
      reason->code == NW_CHECK_ERROR_INTERNAL)
    return;

  variables = list_variables (explored);
  if (variables == NULL)
    return;

  /* Translators: a limit that was reached, and a list such as "x (≥ 256), y (≥ 12)". */
  message = g_strdup_printf (_ ("%s; the variables with the most values are %s"), reason->message,
                             variables);
  nw_budget_reword (budget, message);
}
