#include "core/nw-query.h"

NwQuery *
nw_query_new (const NwQuery *model)
{
  if (model->system != NULL)
    nw_system_ref (model->system);
  if (model->program != NULL)
    nw_program_ref (model->program);
  if (model->sentence != NULL)
    nw_formula_ref (model->sentence);
  if (model->assumption != NULL)
    nw_formula_ref (model->assumption);

  return g_atomic_rc_box_dup (sizeof (NwQuery), (NwQuery *) model);
}

NwQuery *
nw_query_ref (const NwQuery *self)
{
  return g_atomic_rc_box_acquire ((NwQuery *) self);
}

static void
clear_query (gpointer data)
{
  NwQuery *self = data;

  if (self->system != NULL)
    nw_system_unref ((NwSystem *) self->system);
  if (self->program != NULL)
    nw_program_unref ((NwProgram *) self->program);
  if (self->sentence != NULL)
    nw_formula_unref ((NwFormula *) self->sentence);
  if (self->assumption != NULL)
    nw_formula_unref ((NwFormula *) self->assumption);
}

void
nw_query_unref (NwQuery *self)
{
  g_atomic_rc_box_release_full (self, clear_query);
}

gboolean
nw_query_equal_but_for_layout (const NwQuery *a, const NwQuery *b)
{
  return a->kind == b->kind && a->bound == b->bound && a->counts_prefixes == b->counts_prefixes &&
         a->input == b->input && nw_program_equal (a->program, b->program) &&
         (a->system == b->system || nw_system_equal_but_for_layout (a->system, b->system)) &&
         nw_formula_equal (a->sentence, b->sentence) &&
         nw_formula_equal (a->assumption, b->assumption);
}

gboolean
nw_query_sees_any_label (const NwQuery *self)
{
  return nw_formula_sees_any_label (self->sentence) || nw_formula_sees_any_label (self->assumption);
}

const char *
nw_query_get_runs_keyword (const NwQuery *self)
{
  return self->counts_prefixes ? "prefixes" : "ended";
}

NwVerdict
nw_query_kind_get_verdict (NwQueryKind kind, gboolean has_witness)
{
  if (kind == NW_QUERY_MODEL_CHECKING)
    return has_witness ? NW_VERDICT_VIOLATED : NW_VERDICT_HOLDS;
  if (kind == NW_QUERY_SATISFIABILITY)
    return has_witness ? NW_VERDICT_SATISFIABLE : NW_VERDICT_UNSATISFIABLE;
  if (kind == NW_QUERY_ACCEPTANCE)
    return has_witness ? NW_VERDICT_ACCEPTED : NW_VERDICT_REJECTED;

  return has_witness ? NW_VERDICT_NONEMPTY : NW_VERDICT_EMPTY;
}

const char *
nw_verdict_get_keyword (NwVerdict verdict)
{
  static const char *const keywords[] = {
    [NW_VERDICT_UNKNOWN] = "unknown",         [NW_VERDICT_HOLDS] = "holds",
    [NW_VERDICT_VIOLATED] = "violated",       [NW_VERDICT_UNSATISFIABLE] = "unsatisfiable",
    [NW_VERDICT_SATISFIABLE] = "satisfiable", [NW_VERDICT_EMPTY] = "empty",
    [NW_VERDICT_NONEMPTY] = "nonempty",       [NW_VERDICT_REJECTED] = "rejected",
    [NW_VERDICT_ACCEPTED] = "accepted",
  };

  return keywords[verdict];
}

gboolean
nw_verdict_has_witness (NwVerdict verdict)
{
  return verdict == NW_VERDICT_VIOLATED || verdict == NW_VERDICT_SATISFIABLE ||
         verdict == NW_VERDICT_NONEMPTY || verdict == NW_VERDICT_ACCEPTED;
}
