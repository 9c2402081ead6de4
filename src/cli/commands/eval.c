#include <glib/gi18n.h>

#include "checker/nw-mso-word.h"
#include "cli/nw-command.h"
#include "cli/nw-json.h"
#include "cli/nw-limits.h"
#include "cli/nw-output.h"
#include "cli/nw-table.h"
#include "cli/nw-target.h"
#include "cli/nw-why.h"
#include "logic/nw-evaluate.h"

static gboolean explains;
static guint explained_position = NW_NONE;

static gboolean
parse_position (const char *option, const char *text, gpointer data, GError **error)
{
  explains = TRUE;

  return nw_option_parse_count (option, text, 0, NW_NONE - 1, &explained_position, error);
}

static const GOptionEntry options[] = {
  { "explain", 0, 0, G_OPTION_ARG_NONE, &explains, N_ ("Say why a sentence is true or false") },
  { "explain-at", 0, 0, G_OPTION_ARG_CALLBACK, parse_position,
    N_ ("Say why a node formula is true or false at a position"), N_ ("POSITION") },
  G_OPTION_ENTRY_NULL,
};

/* A mistyped name of a formula reads as a label, and would silently hold nowhere. */
static void
warn_of_absent_label (const NwFormula *formula, const NwWord *word)
{
  if (formula->kind != NW_FORMULA_LABEL)
    return;

  for (guint position = 0; position < nw_word_get_length (word); position++)
    if (nw_word_get_event (word, position)->label == formula->name)
      return;

  g_printerr (_ ("nestwork-cli: warning: “%s” is neither a formula of the document nor a label of "
                 "the word\n"),
              formula->name);
}

static gboolean
answer_node (const NwFormula *formula, const NwWord *word, GError **error)
{
  NwMeter meter = nw_limits_start_meter ();
  g_autoptr (NwPositionSet) set = nw_evaluate_node (formula, word, &meter, error);
  g_autoptr (GString) list = g_string_new (NULL);
  g_autofree guint *positions = g_new (guint, nw_word_get_length (word));
  guint count = 0;

  if (set == NULL)
    return FALSE;

  for (guint position = 0; position < set->length; position++)
    if (nw_position_set_contains (set, position))
      positions[count++] = position;

  warn_of_absent_label (formula, word);
  if (nw_json_is_wanted ())
    {
      nw_json_begin_object (NULL);
      nw_json_indices ("positions", positions, count);
    }
  else if (count == 0)
    nw_out ("%s\n", _ ("true at no position"));
  else
    {
      nw_append_positions (list, positions, count);
      nw_out (ngettext ("true at position %s\n", "true at positions %s\n", count), list->str);
    }

  return TRUE;
}

static gboolean
answer_sentence (const NwFormula *formula, const NwWord *word, GError **error)
{
  const NwCheckOptions limits = nw_limits_get_options ();
  NwMeter meter = nw_limits_start_meter ();
  gboolean holds;

  if (formula->is_mso ? !nw_mso_evaluate (formula, word, &limits, &holds, error)
                      : !nw_evaluate_sentence (formula, word, &meter, &holds, error))
    return FALSE;

  if (nw_json_is_wanted ())
    {
      nw_json_begin_object (NULL);
      nw_json_boolean ("holds", holds);
    }
  else
    nw_out ("%s\n", holds ? _ ("true") : _ ("false"));

  return TRUE;
}

static NwWhy *
explain (const NwFormula *formula, NwSort sort, const NwWord *word, GError **error)
{
  if ((sort == NW_SORT_NODE) != (explained_position != NW_NONE))
    nw_fail_usage (error, _ ("--explain is for sentences, and --explain-at for node formulas"));
  else if (sort == NW_SORT_NODE && explained_position >= nw_word_get_length (word))
    nw_fail (error, _ ("the word has no position %u"), explained_position);
  else
    return nw_why_new (formula, word, explained_position, error);

  return NULL;
}

static NwExitStatus
run (const char *const *arguments, GError **error)
{
  g_autoptr (NwTarget) target =
      nw_target_load (arguments[0], arguments[1], NW_WANT_WORD | NW_WANT_CHECK, error);
  g_autoptr (NwFormula) formula = NULL;
  g_autoptr (NwWhy) why = NULL;
  NwSort sort;

  if (target != NULL)
    formula = nw_target_parse_formula (target, arguments[2], &sort, error);
  if (formula == NULL)
    return NW_EXIT_BAD_INPUT;

  why = explains ? explain (formula, sort, target->word, error) : NULL;
  if ((explains && why == NULL) ||
      !(sort == NW_SORT_NODE ? answer_node : answer_sentence) (formula, target->word, error))
    return NW_EXIT_BAD_INPUT;

  if (why != NULL && nw_json_is_wanted ())
    nw_why_write_json (why);
  else if (why != NULL)
    nw_out_indented (why->text, 2);

  if (nw_json_is_wanted ())
    nw_json_end_object ();

  return NW_EXIT_SUCCESS;
}

const NwCommand nw_command_eval = {
  .name = "eval",
  .synopsis = N_ ("FILE WORD FORMULA"),
  .summary = N_ ("Evaluate a temporal, LCPDL or MSO formula on a word"),
  .details = N_ ("WORD is a word’s name, a check’s name for its witness, or events. FORMULA is a\n"
                 "sentence or a node formula, by name or written out."),
  .options = options,
  .shared_options = NW_TAKES_JSON | NW_TAKES_LIMITS,
  .min_arguments = 3,
  .max_arguments = 3,
  .run = run,
};
