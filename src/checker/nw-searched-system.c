#include "checker/nw-searched-system.h"

static GPtrArray *
list_names (const NwQuery *query, NwFormulaKind kind)
{
  GPtrArray *names = g_ptr_array_new ();

  nw_formula_collect_names (query->sentence, kind, names);
  if (query->assumption != NULL)
    nw_formula_collect_names (query->assumption, kind, names);

  return names;
}

static const char *
find_other_name (GPtrArray *names, const char *stem)
{
  g_autoptr (GString) name = g_string_new (stem);

  while (g_ptr_array_find (names, g_intern_string (name->str), NULL))
    g_string_append_c (name, '\'');

  return g_intern_string (name->str);
}

static gboolean
sees_stack (const NwFormula *part)
{
  if (part->kind == NW_FORMULA_STEP || part->kind == NW_FORMULA_EDGE)
    return part->step != NW_STEP_NEXT && part->step != NW_STEP_PREV;

  return part->kind == NW_FORMULA_OPERATION || part->kind == NW_FORMULA_TOP;
}

gboolean
nw_query_sees_stack (const NwQuery *query)
{
  return nw_formula_find (query->sentence, sees_stack) != NULL ||
         nw_formula_find (query->assumption, sees_stack) != NULL;
}

static void
add_events (NwSystemBuilder *builder, const char *label, const GPtrArray *symbols, NwOperation last)
{
  for (NwOperation operation = 0; operation <= last; operation++)
    for (guint i = 0; i < (operation == NW_OP_PUSH1 ? symbols->len : 1); i++)
      {
        const char *symbol = operation == NW_OP_PUSH1 ? g_ptr_array_index (symbols, i) : NULL;

        nw_system_builder_add_transition (
            builder, &(NwTransition){ .event = { label, NULL, symbol, operation } });
      }
}

NwSystem *
nw_query_get_searched_system (const NwQuery *query)
{
  g_autoptr (NwSystemBuilder) builder = NULL;
  g_autoptr (GPtrArray) labels = NULL;
  g_autoptr (GPtrArray) symbols = NULL;
  NwOperation last;
  guint state;

  if (query->kind != NW_QUERY_SATISFIABILITY)
    return query->counts_prefixes ? nw_system_new_of_prefixes (query->system)
                                  : nw_system_ref (query->system);

  builder = nw_system_builder_new ();
  state = nw_system_builder_ensure_state (builder, g_intern_static_string ("q"));
  nw_system_builder_set_initial (builder, state);
  nw_system_builder_set_final (builder, state);

  symbols = list_names (query, NW_FORMULA_TOP);
  g_ptr_array_remove (symbols, (gpointer) NW_BOTTOM);
  g_ptr_array_insert (symbols, 0, (gpointer) find_other_name (symbols, "s"));

  /* Ties go to the earlier transition, so a model is labelled only where it must be. */
  labels = list_names (query, NW_FORMULA_LABEL);
  if (nw_query_sees_any_label (query))
    g_ptr_array_add (labels, (gpointer) find_other_name (labels, "other"));
  g_ptr_array_insert (labels, 0, NULL);
  last = nw_query_sees_stack (query) ? NW_OP_COLLAPSE : NW_OP_NOP;
  for (guint i = 0; i < labels->len; i++)
    add_events (builder, g_ptr_array_index (labels, i), symbols, last);

  return nw_system_builder_build (builder);
}
