#include "logic/nw-explanation.h"
#include "support/nw-cases.h"
#include "support/nw-oracle.h"
#include "support/nw-random.h"

typedef struct
{
  NwExplanation *explanation;
  NwOracleWord word;
  guint n_paths;
  guint n_loops;
  guint n_stuck;
} Audit;

/* Matches @path against the reason's steps: from the places in @from, which count steps taken, to
 * the places returned. */
static guint64
match (const Audit *audit, const NwReason *reason, const NwFormula *path, guint64 from)
{
  guint64 to = 0;

  switch (path->kind)
    {
    case NW_FORMULA_STEP:
      for (guint i = 0; i < reason->n_steps; i++)
        to |= reason->steps[i] == path->step ? (from & 1ULL << i) << 1 : 0;
      return to;
    case NW_FORMULA_TEST:
      for (guint i = 0; i <= reason->n_steps; i++)
        to |= (nw_oracle_evaluate_node (&audit->word, path->children[0]) >> reason->path[i] & 1)
              << i;
      return to & from;
    case NW_FORMULA_SEQUENCE:
      for (guint i = 0; i < path->n_children; i++)
        from = match (audit, reason, path->children[i], from);
      return from;
    case NW_FORMULA_STAR:
    case NW_FORMULA_PLUS:
      for (to = path->kind == NW_FORMULA_STAR ? from : 0; from != 0; to |= from)
        from = match (audit, reason, path->children[0], from) & ~to;
      return to;
    default:
      for (guint i = 0; i < path->n_children; i++)
        to |= match (audit, reason, path->children[i], from);
      return to;
    }
}

static void
audit_path (Audit *audit, const NwReason *reason)
{
  const NwFormula *formula = reason->formula;
  const guint end = reason->path[reason->n_steps];

  g_assert_cmpuint (reason->n_steps, <, 64);
  g_assert_cmpuint (reason->path[0], ==, reason->position);
  for (guint i = 0; i < reason->n_steps; i++)
    g_assert_true (nw_oracle_follow_step (&audit->word, reason->steps[i], reason->path[i]) >>
                       reason->path[i + 1] &
                   1);
  g_assert_true (match (audit, reason, formula->children[0], 1) >> reason->n_steps & 1);

  if (formula->kind == NW_FORMULA_LOOP)
    g_assert_cmpuint (end, ==, reason->position);
  else
    g_assert_cmpint (nw_oracle_evaluate_node (&audit->word, formula->children[1]) >> end & 1, ==,
                     reason->value);

  audit->n_paths += reason->n_steps > 1;
  audit->n_loops += reason->n_steps > 1 && formula->kind == NW_FORMULA_LOOP;
}

static void
audit_modality (Audit *audit, const NwReason *reason)
{
  guint64 ends = 0;

  g_assert_cmpint (reason->path != NULL, ==,
                   reason->value != (reason->formula->kind == NW_FORMULA_BOX));
  if (reason->path != NULL)
    {
      audit_path (audit, reason);
      return;
    }

  for (guint i = 0; i < reason->ends.length; i++)
    ends |= 1ULL << reason->ends.items[i];
  g_assert_cmphex (
      ends, ==,
      nw_oracle_follow_path (&audit->word, reason->formula->children[0], reason->position));
  for (guint i = 0; i < reason->stuck.length; i++)
    g_assert_false (ends >> reason->stuck.items[i] & 1);
  audit->n_stuck += reason->stuck.length > 0;
}

static void
audit_reason (Audit *audit, const NwReason *reason)
{
  const NwFormulaKind kind = reason->formula->kind;
  const guint64 truth = nw_oracle_evaluate_node (&audit->word, reason->formula);
  guint n_leads = 0;

  g_assert_cmpint (reason->value, ==,
                   truth >> (reason->position == NW_NONE ? 0 : reason->position) & 1);
  g_assert_true (g_str_has_suffix (reason->text, "."));
  if (kind == NW_FORMULA_DIAMOND || kind == NW_FORMULA_BOX || kind == NW_FORMULA_LOOP)
    audit_modality (audit, reason);

  for (guint i = 0; i < reason->n_children; i++)
    {
      const NwReason *child = nw_explanation_get_child (audit->explanation, reason, i);

      if (kind == NW_FORMULA_AND || kind == NW_FORMULA_OR || kind == NW_FORMULA_SOMEWHERE ||
          kind == NW_FORMULA_EVERYWHERE)
        g_assert_cmpint (child->value, ==, reason->value);
      n_leads += child->is_lead;
      audit_reason (audit, child);
    }

  g_assert_cmpuint (n_leads, ==, reason->is_lead && reason->n_children > 0);
}

static void
test_reasons_are_true (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (11);
  Audit audit = { 0 };

  for (guint round = 0; round < 3000; round++)
    {
      g_autoptr (NwWord) word = nw_random_word (rand, 1 + round % 14, 3, TRUE);
      g_autoptr (NwFormula) sentence = nw_random_pdl_sentence (rand, 4);
      g_autoptr (NwExplanation) explanation =
          nw_explanation_new (sentence, word, NW_NONE, NULL, NULL);

      audit.explanation = explanation;
      nw_oracle_read (&audit.word, word);
      audit_reason (&audit, nw_explanation_get_root (explanation));
    }

  g_assert_cmpuint (audit.n_paths, >, 200);
  g_assert_cmpuint (audit.n_loops, >, 100);
  g_assert_cmpuint (audit.n_stuck, >, 200);
}

static NwExplanation *
explain_program (const char *sentence, const char *events)
{
  g_autoptr (NwSpec) spec = nw_cases_load ("programs.nest");
  g_autoptr (NwWord) word = nw_cases_parse_word (events);

  return nw_explanation_new (nw_cases_get (spec, sentence)->formula, word, NW_NONE, NULL, NULL);
}

static void
test_leaky_lock (void)
{
  g_autoptr (NwExplanation) explanation = explain_program (
      "locks_released",
      "try:push2 push1(handler) lock:push1(held) throw:nop pop1 catch:collapse exit:nop");
  g_autofree char *text = nw_explanation_to_text (explanation);

  g_assert_cmpuint (nw_explanation_get_culprit (explanation), ==, 2);
  g_assert_cmpstr (text, ==,
                   "A(lock => <topop1>unlock) fails. Its formula fails at position 2.\n"
                   "  lock => <topop1>unlock fails at 2. "
                   "Its premise holds, but its conclusion fails.\n"
                   "    lock holds at 2. The event is labelled “lock”.\n"
                   "    <topop1>unlock fails at 2. "
                   "Paths end only at position 4, where the goal fails.\n"
                   "      unlock fails at 4. The event has no label.\n");
}

static void
test_write_under_plugin (void)
{
  g_autoptr (NwExplanation) explanation = explain_program (
      "no_plugin_writes",
      "plugin:push1(plug) call:push1(app) call:push1(app) inspect:push2 pop1 pop2 write:nop");
  const NwReason *focus = nw_explanation_get_focus (explanation);
  const guint path[] = { 6, 5, 3, 2, 1, 0 };

  g_assert_cmpuint (nw_explanation_get_culprit (explanation), ==, 6);
  g_assert_cmpmem (focus->path, (focus->n_steps + 1) * sizeof (guint), path, sizeof path);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/explanation/reasons-are-true", test_reasons_are_true);
  g_test_add_func ("/explanation/leaky-lock", test_leaky_lock);
  g_test_add_func ("/explanation/write-under-plugin", test_write_under_plugin);

  return g_test_run ();
}
