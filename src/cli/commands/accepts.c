#include <glib/gi18n.h>

#include "checker/nw-spelling.h"
#include "checker/unbounded/nw-letters.h"
#include "cli/nw-command.h"
#include "cli/nw-json.h"
#include "cli/nw-limits.h"
#include "cli/nw-output.h"
#include "cli/nw-table.h"
#include "cli/nw-target.h"
#include "logic/nw-runs.h"

#define MAX_ROWS 40

static char *letter_list;

static const GOptionEntry options[] = {
  { "letters", 0, 0, G_OPTION_ARG_FILENAME, &letter_list,
    N_ ("Ask for any accepting run with these labels; '' for none"), "a,a,b" },
  G_OPTION_ENTRY_NULL,
};

typedef struct
{
  gboolean is_accepted;
  guint n_read;       /* events or letters */
  const NwWord *word; /* of an accepting run; NULL if there is none, or it is too long */
  const guint *transitions;
  const char *text;
} Answer;

static NwExitStatus
print_answer (const NwSystem *system, const Answer *answer)
{
  if (nw_json_is_wanted ())
    {
      nw_json_begin_object (NULL);
      nw_json_boolean ("accepted", answer->is_accepted);
      nw_json_run (answer->word, system, answer->transitions);
      nw_json_count ("read", answer->n_read);
      nw_json_end_object ();
      return NW_EXIT_SUCCESS;
    }

  nw_out ("%s\n", answer->is_accepted ? _ ("accepted") : _ ("rejected"));
  nw_out_indented (answer->text, 2);
  if (answer->word != NULL)
    nw_table_print_run (answer->word, system, answer->transitions, NW_NONE, MAX_ROWS, 2);

  return NW_EXIT_SUCCESS;
}

static NwExitStatus
answer_word (const NwSystem *system, const NwWord *word, GError **error)
{
  NwMeter meter = nw_limits_start_meter ();
  g_autoptr (NwReading) reading = nw_system_read_word (system, word, &meter, error);
  g_autofree char *text = NULL;

  if (reading == NULL)
    return NW_EXIT_BAD_INPUT;

  text = nw_reading_describe (reading, system, word);

  return print_answer (system,
                       &(Answer){ reading->is_accepted, reading->length,
                                  reading->is_accepted ? word : NULL, reading->transitions, text });
}

/* Commas part the letters, but for those in double quotes. Gives interned names. */
static GPtrArray *
parse_letters (const char *list, GError **error)
{
  g_autoptr (GRegex) regex = g_regex_new ("\\G\\s*(?|\"([^\"]+|\")\"|([^,]+?))\\s*(?:,(?!$)|$)",
                                          G_REGEX_DOLLAR_ENDONLY, 0, NULL);
  g_autofree char *text = nw_input_decode_argument (list, error);
  g_autoptr (GPtrArray) letters = g_ptr_array_new ();
  g_autoptr (GMatchInfo) match = NULL;
  int end = 0;

  if (text == NULL)
    return NULL;

  for (g_regex_match (regex, text, 0, &match); g_match_info_matches (match);
       g_match_info_next (match, NULL))
    {
      g_autofree char *letter = g_match_info_fetch (match, 1);

      g_ptr_array_add (letters, (gpointer) g_intern_string (letter));
      g_match_info_fetch_pos (match, 0, NULL, &end);
    }

  if (text[end] == '\0')
    return g_steal_pointer (&letters);

  nw_fail_usage (error, _ ("--letters has an empty letter in “%s”; write a comma as \",\""), text);
  return NULL;
}

static char *
describe_letters (const NwSystem *system, const GPtrArray *letters, const NwLettersAnswer *answer)
{
  if (!answer->is_accepted)
    return nw_spelling_explain_rejection (system, letters, answer->n_letters_read);
  if (answer->word == NULL)
    return g_strdup (_ ("The accepting run is too long to show."));

  return g_strdup (answer->length == 0 ? _ ("The run of no events accepts.") : "");
}

static NwExitStatus
answer_letters (const NwSystem *system, GError **error)
{
  const NwCheckOptions limits = nw_limits_get_options ();
  g_autoptr (GPtrArray) letters = parse_letters (letter_list, error);
  g_autoptr (NwLettersAnswer) answer = NULL;
  g_autofree char *text = NULL;

  if (letters != NULL)
    answer = nw_letters_decide (system, (const char *const *) letters->pdata, letters->len, &limits,
                                error);
  if (answer == NULL)
    return NW_EXIT_BAD_INPUT;

  text = describe_letters (system, letters, answer);

  return print_answer (system, &(Answer){ answer->is_accepted, answer->n_letters_read,
                                          answer->is_accepted ? answer->word : NULL,
                                          answer->transitions, text });
}

static NwExitStatus
run (const char *const *arguments, GError **error)
{
  g_autoptr (NwTarget) target = NULL;
  const NwDeclaration *system;

  if ((letter_list == NULL) == (arguments[2] == NULL))
    return nw_fail_usage (error, _ ("give either a word or --letters"));

  if (letter_list != NULL)
    {
      target = nw_target_load (arguments[0], arguments[1], NW_WANT_SYSTEM | NW_WANT_PROGRAM, error);
      return target == NULL ? NW_EXIT_BAD_INPUT : answer_letters (target->system, error);
    }

  target = nw_target_load (arguments[0], arguments[2], NW_WANT_WORD | NW_WANT_CHECK, error);
  system =
      target == NULL ? NULL : nw_input_find (target->spec, arguments[1], NW_WANT_SYSTEM, error);

  return system == NULL ? NW_EXIT_BAD_INPUT : answer_word (system->system, target->word, error);
}

const NwCommand nw_command_accepts = {
  .name = "accepts",
  .synopsis = N_ ("FILE SYSTEM [WORD]"),
  .summary = N_ ("Say whether a system accepts a word, or a sequence of labels"),
  .details =
      N_ ("WORD is a word’s name, a check’s name for its witness, or events. With --letters,\n"
          "the answer is exact, over all runs, and SYSTEM may be a program."),
  .options = options,
  .shared_options = NW_TAKES_JSON | NW_TAKES_LIMITS,
  .min_arguments = 2,
  .max_arguments = 3,
  .run = run,
};
